/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.execute;

import static io.mplste.southbound.fixture.TestIntents.binding;
import static io.mplste.southbound.fixture.TestIntents.map;
import static io.mplste.southbound.fixture.TestIntents.mapped;
import static io.mplste.southbound.fixture.TestIntents.pseudowire;
import static io.mplste.southbound.fixture.TestIntents.rule;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import io.mplste.lab.topology.Form;
import io.mplste.lab.topology.Topology;
import io.mplste.mib.read.TestMibs;
import io.mplste.snmp.Limits;
import io.mplste.southbound.fixture.InterceptedSession;
import io.mplste.southbound.fixture.ManagedRouter;
import io.mplste.southbound.fixture.TestIntents;
import io.mplste.spi.IntentItems;
import io.mplste.spi.ItemProblem;
import io.mplste.spi.ItemSyncReport;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.Ipv4Address;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemName;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemState;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.ftn.rule.TunnelId;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.ftn.rule.TunnelIdBuilder;
import org.opendaylight.yangtools.yang.binding.DataObject;
import org.opendaylight.yangtools.yang.common.Uint32;

/** Agents that misbehave when they are written to. */
class DeviceTransactionFaultTest {
    @ParameterizedTest
    @EnumSource(Form.class)
    void intentFollowsARenumberedInterface(final Form form) throws IOException {
        try (var pe1 = ManagedRouter.pe1(form)) {
            final DataObject[] intent = {rule("voice"), map("ge0", "voice"),
                binding("cust-a").setInterface(new ItemName("ge0")).build()};
            pe1.write(intent);
            final long old = pe1.lab().ifIndex("ge0");
            pe1.lab().inject("renumber");
            pe1.lab().reboot();
            assertEquals(List.of(), pe1.write(intent));

            pe1.lab().inject("volatile-rows");
            pe1.lab().reboot();
            final long now = pe1.lab().ifIndex("ge0");
            assertNotEquals(old, now);
            pe1.write(intent);
            assertEquals(Set.of("mplsFTNMapRowStatus." + now + ".0.1"), pe1.lab().walk("mplsFTNMapRowStatus").keySet());
            assertEquals(Long.toString(now),
                pe1.lab().get(form.pick("pwVcMplsOutboundIfIndex.1.1", "pwMplsOutboundIfIndex.1")));
        }
    }

    @Test
    void aRollbackWritesNothingToAnOldIfIndex() throws IOException {
        try (var pe1 = ManagedRouter.pe1(Form.RFC)) {
            pe1.write(mapped("voice"));
            final var transaction = pe1.transaction(ManagedRouter.target(rule("voice")));
            assertTrue(transaction.apply().isSuccess());
            final long old = pe1.lab().ifIndex("ge0");
            pe1.lab().inject("renumber");
            pe1.lab().reboot();

            assertEquals(List.of("ftn-map 'ge0': mplsFTNMapTable row " + old + ".0.1 may not be as it was. The router"
                + " has renumbered its interfaces"), transaction.rollback());
            assertEquals(Map.of(), pe1.lab().walk("mplsFTNMapRowStatus"));
        }
    }

    @Test
    void aPortThatIsRestoredFollowsARenumberingToo() throws IOException {
        try (var pe1 = ManagedRouter.pe1(Form.RFC)) {
            pe1.lab().set("pwMplsMplsType.1=0x20", "pwMplsOutboundIfIndex.1=" + pe1.lab().ifIndex("ge1"));
            pe1.write(binding("cust-a", "to-pe2").build());
            pe1.lab().inject("renumber");
            pe1.lab().reboot();
            pe1.write();
            assertEquals(Long.toString(pe1.lab().ifIndex("ge1")), pe1.lab().get("pwMplsOutboundIfIndex.1"));
        }
    }

    @Test
    void aSetWhoseReplyIsLostIsReadBackAndNotRepeated() throws IOException {
        try (var pe1 = ManagedRouter.pe1(Form.RFC)) {
            final var shortTimeoutSession = pe1.open(Limits.DEFAULT.withTimeout(Duration.ofMillis(500)).withRetries(0));
            pe1.use(new InterceptedSession(pe1.longTimeoutSession(), shortTimeoutSession,
                (number, send) -> send.get()));
            pe1.lab().inject("lose-set-reply 1");

            final var transaction = pe1.transaction(ManagedRouter.target(mapped("voice")));
            assertTrue(transaction.apply().isSuccess());
            assertTrue(transaction.sentSets().get(0).error().isPresent());
            assertEquals(2, pe1.lab().setCount());
            assertEquals(Map.of("mplsFTNDescr.1", "voice"), pe1.lab().walk("mplsFTNDescr"));
        }
    }

