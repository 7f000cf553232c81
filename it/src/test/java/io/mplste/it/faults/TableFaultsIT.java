/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.mplste.it.harness.RestconfClient;
import io.mplste.it.harness.SharedController;
import java.io.IOException;
import java.io.StringReader;
import java.time.Duration;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** Agents whose walks, indexes and values are wrong. */
@ExtendWith(SharedController.class)
class TableFaultsIT {
    private static final String DRAFT = "form: draft";

    @ParameterizedTest
    @ValueSource(strings = {"repeat-oid", "go-backwards", "cycle", "empty-reply", "gen-err"})
    void aBrokenWalkFailsItsTableAlone(final String fault, final RestconfClient restconf) throws IOException {
        try (var router = new FaultyRouter(restconf, DRAFT).add()) {
            router.agent().set("pwVcDescr.1=edited");
            router.pollWith(fault + " tePathTable");

            assertThat(router.failedMibs()).containsExactly("TE-MIB");
            assertThat(router.mib("TE-MIB").path("reason").asText()).contains("tePath", "1.3.6.1.2.1.122.1.3.1.");
            assertThat(router.mib("TE-MIB").path("stale").asBoolean()).isTrue();
            assertThat(router.rows("tePathEntry")).hasSize(2);
            assertThat(router.entry("pseudowire", "cust-a").path("description").asText()).isEqualTo("edited");

            router.agent().heal();
            assertThat(router.poll().failedMibs()).isEmpty();
        }
    }

    @Test
    void anUnsortedTableNeedsItsOption(final RestconfClient restconf) throws IOException {
        try (var router = new FaultyRouter(restconf, "faults: [unsorted ifTable]").add()) {
            assertThat(router.mib("IF-MIB").path("reason").asText()).contains("allow-unsorted-tables");

            assertThat(router.add("\"allow-unsorted-tables\":true").failedMibs()).isEmpty();
            assertThat(router.names("interface"))
                .containsExactlyInAnyOrderElementsOf(router.agent().walk("ifName").values());
        }
    }

    @Test
    void anEndlessTableEndsAtTheRowLimit(final RestconfClient restconf) throws IOException {
        try (var router = new FaultyRouter(restconf, "faults: [endless tePathTable]").add("\"max-rows\":500")) {
            assertThat(router.failedMibs()).containsExactly("TE-MIB");
            assertThat(router.mib("TE-MIB").path("reason").asText()).contains("tePath", "500");
            assertThat(router.names("pseudowire")).hasSize(2);
        }
    }

    @Test
    void absentEmptyAndSparseAreNotFailures(final RestconfClient restconf) throws IOException {
        try (var router = new FaultyRouter(restconf,
                "faults: [missing TE-MIB, missing ifHighSpeed, empty pwVcTable, sparse ifOperStatus]").add()) {
            assertThat(router.failedMibs()).isEmpty();
            assertThat(router.mib("TE-MIB").path("state").asText()).isEqualTo("unsupported");
            assertThat(router.mib("PW-DRAFT04-MIB").path("state").asText()).isEqualTo("ok");
            assertThat(router.names("pseudowire")).isEmpty();
            assertThat(router.names("tunnel")).containsExactlyInAnyOrder("to-pe2", "to-pe2-b", "to-pe1");

            final int interfaces = router.agent().walk("ifName").size();
            assertThat(router.rows("ifEntry")).hasSize(interfaces);
            assertThat(router.rows("ifEntry").findValues("ifOperStatus")).hasSize((interfaces + 1) / 2);
            assertThat(router.entry("interface", "ge0").path("speed").asLong()).isEqualTo(1_000_000_000L);
        }
    }

