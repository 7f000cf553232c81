/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.execute;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import io.mplste.lab.LabRouter;
import io.mplste.lab.topology.Form;
import io.mplste.lab.topology.Topology;
import io.mplste.snmp.Limits;
import io.mplste.snmp.SnmpException;
import io.mplste.snmp.SnmpSession;
import io.mplste.southbound.fixture.InterceptedSession;
import io.mplste.southbound.fixture.ManagedRouter;
import io.mplste.southbound.fixture.OtherManager;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Random edits of intent, while packets are lost, SETs refused, LSPs replaced, the router reboots, the controller dies
 * and a second manager works. The system property {@code mplste.edits} is the number of edits; {@code mplste.seed}
 * varies them.
 */
class DeviceTransactionConvergenceTest {
    private static final int EDITS = Integer.getInteger("mplste.edits", 120);
    /** Loss on the wire depends on timing, so the build, which has to repeat exactly, loses only chosen packets. */
    private static final boolean IS_LONG = Integer.getInteger("mplste.edits") != null;
    private static final long SEED = Long.getLong("mplste.seed", 1);
    private static final int EDITS_PER_RUN = 100;
    private static final int ROUTERS = 4;
    private static final Limits SHORT_TIMEOUT = Limits.DEFAULT.withTimeout(Duration.ofMillis(15)).withRetries(3);

    @ParameterizedTest
    @CsvSource({"DRAFT, true", "RFC, true", "DRAFT, false", "RFC, false"})
    void routerEqualsIntentAndOthersRowsAreUnchanged(final Form form, final boolean teMib) throws IOException {
        for (int done = 0; done < EDITS / ROUTERS; done += EDITS_PER_RUN) {
            try (var router = new ManagedRouter(Topology.builtIn("pair").withForm(form).withAll("te-mib: " + teMib))) {
                new Run(router, form, teMib, Objects.hash(SEED, done, form.ordinal(), teMib))
                    .edit(Math.min(EDITS_PER_RUN, EDITS / ROUTERS - done));
            }
        }
    }

    /** One sequence of edits on one router. */
    private static final class Run {
        private final ManagedRouter managed;
        private final LabRouter router;
        private final long seed;
        private final Random random;
        private final RandomIntent intent;
        private final LabRouterVerifier verifier;
        private final OtherManager other;
        private final SnmpSession shortTimeoutSession;
        private final Map<String, String> startUp;
        private final Map<String, String> othersCells = new TreeMap<>();
        private final ListMultimap<String, String> othersOrder = ArrayListMultimap.create();
        private final List<String> history = new ArrayList<>();
        private final Set<String> signalled = new HashSet<>();
        private int othersRules;

        Run(final ManagedRouter managed, final Form form, final boolean teMib, final long seed) {
            this.managed = managed;
            this.seed = seed;
            router = managed.lab();
            random = new Random(seed);
            intent = new RandomIntent(random);
            verifier = new LabRouterVerifier(router, form, teMib);
            other = new OtherManager(router, form);
            shortTimeoutSession = managed.open(SHORT_TIMEOUT);
            startUp = stableCells(router.configuration());
        }

        void edit(final int edits) {
            for (int i = 0; i < edits; i++) {
                intent.edit();
                history.add("edit");
                assertDoesNotThrow(this::writeWithFault, this::describeHistory);
                // Otherwise the next edit starts from whatever this one got done
                if (random.nextInt(4) > 0) {
                    assertDoesNotThrow(this::convergeAndVerify, this::describeHistory);
                }
            }
            assertTrue(edits < 30 || signalled.size() > 1, "The agent showed LSPs of the intent's tunnels");
            intent.clear();
            assertDoesNotThrow(this::convergeAndVerify, this::describeHistory);
            final var expected = new TreeMap<>(startUp);
            expected.putAll(othersCells);
            final var difference = Maps.difference(expected, stableCells(router.configuration()));
            assertTrue(difference.areEqual(), () -> describeHistory() + difference);
            assertTrue(managed.ownership().isEmpty(), this::describeHistory);
        }

