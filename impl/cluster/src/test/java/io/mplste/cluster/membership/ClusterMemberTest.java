/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cluster.membership;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.mplste.cluster.ControllerCluster;
import io.mplste.cluster.state.ClusterState;
import io.mplste.cluster.state.DatastoreClusterStateStore;
import io.mplste.common.datastore.InMemoryBroker;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ClusterMemberTest {
    private static final Duration TIMEOUT = Duration.ofMinutes(1);
    private static final Set<String> DEVICES = Set.of("r1", "r2");

    private final InMemoryBroker broker = new InMemoryBroker();
    private final ClusterMember member =
        new ClusterMember("member-1", broker.binding(), service -> () -> { }, Duration.ofMillis(1));
    private volatile CompletableFuture<Void> inventory = CompletableFuture.completedFuture(null);
    private volatile ClusterState state = ClusterState.EMPTY;

    @AfterEach
    void close() {
        member.close();
    }

    @Test
    void requestThatTimesOutBorrowsNothingAfterwards() {
        new DatastoreClusterStateStore(broker.binding(), Runnable::run).watch(latest -> state = latest);
        member.registerDeviceHost(new ControllerCluster.DeviceHost() {
            @Override
            public Set<String> names() {
                return DEVICES;
            }

            @Override
            public CompletableFuture<?> startOrStop(final String device) {
                return inventory;
            }
        });
        member.instantiateServiceInstance();
        await().atMost(TIMEOUT).until(() -> member.isLeader() && DEVICES.stream().allMatch(member::isLocal));
        inventory = new CompletableFuture<>();

        assertThat(member.withLocalDevices(DEVICES, () -> CompletableFuture.completedFuture("ran")))
            .failsWithin(TIMEOUT).withThrowableThat().withMessageContaining("try again");
        inventory.complete(null);

        // The second renewal from now has begun after the inventory answered
        final long renewals = state.leader().orElseThrow().getRenewals();
        await().atMost(TIMEOUT).until(() -> state.leader().orElseThrow().getRenewals() >= renewals + 2);
        assertThat(state.leader().orElseThrow().getBorrowing()).isNull();
    }
}
