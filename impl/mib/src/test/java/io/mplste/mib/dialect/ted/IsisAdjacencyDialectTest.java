/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.ted;

import static org.assertj.core.api.Assertions.assertThat;

import io.mplste.mib.dialect.common.DialectWarnings;
import io.mplste.mib.read.TestMibs;
import io.mplste.spi.AreaTed;
import io.mplste.te.ted.SourceTed;
import io.mplste.te.ted.TedMerger;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.Ted;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Link;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Node;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.NodeKey;

/** Routers 1 and 2 share two cables, and are on a LAN with router 3. */
class IsisAdjacencyDialectTest {
    private static final String LAN = "00000000000105";
    private static final String FIRST = router(1) + circuit(1, 10, "") + adjacency(1, 1, 2, "0a010102")
        + circuit(2, 20, "") + adjacency(2, 1, 2, "0a010202") + circuit(3, 30, LAN) + adjacency(3, 1, 3, "0a010303");
    private static final String FIRST_SEES_SECOND_ON_LAN = adjacency(3, 2, 2, "0a010302");
    private static final String SECOND = router(2) + circuit(7, 11, "") + adjacency(7, 1, 1, "0a010101")
        + circuit(8, 21, "") + adjacency(8, 1, 1, "0a010201") + circuit(9, 31, LAN) + adjacency(9, 1, 1, "0a010301")
        + adjacency(9, 2, 3, "0a010303");

    @Test
    void oneRouterShowsItsNeighboursWithTheWayBackInferred() {
        final var ted = merge(source(FIRST + "ISIS-MIB::isisRouterHostName.0.0.0.0.0.2.2|4|second\n"
            + "ISIS-MIB::isisRouterID.0.0.0.0.0.2.2|66|3221225986\n", false));
        assertThat(links(ted)).containsExactlyInAnyOrder("1>192.0.2.2 10", "1>192.0.2.2 20", "192.0.2.2>1 inferred",
            "192.0.2.2>1 inferred", "1>segment-1.05 30", "3>segment-1.05 inferred");
        assertThat(ted.nonnullNode().get(new NodeKey("192.0.2.2")).getName()).isEqualTo("second");
        assertThat(ted.nonnullLink().values()).allMatch(Link::getIgpOnly);
    }

    @Test
    void twoRoutersGiveEachLinkOnceWithItsOwnMetric() {
        assertThat(links(merge(source(FIRST + FIRST_SEES_SECOND_ON_LAN, false), source(SECOND, false))))
            .containsExactlyInAnyOrder("1>2 10", "1>2 20", "2>1 11", "2>1 21", "1>segment-1.05 30",
                "2>segment-1.05 31", "3>segment-1.05 inferred");
    }

    @Test
    void aRouterThatHasFailedLeavesTheLanAndItsCablesAreOneWay() {
        final var alone = router(1) + circuit(1, 10, "") + circuit(3, 30, LAN) + adjacency(3, 1, 3, "0a010303");
        assertThat(links(merge(source(alone, false), source(SECOND, true))))
            .containsExactlyInAnyOrder("2>1 11", "2>1 21", "1>segment-1.05 30", "3>segment-1.05 inferred");
    }

    @Test
    void aLanIsOneSegmentThoughOnlyItsDesignatedRouterTellsItsName() {
        final var second = SECOND.replace("DesIS.9.2|4x|" + LAN, "DesIS.9.2|4x|");
        assertThat(links(merge(source(second, false), source(FIRST + FIRST_SEES_SECOND_ON_LAN, false))))
            .containsExactlyInAnyOrder("1>2 10", "1>2 20", "2>1 11", "2>1 21", "1>segment-1.05 30",
                "2>segment-1.05 31", "3>segment-1.05 inferred");
        assertThat(links(merge(source(second, false)))).contains("2>segment-2-circuit-9 31",
            "1>segment-2-circuit-9 inferred", "3>segment-2-circuit-9 inferred");
        assertThat(links(merge(source(second, true), source(FIRST, false))))
            .filteredOn(link -> link.contains("segment")).containsExactlyInAnyOrder("1>segment-1.05 30",
                "3>segment-1.05 inferred", "2>segment-2-circuit-9 31");
    }

    @Test
    void onlyAdjacenciesThatAreUpAtTheLevelCount() {
        assertThat(links(merge(source(router(1) + circuit(1, 10, "") + circuit(2, 20, "")
            + adjacency(1, 1, 2, "0a010102").replace("State.1.1|2|3", "State.1.1|2|2")
            + adjacency(2, 1, 2, "0a010202").replace("Usage.2.1|2|2", "Usage.2.1|2|1"), false)))).isEmpty();
    }

    @Test
    void theLevelGivesOverloadAndTheStyleOfMetrics() {
        final var ted = merge(source(router(1) + circuit(1, 1000, "") + adjacency(1, 1, 2, "0a010102")
            + "ISIS-MIB::isisSysLevelState.2|2|4\nISIS-MIB::isisSysLevelMetricStyle.2|2|1\n", false));
        assertThat(links(ted)).contains("1>2 63");
        assertThat(ted.nonnullNode().values()).extracting(Node::getOverload).containsExactly(true, null);
    }

    @Test
    void adjacenciesAreNotUsedBesideTheRoutersLsp() {
        // A level 2 LSP of router 1 without TLVs
        final var lsp = ".2.0.0.0.0.0.1.0.0";
        final var source = source(FIRST + cell("isisLSPSeq" + lsp, "66|1") + cell("isisLSPAttributes" + lsp, "66|3")
            + cell("isisLSPChecksum" + lsp, "66|63490"), false);
        assertThat(source.ted().areas()).extracting(AreaTed::area).containsExactly("level-2");
    }

    private static String router(final int number) {
        return cell("isisSysID.0", "4x|%012x".formatted(number));
    }

    private static String circuit(final int index, final int metric, final String pseudonode) {
        return cell("isisCircType." + index, "2|" + (pseudonode.isEmpty() ? 2 : 1))
            + cell("isisCircLevelMetric." + index + ".2", "66|" + Math.min(metric, 63))
            + cell("isisCircLevelWideMetric." + index + ".2", "66|" + metric)
            + cell("isisCircLevelDesIS." + index + ".2", "4x|" + pseudonode);
    }

    private static String adjacency(final int circuit, final int number, final int neighbor, final String address) {
        final var index = "." + circuit + '.' + number;
        return cell("isisISAdjState" + index, "2|3") + cell("isisISAdjUsage" + index, "2|2")
            + cell("isisISAdjNeighSysID" + index, "4x|%012x".formatted(neighbor))
            + cell("isisISAdjIPAddrType" + index + ".1", "2|1")
            + cell("isisISAdjIPAddrAddress" + index + ".1", "4x|" + address);
    }

    private static String cell(final String instance, final String typeAndValue) {
        return "ISIS-MIB::" + instance + '|' + typeAndValue + '\n';
    }

    private static SourceTed source(final String snmprec, final boolean stale) {
        final var snapshot = TestMibs.snapshot(snmprec);
        return new SourceTed(TedMibReader.read(snapshot, new DialectWarnings(snapshot.schema())), 1, stale);
    }

    private static Ted merge(final SourceTed... sources) {
        return TedMerger.merge(List.of(sources), Map.of());
    }

    private static List<String> links(final Ted ted) {
        return ted.nonnullLink().values().stream()
            .map(link -> (link.getSource() + '>' + link.getDestination()).replace("0000.0000.000", "") + ' '
                + (Boolean.TRUE.equals(link.getInferred()) ? "inferred" : link.getIgpMetric()))
            .toList();
    }
}