    @Test
    void wrongValuesAreConvertedOrLeftOut(final RestconfClient restconf) throws IOException {
        try (var router = new FaultyRouter(restconf, """
                faults: [wrong-integer-type pwVcID, unlisted-enum pwVcOperStatus, wrong-length pwVcPeerAddr,
                         missing pwVcMplsPeerLdpID]""").add()) {
            final var pseudowire = router.entry("pseudowire", "cust-a");
            assertThat(pseudowire.path("id").asLong()).isEqualTo(100);
            assertThat(pseudowire.has("oper-status")).isFalse();
            assertThat(pseudowire.has("peer")).isFalse();
            assertThat(router.mib("PW-DRAFT04-MIB").path("warning").toString()).contains("pwVcOperStatus", "999")
                .containsPattern("(?i)c0.?00.?02.?02.?01");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "add-length-prefix pwVcMplsTeMappingTable, pwVcMplsTeMappingEntry, draft",
        "append-subid tePathTable, tePathEntry, draft",
        "omit-length-prefix tedLocalIfAddrTable, tedLocalIfAddrEntry, rfc",
        "omit-length-prefix mplsOutSegmentTable, mplsOutSegmentEntry, rfc",
    })
    void oddIndexesAreUnderstoodWhenUnambiguous(final String fault, final String entry, final String form,
            final RestconfClient restconf) throws IOException {
        try (var router = new FaultyRouter(restconf, "form: " + form)) {
            router.lab().pause();
            if ("draft".equals(form)) {
                router.agent().set("pwVcMplsTeMappingRowStatus.1.0.192.0.2.2.192.0.2.1.1=4",
                    "pwVcMplsTeMappingRowStatus.2.0.192.0.2.2.192.0.2.1.1=4");
            }
            final var healthy = RestconfClient.entries(router.add().rows(entry)).toList();
            assertThat(healthy).hasSizeGreaterThan(1);

            assertThat(router.pollWith(fault).rows(entry)).containsExactlyInAnyOrderElementsOf(healthy);
            assertThat(router.failedMibs()).isEmpty();
        }
    }

    @Test
    void ambiguousIndexesAreSkippedWithAWarning(final RestconfClient restconf) throws IOException {
        // Three strings of varying size and no lengths: there is no telling where each one ends
        try (var router = new FaultyRouter(restconf, "faults: [omit-length-prefix mplsXCTable]").add()) {
            assertThat(router.failedMibs()).isEmpty();
            assertThat(router.rows("mplsXCEntry")).isEmpty();
            assertThat(router.mib("MPLS-LSR-STD-MIB").path("warning").toString()).contains("mplsXC");
        }
    }

    @Test
    void oddBytesInANameKeepJsonAndXmlValid(final RestconfClient restconf)
            throws IOException, ParserConfigurationException, SAXException {
        try (var router = new FaultyRouter(restconf,
                "faults: [odd-bytes ifName, odd-bytes teTunnelName, odd-bytes mplsTunnelName, odd-bytes sysName]")) {
            assertThat(router.add().names("tunnel")).hasSize(3).allMatch(name -> name.startsWith("to-pe"));
            assertThat(router.names("interface")).hasSameSizeAs(router.agent().walk("ifName").values());
            for (var tree : List.of("mplste-network:network", "mplste-mibs:mibs", "mplste-devices:devices")) {
                final var xml = restconf.send(restconf.request("/rests/data/" + tree + "/device=" + router.name())
                    .header("Accept", "application/xml").build()).text();
                assertThat(DocumentBuilderFactory.newInstance().newDocumentBuilder()
                    .parse(new InputSource(new StringReader(xml))).getDocumentElement().getTagName())
                        .isEqualTo("device");
            }
        }
    }

    @Test
    void highNumbersStayUnsigned(final RestconfClient restconf) throws IOException {
        try (var router = new FaultyRouter(restconf, """
                pseudowires: [{name: high, index: 4294967295, id: 4000000000, peer: 203.0.113.1}]
                tunnels: [{name: high, to: pe2, exclude: 2147483648}]
                """)) {
            router.lab().pause();
            router.agent().set("teLinkResourceClass." + router.agent().ifIndex("bundle-pe2") + "=2147483649");
            router.agent().inject("high-numbers");
            final var network = router.add().network();

            assertThat(network.at("/pseudowire/0/index").asText()).isEqualTo("4294967295");
            assertThat(network.at("/pseudowire/0/id").asText()).isEqualTo("4000000000");
            assertThat(network.at("/tunnel/0/path/0/exclude").asText()).isEqualTo("2147483648");
            assertThat(network.at("/tunnel/0/traffic/octets").asText()).isEqualTo("9223372036854775808");
            await().atMost(Duration.ofMinutes(1)).untilAsserted(() -> assertThat(
                RestconfClient.entry(restconf.get("mplste-ted:ted").path("link"), "source", "192.0.2.1")
                    .path("admin-groups").asText()).isEqualTo("2147483649"));
        }
    }
}
