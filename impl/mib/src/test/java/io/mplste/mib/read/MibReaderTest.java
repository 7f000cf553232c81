/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.mplste.mib.dialect.ted.TedMibReader;
import io.mplste.snmp.AgentErrorException;
import io.mplste.snmp.BrokenWalkException;
import io.mplste.snmp.ErrorStatus;
import io.mplste.snmp.NoViewException;
import java.time.Instant;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.pw.std.mib.rev261220.mibs.device.pw.std.mib.PwEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.te.mib.rev261220.TeTunnelState;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.te.mib.rev261220.mibs.device.te.mib.TePathEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.te.mib.rev261220.mibs.device.te.mib.TePathHopEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.te.mib.rev261220.mibs.device.te.mib.TeTunnelEntry;
import org.snmp4j.mp.SnmpConstants;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.VariableBinding;

class MibReaderTest {
    private static final String RULES = "MPLS-FTN-STD-MIB::mplsFTNRowStatus";

    private final AtomicReference<Instant> now = new AtomicReference<>(Instant.EPOCH);
    private final MibReader reader = new MibReader(Runnable::run, TedMibReader.VERIFIERS, now::get);
    private final Set<OID> brokenColumns = new HashSet<>();
    private final RecordedAgent agent = new RecordedAgent(AgentText.snmprec("""
        SNMPv2-MIB@0 sysUpTime=100000
        IF-MIB@1 ifDescr=ge0 ifOperStatus=1
        IF-MIB@2 ifDescr=ge1
        TE-MIB@7 teTunnelName=a teTunnelState=2
        TE-MIB@8 teTunnelName=b teTunnelState=2
        TE-MIB@7.1 tePathName=first
        """)) {
        @Override
        public CompletableFuture<List<List<VariableBinding>>> walk(final List<OID> columns) {
            return Collections.disjoint(columns, brokenColumns) ? super.walk(columns)
                : CompletableFuture.failedFuture(new BrokenWalkException("the OIDs go backwards"));
        }
    };

    @Test
    void unsupportedEmptyAndFailedAreThreeAnswers() {
        brokenColumns.add(TestMibs.oid("TE-MIB::tePathName"));
        agent.serveEmpty("PW-MPLS-STD-MIB");

        final var snapshot = read(empty());

        assertThat(snapshot.moduleData("TED-MIB").state()).isEqualTo(ReadState.UNSUPPORTED);
        assertThat(snapshot.moduleData("PW-MPLS-STD-MIB").state()).isEqualTo(ReadState.OK);
        assertThat(snapshot.moduleData("TE-MIB").errors()).containsExactly("tePathTable: the OIDs go backwards");
        assertThat(snapshot.table(TePathHopEntry.class).state()).isEqualTo(ReadState.OK);
        assertThat(snapshot.rows(TeTunnelEntry.class)).hasSize(2);
    }

    @Test
    void aFailedTableKeepsItsRowsAsStaleUntilItRecovers() {
        final var first = read(empty());
        brokenColumns.add(TestMibs.oid("TE-MIB::teTunnelName"));
        agent.put(AgentText.snmprec("TE-MIB@9 teTunnelName=c"));

        final var failed = read(first);
        brokenColumns.clear();
        final var recovered = read(failed);

        assertThat(failed.table(TeTunnelEntry.class).isStale()).isTrue();
        assertThat(failed.rows(TeTunnelEntry.class)).hasSize(2);
        assertThat(recovered.moduleData("TE-MIB").isStale()).isFalse();
        assertThat(recovered.rows(TeTunnelEntry.class)).hasSize(3);
    }

    @Test
    void whatHasNotChangedKeepsItsIdentity() {
        final var first = read(empty());
        agent.put(AgentText.snmprec("TE-MIB@8 teTunnelState=3"));

        final var second = read(first);

        assertThat(second.moduleData("IF-MIB")).isSameAs(first.moduleData("IF-MIB"));
        assertThat(second.table(TePathEntry.class)).isSameAs(first.table(TePathEntry.class));
        assertThat(second.rows(TeTunnelEntry.class).get(0)).isSameAs(first.rows(TeTunnelEntry.class).get(0));
        assertThat(second.rows(TeTunnelEntry.class).get(1).getTeTunnelState()).isEqualTo(TeTunnelState.Down);
    }

    @Test
    void aBadCellCostsOnlyItself() {
        agent.put(AgentText.snmprec("""
            TE-MIB@7 teTunnelState=77 teTunnelSourceAddressType=1 teTunnelSourceAddress=0x010203"""));

        final var snapshot = read(empty());

        assertThat(snapshot.rows(TeTunnelEntry.class))
            .extracting(TeTunnelEntry::getTeTunnelName, TeTunnelEntry::getTeTunnelState)
            .containsExactly(tuple("a", null), tuple("b", TeTunnelState.Up));
        assertThat(snapshot.moduleData("TE-MIB").warnings()).satisfiesExactly(
            warning -> assertThat(warning).contains("teTunnelSourceAddress.7", "0x010203"),
            warning -> assertThat(warning).contains("teTunnelState.7", "77"));
    }

