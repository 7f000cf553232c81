/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.cluster;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import com.google.common.base.Ticker;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.opendaylight.yang.gen.v1.urn.mplste.cluster.rev261220.cluster.Assignment;
import org.opendaylight.yang.gen.v1.urn.mplste.cluster.rev261220.cluster.Member;

/** Runs three members on a simulated clock, with commits and rosters that are late, lost or cut off. */
class StewardTest {
    private static final Set<String> DEVICES =
        IntStream.range(0, 12).mapToObj(number -> "r" + number).collect(Collectors.toSet());
    private static final Duration STEP = Duration.ofMillis(250);

    private final Map<String, Member> members = new HashMap<>();
    private final Map<String, Assignment> assignments = new HashMap<>();
    private final List<Node> nodes = new ArrayList<>();
    private final Ticker ticker = new Ticker() {
        @Override
        public long read() {
            return nanos;
        }
    };
    private long nanos;
    private Random random;

    @Property(tries = 25, seed = "7")
    void noDeviceEverHasTwoMembersAndAllFindOneInTheEnd(@ForAll final long seed) {
        start(seed);
        for (int episode = 0; episode < 12; episode++) {
            final var node = nodes.get(random.nextInt(nodes.size()));
            switch (random.nextInt(4)) {
                case 0 -> node.connected = !node.connected;
                case 1 -> node.steward.lead(random.nextBoolean());
                case 2 -> node.steward.borrow(List.of("r" + random.nextInt(DEVICES.size())));
                default -> node.steward.custody().pin(List.of("r" + random.nextInt(DEVICES.size())));
            }
            run(Duration.ofSeconds(random.nextInt(30)), 0.1);
        }
        nodes.forEach(node -> node.connected = true);
        run(Duration.ofMinutes(1), 0);

        assertThat(DEVICES).allMatch(device -> holders(device) == 1);
    }

    @Test
    void devicesAreSpreadAndThoseOfALostMemberMoveWithin30Seconds() {
        start(1);
        run(Duration.ofSeconds(30), 0);
        assertThat(nodes).allMatch(node -> DEVICES.stream().filter(node.steward.custody()::holds).count() >= 2);
        final var kept = DEVICES.stream().filter(nodes.get(1).steward.custody()::holds).toList();

        nodes.get(0).connected = false;
        run(Duration.ofSeconds(28), 0);

        assertThat(DEVICES).allMatch(device -> holders(device) == 1).noneMatch(nodes.get(0).steward.custody()::holds);
        assertThat(kept).allMatch(nodes.get(1).steward.custody()::holds);
    }

    private void start(final long seed) {
        random = new Random(seed);
        members.clear();
        assignments.clear();
        nodes.clear();
        Stream.of("member-1", "member-2", "member-3").map(Node::new).forEach(nodes::add);
    }

    private void run(final Duration time, final double failureRate) {
        for (long step = 0; step < time.dividedBy(STEP); step++) {
            nanos += STEP.toNanos();
            for (var node : nodes) {
                node.step(failureRate);
                for (var device : DEVICES) {
                    if (holders(device) > 1) {
                        fail(device + " has two members");
                    }
                }
            }
        }
    }

    private long holders(final String device) {
        return nodes.stream().filter(node -> node.steward.custody().holds(device)).count();
    }

    private final class Node implements Records, Cluster.Tenant {
        private final Deque<Consumer<Boolean>> commits = new ArrayDeque<>();
        private final Steward steward;
        private Roster seen = Roster.EMPTY;
        private boolean connected = true;

        Node(final String name) {
            steward = new Steward(name, this, ticker);
        }

        void step(final double failureRate) {
            if (connected && !commits.isEmpty() && random.nextInt(4) > 0) {
                commits.remove().accept(random.nextDouble() >= failureRate);
            }
            if (connected && random.nextInt(3) == 0) {
                seen = Roster.of(members.values(), assignments.values());
            }
            steward.round(seen, this);
        }

        @Override
        public CompletableFuture<Boolean> replaceMember(final String name, final Member entry,
                final Predicate<Optional<Member>> condition) {
            return commit(() -> {
                final boolean holds = condition.test(Optional.ofNullable(members.get(name)));
                members.compute(name, (key, old) -> holds ? entry : old);
                return holds;
            });
        }

        @Override
        public CompletableFuture<?> move(final List<Move> moves) {
            return commit(() -> {
                moves.forEach(move -> assignments.compute(move.device(), (key, old) ->
                    Objects.equals(old == null ? null : old.getToken(), move.from()) ? move.to() : old));
                return true;
            });
        }

        /** A commit that is reported as failed may have been made all the same. */
        private CompletableFuture<Boolean> commit(final BooleanSupplier change) {
            final var result = new CompletableFuture<Boolean>();
            commits.add(confirmed -> {
                final boolean outcome = (confirmed || random.nextBoolean()) && change.getAsBoolean();
                if (confirmed) {
                    result.complete(outcome);
                } else {
                    result.completeExceptionally(new TimeoutException());
                }
            });
            return result;
        }

        @Override
        public Set<String> names() {
            return DEVICES;
        }

        @Override
        public CompletableFuture<?> follow(final String device) {
            return completedFuture(null);
        }
    }
}
