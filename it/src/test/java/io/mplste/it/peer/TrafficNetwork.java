/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.peer;

import com.google.common.base.Preconditions;
import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.net.InetAddresses;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IetfInetUtil;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.Ted;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.TedBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Link;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.LinkBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.NodeBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.priority.bandwidths.BandwidthBuilder;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.opendaylight.yangtools.yang.common.Uint8;

/**
 * A network and its traffic matrix in REPETITA's format. Bandwidth is in bit/s, and delay in microseconds.
 *
 * @param nodes the routers' labels, by number
 * @param arcs arcs 2n and 2n + 1 are the two directions of link n
 * @param demands without those of no bandwidth
 */
public record TrafficNetwork(List<String> nodes, List<Arc> arcs, List<Demand> demands) {
    private static final long KILOBIT = 1000;

    /** One direction of a link. */
    public record Arc(int number, int from, int to, int metric, long capacity, long delay) {
        public IpAddress localAddress() {
            return IetfInetUtil.ipAddressFor(InetAddresses.fromInteger(10 << 24 | number + 1));
        }
    }

    /** Traffic from one router to another. */
    public record Demand(String name, int from, int to, long bandwidth) {
    }

    public TrafficNetwork {
        nodes = List.copyOf(nodes);
        arcs = List.copyOf(arcs);
        demands = List.copyOf(demands);
    }

    /** Reads {@code traffic/NAME.graph} and {@code .demands} from the folder that {@code mplste.shared} names. */
    public static TrafficNetwork read(final String name) throws IOException {
        final var folder = Path.of(Objects.requireNonNull(System.getProperty("mplste.shared"),
            "Set mplste.shared to the folder that holds traffic/"), "traffic");
        final var graph = Files.readAllLines(folder.resolve(name + ".graph"));
        return new TrafficNetwork(section(graph, "NODES").stream().map(row -> row.get(0)).toList(),
            pairArcs(section(graph, "EDGES")),
            section(Files.readAllLines(folder.resolve(name + ".demands")), "DEMANDS").stream()
                .map(row -> new Demand(row.get(0), number(row, 1), number(row, 2), number(row, 3) * KILOBIT))
                .filter(demand -> demand.bandwidth > 0).toList());
    }

    /** A section has a line with its title and size, one with the names of its columns, and then its rows. */
    private static List<List<String>> section(final List<String> lines, final String title) {
        final int start = Iterables.indexOf(lines, line -> line.startsWith(title + " "));
        final int size = Integer.parseInt(lines.get(start).substring(title.length()).strip());
        return lines.subList(start + 2, start + 2 + size).stream().map(Splitter.on(' ')::splitToList).toList();
    }

    private static List<Arc> pairArcs(final List<List<String>> rows) {
        final var unpaired = LinkedListMultimap.<List<String>, List<String>>create();
        final var arcs = new ArrayList<Arc>();
        for (var row : rows) {
            final var opposite = unpaired.get(List.of(row.get(2), row.get(1)));
            if (opposite.isEmpty()) {
                unpaired.put(row.subList(1, 3), row);
            } else {
                for (var end : List.of(opposite.remove(0), row)) {
                    arcs.add(new Arc(arcs.size(), number(end, 1), number(end, 2), number(end, 3),
                        number(end, 4) * KILOBIT, number(end, 5)));
                }
            }
        }
        Preconditions.checkArgument(unpaired.isEmpty(), "These arcs have no reverse: %s", unpaired.values());
        return arcs;
    }

    private static int number(final List<String> row, final int column) {
        return Integer.parseInt(row.get(column));
    }

    /** A router's ID in the TED. */
    public static String id(final int router) {
        return BackboneTopology.id(router);
    }

    public Arc reverse(final Arc arc) {
        return arcs.get(arc.number ^ 1);
    }

    /** The TED with nothing reserved, in which a link's ID is its arc's number. */
    public Ted ted() {
        return new TedBuilder()
            .setNode(IntStream.range(0, nodes.size()).mapToObj(router -> new NodeBuilder().setId(id(router)).build())
                .collect(BindingMap.toMap()))
            .setLink(arcs.stream().map(this::link).collect(BindingMap.toMap()))
            .build();
    }

    private Link link(final Arc arc) {
        final var capacity = Uint64.valueOf(arc.capacity);
        return new LinkBuilder().setId(Integer.toString(arc.number)).setSource(id(arc.from)).setDestination(id(arc.to))
            .setLocalAddress(Set.of(arc.localAddress())).setRemoteAddress(Set.of(reverse(arc).localAddress()))
            .setTeMetric(Uint32.valueOf(arc.metric)).setDelay(Uint32.valueOf(arc.delay))
            .setMaxBandwidth(capacity).setMaxReservableBandwidth(capacity)
            .setBandwidth(IntStream.range(0, 8).mapToObj(priority -> new BandwidthBuilder()
                .setPriority(Uint8.valueOf(priority)).setUnreserved(capacity).build()).collect(BindingMap.toMap()))
            .build();
    }
}
