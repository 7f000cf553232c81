/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.ownership;

import static io.mplste.southbound.fixture.TestIntents.binding;
import static io.mplste.southbound.fixture.TestIntents.map;
import static io.mplste.southbound.fixture.TestIntents.mapped;
import static io.mplste.southbound.fixture.TestIntents.pseudowire;
import static io.mplste.southbound.fixture.TestIntents.rule;
import static io.mplste.southbound.fixture.TestIntents.tunnel;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Iterables;
import io.mplste.lab.topology.Form;
import io.mplste.snmp.SnmpException;
import io.mplste.southbound.execute.SentSet;
import io.mplste.southbound.fixture.InterceptedSession;
import io.mplste.southbound.fixture.ManagedRouter;
import io.mplste.southbound.fixture.OtherManager;
import io.mplste.spi.IntentItemId;
import io.mplste.spi.IntentItems;
import io.mplste.spi.ItemDifference;
import io.mplste.spi.ItemProblem;
import io.mplste.spi.ItemSyncReport;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemKind;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemName;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemState;
import org.opendaylight.yangtools.yang.binding.DataObject;
import org.opendaylight.yangtools.yang.common.Uint8;

class RowOwnershipTest {
    private static final IntentItemId VOICE = new IntentItemId(ItemKind.FtnRule, "voice");

    @ParameterizedTest
    @EnumSource(Form.class)
    void dryRunSendsNothingAndShowsTheSetsOfTheRealRun(final Form form) throws IOException, SnmpException {
        try (var pe1 = ManagedRouter.pe1(form)) {
            final DataObject[] intent = {rule("voice"), map("ge0", "voice"), binding("cust-a", "to-pe2").build()};
            final var preview = pe1.dryRun(intent);
            assertEquals(0, pe1.lab().setCount());
            assertTrue(pe1.ownership().isEmpty());

            final var transaction = pe1.transaction(ManagedRouter.target(intent));
            assertTrue(transaction.apply().isSuccess());
            assertEquals(preview, transaction.sentSets().stream().map(SentSet::request).toList());
            assertEquals(preview.size(), pe1.lab().setCount());
            assertFalse(pe1.check(intent).hasChanges());
        }
    }

    @Test
    void aForeignRowWithTheSameNameIsAConflictUntilItIsAdopted() throws IOException {
        try (var pe1 = ManagedRouter.pe1(Form.RFC)) {
            new OtherManager(pe1.lab(), Form.RFC).addRule(9, "voice", "to-pe2");
            assertEquals(new ItemProblem(ItemProblem.Cause.CONFLICT,
                "mplsFTNTable row 9 has the same name, and is not the controller's; adopt it or remove it"),
                pe1.problem(rule("voice")));
            assertEquals(Set.of(VOICE), pe1.adopt(VOICE::equals, rule("voice")).items().keySet());
            assertEquals(0, pe1.lab().setCount());

            pe1.write(rule("voice"));
            assertEquals(Map.of("mplsFTNDestAddrMin.9", "0xcb007100"), pe1.lab().walk("mplsFTNDestAddrMin"));
        }
    }

    @ParameterizedTest
    @EnumSource(Form.class)
    void aRowThatWasReplacedAtOurIndexIsNoLongerOurs(final Form form) throws IOException {
        try (var pe1 = ManagedRouter.pe1(form)) {
            pe1.write(mapped("voice"));
            final var other = new OtherManager(pe1.lab(), form);
            pe1.lab().set("mplsFTNRowStatus.1=6");
            other.addRule(1, "theirs", "to-pe2");
            other.map("ge0", "", 1);
            final var theirs = pe1.lab().configuration();

            pe1.write(mapped("voice"));
            assertEquals(List.of("theirs", "voice"), pe1.lab().ftnOrder("ge0"));
            pe1.write();
            assertEquals(theirs, pe1.lab().configuration());
        }
    }

    @Test
    void aRuleThatAnotherManagerMappedIsNotDestroyed() throws IOException {
        try (var pe1 = ManagedRouter.pe1(Form.RFC)) {
            pe1.write(mapped("voice"));
            new OtherManager(pe1.lab(), Form.RFC).map("ge1", "", 1);

            assertEquals(ItemProblem.Cause.CONFLICT, pe1.converge().problems().get(VOICE).cause());
            assertEquals(List.of(), pe1.lab().ftnOrder("ge0"));
            assertEquals(List.of("voice"), pe1.lab().ftnOrder("ge1"));
        }
    }

