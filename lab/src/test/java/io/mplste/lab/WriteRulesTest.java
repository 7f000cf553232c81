/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.mplste.lab.topology.Form;
import io.mplste.lab.topology.Topology;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The MIBs' rules for SETs. */
class WriteRulesTest {
    private static final String TO_PE2 = "1.3.6.1.2.1.10.166.3.2.2.1.5.1.0.3221225985.3221225986";

    private final List<Lab> labs = new ArrayList<>();

    private LabRouter start(final String settings) throws IOException {
        final var lab = Lab.start(Topology.builtIn("pair").withAll(settings));
        labs.add(lab);
        return lab.router("pe1");
    }

    @AfterEach
    void stop() throws IOException {
        for (var lab : labs) {
            lab.close();
        }
    }

    private static void addRules(final LabRouter router, final String... names) {
        for (var name : names) {
            final var index = router.get("mplsFTNIndexNext.0");
            router.set("mplsFTNDescr." + index + "=" + name, "mplsFTNMask." + index + "=0x00",
                "mplsFTNActionType." + index + "=" + router.spec().mibs().form().pick(3, 2),
                "mplsFTNActionPointer." + index + "=" + TO_PE2, "mplsFTNRowStatus." + index + "=4");
        }
    }

    private static void map(final LabRouter router, final String entries) {
        router.set(Stream.of(entries.split(" ")).map(entry -> "mplsFTNMapRowStatus.1." + entry).toArray(String[]::new));
    }

    @ParameterizedTest
    @EnumSource(Form.class)
    void theFtnListStaysWhole(final Form form) throws IOException {
        final var pe1 = start("form: " + form);
        addRules(pe1, "a", "b", "c", "d");
        map(pe1, "0.1=4 1.2=4 2.3=4");
        map(pe1, "1.4=4");
        assertThat(pe1.ftnOrder("ge0")).containsExactly("a", "d", "b", "c");
        map(pe1, "1.4=6 3.4=4");
        assertThat(pe1.ftnOrder("ge0")).containsExactly("a", "b", "c", "d");
        pe1.set("mplsFTNRowStatus.2=6", "mplsFTNRowStatus.1=6");
        assertThat(pe1.walk("mplsFTNMapRowStatus"))
            .containsOnlyKeys("mplsFTNMapRowStatus.1.0.3", "mplsFTNMapRowStatus.1.3.4");
        assertThatThrownBy(() -> map(pe1, "4.3=4")).hasMessageContaining("already");
        assertThatThrownBy(() -> map(pe1, "4.1=4")).hasMessageContaining("no such rule");
        assertThat(pe1.ftnOrder("ge0")).containsExactly("c", "d");
    }

    @Test
    void aDraftAgentMayLeaveTheSpliceToTheManager() throws IOException {
        final var pe1 = start("faults: [no-relink]");
        addRules(pe1, "a", "b", "c", "d");
        map(pe1, "0.1=4 1.2=4 2.3=4");
        map(pe1, "1.2=6 1.4=4 4.2=4");
        assertThat(pe1.ftnOrder("ge0")).containsExactly("a", "d", "b", "c");
        map(pe1, "1.4=6");
        assertThat(pe1.get("mplsFTNMapRowStatus.1.4.2")).isEqualTo("2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {
        "draft | mplsFTNMask.1=0x00 mplsFTNActionType.1=3 mplsFTNRowStatus.1=4         | does not fit the action",
        "rfc   | mplsFTNMask.1=0x40 mplsFTNActionType.1=2 mplsFTNRowStatus.1=4         | must not be unknown",
        "rfc   | mplsFTNDescr.1=a mplsFTNRowStatus.1=4                                 | the row lacks",
        "draft | teTunnelName.16777217=other                                           | while the row is active",
        "draft | teTunnelName.16777300=to-pe2 teTunnelRowStatus.16777300=5             | the name is in use",
        "draft | teTunnelRowStatus.7=5                                                 | 2^24",
        "draft | tePathConfiguredRoute.16777217.1=9                                    | no such hop list",
        "draft | tePathHopType.1.1=1                                                   | no writable object",
        "draft | mplsTunnelAdminStatus.1.0.3221225985.3221225986=2                     | the router maintains",
        "draft | pwVcMplsMplsType.1=0xa0                                               | cannot be combined",
        "draft | pwVcMplsNonTeMappingRowStatus.1.0.9=4                                 | no pseudowire",
        "rfc   | pwID.1=7                                                              | fixed once",
        "rfc   | teLinkMetric.4=7                                                      | while the row is active",
        "rfc   | teLinkRowStatus.1=4                                                   | type teLink",
        "rfc   | ifStackStatus.5.4=4                                                   | loop",
    })
    void refuses(final String form, final String assignments, final String reason) throws IOException {
        final var pe1 = start("form: " + form);
        final var before = pe1.configuration();
        assertThatThrownBy(() -> pe1.set(assignments.split(" "))).hasMessageContaining(reason);
        assertThat(pe1.configuration()).isEqualTo(before);
    }