    @ParameterizedTest
    @EnumSource(Form.class)
    void aSetThatArrivesJustBeforeItsRetryGivesOneRow(final Form form) throws IOException {
        try (var pe1 = ManagedRouter.pe1(form)) {
            final var delayed = new ArrayDeque<Supplier<CompletableFuture<Void>>>();
            pe1.use(new InterceptedSession(pe1.longTimeoutSession(), (number, send) -> {
                if (number == 1) {
                    delayed.add(send);
                    return InterceptedSession.unanswered();
                }
                Optional.ofNullable(delayed.poll()).ifPresent(late -> late.get().join());
                return send.get();
            }));

            final var sets = pe1.write(mapped("voice"));
            assertEquals(Map.of("mplsFTNDescr.1", "voice"), pe1.lab().walk("mplsFTNDescr"));
            assertEquals(List.of(), sets.stream().flatMap(List::stream).filter(cell -> cell.endsWith("=6")).toList());
        }
    }

    @ParameterizedTest
    @EnumSource(Form.class)
    void anIndexThatAnotherManagerWinsIsLeftToIt(final Form form) throws IOException {
        try (var pe1 = ManagedRouter.pe1(form)) {
            pe1.lab().inject("steal-index 2");
            pe1.lab().inject("index-moves-on-read");
            pe1.write(mapped("a", "b"));
            assertEquals(List.of("a", "b"), pe1.lab().ftnOrder("ge0"));
            pe1.write();
            assertEquals(List.of(true, true),
                pe1.lab().walk("mplsFTNDescr").values().stream().map(name -> name.startsWith("rival")).toList());
        }
    }

    @ParameterizedTest
    @CsvSource({"DRAFT, true", "RFC, false"})
    void theRaceForAnIndexMayBeLostInEveryTable(final Form form, final boolean teMib) throws IOException {
        try (var pe1 = new ManagedRouter(Topology.builtIn("pair").withForm(form).withAll("te-mib: " + teMib))) {
            final var untouched = pe1.lab().configuration();
            final var raced = new HashSet<String>();
            pe1.lab().inject("steal-index 1");
            pe1.lab().afterEachSet(() -> {
                // Armed again once a table has had its row, so that each table loses one race
                final var first = Iterables.getLast(pe1.lab().sets()).get(0);
                if (!raced.add(first.substring(0, first.indexOf('.')))) {
                    pe1.lab().inject("steal-index 1");
                }
            });
            pe1.write(TestIntents.tunnel("blue", "192.0.2.2", 1_000_000, List.of("10.0.0.2", "192.0.2.2")),
                pseudowire("new", 7).build());
            pe1.write();

            final var difference = Maps.difference(untouched, pe1.lab().configuration());
            assertEquals(Map.of(), difference.entriesOnlyOnLeft());
            assertEquals(Collections.nCopies(teMib ? 3 : 4, "2"), List.copyOf(
                Maps.filterKeys(difference.entriesOnlyOnRight(), cell -> cell.contains("RowStatus")).values()));
        }
    }

    @ParameterizedTest
    @EnumSource(Form.class)
    void rowsLostAtARebootAreDriftAndAreRepaired(final Form form) throws IOException {
        try (var pe1 = ManagedRouter.pe1(form)) {
            final DataObject[] intent = {rule("voice"), map("ge0", "voice"), pseudowire("new", 7).build(),
                binding("new", "to-pe2").build(), binding("cust-a", "to-pe2-b").build()};
            pe1.write(intent);
            final var written = pe1.lab().configuration();
            pe1.lab().inject("volatile-rows");
            pe1.lab().reboot();

            assertEquals(Collections.nCopies(intent.length, ItemState.Drifted),
                pe1.check(intent).items().values().stream().map(ItemSyncReport::state).toList());
            pe1.write(intent);
            assertEquals(written, pe1.lab().configuration());
        }
    }

    @ParameterizedTest
    @CsvSource({"read-only, notWritable", "no-creation, noCreation", "no-access, noAccess"})
    void anAgentThatRefusesEverySetIsAskedOnce(final String fault, final String error) throws IOException {
        try (var pe1 = ManagedRouter.pe1(Form.RFC)) {
            pe1.lab().inject(fault);
            final var result = pe1.converge(mapped(IntStream.range(0, 50).mapToObj(i -> "r" + i)
                .toArray(String[]::new)));

            assertEquals(Set.of(ItemState.ReadOnly),
                result.items().values().stream().map(ItemSyncReport::state).collect(Collectors.toSet()));
            assertEquals(Optional.of("ftn-rule 'r0': The agent answered " + error
                + " to mplsFTNRowStatus.1 = createAndGo(4)"), result.cause());
            assertEquals(1, pe1.lab().setCount());
            assertTrue(pe1.ownership().isEmpty());
        }
    }

    @ParameterizedTest
    @EnumSource(Form.class)
    void aNextFreeIndexOfZeroIsNamedAndNothingIsSent(final Form form) throws IOException {
        try (var pe1 = ManagedRouter.pe1(form)) {
            pe1.lab().inject("no-free-index");
            assertEquals(new ItemProblem(ItemProblem.Cause.READ_ONLY,
                "mplsFTNIndexNext is 0: the agent takes no new row in mplsFTNTable"), pe1.problem(mapped("voice")));
            assertEquals(0, pe1.lab().setCount());
        }
    }

