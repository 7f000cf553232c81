/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.graph;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IetfInetUtil;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.PathState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Tunnel;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.TunnelBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.TunnelKey;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.DeviceBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.path.state.ConfiguredRouteBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.path.state.RecordedRouteBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.route.Hop;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.route.HopBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.PathBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.TedRoute;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.TedBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Link;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.LinkBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.NodeBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.OperStatus;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.PathType;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.priority.bandwidths.BandwidthBuilder;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.opendaylight.yangtools.yang.common.Uint8;

/**
 * A network for tests, whose routers are letters. Link "ab" leads from a to b, and a route is spelt "abc". Bandwidth is
 * in Gbit/s; links have 10, less what the tunnels that are added hold.
 */
public final class TestNetworkBuilder {
    public static final long G = 1_000_000_000L;

    private final Map<String, LinkBuilder> links = new TreeMap<>();
    private final Map<Character, DeviceBuilder> devices = new TreeMap<>();
    private final Map<Character, NodeBuilder> nodes = new HashMap<>();
    private final Map<String, long[]> unreserved = new HashMap<>();
    private final Map<String, Long> maxLsp = new HashMap<>();

    /** Takes links such as "ab1 bc5", each with its metric. */
    public TestNetworkBuilder(final String text) {
        for (var word : Splitter.on(' ').omitEmptyStrings().split(text)) {
            for (var id : bothWays(word.substring(0, 2))) {
                links.put(id, new LinkBuilder().setId(id).setSource(id(id.charAt(0))).setDestination(id(id.charAt(1)))
                    .setTeMetric(Uint32.valueOf(word.substring(2))).setLocalAddress(Set.of(address(id))));
                device(id.charAt(0));
            }
            capacity(word.substring(0, 2), 10, 10);
        }
    }

    public static String id(final char router) {
        return "192.0.2." + (router - 'a' + 1);
    }

    /** The ID of router "a", or the address at which link "ab" leaves a. */
    public static IpAddress address(final String name) {
        return IetfInetUtil.ipAddressFor(name.length() == 1 ? id(name.charAt(0))
            : "10." + (int) name.charAt(0) + "." + (int) name.charAt(1) + ".1");
    }

    public static String spell(final TedRoute route) {
        return route.getNode().stream().map(id -> Character.toString('a' - 1 + Integer.parseInt(id.substring(8))))
            .collect(Collectors.joining());
    }

    /** The interfaces by which a route enters each router. */
    public static List<Hop> hops(final String route) {
        return IntStream.range(1, route.length()).mapToObj(place ->
            new HopBuilder().setAddress(address("" + route.charAt(place) + route.charAt(place - 1))).build()).toList();
    }

    /** A path that is up on this route, held at priority 7. */
    public static PathBuilder path(final String name, final String route, final long gigabits) {
        return new PathBuilder().setName(name).setType(PathType.Primary).setStatus(PathState.Status.Operational)
            .setBandwidth(Uint64.valueOf(gigabits * G)).setSetupPriority(Uint8.valueOf(7))
            .setHoldPriority(Uint8.valueOf(7)).setRecordedRoute(new RecordedRouteBuilder().setHop(hops(route)).build());
    }

    public static PathBuilder standby(final String name, final String route, final long gigabits) {
        return path(name, route, gigabits).setType(PathType.Standby).setStatus(PathState.Status.Ready);
    }

    public static PathBuilder pinned(final PathBuilder path) {
        return path.setConfiguredRoute(new ConfiguredRouteBuilder().setHop(path.getRecordedRoute().getHop()).build());
    }

    public TestNetworkBuilder tunnel(final String name, final String route, final long gigabits) {
        return tunnel(name, route.charAt(0), route.charAt(route.length() - 1), path("main", route, gigabits));
    }

    public TestNetworkBuilder tunnel(final String name, final char head, final char tail, final PathBuilder... paths) {
        final var tunnel = new TunnelBuilder().setName(name).setDestination(address("" + tail))
            .setOperStatus(Arrays.stream(paths).allMatch(path -> path.getStatus() == PathState.Status.Down)
                ? OperStatus.Down : OperStatus.Up)
            .setPath(IntStream.range(0, paths.length).mapToObj(index -> paths[index].setIndex(Uint32.valueOf(index))
                .build()).collect(BindingMap.toMap()));
        Arrays.stream(paths).filter(path -> path.getStatus() != PathState.Status.Down).forEach(this::reserve);
        final var tunnels = new ArrayList<Tunnel>(device(head).build().nonnullTunnel().values());
        tunnels.add(tunnel.build());
        device(head).setTunnel(BindingMap.of(tunnels));
        return this;
    }

