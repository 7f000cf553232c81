/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cluster.membership;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import com.google.common.base.Ticker;
import com.google.common.util.concurrent.ListenableFuture;
import com.google.common.util.concurrent.SettableFuture;
import io.mplste.cluster.ControllerCluster;
import io.mplste.cluster.state.ClusterState;
import io.mplste.cluster.state.DatastoreClusterStateStore;
import io.mplste.common.datastore.InMemoryBroker;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.opendaylight.mdsal.common.api.CommitInfo;

/**
 * Runs three members on a simulated clock and MD-SAL's in-memory broker. Commits are delayed or fail, members are
 * partitioned, and their cluster state is stale.
 */
class MembershipManagerTest {
    private static final Set<String> DEVICES =
        IntStream.range(0, 12).mapToObj(number -> "r" + number).collect(Collectors.toSet());
    private static final Duration STEP = Duration.ofMillis(250);

    private final List<Node> nodes = new ArrayList<>();
    private final Ticker ticker = new Ticker() {
        @Override
        public long read() {
            return nanos;
        }
    };
    private long nanos;
    private Random random;
    private ClusterState state;

    @Property(tries = 10, seed = "7")
    void noDeviceEverHasTwoMembersAndAllFindOneInTheEnd(@ForAll final long seed) {
        start(seed);
        for (int episode = 0; episode < 12; episode++) {
            final var node = nodes.get(random.nextInt(nodes.size()));
            switch (random.nextInt(4)) {
                case 0 -> node.connected = !node.connected;
                case 1 -> node.membership.setLeader(random.nextBoolean());
                case 2 -> node.membership.borrow(List.of("r" + random.nextInt(DEVICES.size())));
                default -> node.membership.assigner().pin(List.of("r" + random.nextInt(DEVICES.size())));
            }
            run(Duration.ofSeconds(random.nextInt(30)), 0.1);
        }
        nodes.forEach(node -> node.connected = true);
        run(Duration.ofMinutes(1), 0);

        assertThat(DEVICES).allMatch(device -> owners(device) == 1);
    }

    @Test
    void devicesAreSpreadAndThoseOfALostMemberMoveWithin30Seconds() {
        start(1);
        run(Duration.ofSeconds(30), 0);
        assertThat(nodes).allMatch(node -> DEVICES.stream().filter(node.membership.assigner()::isLocal).count() >= 2);
        final var kept = DEVICES.stream().filter(nodes.get(1).membership.assigner()::isLocal).toList();

        nodes.get(0).connected = false;
        run(Duration.ofSeconds(28), 0);

        assertThat(DEVICES).allMatch(device -> owners(device) == 1)
            .noneMatch(nodes.get(0).membership.assigner()::isLocal);
        assertThat(kept).allMatch(nodes.get(1).membership.assigner()::isLocal);
    }

    private void start(final long seed) {
        random = new Random(seed);
        final var broker = new InMemoryBroker();
        state = ClusterState.EMPTY;
        new DatastoreClusterStateStore(broker.binding(), Runnable::run).watch(latest -> state = latest);
        nodes.clear();
        Stream.of("member-1", "member-2", "member-3").forEach(name -> nodes.add(new Node(name, broker.peer())));
    }

    private void run(final Duration time, final double failureRate) {
        for (long step = 0; step < time.dividedBy(STEP); step++) {
            nanos += STEP.toNanos();
            for (var node : nodes) {
                node.step(failureRate);
                for (var device : DEVICES) {
                    if (owners(device) > 1) {
                        fail(device + " has two members");
                    }
                }
            }
        }
    }

    private long owners(final String device) {
        return nodes.stream().filter(node -> node.membership.assigner().isLocal(device)).count();
    }

    private final class Node implements ControllerCluster.DeviceHost {
        /** Stands for the cluster's thread. */
        private final Queue<Runnable> tasks = new ConcurrentLinkedQueue<>();
        private final Deque<Consumer<Boolean>> commits = new ArrayDeque<>();
        private final MembershipManager membership;
        private ClusterState seen = ClusterState.EMPTY;
        private boolean connected = true;

        Node(final String name, final InMemoryBroker broker) {
            broker.onEveryCommit(this::defer);
            membership = new MembershipManager(name, new DatastoreClusterStateStore(broker.binding(), tasks::add),
                ticker);
        }

        void step(final double failureRate) {
            if (connected && !commits.isEmpty() && random.nextInt(4) > 0) {
                commits.remove().accept(random.nextDouble() >= failureRate);
            }
            if (connected && random.nextInt(3) == 0) {
                seen = state;
            }
            membership.tick(seen, this);
            Stream.generate(tasks::poll).takeWhile(Objects::nonNull).forEach(Runnable::run);
        }

        /** A commit that is reported as failed may have been made all the same. */
        private ListenableFuture<CommitInfo> defer(final Supplier<ListenableFuture<? extends CommitInfo>> commit) {
            final var result = SettableFuture.<CommitInfo>create();
            commits.add(confirmed -> {
                if (confirmed) {
                    result.setFuture(commit.get());
                    return;
                }
                if (random.nextBoolean()) {
                    commit.get();
                }
                result.setException(new TimeoutException());
            });
            return result;
        }

        @Override
        public Set<String> names() {
            return DEVICES;
        }

        @Override
        public CompletableFuture<?> startOrStop(final String device) {
            return completedFuture(null);
        }
    }
}