    @ParameterizedTest
    @CsvSource({"DRAFT, create-and-go-only", "RFC, create-and-go-only", "DRAFT, create-and-wait-only",
        "RFC, create-and-wait-only"})
    void eitherWayOfCreatingRowsWorks(final Form form, final String fault) throws IOException {
        try (var plain = ManagedRouter.pe1(form); var pe1 = ManagedRouter.pe1(form)) {
            pe1.lab().inject(fault);
            for (var router : List.of(plain, pe1)) {
                router.write(mapped("a", "c"));
                router.write(rule("a"), rule("b"), rule("c"), map("ge0", "c", "b", "a"), pseudowire("new", 7).build(),
                    binding("new", "to-pe2").build());
            }
            assertEquals(plain.lab().configuration(), pe1.lab().configuration());
        }
    }

    @ParameterizedTest
    @CsvSource({"DRAFT, MPLS-FTN-MIB", "RFC, MPLS-FTN-STD-MIB"})
    void anAgentMayTakeOnlyTheIndexThatItOffers(final Form form, final String module) throws IOException {
        try (var pe1 = ManagedRouter.pe1(form)) {
            final var status = TestMibs.oid(module + "::mplsFTNRowStatus");
            pe1.use(InterceptedSession.refusing(pe1.longTimeoutSession(), cell -> cell.getOid().startsWith(status)
                && cell.getOid().last() != Integer.parseInt(pe1.lab().get("mplsFTNIndexNext.0"))));
            pe1.write(mapped("a", "b", "c", "d"));
            assertEquals(List.of("a", "b", "c", "d"), pe1.lab().ftnOrder("ge0"));
        }
    }

    @Test
    void aStorageTypeThatCannotBeSetIsLeftOut() throws IOException {
        try (var pe1 = ManagedRouter.pe1(Form.RFC)) {
            pe1.lab().inject("read-only mplsFTNStorageType");
            assertEquals(2, pe1.write(rule("a")).size());
            assertEquals(1, pe1.write(rule("a"), rule("b")).size());
        }
    }

    @Test
    void anAgentThatKeepsNothingIsNotInSync() throws IOException {
        try (var pe1 = ManagedRouter.pe1(Form.RFC)) {
            pe1.use(new InterceptedSession(pe1.longTimeoutSession(),
                (number, send) -> CompletableFuture.completedFuture(null)));
            assertEquals(new ItemProblem(ItemProblem.Cause.REFUSED,
                "The agent accepts the SETs, but mplsFTNRowStatus.1 is absent, should be active(1)"),
                pe1.problem(rule("voice")));
        }
    }

    @Test
    void anAgentThatNeverAnswersASetIsGivenUp() throws IOException {
        try (var pe1 = ManagedRouter.pe1(Form.RFC)) {
            pe1.use(new InterceptedSession(pe1.longTimeoutSession(),
                (number, send) -> InterceptedSession.unanswered()));
            final var transaction = pe1.transaction(ManagedRouter.target(rule("voice")));
            assertEquals(Optional.of("ftn-rule 'voice': No answer came to the SET of mplsFTNRowStatus.1, and it was"
                + " not applied"), transaction.converge().cause());
            assertEquals(8, transaction.sentSets().size());
        }
    }

    @Test
    void aRefusedItemHoldsUpNoOther() throws IOException {
        try (var pe1 = ManagedRouter.pe1(Form.DRAFT)) {
            final var nowhere = rule("b", "203.0.113.0/24").setTunnel(null).setTunnelId(missingTunnel()).build();
            final var result = pe1.converge(rule("a"), nowhere, rule("c"), map("ge0", "c", "a"));

            assertEquals(Set.of(IntentItems.idOf(nowhere)), result.problems().keySet());
            assertTrue(result.cause().orElseThrow().contains("inconsistentValue to mplsFTNActionPointer.2"));
            assertEquals(List.of("c", "a"), pe1.lab().ftnOrder("ge0"));
        }
    }

    @Test
    void aTunnelWhoseChangeIsRefusedGoesBackIntoService() throws IOException {
        try (var pe1 = ManagedRouter.pe1(Form.RFC)) {
            pe1.write(TestIntents.tunnel("blue", "192.0.2.2", 0, List.of()));
            final var before = pe1.lab().configuration();
            pe1.lab().inject("read-only teTunnelDestinationAddress");

            assertEquals(ItemProblem.Cause.READ_ONLY,
                pe1.problem(TestIntents.tunnel("blue", "192.0.2.9", 0, List.of())).cause());
            assertEquals(before, pe1.lab().configuration());
        }
    }

    private static TunnelId missingTunnel() {
        return new TunnelIdBuilder().setIndex(Uint32.TEN).setInstance(Uint32.ZERO)
            .setIngress(new Ipv4Address("192.0.2.1")).setEgress(new Ipv4Address("192.0.2.9")).build();
    }
}