    @Test
    void driftIsShownByFieldAndLeftAloneOrRepaired() throws IOException {
        try (var pe1 = ManagedRouter.pe1(Form.RFC)) {
            final var voice = rule("voice", "203.0.113.0/24").setProtocol(Uint8.valueOf(17)).build();
            pe1.write(voice);
            pe1.lab().set("mplsFTNProtocol.1=6");
            assertEquals(new ItemSyncReport(ItemState.Drifted, Optional.empty(),
                List.of(new ItemDifference("mplsFTNProtocol.1", Optional.of("17"), Optional.of("6")))),
                pe1.check(voice).items().get(VOICE));

            final var edited = ManagedRouter.target(voice, rule("video")).since(pe1.ownership().applied());
            final var result = pe1.transaction(edited).converge();
            assertEquals(List.of(ItemState.InSync, ItemState.Drifted),
                result.items().values().stream().map(ItemSyncReport::state).toList());
            assertEquals("6", pe1.lab().get("mplsFTNProtocol.1"));

            assertTrue(pe1.transaction(edited.withForced(Set.of(VOICE))).apply().isSuccess());
            assertEquals(List.of("mplsFTNProtocol.1=17"), Iterables.getLast(pe1.lab().sets()));
        }
    }

    @Test
    void aTableThatCannotBeReadKeepsItsOwnedRows() throws IOException {
        try (var pe1 = ManagedRouter.pe1(Form.RFC)) {
            pe1.write(mapped("voice"));
            for (var fault : List.of("gen-err mplsFTNTable", "missing mplsFTNDescr")) {
                final long sets = pe1.lab().setCount();
                pe1.lab().inject(fault);
                assertEquals(ItemProblem.Cause.UNAVAILABLE, pe1.problem(mapped("voice")).cause());
                pe1.lab().heal();
                assertEquals(List.of(), pe1.write(mapped("voice")));
                assertEquals(sets, pe1.lab().setCount());
            }
        }
    }

    @Test
    void nothingIsSentUnlessTheOwnershipIsStored() throws IOException {
        try (var pe1 = ManagedRouter.pe1(Form.RFC)) {
            pe1.breakOwnershipStore();
            assertEquals(Optional.of("The disk is full"), pe1.converge(rule("voice")).failure());
            assertEquals(0, pe1.lab().setCount());
        }
    }

    @ParameterizedTest
    @EnumSource(Form.class)
    void aCrashAtAnySetLeavesNoOrphan(final Form form) throws IOException {
        try (var pe1 = ManagedRouter.pe1(form)) {
            final DataObject[] intent = {tunnel("blue", "192.0.2.2", 1_000_000, List.of("10.0.0.2")),
                pseudowire("new", 7).build(), binding("new", "blue").build(), binding("cust-a", "to-pe2").build(),
                rule("voice", "203.0.113.0/24").setTunnel(new ItemName("blue")).build(), map("ge0", "voice")};
            final var untouched = pe1.lab().configuration();
            final int sets = pe1.write(intent).size();
            pe1.write();
            for (int fatal = 1; fatal <= sets; fatal++) {
                pe1.use(InterceptedSession.killedAt(pe1.longTimeoutSession(), fatal, true));
                assertThrows(InterceptedSession.ProcessKilled.class, () -> pe1.converge(intent));
                pe1.use(pe1.longTimeoutSession());
                pe1.write();
                assertEquals(untouched, pe1.lab().configuration(), "after death at SET " + fatal);
                assertTrue(pe1.ownership().isEmpty());
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Form.class)
    void allThatAnotherControllerWroteIsAdoptedWithoutASet(final Form form) throws IOException {
        try (var earlier = ManagedRouter.pe1(form); var pe1 = new ManagedRouter(earlier.lab())) {
            final var untouched = pe1.lab().configuration();
            final DataObject[] written = {pseudowire("new", 7).build(), binding("new", "to-pe2-b").build(), rule("a"),
                rule("b", "2001:db8::/32").build(), map("ge0", "b", "a")};
            earlier.write(written);
            final var ids = Stream.of(written).map(IntentItems::idOf).collect(Collectors.toSet());

            final var adoption = pe1.adopt(ids::contains);
            assertEquals(Map.of(), adoption.refused());
            assertEquals(ids, adoption.items().keySet());
            assertTrue(adoption.items().values().containsAll(List.of(written).subList(2, written.length)));
            assertEquals(List.of(), pe1.write(adoption.items().values().toArray(DataObject[]::new)));
            pe1.write();
            assertEquals(untouched, pe1.lab().configuration());
        }
    }

    @Test
    void whatIntentCannotDescribeIsNotAdopted() throws IOException {
        try (var pe1 = ManagedRouter.pe1(Form.RFC)) {
            final var other = new OtherManager(pe1.lab(), Form.RFC);
            other.addRule(1, "twin", "to-pe2");
            other.addRule(2, "twin", "to-pe2");
            other.addRule(3, "idle", "to-pe2");
            pe1.lab().set("mplsFTNRowStatus.3=2");

            final var adoption = pe1.adopt(id -> id.kind() == ItemKind.FtnRule);
            assertEquals(List.of("mplsFTNTable row 3 is not active", "The router has 2 FTN rules named 'twin'"),
                adoption.refused().values().stream().map(ItemProblem::reason).toList());
            assertTrue(adoption.ownership().isEmpty());
        }
    }
}