        private void writeWithFault() {
            final int nth = 1 + random.nextInt(4);
            final int fault = random.nextInt(IS_LONG ? 0 : 1, 11);
            history.add("fault " + fault + " at SET " + nth);
            switch (fault) {
                case 0 -> {
                    router.inject("loss 5 " + random.nextInt(1000));
                    managed.use(shortTimeoutSession);
                }
                case 1 -> intercept(nth, send -> InterceptedSession.unanswered());
                case 2 -> intercept(nth, send -> send.get().thenCompose(done -> InterceptedSession.unanswered()));
                case 3 -> router.inject("refuse-set " + nth);
                case 4 -> router.inject("refuse-sets-from " + nth);
                case 5 -> managed.use(InterceptedSession.killedAt(managed.longTimeoutSession(), nth,
                    random.nextBoolean()));
                case 6 -> reboot();
                case 7 -> intercept(nth, send -> {
                    reboot();
                    return InterceptedSession.unanswered();
                });
                case 8 -> addOthersRule(1000 + ++othersRules);
                case 9 -> intercept(nth, send -> {
                    router.resignal();
                    return send.get();
                });
                default -> intercept(nth, send -> {
                    addOthersRule(Long.parseLong(router.get("mplsFTNIndexNext.0")));
                    return send.get();
                });
            }
            if (random.nextInt(8) == 0) {
                router.inject("create-and-wait-only");
            }
            final var transaction = managed.transaction(ManagedRouter.target(intent.items()));
            try {
                history.add(random.nextBoolean() ? "converge " + transaction.converge().cause()
                    : "apply " + applyOrRollBack(transaction));
            } catch (InterceptedSession.ProcessKilled e) {
                history.add("killed");
            }
            transaction.sentSets().forEach(set -> history.add("  " + set.request().bindings().get(0) + " ... "
                + set.error().orElse("")));
            managed.use(managed.longTimeoutSession());
            router.heal();
        }

        /** Does what the apply RPC does to one router, and describes how it ended. */
        private static String applyOrRollBack(final DeviceTransaction transaction) {
            try {
                final var problems = transaction.plan().problems();
                if (!problems.isEmpty()) {
                    return problems.toString();
                }
            } catch (SnmpException e) {
                return e.toString();
            }
            final var result = transaction.apply();
            return result.isSuccess() ? "done" : result.cause() + " " + transaction.rollback();
        }

        private void convergeAndVerify() {
            history.add("settle");
            managed.write(intent.items()).forEach(set -> history.add("  " + set.get(0) + " ..."));
            verifier.verify(intent);
            router.resignal();
            assertEquals(List.of(), managed.write(intent.items()), "SETs after new LSPs");
            signalled.addAll(Maps.filterEntries(router.walk("mplsTunnelName"), cell -> cell.getValue().matches("t\\d")
                && LabRouterVerifier.isSignalledInstance(cell.getKey())).keySet());
            final var configuration = router.configuration();
            othersCells.forEach((cell, value) -> assertEquals(value, configuration.get(cell), cell));
            for (var name : List.of("ge0", "ge1")) {
                assertEquals(othersOrder.get(name),
                    router.ftnOrder(name).stream().filter(rule -> rule.startsWith("other")).toList());
            }
        }

        private void intercept(final int nth, final Function<Supplier<CompletableFuture<Void>>,
                CompletableFuture<Void>> handler) {
            managed.use(new InterceptedSession(managed.longTimeoutSession(), (number, send) -> {
                final var result = number == nth ? handler.apply(send) : send.get();
                // No SET is in flight when the fault occurs
                result.exceptionally(failure -> null).join();
                return result;
            }));
        }

        private void reboot() {
            if (random.nextBoolean()) {
                router.inject("renumber");
            }
            if (random.nextBoolean()) {
                router.inject("volatile-rows");
                othersCells.clear();
                othersOrder.clear();
            }
            history.add("reboot " + router.faults());
            router.reboot();
        }

        private void addOthersRule(final long index) {
            final var name = "other-" + index;
            other.addRule(index, name, "to-pe2-b");
            othersCells.putAll(Maps.filterKeys(router.configuration(),
                cell -> cell.matches("mplsFTN\\w+\\." + index)));
            final var onInterface = random.nextBoolean() ? "ge0" : "ge1";
            final var order = router.ftnOrder(onInterface);
            final int position = random.nextInt(order.size() + 1);
            other.map(onInterface, position == 0 ? "" : order.get(position - 1), index);
            othersOrder.get(onInterface).add(
                (int) order.stream().limit(position).filter(rule -> rule.startsWith("other")).count(), name);
            history.add(name + " on " + onInterface + " at " + position + " of " + order);
        }

        private String describeHistory() {
            return "Seed " + seed + ", which ended in " + intent + " after:\n"
                + String.join("\n", history.subList(Math.max(0, history.size() - 22), history.size())) + "\n";
        }

        /** The cells whose names outlast renumbering and relinking. */
        private static Map<String, String> stableCells(final Map<String, String> cells) {
            return new TreeMap<>(Maps.filterKeys(cells,
                cell -> cell.matches("(?!mplsFTNMap)(mpls|pw|tePath|teTun).*")));
        }
    }
}
