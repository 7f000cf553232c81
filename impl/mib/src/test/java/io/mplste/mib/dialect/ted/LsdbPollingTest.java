/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.ted;

import static io.mplste.mib.dialect.ted.LsdbAgentForm.CISCO;
import static io.mplste.mib.dialect.ted.LsdbAgentForm.ISIS;
import static io.mplste.mib.dialect.ted.LsdbAgentForm.NOKIA;
import static io.mplste.mib.dialect.ted.LsdbAgentForm.OSPF;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.HashMultiset;
import io.mplste.mib.dialect.DeviceStateReader;
import io.mplste.mib.read.AgentText;
import io.mplste.mib.read.CountingUdpAgent;
import io.mplste.mib.read.LsdbEntry;
import io.mplste.mib.read.MibSelection;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.mib.read.ReadState;
import io.mplste.mib.read.RecordedAgent;
import io.mplste.mib.read.TestMibs;
import io.mplste.snmp.SnmpClient;
import io.mplste.snmp.SnmpSession;
import java.io.IOException;
import java.net.SocketException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.isis.mib.rev270102.mibs.device.isis.mib.IsisLSPSummaryEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.isis.mib.rev270102.mibs.device.isis.mib.IsisLSPTLVEntry;

/** Polls link-state databases over UDP, and looks at what the agent had to send. */
class LsdbPollingTest {
    private static final int ROUTERS = 12;
    private static final String PASSWORD = "hunter2";

    private final SnmpClient client = new SnmpClient();
    private final RecordedAgent cells = new RecordedAgent(AgentText.snmprec("SNMPv2-MIB@0 sysUpTime=500000"));
    private final CountingUdpAgent agent = new CountingUdpAgent(cells);
    private SnmpSession session = client.open(agent.target(10_000));
    private MibSnapshot snapshot = MibSnapshot.empty(TestMibs.codec());

    LsdbPollingTest() throws SocketException {
    }

    @AfterEach
    void close() {
        client.close();
        agent.close();
    }

    @ParameterizedTest
    @EnumSource
    void onlyWhatChangedIsFetched(final LsdbAgentForm form) {
        serve(form, 1);
        poll();
        final var first = snapshot.moduleData(form.module());
        assertThat(metrics()).hasSize(ROUTERS).containsOnly(1L);

        assertThat(poll().below(form.payload())).isEmpty();
        assertThat(snapshot.moduleData(form.module())).isSameAs(first);

        cells.put(form.cells(3, 2));
        final var traffic = poll();
        assertThat(traffic.below(form.payload())).isNotEmpty().doesNotHaveDuplicates()
            .isEqualTo(traffic.below(form.payload(3)));
        assertThat(metrics()).hasSize(ROUTERS).containsOnlyOnce(2L);
        assertSameAsAFirstRead(form);
    }

    @ParameterizedTest
    @EnumSource(names = {"ISIS", "OSPF"})
    void manyChangesAreWalked(final LsdbAgentForm form) {
        serve(form, 1);
        poll();
        final int unchanged = poll().requests();

        IntStream.range(1, ROUTERS).forEach(router -> cells.put(form.cells(router, 2)));

        assertThat(poll().requests() - unchanged).isLessThan(ROUTERS - 1);
        assertThat(metrics()).hasSize(ROUTERS).containsOnlyOnce(1L);
    }