    @Test
    void aTunnelOfTeMibIsSignalledMirroredAndDestroyedWithItsPaths() throws IOException {
        final var pe1 = start("form: draft");
        final var before = pe1.configuration();
        final var index = pe1.get("teNextTunnelIndex.0");
        pe1.set("teTunnelName." + index + "=new", "teTunnelDestinationAddressType." + index + "=1",
            "teTunnelDestinationAddress." + index + "=0xc0000202", "teTunnelRowStatus." + index + "=4");
        assertThat(pe1.get("teTunnelState." + index)).isEqualTo("3");
        pe1.set("tePathRowStatus." + index + ".1=4");
        assertThat(pe1.get("teTunnelState." + index)).isEqualTo("2");
        assertThat(pe1.get("mplsTunnelName.3.0.3221225985.3221225986")).isEqualTo("new");

        pe1.set("teTunnelRowStatus." + index + "=6");
        assertThat(pe1.configuration()).isEqualTo(before);
        assertThat(pe1.walk("mplsTunnelName")).doesNotContainValue("new");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anLspHasARowOfItsOwnWhoseNumberChangesWhenItIsReplaced(final boolean teMib) throws IOException {
        final var pe1 = start("te-mib: " + teMib);
        final var ends = ".3221225985.3221225986";
        final var before = pe1.configuration();
        assertThat(pe1.get("mplsTunnelOwner.1.17" + ends)).isEqualTo("6");
        assertThat(pe1.get("mplsTunnelARHopTableIndex.1.0" + ends)).isEqualTo("0");
        assertThat(pe1.get("mplsTunnelRole.1.17.3221225986.3221225985")).as("the tail of pe2's").isEqualTo("3");

        pe1.resignal("to-pe2");
        final var instance = pe1.get("mplsTunnelPrimaryInstance.1.0" + ends);
        assertThat(pe1.walk("mplsTunnelName")).containsEntry("mplsTunnelName.1." + instance + ends, "to-pe2")
            .doesNotContainKey("mplsTunnelName.1.17" + ends);
        assertThat(pe1.configuration()).isEqualTo(before);
    }

    @Test
    void anRfcPseudowireFollowsItsTunnel() throws IOException {
        final var pe1 = start("{form: rfc, te-mib: false}");
        pe1.set("pwMplsMplsType.1=0x80", "pwMplsOutboundTunnelIndex.1=1", "pwMplsOutboundTunnelLclLSR.1=0xc0000201",
            "pwMplsOutboundTunnelPeerLSR.1=0xc0000202");
        assertThat(pe1.get("pwMplsTeMappingPwIndex.1.17.192.0.2.2.192.0.2.1.1")).isEqualTo("1");
        assertThat(pe1.get("pwOperStatus.1")).isEqualTo("1");
        pe1.set("mplsTunnelAdminStatus.1.0.3221225985.3221225986=2");
        assertThat(pe1.get("pwOperStatus.1")).isEqualTo("6");
    }

    @Test
    void aDraftMappingFillsTheOutboundTable() throws IOException {
        final var pe1 = start("form: draft");
        pe1.set("pwVcMplsMplsType.2=0x80", "pwVcMplsTeMappingRowStatus.2.0.192.0.2.2.192.0.2.1.2=4");
        assertThat(pe1.get("pwVcMplsOutboundTunnelLclLSR.2.1")).isEqualTo("0xc0000201");
        assertThat(pe1.get("pwVcOperStatus.2")).isEqualTo("1");
        pe1.set("pwVcRowStatus.2=6");
        assertThat(pe1.walk("PW-MPLS-DRAFT04-MIB").keySet()).noneMatch(cell -> cell.endsWith(".2"));
    }
}