    /** Changes a tunnel that has been added. */
    public TestNetworkBuilder edit(final char router, final String name, final Consumer<TunnelBuilder> edit) {
        final var tunnels = new HashMap<>(device(router).build().nonnullTunnel());
        final var tunnel = new TunnelBuilder(tunnels.get(new TunnelKey(name)));
        edit.accept(tunnel);
        tunnels.put(new TunnelKey(name), tunnel.build());
        device(router).setTunnel(tunnels);
        return this;
    }

    private void reserve(final PathBuilder path) {
        unreserved.forEach((id, left) -> {
            if (path.getRecordedRoute().nonnullHop().containsAll(hops(id))) {
                IntStream.range(path.getHoldPriority().intValue(), left.length)
                    .forEach(priority -> left[priority] -= path.getBandwidth().longValue());
            }
        });
    }

    /** Sets what is unreserved on a link, and what its largest member can hold. */
    public TestNetworkBuilder capacity(final String link, final long gigabits, final long largestMember) {
        for (var id : bothWays(link)) {
            unreserved.put(id, LongStream.generate(() -> gigabits * G).limit(8).toArray());
            maxLsp.put(id, largestMember * G);
        }
        return this;
    }

    /** Edits both directions of a link. */
    public TestNetworkBuilder link(final String link, final Consumer<LinkBuilder> edit) {
        bothWays(link).forEach(id -> edit.accept(links.get(id)));
        return this;
    }

    /** Makes both directions advertise just an IGP metric, the one that the link was given. */
    public TestNetworkBuilder igpOnly(final String... ids) {
        Arrays.stream(ids).forEach(id -> withoutBandwidth(id).link(id, link ->
            link.setIgpOnly(true).setIgpMetric(link.getTeMetric()).setTeMetric(null)));
        return this;
    }

    public TestNetworkBuilder withoutBandwidth(final String link) {
        bothWays(link).forEach(unreserved::remove);
        return this;
    }

    /** Gives a link DiffServ-aware TE, and what is unreserved in each of the eight TE classes. */
    public TestNetworkBuilder teClasses(final String link, final long... gigabits) {
        bothWays(link).forEach(id -> unreserved.put(id, Arrays.stream(gigabits).map(figure -> figure * G).toArray()));
        return link(link, edited -> edited.setBandwidthConstraintsModel(Link.BandwidthConstraintsModel.RussianDolls));
    }

    /** Edits one direction of a link. */
    public LinkBuilder direction(final String id) {
        return links.get(id);
    }

    public NodeBuilder node(final char router) {
        return nodes.computeIfAbsent(router, absent -> new NodeBuilder().setId(id(router)).setDevice("" + router));
    }

    public TestNetworkBuilder srlg(final long srlg, final String... members) {
        Arrays.stream(members).forEach(id -> link(id, link -> link.setSrlg(Set.of(Uint32.valueOf(srlg)))));
        return this;
    }

    /** Withdraws single directions. */
    public TestNetworkBuilder without(final String... directions) {
        Arrays.stream(directions).forEach(links::remove);
        return this;
    }

    public DeviceBuilder device(final char router) {
        return devices.computeIfAbsent(router, absent -> new DeviceBuilder().setName("" + router)
            .setRouterId(id(router)));
    }

    public NetworkSnapshot snapshot() {
        links.forEach((id, link) -> link.setBandwidth(!unreserved.containsKey(id) ? null
            : IntStream.range(0, 8).mapToObj(priority -> new BandwidthBuilder()
                .setPriority(Uint8.valueOf(priority)).setUnreserved(Uint64.valueOf(unreserved.get(id)[priority]))
                .setMaxLsp(Uint64.valueOf(Math.min(maxLsp.get(id), unreserved.get(id)[priority]))).build())
                .collect(BindingMap.toMap())));
        final var ted = new TedBuilder()
            .setLink(links.values().stream().map(LinkBuilder::build).collect(BindingMap.toMap()))
            .setNode(links.keySet().stream().map(id -> id.charAt(0)).distinct()
                .map(router -> node(router).build())
                .collect(BindingMap.toMap()));
        return new NetworkSnapshot(new TeGraph(ted.build()),
            devices.values().stream().map(DeviceBuilder::build).toList());
    }

    private static List<String> bothWays(final String link) {
        return List.of(link, "" + link.charAt(1) + link.charAt(0));
    }
}
