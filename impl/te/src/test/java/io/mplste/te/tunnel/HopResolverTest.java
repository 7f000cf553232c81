/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.tunnel;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import io.mplste.te.graph.ExplicitHop;
import io.mplste.te.graph.TeGraph;
import io.mplste.te.graph.TestNetworkBuilder;
import io.mplste.te.path.BidirectionalDijkstra;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IetfInetUtil;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.route.HopBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.TedBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Link;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.LinkBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.LinkType;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.RouteHop;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.Uint32;

class HopResolverTest {
    /** Hops are interfaces ("ba" is b's, facing a) or routers; a capital marks a loose one. */
    @ParameterizedTest
    @CsvSource({
        "ba cb dc, abcd, exact",
        "ab bc cd, abcd, exact",
        "b c d, abcd, exact",
        "a ab ba b bc cb c cd dc d, abcd, exact",
        "ab bc cd d, abcd, exact",
        "b ba c cb d dc, abcd, exact",
        "ba cb, abcd, guessed",
        "C, abcd, guessed",
        "'', aed, guessed",
        "cb dc, abcd, broken",
        "ba xy cb dc, abcd, broken",
    })
    void followsEveryStyleOfHops(final String hops, final String route, final String certainty) {
        final var graph = new TestNetworkBuilder("ab1 bc1 cd1 ae1 ed1").snapshot().graph();
        final var walk = walk(graph, 3, Splitter.on(' ').omitEmptyStrings().splitToStream(hops)
            .<RouteHop>map(hop -> new HopBuilder().setAddress(TestNetworkBuilder.address(hop.toLowerCase(Locale.ROOT)))
                .setLoose(Character.isUpperCase(hop.charAt(0))).build()).toList());

        assertThat(TestNetworkBuilder.spell(walk.route().orElseThrow().describe(graph))).isEqualTo(route);
        assertThat(walk.isExact()).isEqualTo("exact".equals(certainty));
        assertThat(walk.broken()).isEqualTo("broken".equals(certainty));
    }

    @Test
    void theHopsOfARouteLeadBackToItOverUnnumberedParallelLinksAndSegments() {
        final var graph = new TeGraph(new TedBuilder().setLink(BindingMap.of(
            unnumbered("one", 'a', 'b', 1, 8), unnumbered("two", 'a', 'b', 2, 7),
            unnumbered("back-two", 'b', 'a', 7, 2), unnumbered("back-z-one", 'b', 'a', 8, 1),
            attachment("bs"), attachment("cs"), attachment("ds"))).build());

        for (var link : List.of("one", "two")) {
            final var closed = graph.edgesOfLink(link).boxed().toList();
            final var route = new BidirectionalDijkstra(graph).shortest(0, 2, edge -> !closed.contains(edge))
                .orElseThrow();
            final var walk = walk(graph, 2, ExplicitHop.along(graph, route).stream().<RouteHop>map(hop ->
                new HopBuilder().setAddress(hop.address()).setInterfaceId(hop.interfaceId()).build()).toList());
            assertThat(walk).isEqualTo(new HopResolver.Result(Optional.of(route), false, false));
            assertThat(walk(graph, 2, ExplicitHop.along(graph, route).stream().<RouteHop>map(hop -> new HopBuilder()
                .setAddress(hop.interfaceId() == null ? hop.address() : null).setInterfaceId(hop.interfaceId()).build())
                .toList())).as("as TE-MIB holds them").isEqualTo(walk);
        }
        assertThat(graph.edgesOfLink("one").mapToObj(edge -> graph.link(edge).getId()))
            .containsExactly("one", "back-z-one");
        assertThat(walk(graph, 1, List.of(new HopBuilder().setAddress(TestNetworkBuilder.address("b")).build()))
            .guessed()).as("a router ID does not pick among parallel links").isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"192.0.2.2 10.1.2.2 192.0.2.3 10.2.3.2", "10.1.2.2 192.0.2.2 10.2.3.2 192.0.2.3"})
    void aRouterIdAndItsInterfaceAreOneHopInEitherOrder(final String hops) {
        final var graph = new TeGraph(new TedBuilder().setLink(BindingMap.of(
            numbered("10.1.1.1", 'a', 'b', "10.1.1.2"), numbered("10.1.1.2", 'b', 'a', "10.1.1.1"),
            numbered("10.1.2.1", 'a', 'b', "10.1.2.2"), numbered("10.1.2.2", 'b', 'a', "10.1.2.1"),
            numbered("10.2.3.1", 'b', 'c', "10.2.3.2"), numbered("10.2.3.2", 'c', 'b', "10.2.3.1"))).build());
        final var walk = walk(graph, 2, Splitter.on(' ').splitToStream(hops)
            .<RouteHop>map(hop -> new HopBuilder().setAddress(IetfInetUtil.ipAddressFor(hop)).build()).toList());

        assertThat(walk.route().orElseThrow().describe(graph).getLink()).containsExactly("10.1.2.1", "10.2.3.1");
        assertThat(walk.isExact()).isTrue();
    }

    private static Link numbered(final String local, final char from, final char to, final String remote) {
        return new LinkBuilder().setId(local).setSource(TestNetworkBuilder.id(from))
            .setDestination(TestNetworkBuilder.id(to)).setLocalAddress(Set.of(IetfInetUtil.ipAddressFor(local)))
            .setRemoteAddress(Set.of(IetfInetUtil.ipAddressFor(remote))).build();
    }

    private static HopResolver.Result walk(final TeGraph graph, final int tail, final List<RouteHop> hops) {
        return new HopResolver(graph, new BidirectionalDijkstra(graph), 0, edge -> true)
            .follow(hops, OptionalInt.of(tail));
    }

    private static Link unnumbered(final String id, final char from, final char to, final int local, final int remote) {
        return new LinkBuilder().setId(id).setSource(TestNetworkBuilder.id(from))
            .setDestination(TestNetworkBuilder.id(to))
            .setLocalId(Uint32.valueOf(local)).setRemoteId(Uint32.valueOf(remote)).build();
    }

    private static Link attachment(final String id) {
        return new LinkBuilder().setId(id).setSource(TestNetworkBuilder.id(id.charAt(0))).setDestination("segment")
            .setLinkType(LinkType.MultiAccess).setLocalAddress(Set.of(TestNetworkBuilder.address(id))).build();
    }
}