    @Test
    void rowsWhoseIndexesReadAlikeNeverMerge() {
        agent.put(AgentText.snmprec("TE-MIB@7.0 teTunnelName=impostor teTunnelAge=5"));

        final var snapshot = read(empty());

        assertThat(snapshot.rows(TeTunnelEntry.class))
            .extracting(TeTunnelEntry::getTeTunnelName, TeTunnelEntry::getTeTunnelAge)
            .containsExactly(tuple("a", null), tuple("b", null));
        assertThat(snapshot.moduleData("TE-MIB").warnings()).singleElement().asString().contains("Row 7.0", "skipped");
    }

    @Test
    void aModuleIsFoundAtAnotherRootOnlyThroughTheOverride() {
        agent.put("1.3.6.1.4.1.164.20.10.1.2.1.32.5|4|moved");

        assertThat(read(empty()).rows(PwEntry.class)).isEmpty();
        assertThat(read(empty().withRoots(Map.of("PW-STD-MIB", "1.3.6.1.4.1.164.20.10"))).rows(PwEntry.class))
            .extracting(PwEntry::getPwName).containsExactly("moved");
    }

    @Test
    void aRootOverrideIsChecked() {
        assertThatThrownBy(() -> empty().withRoots(Map.of("NO-MIB", "1.3"))).hasMessageContaining("NO-MIB");
        assertThatThrownBy(() -> empty().withRoots(Map.of("TE-MIB", "1.4294967296"))).hasMessageContaining("TE-MIB");
    }

    @ParameterizedTest
    @CsvSource({"1.3.6.1.3.95.1.2.1.4.1.0.1, MPLS-TE-DRAFT04-MIB", "1.3.6.1.3.95.2.2.1.5.1.0.1.2, MPLS-TE-MIB"})
    void theTwoLayoutsUnderOneRootAreToldApart(final String cell, final String module) {
        agent.put(cell + "|4|name");

        assertThat(read(empty()).modules().stream().filter(ModuleData::isServed).map(ModuleData::name)
            .filter(name -> name.startsWith("MPLS-TE"))).containsExactly(module);
    }

    @Test
    void lastChangedSparesAWalkUntilItMoves() {
        agent.put(AgentText.snmprec(
            "MPLS-FTN-STD-MIB@0 mplsFTNTableLastChanged=500 MPLS-FTN-STD-MIB@1 mplsFTNRowStatus=1"));
        final var first = read(empty());

        final var second = readAfterAMinute(first, 106_000);
        assertThat(agent.walked()).containsOnlyOnce(TestMibs.oid(RULES));

        agent.put(AgentText.snmprec("MPLS-FTN-STD-MIB@0 mplsFTNTableLastChanged=107000"));
        readAfterAMinute(second, 112_000);
        assertThat(agent.walked()).filteredOn(TestMibs.oid(RULES)::equals).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({"100000, 106000, false", "100000, 300, true", "4294966296, 5000, false", "4294000000, 5000, true"})
    void aWrapOfUpTimeIsNoRestart(final long before, final long after, final boolean restarted) {
        final var first = readAfterAMinute(empty(), before);

        assertThat(readAfterAMinute(first, after).restartedSince(first)).isEqualTo(restarted);
    }

    @Test
    void aPartialReadLeavesOtherTablesAsTheyWere() {
        final var first = read(empty());
        agent.remove("TE-MIB::tePathTable").put(AgentText.snmprec("TE-MIB@9 teTunnelName=c"));

        final var second = reader.read(agent, first,
            MibSelection.tables(List.of(TestMibs.schema().table(TeTunnelEntry.class)))).join();

        assertThat(second.rows(TeTunnelEntry.class)).hasSize(3);
        assertThat(second.rows(TePathEntry.class)).hasSize(1);
    }

    @Test
    void anAgentThatShowsNothingFailsTheRead() {
        assertThatThrownBy(() -> reader.read(new RecordedAgent(""), empty(), MibSelection.all()).join())
            .cause().isInstanceOf(NoViewException.class).hasMessageContaining("view");
    }

    @Test
    void anAgentThatRefusesOnlySomeObjectsIsRead() {
        final var refusing = new RecordedAgent(AgentText.snmprec("TE-MIB@7 teTunnelName=a")) {
            @Override
            public CompletableFuture<List<VariableBinding>> get(final List<OID> oids) {
                return oids.contains(SnmpConstants.sysUpTime)
                    ? CompletableFuture.failedFuture(new AgentErrorException(ErrorStatus.AUTHORIZATION_ERROR, null))
                    : super.get(oids);
            }
        };

        assertThat(reader.read(refusing, empty(), MibSelection.all()).join().rows(TeTunnelEntry.class)).hasSize(1);
    }

    private MibSnapshot readAfterAMinute(final MibSnapshot previous, final long upTime) {
        now.updateAndGet(time -> time.plusSeconds(60));
        agent.put(AgentText.snmprec("SNMPv2-MIB@0 sysUpTime=" + upTime));
        return read(previous);
    }

    private MibSnapshot read(final MibSnapshot previous) {
        return reader.read(agent, previous, MibSelection.all()).join();
    }

    private static MibSnapshot empty() {
        return MibSnapshot.empty(TestMibs.codec());
    }
}
