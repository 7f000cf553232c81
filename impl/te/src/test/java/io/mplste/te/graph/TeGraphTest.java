/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IetfInetUtil;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.TedBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.LinkBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.NodeBuilder;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.Uint32;

/** Two IS-IS routers whose links say little. */
class TeGraphTest {
    private static final String NEAR = "1920.0000.2001";
    private static final String FAR = "1920.0000.2002";

    private final NodeBuilder near = new NodeBuilder().setId(NEAR).setName("ams");
    private final NodeBuilder far = new NodeBuilder().setId(FAR);

    @Test
    void linksThatNothingTellsApartArePairedCheapestFirst() {
        assertThat(pairs(out("a", 30), out("b", 10), out("c", 20), back("x", 25), back("y", 15)))
            .containsExactly("b y", "c x");
    }

    @Test
    void teLinksGoTogether() {
        assertThat(pairs(out("a", 10), out("b", 20).setIgpOnly(false), back("x", 10).setIgpOnly(false), back("y", 20)))
            .containsExactly("a y", "b x");
    }

    @Test
    void remoteAddressesAloneArePairedBySubnet() {
        assertThat(pairs(out("a", 10).setRemoteAddress(addresses("10.0.0.2")),
            out("b", 20).setRemoteAddress(addresses("10.0.0.6")), back("x", 10).setRemoteAddress(addresses("10.0.0.5")),
            back("y", 20).setRemoteAddress(addresses("10.0.0.1")))).containsExactly("a y", "b x");
    }

    @Test
    void aHopOverALinkWithoutAddressesNamesTheRouterByAnAddressOfItsOwn() {
        near.setInterfaceAddress(addresses("10.0.0.1"));
        far.setInterfaceAddress(addresses("10.0.0.1"));
        assertThat(ExplicitHop.entering(graph(out("a", 1), back("x", 1)), 0)).isEmpty();
        far.setInterfaceAddress(addresses("10.0.0.1", "2001:db8::2", "203.0.113.2"));
        assertThat(ExplicitHop.entering(graph(out("a", 1), back("x", 1)), 0))
            .hasValue(new ExplicitHop(IetfInetUtil.ipAddressFor("203.0.113.2"), null));
    }

    @Test
    void aSystemIdIsShownWithItsHostName() {
        assertThat(List.of(graph().label(0), graph().label(1))).containsExactly(NEAR + " (ams)", FAR);
    }

    private List<String> pairs(final LinkBuilder... links) {
        final var graph = graph(links);
        return graph.edgesFrom(0)
            .mapToObj(edge -> graph.link(edge).getId() + " " + graph.link(graph.reverse(edge)).getId()).toList();
    }

    private TeGraph graph(final LinkBuilder... links) {
        return new TeGraph(new TedBuilder().setNode(BindingMap.of(near.build(), far.build()))
            .setLink(Arrays.stream(links).map(LinkBuilder::build).collect(BindingMap.toMap())).build());
    }

    private static LinkBuilder out(final String id, final int metric) {
        return new LinkBuilder().setId(id).setSource(NEAR).setDestination(FAR).setIgpOnly(true)
            .setIgpMetric(Uint32.valueOf(metric));
    }

    private static LinkBuilder back(final String id, final int metric) {
        return out(id, metric).setSource(FAR).setDestination(NEAR);
    }

    private static Set<IpAddress> addresses(final String... texts) {
        return Arrays.stream(texts).map(IetfInetUtil::ipAddressFor).collect(Collectors.toSet());
    }
}
