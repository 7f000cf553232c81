/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import io.mplste.lab.topology.Topology;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The LSAs that the routers serve, read by the layouts of RFC 2328 A.4 and RFC 7471. */
class OspfFloodingTest {
    private static final Topology NETWORK = Topology.parse("""
        routers: [{name: a, if-indexes: {te-c: 77}, tunnels: [{name: t, to: b, bandwidth: 1G}]}, {name: b}, {name: c}]
        links:
          - {ends: [a, b], metric: 5, igp-metric: 300, delay: 70000}
          - {ends: [a, c], metric: 20, unnumbered: true}
          - {ends: [b, a, c], name: lan, metric: 30}
        """);
    private static final String ROUTER_A = "0.0.0.0.1.192.0.2.1.192.0.2.1";
    private static final String A_TO_B = "0.0.0.0.10.1.0.0.1.192.0.2.1";

    /** What follows the header, in hex, in words of four octets. */
    private static List<String> body(final LabRouter router, final String index) {
        return Splitter.fixedLength(8).splitToList(router.get("ospfLsdbAdvertisement." + index).substring(2 + 40));
    }

    @Test
    void aRouterLsaListsEachKindOfLink() throws IOException {
        try (var lab = Lab.start(NETWORK)) {
            assertThat(body(lab.router("c"), ROUTER_A)).containsExactly("00000005",
                "c0000201", "ffffffff", "03000000",
                "c0000202", "0a000001", "0100012c", "0a000000", "fffffff0", "0300012c",
                "c0000203", "0000004d", "01000014",
                "0a000021", "0a000022", "0200001e");
            assertThat(body(lab.router("c"), "0.0.0.0.2.10.0.0.33.192.0.2.2"))
                .containsExactly("fffffff0", "c0000202", "c0000201", "c0000203");
            assertThat(body(lab.router("c"), A_TO_B)).endsWith("001b0004", "00011170");
        }
    }

    @Test
    void theNextRouterTakesOverASegment() throws IOException {
        try (var lab = Lab.start(NETWORK)) {
            final var first = lab.router("b");
            first.set("ifAdminStatus." + first.ifIndex("xe-lan") + "=2");
            assertThat(first.walk("ospfLsdbType")).containsKey("ospfLsdbType.0.0.0.0.2.10.0.0.34.192.0.2.1")
                .doesNotContainKey("ospfLsdbType.0.0.0.0.2.10.0.0.33.192.0.2.2");
            assertThat(body(first, ROUTER_A)).endsWith("0a000022", "0a000022", "0200001e");
            assertThat(body(first, "0.0.0.0.10.1.0.0.35.192.0.2.3")).containsSequence("00020004", "0a000022");
        }
    }

    @Test
    void sequenceAndChecksumMoveExactlyWhenTheBodyDoes() throws IOException {
        try (var lab = Lab.start(NETWORK)) {
            final var head = lab.router("a");
            assertThat(changedBy(head, head::resignal)).isEmpty();
            assertThat(changedBy(head, () -> head.set("tePathBandwidth.16777217.1=2000000"))).containsExactly(A_TO_B);
            assertThat(changedBy(head, () -> lab.failLink("a-c")))
                .containsExactly(ROUTER_A, "0.0.0.0.1.192.0.2.3.192.0.2.3");
            lab.restoreLink("a-c");
            assertThat(head.get("ospfLsdbSequence.0.0.0.0.10.1.0.0.17.192.0.2.1"))
                .isEqualTo(Integer.toString(0x8000_0002));
        }
    }

    /** The LSAs whose bodies an action changes, once their sequence numbers and checksums have been checked. */
    private static List<String> changedBy(final LabRouter router, final Runnable action) {
        final var before = router.walk("ospfLsdbTable");
        action.run();
        final var after = router.walk("ospfLsdbTable");
        final var changed = new ArrayList<String>();
        for (var cell : router.walk("ospfLsdbAdvertisement").entrySet()) {
            final var index = cell.getKey().split("\\.", 2)[1];
            final boolean differs = !cell.getValue().substring(42).equals(before.get(cell.getKey()).substring(42));
            for (var column : List.of("ospfLsdbSequence.", "ospfLsdbChecksum.")) {
                assertThat(after.get(column + index).equals(before.get(column + index))).isNotEqualTo(differs);
            }
            if (differs) {
                changed.add(index);
            }
        }
        return changed;
    }

    @Test
    void withoutTeExtensionsThereAreNoTeLsas() throws IOException {
        try (var lab = Lab.start(NETWORK.withNetwork("te-extensions: false"))) {
            assertThat(lab.router("a").walk("ospfLsdbType").values()).containsExactly("1", "1", "1", "2");
            assertThat(lab.router("a").walk("teTEDTable")).isEmpty();
        }
    }
}
