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
import io.mplste.southbound.ownership.RowOwnership;
import io.mplste.spi.DeviceUnavailableException;
import io.mplste.spi.IntentItems;
import io.mplste.spi.SyncTarget;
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
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemName;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.AdminGroupBuilder;
import org.opendaylight.yangtools.yang.common.Uint8;

class DeviceManagerTest {
    private static final Duration TIMEOUT = Duration.ofMinutes(1);

    private final InMemoryBroker broker = new InMemoryBroker();
    private volatile Set<String> otherNodes = Set.of();
    private LabInventory lab;
    private DeviceManager manager;

    @BeforeEach
    void start() throws IOException {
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
    void controllerThatWasStartedAloneSendsNoSetOnceAnotherHasJoined() throws DeviceUnavailableException {
        lab.add();
        final var group = new AdminGroupBuilder().setName(new ItemName("platinum")).setBit(Uint8.valueOf(20)).build();
        final var change = manager.find("pe1").orElseThrow().connection()
            .prepare(SyncTarget.of(IntentItems.toIntent(List.of(group))), RowOwnership.EMPTY, ownership -> { })
            .orElseThrow();
        assertThat(change.plan().itemsToWrite()).hasSize(1);

        otherNodes = Set.of("akka://opendaylight-cluster-data@192.0.2.102:2550");

        assertThat(change.apply().cause().orElseThrow()).contains("no longer has the device");
        assertThat(lab.router().setCount()).isZero();
        await().atMost(TIMEOUT).until(() -> manager.devices().isEmpty());
    }
}
