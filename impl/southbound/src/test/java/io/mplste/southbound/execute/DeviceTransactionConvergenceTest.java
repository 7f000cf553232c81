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
import io.mplste.controller.intent.MultiDeviceTransaction;
import io.mplste.lab.LabRouter;
import io.mplste.lab.topology.Form;
import io.mplste.lab.topology.Topology;
import io.mplste.snmp.Limits;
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
    private static final Limits IMPATIENT = Limits.DEFAULT.withTimeout(Duration.ofMillis(15)).withRetries(3);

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

    /** The life of one router. */
    private static final class Run {
        private final ManagedRouter managed;
        private final LabRouter router;
        private final long seed;
        private final Random random;
        private final RandomIntent intent;
        private final LabRouterVerifier oracle;
        private final OtherManager other;
        private final SnmpSession impatient;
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
            oracle = new LabRouterVerifier(router, form, teMib);
            other = new OtherManager(router, form);
            impatient = managed.open(IMPATIENT);
            startUp = lasting(router.configuration());
        }

        void edit(final int edits) {
            for (int i = 0; i < edits; i++) {
                intent.edit();
                history.add("edit");
                assertDoesNotThrow(this::struggle, this::story);
                // Left unsettled, the next edit starts from whatever this one got done
                if (random.nextInt(4) > 0) {
                    assertDoesNotThrow(this::settle, this::story);
                }
            }
            assertTrue(edits < 30 || signalled.size() > 1, "The agent showed LSPs of the intent's tunnels");
            intent.clear();
            assertDoesNotThrow(this::settle, this::story);
            final var expected = new TreeMap<>(startUp);
            expected.putAll(othersCells);
            final var difference = Maps.difference(expected, lasting(router.configuration()));
            assertTrue(difference.areEqual(), () -> story() + difference);
            assertTrue(managed.ownership().isEmpty(), this::story);
        }

        private void struggle() {
            final int nth = 1 + random.nextInt(4);
            final int trouble = random.nextInt(IS_LONG ? 0 : 1, 11);
            history.add("trouble " + trouble + " at SET " + nth);
            switch (trouble) {
                case 0 -> {
                    router.inject("loss 5 " + random.nextInt(1000));
                    managed.use(impatient);
                }
                case 1 -> intercept(nth, send -> InterceptedSession.unanswered());
                case 2 -> intercept(nth, send -> send.get().thenCompose(done -> InterceptedSession.unanswered()));
                case 3 -> router.inject("refuse-set " + nth);
                case 4 -> router.inject("refuse-sets-from " + nth);
                case 5 -> managed.use(InterceptedSession.killedAt(managed.longTimeoutSession(), nth, random.nextBoolean()));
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
                    : "apply " + MultiDeviceTransaction.apply(Map.of("pe1", transaction))
                        .map(failure -> failure.result().cause() + " " + failure.notRolledBack()));
            } catch (InterceptedSession.ProcessKilled e) {
                history.add("killed");
            }
            transaction.sentSets().forEach(set -> history.add("  " + set.request().bindings().get(0) + " ... "
                + set.error().orElse("")));
            managed.use(managed.longTimeoutSession());
            router.heal();
        }

        private void settle() {
            history.add("settle");
            managed.write(intent.items()).forEach(set -> history.add("  " + set.get(0) + " ..."));
            oracle.verify(intent);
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
                CompletableFuture<Void>> fate) {
            managed.use(new InterceptedSession(managed.longTimeoutSession(), (number, send) -> {
                final var result = number == nth ? fate.apply(send) : send.get();
                // No SET is in flight when the trouble strikes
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

        private String story() {
            return "Seed " + seed + ", which ended in " + intent + " after:\n"
                + String.join("\n", history.subList(Math.max(0, history.size() - 22), history.size())) + "\n";
        }

        /** The cells whose names outlast renumbering and relinking. */
        private static Map<String, String> lasting(final Map<String, String> cells) {
            return new TreeMap<>(Maps.filterKeys(cells,
                cell -> cell.matches("(?!mplsFTNMap)(mpls|pw|tePath|teTun).*")));
        }
    }
}
