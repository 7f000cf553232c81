/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.mplste.controller.store.InMemoryBroker;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class MemberTest {
    private static final Duration PATIENCE = Duration.ofMinutes(1);
    private static final Set<String> DEVICES = Set.of("r1", "r2");

    private final InMemoryBroker broker = new InMemoryBroker();
    private final Member member = new Member("member-1", broker.binding(), service -> () -> { }, Duration.ofMillis(1));
    private volatile CompletableFuture<Void> inventory = CompletableFuture.completedFuture(null);
    private volatile Roster roster = Roster.EMPTY;

    @AfterEach
    void close() {
        member.close();
    }

    @Test
    void requestThatTimesOutBorrowsNothingAfterwards() {
        new DatastoreRecords(broker.binding(), Runnable::run).watch(latest -> roster = latest);
        member.host(new Cluster.Tenant() {
            @Override
            public Set<String> names() {
                return DEVICES;
            }

            @Override
            public CompletableFuture<?> follow(final String device) {
                return inventory;
            }
        });
        member.instantiateServiceInstance();
        await().atMost(PATIENCE).until(() -> member.isLeader() && DEVICES.stream().allMatch(member::isLocal));
        inventory = new CompletableFuture<>();

        assertThat(member.holding(DEVICES, () -> CompletableFuture.completedFuture("ran"))).failsWithin(PATIENCE)
            .withThrowableThat().withMessageContaining("try again");
        inventory.complete(null);

        // The second renewal from now has begun after the inventory answered
        final long renewals = roster.leader().orElseThrow().getRenewals();
        await().atMost(PATIENCE).until(() -> roster.leader().orElseThrow().getRenewals() >= renewals + 2);
        assertThat(roster.leader().orElseThrow().getBorrowing()).isNull();
    }
}
