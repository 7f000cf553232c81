/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.ted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.groups.Tuple.tuple;

import io.mplste.spi.DeviceTed;
import io.mplste.spi.TeAdvertisement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IetfInetUtil;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.Ted;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Link;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.LinkBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Node;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.NodeBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.LinkType;
import org.opendaylight.yangtools.yang.common.Uint32;

/** Networks that run both IGPs, held against the wiring that they were made from. */
class LinkMergerTest {
    private static final int ROUTERS = 5;

    /** A cable or LAN. OSPF takes only one of three or more routers for a segment, and IS-IS may take any for one. */
    private record Wire(int number, List<Integer> routers, boolean isisSegment) {
        Set<IpAddress> address(final int router) {
            return Set.of(IetfInetUtil.ipAddressFor("10.1." + number + '.' + router));
        }
    }

    @Property(seed = "1", tries = 300)
    void eachLinkAppearsOnceWithNoAttributeOfAnother(@ForAll final long seed) {
        final var random = new Random(seed);
        final var wires = IntStream.rangeClosed(1, 1 + random.nextInt(8)).mapToObj(number -> {
            final var routers = new ArrayList<>(IntStream.rangeClosed(1, ROUTERS).boxed().toList());
            Collections.shuffle(routers, random);
            final int size = random.nextInt(4) == 0 ? 3 : 2;
            return new Wire(number, routers.subList(0, size), size > 2 || random.nextBoolean());
        }).toList();
        final var deviceTed = new DeviceTed.Builder();
        for (int router = 1; router <= ROUTERS; router++) {
            ospf(router, wires, random.nextBoolean()).forEach(deviceTed::add);
            deviceTed.add(isis(router, wires, random.nextInt(3)));
        }

        final var ted = TedMerger.merge(List.of(new SourceTed(deviceTed.build(), 1, false)), Map.of());

        assertThat(ted.nonnullLink().values().stream().map(link -> link.getSource() + '>' + reached(ted, link)))
            .containsExactlyInAnyOrderElementsOf(wires.stream().flatMap(wire -> wire.routers.stream().map(router ->
                id(router) + '>' + wire.routers.stream().filter(other -> !other.equals(router)).sorted()
                    .map(LinkMergerTest::id).toList())).toList());
        // Each wire's number is in its addresses, and is its delay
        assertThat(ted.nonnullLink().values()).allSatisfy(link -> {
            if (link.getDelay() != null && link.getLocalAddress() != null) {
                assertThat(link.getLocalAddress()).singleElement().extracting(IpAddress::stringValue).asString()
                    .startsWith("10.1." + link.getDelay() + '.');
            }
        });
    }

    @Test
    void aRouterWithoutATeRouterIdIsKnownByAnAddressThatOnlyItHas() {
        final var wires = List.of(new Wire(1, List.of(1, 2), false));
        assertThat(nodes(wires, Set.of("192.0.2.1"), Set.of("10.1.1.2"))).containsExactly("192.0.2.1", "192.0.2.2");
        assertThat(nodes(wires, Set.of("192.0.2.1"), Set.of("192.0.2.1")))
            .containsExactly("192.0.2.1", "192.0.2.2", "system-1", "system-2");
    }

    @Test
    void theIgpMetricIsThatOfTheLinksOwnProtocol() {
        final var wires = List.of(new Wire(1, List.of(1, 2), false));
        final var deviceTed = new DeviceTed.Builder().add(isis(1, wires, 2));
        ospf(1, wires, true).forEach(deviceTed::add);
        assertThat(TedMerger.merge(List.of(new SourceTed(deviceTed.build(), 1, false)), Map.of()).nonnullLink()
            .values()).extracting(Link::getProtocol, Link::getIgpMetric, Link::getDelay)
            .containsExactly(tuple(Link.Protocol.Ospfv2, Uint32.TWO, Uint32.ONE));
    }

