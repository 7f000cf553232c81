/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.event;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.Ted;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.TedBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Link;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.LinkBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Node;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.NodeBuilder;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.Decimal64;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;

class ChangeDetectorTest {
    private static final Node ROUTER = new NodeBuilder().setId("a").setSystemId("1920.0000.2001").build();
    private static final Link LINK = new LinkBuilder().setId("a-b").setIgpMetric(Uint32.TEN).setDelay(Uint32.TEN)
        .setMaxBandwidth(Uint64.TEN).build();

    private static Ted ted(final Node node, final Link link) {
        return new TedBuilder().setNode(BindingMap.of(node)).setLink(BindingMap.of(link)).build();
    }

    private static List<String> changesTo(final NodeBuilder node, final LinkBuilder link) {
        return ChangeDetector.between(ted(ROUTER, LINK), ted(node.build(), link.build())).stream()
            .map(change -> change.subject().getName() + " " + change.name() + ": " + change.detail()).toList();
    }

    private static List<String> changesTo(final LinkBuilder link) {
        return changesTo(new NodeBuilder(ROUTER), link);
    }

    @Test
    void measurementsAndRefreshesAreNoEvents() {
        assertThat(changesTo(new LinkBuilder(LINK))).isEmpty();
        assertThat(changesTo(new LinkBuilder(LINK).setDelay(Uint32.ONE).setMinDelay(Uint32.ONE)
            .setLoss(Decimal64.valueOf("0.000003")))).isEmpty();
    }

    @Test
    void sourceThatTellsLessIsNoEvent() {
        assertThat(changesTo(new LinkBuilder(LINK).setIgpMetric(null))).isEmpty();
        assertThat(changesTo(new LinkBuilder().setId("a-b").setInferred(true).setIgpOnly(true))).isEmpty();
        assertThat(changesTo(new NodeBuilder().setId("a"), new LinkBuilder(LINK))).isEmpty();
    }

    @Test
    void reportsConfiguredChanges() {
        assertThat(changesTo(new LinkBuilder(LINK).setIgpMetric(Uint32.TWO)))
            .containsExactly("ted-link a-b: IGP metric changed from 10 to 2");
        assertThat(changesTo(new LinkBuilder(LINK).setMaxBandwidth(null).setIgpOnly(true)))
            .containsExactly("ted-link a-b: traffic engineering changed from on to off");
        assertThat(changesTo(new NodeBuilder(ROUTER).setOverload(true), new LinkBuilder(LINK)))
            .containsExactly("ted-node a: overload bit changed from clear to set");
    }
}