    @Test
    void aRestartDropsWhatWasKnown() {
        serve(OSPF, 1);
        poll();

        cells.put(AgentText.snmprec("SNMPv2-MIB@0 sysUpTime=7"));

        assertThat(poll().below(OSPF.payload())).hasSize(ROUTERS);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anAgentWithoutVersionsIsReadWhole(final boolean zeros) {
        for (int sequence = 1; sequence <= 2; sequence++) {
            serve(OSPF, sequence);
            cells.remove("OSPF-MIB::ospfLsdbSequence").remove("OSPF-MIB::ospfLsdbChecksum");
            IntStream.rangeClosed(1, zeros ? ROUTERS : 0).forEach(
                router -> cells.put(AgentText.snmprec(OSPF.row(router) + "ospfLsdbSequence=0 ospfLsdbChecksum=0")));

            poll();

            assertThat(metrics()).hasSize(ROUTERS).containsOnly((long) sequence);
        }
    }

    @ParameterizedTest
    @CsvSource({"ISIS, isisLSPZeroLife=1", "CISCO, ciiLSPLifetimeRemain=0", "NOKIA, tmnxIsisLSPZeroRLT=1",
        "OSPF, ospfLsdbAge=3600"})
    void anEntryCanBeWithdrawnAndComeBackWithItsVersion(final LsdbAgentForm form, final String withdrawn) {
        serve(form, 1);
        poll();

        cells.put(AgentText.snmprec(form.row(3) + withdrawn));
        poll();
        assertThat(metrics()).hasSize(ROUTERS - 1);
        assertThat(poll().below(form.payload())).isEmpty();

        cells.put(form.cells(3, 1));
        poll();
        assertThat(metrics()).hasSize(ROUTERS);
    }

    @ParameterizedTest
    @EnumSource
    void anUpdateBetweenSummaryAndPayloadIsNeverBelievedInPart(final LsdbAgentForm form) {
        serve(form, 1);
        final var firstPayload = TestMibs.oid(form.payload());
        agent.onSent(oid -> {
            if (oid.startsWith(firstPayload)) {
                cells.put(form.cells(ROUTERS, 2));
            }
        });

        poll();

        assertThat(metrics()).hasSize(ROUTERS).containsOnlyOnce(2L);
        assertThat(warnings(form)).isEmpty();
        poll();
        assertSameAsAFirstRead(form);
    }

    @ParameterizedTest
    @EnumSource
    void aDamagedEntryKeepsItsLastGoodInstanceUntilItVerifies(final LsdbAgentForm form) {
        serve(form, 1);
        poll();

        cells.put(damaged(form.cells(3, 2)));
        for (int poll = 0; poll < 2; poll++) {
            assertThat(HashMultiset.create(poll().below(form.payload())).entrySet()).isNotEmpty()
                .allMatch(cell -> cell.getCount() == 3);
            assertThat(metrics()).hasSize(ROUTERS).containsOnly(1L);
            assertThat(warnings(form)).singleElement().asString().contains("bad checksum", "last good instance");
        }

        cells.put(form.cells(3, 2));
        poll();
        assertThat(metrics()).hasSize(ROUTERS).containsOnlyOnce(2L);
        assertThat(warnings(form)).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void anEntryThatNeverVerifiedIsLeftOutAndNotReused(final LsdbAgentForm form) {
        serve(form, 1);
        cells.put(damaged(form.cells(3, 2)));

        poll();
        assertThat(metrics()).hasSize(ROUTERS - 1);
        assertThat(warnings(form)).singleElement().asString().contains("bad checksum", "left out");

        cells.put(form.cells(3, 2));
        poll();
        assertThat(metrics()).hasSize(ROUTERS);
    }

    @Test
    void tlvsOfAnotherSequenceNumberAreNotBelieved() {
        serve(ISIS, 1);
        cells.put("ISIS-MIB::isisLSPTLVSeq." + ISIS.index(3) + ".1|66|9");

        poll();

        assertThat(warnings(ISIS)).containsExactly(
            "The level 2 LSP 1920.0000.2003.00-00 has TLVs of another sequence number, and is left out");
    }

    @Test
    void aDatabaseCannotOutgrowTheRowLimitBitByBit() {
        session = client.open(agent.target(2 * ROUTERS + 1));
        serve(ISIS, 1);
        poll();

        cells.put(ISIS.cells(ROUTERS + 1, 1));
        poll();

        assertThat(snapshot.moduleData(ISIS.module()).errors()).singleElement().asString().contains("limit of 25 rows");
        assertThat(metrics()).hasSize(ROUTERS);
    }

    @Test
    void ciscosCopyIsNotReadBesideTheStandardTables() {
        serve(ISIS, 1);
        serve(CISCO, 1);

        assertThat(poll().below(CISCO.payload())).isEmpty();

        cells.remove(ISIS.summaryTable());
        assertThat(poll().below(CISCO.payload())).isNotEmpty();
        assertThat(metrics()).hasSize(ROUTERS);
    }

    @Test
    void onlyNokiasBaseRouterIsRead() {
        serve(NOKIA, 1);
        cells.put(NOKIA.cells(99, 1).replace(".1.0.2.8.25.", ".2.0.2.8.25."));

        poll();

        assertThat(metrics()).hasSize(ROUTERS);
        assertThat(poll().below(NOKIA.payload())).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"ISIS", "CISCO", "NOKIA"})
    void aPasswordLeavesNoTrace(final LsdbAgentForm form) {
        cells.put(form.cells(1, 1, LsdbAgentForm.passwordTlv("")));
        final var withoutPassword = TestMibs.read(cells).moduleData(form.module()).node();
        cells.put(form.cells(1, 1, LsdbAgentForm.passwordTlv(PASSWORD)));

        poll();
        assertThat(poll().below(form.payload())).isEmpty();

        assertThat(snapshot.moduleData(form.module()).node()).isEqualTo(withoutPassword);
        assertThat(metrics()).containsExactly(1L);
    }

    @ParameterizedTest
    @EnumSource(names = {"ISIS", "NOKIA"})
    void aPasswordInAnUnverifiedPayloadIsNotShown(final LsdbAgentForm form) {
        final var tlv = LsdbAgentForm.passwordTlv(PASSWORD);
        // The TLV under another type, as in a torn walk; in a value of the wrong type; and in a purge
        cells.put(form.cells(1, 1, tlv).replace("|66|10\n", "|66|137\n").replace(tlv, "89" + tlv.substring(2)))
            .put(form.cells(2, 1, tlv).replace("|4x|", "|68x|"))
            .put(form.cells(3, 1, tlv).replace("|900\n", "|0\n"));

        poll();

        assertThat(LsdbEntry.of(snapshot.moduleData(form.module()))).hasSize(3).asString()
            .doesNotContain(tlv.substring(6));
        assertThat(warnings(form)).isNotEmpty().asString().doesNotContain("0x");
    }

    @ParameterizedTest
    @CsvSource({"ISIS-MIB@0 isisSysID=0x192000002001, 1920.0000.2001", "ISIS-MIB@0 isisSysID=0x000000000000,",
        "CISCO-IETF-ISIS-MIB@0 ciiSysID=0x1920000020ab, 1920.0000.20ab",
        "TIMETRA-ISIS-NG-MIB@1.0 tmnxIsisSystemId=0x192000002003, 1920.0000.2003",
        "TIMETRA-ISIS-NG-MIB@2.0 tmnxIsisSystemId=0x192000002004,"})
    void theSystemIdIsKnownWithoutTheTed(final String words, final String expected) {
        cells.put(AgentText.snmprec(words));

        snapshot = TestMibs.reader().read(session, snapshot, MibSelection.allExcept(TedMibReader.MODULES)).join();

        assertThat(DeviceStateReader.read(snapshot).state().getSystemId()).isEqualTo(expected);
        assertThat(TedMibReader.tables(snapshot)).isNotEmpty().allMatch(data -> data.state() == ReadState.SKIPPED);
        poll();
        assertThat(TedMibReader.tables(snapshot)).allMatch(data -> data.state() == ReadState.OK);
    }

    @ParameterizedTest
    @Tag("external")
    @Tag("reference")
    @CsvSource({"iosxr-isis, 117, 735", "junos-m10i-oedipus, 7, 48", "junos-mx240-froh, 7, 48"})
    void realRoutersVerifyAndAreReadOnce(final String walk, final int lsps, final int tlvs) throws IOException {
        cells.put(Files.readString(Path.of(System.getProperty("mplste.shared"), "walks", walk + ".snmprec")));

        final var first = poll();
        final var second = poll();

        assertThat(snapshot.rows(IsisLSPSummaryEntry.class)).hasSize(lsps);
        assertThat(snapshot.rows(IsisLSPTLVEntry.class)).hasSize(tlvs);
        assertThat(second.below("ISIS-MIB::isisLSPTLVTable")).isEmpty();
        assertThat(second.below(OSPF.payload())).isEmpty();
        assertThat(second.requests()).isLessThan(first.requests());
        assertThat(second.bytes()).isLessThan(first.bytes());
    }

    private void serve(final LsdbAgentForm form, final int sequence) {
        IntStream.rangeClosed(1, ROUTERS).forEach(router -> cells.put(form.cells(router, sequence)));
    }

    private CountingUdpAgent.Traffic poll() {
        snapshot = TestMibs.read(session, snapshot);
        return agent.takeTraffic();
    }

    /** Changes the TE metric, with which the cells end, and not the checksum. */
    private static String damaged(final String snmprec) {
        return snmprec.substring(0, snmprec.length() - 2) + "f\n";
    }

    private void assertSameAsAFirstRead(final LsdbAgentForm form) {
        assertThat(snapshot.moduleData(form.module()).node())
            .isEqualTo(TestMibs.read(cells).moduleData(form.module()).node());
    }

    private List<Long> metrics() {
        return TedReadResult.of(snapshot).links().stream().map(link -> link.requireTeMetric().toJava()).toList();
    }

    private List<String> warnings(final LsdbAgentForm form) {
        return Stream.concat(snapshot.moduleData(form.module()).warnings().stream(),
            TedReadResult.of(snapshot).warnings().stream()).toList();
    }
}
