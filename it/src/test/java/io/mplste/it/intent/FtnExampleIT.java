/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.intent;

import static org.assertj.core.api.Assertions.assertThat;

import io.mplste.it.harness.RestconfClient;
import io.mplste.it.harness.SharedController;
import io.mplste.lab.LabRouter;
import io.mplste.lab.topology.Form;
import io.mplste.lab.topology.Topology;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The worked example in section 6 of draft-ietf-mpls-ftn-mib-05, and the pushed rows as net-snmp sees them. */
@ExtendWith(SharedController.class)
class FtnExampleIT {
    private static final String EXAMPLE = """
        'ftn-rule':[
          {'name':'FTN-1 for net 1.2.0.0','destination':'1.2.0.0/32','lsp':'00000002/00/00000003'},
          {'name':'FTN-2 for net 1.3.0.0','destination':'1.3.0.0/32','tunnel':'tunnel-4'}],
        'ftn-map':[{'interface':'ge0','rule':['FTN-1 for net 1.2.0.0','FTN-2 for net 1.3.0.0']}]""";

    @Test
    void theExampleGivesTheRowsOfTheDraft(final RestconfClient restconf) throws IOException {
        try (var fixture = new IntentFixture(restconf, Topology.builtIn("ftn-example"))) {
            final var router = fixture.add("r1");

            fixture.putAndAwait("r1", EXAMPLE);

            // The draft's pointers have the index forms of its day; these are the same rows in RFC 3813 and RFC 3812
            assertThat(router.walk("mplsFTNTable")).containsAllEntriesOf(Map.of(
                "mplsFTNDescr.1", "FTN-1 for net 1.2.0.0", "mplsFTNMask.1", "0x40", "mplsFTNAddrType.1", "1",
                "mplsFTNDestAddrMin.1", "0x01020000", "mplsFTNDestAddrMax.1", "0x01020000", "mplsFTNActionType.1", "2",
                "mplsFTNActionPointer.1", "1.3.6.1.2.1.10.166.2.1.10.1.4.4.0.0.0.2.1.0.4.0.0.0.3",
                "mplsFTNRowStatus.1", "1"))
                .containsAllEntriesOf(Map.of(
                    "mplsFTNDescr.2", "FTN-2 for net 1.3.0.0", "mplsFTNMask.2", "0x40", "mplsFTNAddrType.2", "1",
                    "mplsFTNDestAddrMin.2", "0x01030000", "mplsFTNDestAddrMax.2", "0x01030000",
                    "mplsFTNActionType.2", "3", "mplsFTNRowStatus.2", "1",
                    "mplsFTNActionPointer.2", "1.3.6.1.2.1.10.166.3.2.2.1.5.4.0." + 0x01010101 + "." + 0x02020202));
            assertThat(router.walk("mplsFTNMapRowStatus"))
                .isEqualTo(Map.of("mplsFTNMapRowStatus.1.0.1", "1", "mplsFTNMapRowStatus.1.1.2", "1"));
            final var network = restconf.get("mplste-network:network/device=r1");
            assertThat(RestconfClient.entry(network.path("ftn-rule"), "index", 1).path("lsp").asText())
                .isEqualTo("00000002/00/00000003");
            assertThat(RestconfClient.entry(network.path("ftn-rule"), "index", 2).path("tunnel").asText())
                .isEqualTo("tunnel-4");
            assertThat(RestconfClient.entry(network.path("ftn-map"), "interface", "ge0").findValuesAsText("index"))
                .containsExactly("1", "2");
        }
    }

    @Test
    @Tag("external")
    @Tag("reference")
    void snmpwalkShowsTheExampleUnderTheNamesAndTypesOfTheMib(final RestconfClient restconf)
            throws IOException, InterruptedException {
        try (var fixture = new IntentFixture(restconf, Topology.builtIn("ftn-example"))) {
            final var router = fixture.add("r1");

            fixture.putAndAwait("r1", EXAMPLE);

            assertThat(snmpwalk(router, "MPLS-FTN-MIB:MPLS-TE-STD-MIB:MPLS-LSR-STD-MIB", "MPLS-FTN-MIB::mplsFTNMIB"))
                .contains(
                    "mplsFTNDescr.1 = STRING: FTN-1 for net 1.2.0.0",
                    "mplsFTNRowStatus.1 = INTEGER: active(1)",
                    "mplsFTNMask.1 = BITS: 40 destAddr(1)",
                    "mplsFTNAddrType.1 = INTEGER: ipv4(1)",
                    "mplsFTNDestAddrMin.1 = Hex-STRING: 01 02 00 00",
                    "mplsFTNActionType.1 = INTEGER: redirectLsp(2)",
                    "mplsFTNActionPointer.1 = OID: mplsXCLspId.4.0.0.0.2.1.0.4.0.0.0.3",
                    "mplsFTNDestAddrMax.2 = Hex-STRING: 01 03 00 00",
                    "mplsFTNActionType.2 = INTEGER: redirectTunnel(3)",
                    "mplsFTNActionPointer.2 = OID: mplsTunnelName.4.0.16843009.33686018",
                    "mplsFTNMapRowStatus.1.0.1 = INTEGER: active(1)",
                    "mplsFTNMapRowStatus.1.1.2 = INTEGER: active(1)")
                .noneMatch(line -> line.contains("Wrong Type"));
        }
    }

    @Test
    @Tag("external")
    @Tag("reference")
    void snmpwalkShowsABindingUnderTheNamesAndTypesOfTheMib(final RestconfClient restconf)
            throws IOException, InterruptedException {
        try (var fixture = IntentFixture.pair(restconf, Form.DRAFT)) {
            final var router = fixture.add("pe1");
            final var wire = IntentFixture.indexOf(router, "pwVcName", "cust-a");
            assertThat(router.get("mplsTunnelName.1.0.3221225985.3221225986")).isEqualTo("to-pe2");

            fixture.putAndAwait("pe1", "'pw-binding':[{'pseudowire':'cust-a','tunnel':['to-pe2'],'exp':5,'ttl':9}]");

            assertThat(snmpwalk(router, "PW-MPLS-DRAFT04-MIB", "PW-MPLS-DRAFT04-MIB::pwVcMplsObjects")).contains(
                    "pwVcMplsMplsType." + wire + " = BITS: 80 mplsTe(0)",
                    "pwVcMplsExpBitsMode." + wire + " = INTEGER: specifiedValue(2)",
                    "pwVcMplsExpBits." + wire + " = Gauge32: 5",
                    "pwVcMplsTtl." + wire + " = Gauge32: 9",
                    "pwVcMplsTeMappingRowStatus.1.0.192.0.2.2.192.0.2.1." + wire + " = INTEGER: active(1)")
                .noneMatch(line -> line.contains("Wrong Type"));
        }
    }

    private static List<String> snmpwalk(final LabRouter router, final String modules, final String root)
            throws IOException, InterruptedException {
        final var mibs = Path.of(System.getProperty("mplste.shared"), "mibs");
        final var process = new ProcessBuilder("snmpwalk", "-v2c", "-c", "private", "-t", "10", "-Osb",
            "-M", mibs.resolve("ietf") + ":" + mibs.resolve("draft"), "-m", modules, "127.0.0.1:" + router.port(), root)
            .redirectErrorStream(true).start();
        final var output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output.lines().map(String::strip).toList();
    }
}
