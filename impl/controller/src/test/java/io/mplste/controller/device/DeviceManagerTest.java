/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.common.util.concurrent.Futures;
import io.mplste.common.datastore.InMemoryBroker;
import io.mplste.controller.credentials.CredentialsException;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.mdsal.common.api.TransactionCommitFailedException;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.VariableBinding;

class DeviceManagerTest {
    private static final Duration TIMEOUT = Duration.ofMinutes(1);

    private final InMemoryBroker broker = new InMemoryBroker();
    private volatile Set<String> otherNodes = Set.of();
    private LabInventory lab;
    private DeviceManager manager;

    @BeforeEach
    void start() throws IOException, CredentialsException {
        lab = new LabInventory(broker, () -> otherNodes);
        manager = lab.manager();
    }

    @AfterEach
    void stop() throws IOException {
        lab.close();
    }

    @Test
    void deviceIsPolledThoughItsSettingsCouldNotBeReadAtFirst() {
        broker.failReads(1);

        lab.add();

        assertThat(manager.find("pe1")).isPresent();
    }

    @Test
    void deletedDeviceStopsThoughItsDeletionCouldNotBeReadAtFirst() {
        lab.add();
        broker.failReads(1);

        broker.delete(LogicalDatastoreType.CONFIGURATION, LabInventory.PE1);

        await().atMost(TIMEOUT).until(() -> manager.devices().isEmpty() && lab.publishedRouters() == 0);
    }

    @Test
    void dataOfADeletedDeviceGoesThoughTheDatastoreFailedAtFirst() {
        lab.add();
        broker.onEveryCommit(commit -> Futures.immediateFailedFuture(new TransactionCommitFailedException("Down")));
        broker.delete(LogicalDatastoreType.CONFIGURATION, LabInventory.PE1);
        assertThat(manager.startOrStop("pe1")).failsWithin(TIMEOUT);

        broker.onEveryCommit(Supplier::get);

        await().atMost(TIMEOUT).until(() -> lab.publishedRouters() == 0);
    }

    @Test
    void controllerThatWasStartedAloneSendsNoSetOnceAnotherHasJoined() {
        lab.add();
        final var session = manager.find("pe1").orElseThrow().session().orElseThrow();

        otherNodes = Set.of("akka://opendaylight-cluster-data@192.0.2.102:2550");

        final var contact = new VariableBinding(new OID("1.3.6.1.2.1.1.4.0"), new OctetString("noc"));
        assertThat(session.set(List.of(contact))).failsWithin(TIMEOUT);
        assertThat(lab.router().setCount()).isZero();
        await().atMost(TIMEOUT).until(() -> manager.devices().isEmpty());
    }
}
