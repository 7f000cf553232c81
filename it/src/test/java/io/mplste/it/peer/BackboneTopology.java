/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.peer;

import com.google.common.collect.Comparators;
import com.google.common.net.InetAddresses;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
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
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/**
 * Routers on a map, whose links cost their length in km. By a fixed seed, one link in 20 is nearly full, one in 30 is
 * in admin group 1, and one in 3 is in an SRLG with other links of its first router.
 *
 * @param arcs arcs 2n and 2n + 1 are the two directions of link n
 */
public record BackboneTopology(int routers, List<Arc> arcs) {
    public static final long CAPACITY = 100_000_000_000L;

    private static final double KM_PER_DEGREE = 111;
    private static final int KM_IF_UNKNOWN = 100;

    /** One direction of a link. */
    public record Arc(int number, int from, int to, int metric, long unreserved, int groups, OptionalInt srlg) {
        public IpAddress localAddress() {
            return IetfInetUtil.ipAddressFor(address(10, number + 1));
        }
    }

    private record Site(double east, double north) {
        double distanceTo(final Site other) {
            return Math.sqrt((east - other.east) * (east - other.east) + (north - other.north) * (north - other.north));
        }
    }

    public BackboneTopology {
        arcs = List.copyOf(arcs);
    }

    /** Reads a network of the Internet Topology Zoo from the folder that {@code mplste.shared} names. */
    public static BackboneTopology zoo(final String name) throws IOException {
        final var document = parse(Path.of(Objects.requireNonNull(System.getProperty("mplste.shared"),
            "Set mplste.shared to the folder that holds topologies/"), "topologies", name + ".graphml"));
        final var keys = elements(document.getElementsByTagName("key"))
            .collect(Collectors.toMap(key -> key.getAttribute("id"), key -> key.getAttribute("attr.name")));
        final var numbers = new HashMap<String, Integer>();
        final var sites = new ArrayList<Site>();
        elements(document.getElementsByTagName("node")).forEach(node -> {
            final var data = elements(node.getElementsByTagName("data"))
                .collect(Collectors.toMap(item -> keys.get(item.getAttribute("key")), Element::getTextContent));
            final double latitude = Double.parseDouble(data.getOrDefault("Latitude", "NaN"));
            final double longitude = Double.parseDouble(data.getOrDefault("Longitude", "NaN"));
            numbers.put(node.getAttribute("id"), sites.size());
            sites.add(new Site(longitude * Math.cos(Math.toRadians(latitude)) * KM_PER_DEGREE,
                latitude * KM_PER_DEGREE));
        });
        return wire(sites, elements(document.getElementsByTagName("edge"))
            .map(edge -> List.of(numbers.get(edge.getAttribute("source")), numbers.get(edge.getAttribute("target"))))
            .toList());
    }

    /** Grows a network: each router joins the two nearest that came before it, so the early links form a core. */
    public static BackboneTopology generated(final int routers) {
        final var coordinates = new Random(1).doubles(2L * routers, 0, 4000).toArray();
        final var sites = IntStream.range(0, routers)
            .mapToObj(router -> new Site(coordinates[2 * router], coordinates[2 * router + 1])).toList();
        return wire(sites, IntStream.range(0, routers).boxed().flatMap(router -> IntStream.range(0, router).boxed()
            .collect(Comparators.least(2,
                Comparator.comparingDouble((Integer other) -> sites.get(router).distanceTo(sites.get(other)))))
            .stream().map(other -> List.of(router, other))).toList());
    }

    private static BackboneTopology wire(final List<Site> sites, final List<List<Integer>> links) {
        final var dice = new Random(2).ints(0, 60).iterator();
        final var arcs = new ArrayList<Arc>();
        for (var ends : links) {
            final double length = sites.get(ends.get(0)).distanceTo(sites.get(ends.get(1)));
            final int metric = Double.isNaN(length) ? KM_IF_UNKNOWN : 1 + (int) length;
            final long unreserved = dice.nextInt() < 3 ? CAPACITY / 200 : CAPACITY;
            final int groups = dice.nextInt() < 2 ? 2 : 0;
            final var srlg = dice.nextInt() < 20 ? OptionalInt.of(ends.get(0)) : OptionalInt.empty();
            arcs.add(new Arc(arcs.size(), ends.get(0), ends.get(1), metric, unreserved, groups, srlg));
            arcs.add(new Arc(arcs.size(), ends.get(1), ends.get(0), metric, unreserved, groups, srlg));
        }
        return new BackboneTopology(sites.size(), arcs);
    }

    public static String id(final int router) {
        return address(100, router + 1);
    }

    public Arc reverse(final Arc arc) {
        return arcs.get(arc.number ^ 1);
    }

    /** Seeded pairs of different routers. */
    public List<List<Integer>> pairs(final int count) {
        final var dice = new Random(3).ints(0, routers).iterator();
        return Stream.generate(() -> List.of(dice.nextInt(), dice.nextInt()))
            .filter(pair -> !pair.get(0).equals(pair.get(1))).limit(count).toList();
    }

    /** The TED, in which a link's ID is its arc's number. */
    public Ted ted(final ToLongFunction<Arc> unreserved) {
        return new TedBuilder()
            .setNode(IntStream.range(0, routers).mapToObj(router -> new NodeBuilder().setId(id(router)).build())
                .collect(BindingMap.toMap()))
            .setLink(arcs.stream().map(arc -> link(arc, unreserved.applyAsLong(arc))).collect(BindingMap.toMap()))
            .build();
    }

    private Link link(final Arc arc, final long unreserved) {
        return new LinkBuilder().setId(Integer.toString(arc.number)).setSource(id(arc.from)).setDestination(id(arc.to))
            .setLocalAddress(Set.of(arc.localAddress())).setRemoteAddress(Set.of(reverse(arc).localAddress()))
            .setTeMetric(Uint32.valueOf(arc.metric)).setAdminGroups(Uint32.valueOf(arc.groups))
            .setSrlg(arc.srlg.stream().mapToObj(Uint32::valueOf).collect(Collectors.toSet()))
            .setBandwidth(IntStream.range(0, 8).mapToObj(priority -> new BandwidthBuilder()
                .setPriority(Uint8.valueOf(priority)).setUnreserved(Uint64.valueOf(unreserved)).build())
                .collect(BindingMap.toMap()))
            .build();
    }

    private static String address(final int firstOctet, final int number) {
        return InetAddresses.fromInteger(firstOctet << 24 | number).getHostAddress();
    }

    private static Document parse(final Path file) throws IOException {
        try {
            final var factory = DocumentBuilderFactory.newInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            return factory.newDocumentBuilder().parse(file.toFile());
        } catch (ParserConfigurationException | SAXException e) {
            throw new IOException("Cannot read " + file, e);
        }
    }

    private static Stream<Element> elements(final NodeList list) {
        return IntStream.range(0, list.getLength()).mapToObj(list::item).map(Element.class::cast);
    }
}
