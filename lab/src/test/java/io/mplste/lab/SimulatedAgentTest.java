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
import static org.awaitility.Awaitility.await;

import io.mplste.lab.topology.Topology;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snmp4j.PDU;
import org.snmp4j.smi.Null;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.VariableBinding;

/** The agents as a manager meets them over UDP. OIDs are written out as the MIB texts give them. */
class SimulatedAgentTest {
    private static final String IF_DESCR = "1.3.6.1.2.1.2.2.1.2";

    private final Lab lab;
    private final SnmpTestManager manager;
    private final LabRouter pe1;

    SimulatedAgentTest() throws IOException {
        lab = Lab.start(Topology.demo());
        manager = new SnmpTestManager();
        pe1 = lab.router("pe1");
    }

    @AfterEach
    void stop() throws IOException {
        manager.close();
        lab.close();
    }

    @Test
    void everyRouterWalksInOrderToTheEnd() throws IOException {
        for (var router : lab.routers()) {
            final var oids = manager.walk(router).stream().map(VariableBinding::getOid).toList();
            assertThat(oids).hasSizeGreaterThan(1000).isSorted();
            assertThat(Set.copyOf(oids)).hasSameSizeAs(oids);
        }
    }

    @Test
    void getTellsAMissingObjectFromAMissingInstance() throws IOException {
        final var reply = manager.read(pe1, PDU.GET, 0, "1.3.6.1.2.1.1.5.0", IF_DESCR + ".999", "1.3.6.1.2.1.99.0");
        assertThat(reply.getVariableBindings().stream().map(VariableBinding::getSyntax))
            .containsExactly(new OctetString().getSyntax(), Null.noSuchInstance.getSyntax(),
                Null.noSuchObject.getSyntax());
        assertThat(reply.get(0).getVariable()).hasToString("pe1");
    }

    @Test
    void aRefusedSetBlamesItsBindingAndChangesNothing() throws IOException {
        final var before = pe1.configuration();
        final var reply = manager.set(pe1, "sysLocation.0=attic", "mplsFTNDescr.9=x", "mplsFTNRowStatus.1=4");
        assertThat(List.of(reply.getErrorStatus(), reply.getErrorIndex())).containsExactly(PDU.inconsistentName, 2);
        assertThat(pe1.configuration()).isEqualTo(before);

        assertThat(manager.set(pe1, "sysLocation.0=attic").getErrorStatus()).isZero();
        assertThat(pe1.get("sysLocation.0")).isEqualTo("attic");
        assertThat(pe1.sets()).hasSize(2).last().isEqualTo(List.of("sysLocation.0=attic"));
    }

    @Test
    void theReadCommunityCannotWrite() throws IOException {
        final var request = new PDU(PDU.SET, List.of(SnmpTestManager.schemaOf(pe1).parse("sysLocation.0=attic")));
        assertThat(manager.send(pe1, "public", request).getErrorStatus()).isEqualTo(PDU.noAccess);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {
        "repeat-oid ifTable    | 1 2 2 2",
        "go-backwards ifDescr  | 1 2 1 2",
        "sparse ifDescr        | 1 3 5 7",
        "unsorted ifTable      | 14 13 12 11",
        "append-subid IF-MIB   | 1.0 2.0 3.0 4.0",
        "cut-bulk 3            | 1 2 3",
        "empty-reply ifTable   | ''",
    })
    void faultsBendAWalk(final String fault, final String indexes) throws IOException {
        pe1.inject(fault);
        assertThat(manager.read(pe1, PDU.GETBULK, 4, IF_DESCR).getVariableBindings().stream()
            .map(binding -> binding.getOid().toDottedString().substring(IF_DESCR.length() + 1))
            .collect(Collectors.joining(" "))).isEqualTo(indexes);
    }

    @ParameterizedTest
    @CsvSource({"read-only, 17", "no-creation, 11", "no-access MPLS-FTN-MIB, 6", "refuse-set 1, 14",
        "create-and-wait-only, 10", "no-free-index, 13", "steal-index 1, 12"})
    void faultsRefuseACreation(final String fault, final int error) throws IOException {
        final String[] rule = {"mplsFTNMask.3=0x00", "mplsFTNActionType.3=1", "mplsFTNRowStatus.3=4"};
        pe1.inject(fault);
        assertThat(manager.set(pe1, rule).getErrorStatus()).isEqualTo(error);
        assertThat(pe1.walk("mplsFTNRowStatus")).doesNotContainEntry("mplsFTNRowStatus.3", "1");
    }

    @Test
    void aFailedLinkIsNotified() {
        lab.router("pe3").sendTrapsTo(manager.port());
        lab.failLink("pe3-p4");
        // linkDown, teTunnelDown, teTunnelRerouted, mplsTunnelDown
        await().atMost(Duration.ofMinutes(1)).untilAsserted(() -> assertThat(manager.trapTypes()).contains(
            "1.3.6.1.6.3.1.1.5.3", "1.3.6.1.2.1.122.0.2", "1.3.6.1.2.1.122.0.4", "1.3.6.1.2.1.10.166.3.0.2"));
    }

    @Test
    void aBusyPortIsNamed() {
        assertThatThrownBy(() -> Lab.start(Topology.builtIn("pair"), pe1.port()))
            .hasMessageContaining("UDP port " + pe1.port());
    }
}
