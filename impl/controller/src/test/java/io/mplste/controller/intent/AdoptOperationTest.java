/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent;

import static io.mplste.controller.device.FakeInventory.failureOf;
import static io.mplste.controller.device.FakeInventory.resultOf;
import static io.mplste.controller.fake.TestItems.GOLD;
import static io.mplste.controller.fake.TestItems.SILVER;
import static io.mplste.controller.fake.TestItems.tunnel;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.mplste.spi.IntentItems;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.AdoptInputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.AdoptOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemKind;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemName;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemState;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.adopt.input.ItemBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.adopt.output.Skipped;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.audit.log.Record;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.PseudowireBuilder;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.ErrorTag;

class AdoptOperationTest extends AbstractIntentTest {
    @BeforeEach
    void configureRouterAfterItsPoll() {
        inventory.add("pe1");
        pe1.put(GOLD);
        pe1.put(SILVER);
        pe1.put(new PseudowireBuilder().setName(new ItemName("cust")).build());
    }

    @Test
    void allThatIntentCanDescribeIsAdoptedWithoutAWrite() {
        final var output = resultOf(adopt(new AdoptInputBuilder()));

        assertThat(IntentItems.of(output.nonnullAdopted()).values()).containsExactly(GOLD, SILVER);
        assertThat(output.nonnullSkipped()).extracting(Skipped::getKind, Skipped::getName)
            .containsExactly(tuple(ItemKind.Pseudowire, "cust"));
        assertThat(storedItems("pe1")).containsExactly(GOLD, SILVER);
        assertThat(states("pe1")).containsExactly(ItemState.InSync, ItemState.InSync);
        assertThat(auditLog()).extracting(Record::getOrigin).containsExactly(Record.Origin.Adopt);
        assertThat(southbound.writes()).isEmpty();
    }

    @Test
    void chosenItemJoinsTheIntentAndGoesFromTheRouterWithIt() {
        storeAndPoll("pe1", tunnel("to-pe2"));

        resultOf(adopt(choosing(item(ItemKind.AdminGroup, "gold"))));
        assertThat(storedItems("pe1")).containsExactly(GOLD, tunnel("to-pe2"));

        storeAndPoll("pe1", tunnel("to-pe2"));
        assertThat(pe1.items()).contains(SILVER).doesNotContain(GOLD);
    }

    @Test
    void dryRunStoresNothing() {
        final var output = resultOf(adopt(new AdoptInputBuilder().setDryRun(true)));

        assertThat(IntentItems.of(output.nonnullAdopted()).values()).containsExactly(GOLD, SILVER);
        assertNothingIsStored();
    }

    @Test
    void chosenItemsAreAdoptedAllOrNone() {
        final var gold = item(ItemKind.AdminGroup, "gold");

        assertThat(failureOf(adopt(choosing(gold, item(ItemKind.AdminGroup, "bronze")))).tag())
            .isEqualTo(ErrorTag.DATA_MISSING);
        assertThat(failureOf(adopt(choosing(gold, item(ItemKind.Pseudowire, "cust")))).tag())
            .isEqualTo(ErrorTag.INVALID_VALUE);
        assertNothingIsStored();
    }

    @Test
    void unreachableRouterIsRefused() {
        pe1.setReachable(false);

        assertThat(failureOf(adopt(new AdoptInputBuilder())).tag()).isEqualTo(ErrorTag.RESOURCE_DENIED);
    }

    @Test
    void unknownOrMissingDeviceFailsTheFutureAndIsNotThrown() {
        assertThat(failureOf(manager.adopt(new AdoptInputBuilder().setDevice("pe9").build())).tag())
            .isEqualTo(ErrorTag.DATA_MISSING);
        assertThat(failureOf(manager.adopt(new AdoptInputBuilder().build()))).hasMessageContaining("device");
    }

    private void assertNothingIsStored() {
        assertThat(storedItems("pe1")).isEmpty();
        assertThat(storedOwnership("pe1").isEmpty()).isTrue();
        assertThat(auditLog()).isEmpty();
    }

    private CompletableFuture<AdoptOutput> adopt(final AdoptInputBuilder input) {
        return manager.adopt(input.setDevice("pe1").build());
    }

    private static AdoptInputBuilder choosing(final ItemBuilder... items) {
        return new AdoptInputBuilder().setItem(Stream.of(items).map(ItemBuilder::build).collect(BindingMap.toMap()));
    }

    private static ItemBuilder item(final ItemKind kind, final String name) {
        return new ItemBuilder().setKind(kind).setName(name);
    }
}