    @Test
    void aStaleCopyGivesACurrentLinkNothing() {
        final var wires = List.of(new Wire(1, List.of(1, 2), false));
        final var ted = TedMerger.merge(List.of(new SourceTed(TestDeviceTeds.ted(isis(1, wires, 2)), 2, true),
            new SourceTed(TestDeviceTeds.ted(ospf(1, wires, false).get(0)), 1, false)), Map.of());
        assertThat(ted.nonnullLink().values()).extracting(Link::getStale, Link::getDelay)
            .containsExactly(tuple(null, null));
    }

    private static List<String> nodes(final List<Wire> wires, final Set<String> first, final Set<String> second) {
        final var deviceTed = new DeviceTed.Builder();
        Map.of(1, first, 2, second).forEach((router, addresses) -> {
            ospf(router, wires, false).forEach(deviceTed::add);
            final var lsp = isis(router, wires, 0);
            deviceTed.add(new TeAdvertisement(lsp.id(), null, null, lsp.links(), false,
                List.of(new NodeBuilder(lsp.nodes().get(0)).setInterfaceAddress(
                    addresses.stream().map(IetfInetUtil::ipAddressFor).collect(Collectors.toSet())).build())));
        });
        return TedMerger.merge(List.of(new SourceTed(deviceTed.build(), 1, false)), Map.of()).nonnullNode().values()
            .stream().map(Node::getId).toList();
    }

    /** The router LSA, and perhaps a TE LSA for each link. */
    private static List<TeAdvertisement> ospf(final int router, final List<Wire> wires, final boolean te) {
        final var area = TedLinkNormalizer.BACKBONE;
        final Function<Wire, LinkBuilder> link = wire ->
            link(wire, router, wire.routers.size() > 2 ? "dr-" + wire.number : null, LinkMergerTest::id)
                .setProtocol(Link.Protocol.Ospfv2).setLocalAddress(wire.address(router));
        final var own = wires.stream().filter(wire -> wire.routers.contains(router)).toList();
        final var routerLsa = new TeAdvertisement(new TeAdvertisement.Id(area, id(router), "router"), null, null,
            TedLinkNormalizer.completeByInterface(id(router), area,
                own.stream().map(wire -> link.apply(wire).setIgpOnly(true).setIgpMetric(Uint32.TWO)).toList()), false);
        return Stream.concat(Stream.of(routerLsa), own.stream().filter(wire -> te).map(wire -> TestDeviceTeds.of(
            new TeAdvertisement.Id(area, id(router), "1.0.0." + wire.number), null, link.apply(wire)))).toList();
    }

    /** The LSP: without addresses, with them, or with TE as well. */
    private static TeAdvertisement isis(final int router, final List<Wire> wires, final int detail) {
        final var system = "system-" + router;
        final var links = wires.stream().filter(wire -> wire.routers.contains(router))
            .map(wire -> link(wire, router, wire.isisSegment ? "dis-" + (9 - wire.number) : null,
                    other -> "system-" + other)
                .setProtocol(Link.Protocol.Isis).setIgpMetric(Uint32.TEN).setDelay(Uint32.valueOf(wire.number))
                .setLocalAddress(detail > 0 ? wire.address(router) : null).setIgpOnly(detail < 2 ? true : null))
            .toList();
        return new TeAdvertisement(new TeAdvertisement.Id("level-2", system, "0"), null,
            IetfInetUtil.ipAddressFor(id(router)), TedLinkNormalizer.completeByInterface(system, "level-2", links),
            false, List.of(new NodeBuilder().setId(system).setSystemId(system).build()));
    }

    private static LinkBuilder link(final Wire wire, final int router, final String segment,
            final IntFunction<String> name) {
        final var type = segment != null ? LinkType.MultiAccess : LinkType.PointToPoint;
        return new LinkBuilder().setLinkType(type).setDestination(TedLinkNormalizer.destination(type,
            segment != null ? segment : name.apply(wire.routers.get(wire.routers.get(0) == router ? 1 : 0))));
    }

    private static List<String> reached(final Ted ted, final Link link) {
        return link.getLinkType() != LinkType.MultiAccess ? List.of(link.getDestination())
            : ted.nonnullLink().values().stream()
                .filter(other -> other != link && other.getDestination().equals(link.getDestination()))
                .map(Link::getSource).sorted().toList();
    }

    private static String id(final int router) {
        return "192.0.2." + router;
    }
}
