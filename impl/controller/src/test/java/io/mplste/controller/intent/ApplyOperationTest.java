/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent;

import static io.mplste.controller.device.FakeInventory.eventually;
import static io.mplste.controller.device.FakeInventory.failureOf;
import static io.mplste.controller.device.FakeInventory.resultOf;
import static io.mplste.controller.device.FakeInventory.settings;
import static io.mplste.controller.fake.TestItems.GOLD;
import static io.mplste.controller.fake.TestItems.OTHER_GOLD;
import static io.mplste.controller.fake.TestItems.SILVER;
import static io.mplste.controller.fake.TestItems.group;
import static io.mplste.controller.fake.TestItems.ruleInto;
import static io.mplste.controller.fake.TestItems.tunnel;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.opendaylight.mdsal.common.api.LogicalDatastoreType.CONFIGURATION;

import io.mplste.controller.device.FakeInventory;
import io.mplste.controller.fake.FakeOwnership;
import io.mplste.spi.IntentItems;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ApplyInputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ApplyOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemKind;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemState;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.apply.input.DeviceBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.apply.input.device.Delete;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.apply.input.device.DeleteBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.apply.input.device.DeleteKey;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.audit.log.Record;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.audit.log.Record.Origin;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.audit.log.Record.Outcome;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.TunnelBuilder;
import org.opendaylight.yangtools.yang.binding.DataObject;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.ErrorTag;

class ApplyOperationTest extends AbstractIntentTest {
    @BeforeEach
    void addDevices() {
        addReportingDrift("pe1");
        addReportingDrift("pe2");
    }

    @Test
    void changeIsWrittenStoredAndInSyncWhenTheCallReturns() {
        final var output = resultOf(manager.apply(input(on("pe1", GOLD, SILVER)).setComment("ticket 7").build()));

        assertThat(writesIn(output)).containsExactly("pe1 gold", "pe1 silver");
        assertThat(pe1.items()).containsExactly(GOLD, SILVER);
        assertThat(storedItems("pe1")).containsExactly(GOLD, SILVER);
        assertThat(storedOwnership("pe1")).isEqualTo(FakeOwnership.of(GOLD, SILVER));
        assertThat(status("pe1").orElseThrow().getState()).isEqualTo(ItemState.InSync);
        assertThat(auditLog()).extracting(Record::getDevice, Record::getOrigin, Record::getOutcome, Record::getComment)
            .containsExactly(tuple("pe1", Origin.Apply, Outcome.Succeeded, "ticket 7"));
        assertThat(tunnelRouter.cancelled()).isZero();
    }

    @Test
    void itemWithOnlyItsMandatoryLeavesIsWrittenOnce() {
        resultOf(apply(on("pe1", new TunnelBuilder(tunnel("to-pe2")).setPath(Map.of()).build(), ruleInto("to-pe2"))));
        inventory.poll("pe1");

        assertThat(states("pe1")).containsExactly(ItemState.InSync, ItemState.InSync);
        assertThat(southbound.writes()).containsExactly("pe1 write to-pe2", "pe1 write into-to-pe2");
    }

    @Test
    void dryRunListsTheWritesAndLeavesNoTrace() {
        inventory.configure(settings("pe2").setMonitorOnly(true));

        final var output = resultOf(manager.apply(input(on("pe1", GOLD), on("pe2", SILVER)).setDryRun(true).build()));

        assertThat(writesIn(output)).containsExactly("pe1 gold", "pe2 silver");
        assertThat(output.getEffect().getWarning()).singleElement().asString().contains("could not be worked out");
        assertNothingHappened();
    }

    @Test
    void devicesAreWrittenInTheOrderGiven() {
        inventory.add("pe3");

        final var output = resultOf(apply(on("pe2", GOLD), on("pe3", GOLD), on("pe1", GOLD)));

        assertThat(southbound.writes()).containsExactly("pe2 write gold", "pe3 write gold", "pe1 write gold");
        assertThat(writesIn(output)).containsExactly("pe2 gold", "pe3 gold", "pe1 gold");
    }

    @Test
    void ownershipIsStoredBeforeTheWriteAndIntentAfterIt() {
        final var ownership = new CompletableFuture<FakeOwnership>();
        final var intent = new CompletableFuture<List<DataObject>>();
        pe1.beforeNextWrite(() -> {
            ownership.complete(storedOwnership("pe1"));
            intent.complete(storedItems("pe1"));
        });

        resultOf(apply(on("pe1", GOLD)));

        assertThat(resultOf(ownership).rows()).containsExactly(IntentItems.idOf(GOLD));
        assertThat(resultOf(intent)).isEmpty();
    }

    /** After a crash such an item is pending, and so goes back to the stored intent even where drift is left alone. */
    @Test
    void itemUnderWayIsStoredAsNeverApplied() {
        resultOf(apply(on("pe1", GOLD, SILVER)));
        final var ownership = new CompletableFuture<FakeOwnership>();
        pe1.beforeNextWrite(() -> ownership.complete(storedOwnership("pe1")));

        resultOf(apply(on("pe1", OTHER_GOLD)));

        assertThat(resultOf(ownership).appliedItems().values()).containsExactly(SILVER);
        assertThat(storedOwnership("pe1")).isEqualTo(FakeOwnership.of(OTHER_GOLD, SILVER));
    }

    @Test
    void failureOnTheSecondDeviceRollsBothBackInReverseAndStoresNothing() {
        pe2.refuse(SILVER);

        final var failure = failureOf(apply(on("pe1", GOLD), on("pe2", GOLD, SILVER)));

        assertThat(failure.tag()).isEqualTo(ErrorTag.OPERATION_FAILED);
        assertThat(failure).hasMessageContainingAll("pe2", "silver", "nothing was stored");
        assertThat(southbound.writes()).containsExactly("pe1 write gold", "pe2 write gold", "pe2 write silver",
            "pe2 undo gold", "pe1 undo gold");
        assertThat(auditLog()).extracting(Record::getDevice, Record::getOutcome)
            .containsExactly(tuple("pe1", Outcome.RolledBack), tuple("pe2", Outcome.RolledBack));
        assertNothingIsStored();
        assertThat(tunnelRouter.cancelled()).isOne();
    }

    @Test
    void failedRollbackIsNamedAndMadeUpForLater() {
        resultOf(apply(on("pe1", GOLD)));
        pe1.refuseRollback();
        pe2.refuse(SILVER);

        final var failure = failureOf(apply(on("pe1", OTHER_GOLD), on("pe2", SILVER)));

        assertThat(failure.tag()).isEqualTo(ErrorTag.ROLLBACK_FAILED);
        assertThat(failure).hasMessageContaining("device 'pe1', admin-group 'gold'");
        assertThat(storedItems("pe1")).containsExactly(GOLD);
        assertThat(auditLog()).extracting(Record::getDevice, Record::getOutcome)
            .contains(tuple("pe1", Outcome.RollbackFailed), tuple("pe2", Outcome.RolledBack));
        eventually().untilAsserted(() -> assertThat(pe1.items()).containsExactly(GOLD));
    }

    @Test
    void plainWriteDuringTheChangeWins() {
        pe1.beforeNextWrite(() -> store("pe1", SILVER));

        assertThat(failureOf(apply(on("pe1", GOLD))).tag()).isEqualTo(ErrorTag.IN_USE);

        inventory.poll("pe1");
        assertThat(southbound.writes()).containsExactly("pe1 write gold", "pe1 undo gold", "pe1 write silver");
        assertThat(storedItems("pe1")).containsExactly(SILVER);
    }

    @Test
    void driftIsWrittenOnlyIfTheItemIsGivenOrRepairIsAskedFor() {
        resultOf(apply(on("pe1", GOLD, SILVER)));
        pe1.remove(GOLD);
        pe1.remove(SILVER);

        assertThat(writesIn(resultOf(apply(on("pe1", GOLD))))).containsExactly("pe1 gold");
        assertThat(writesIn(resultOf(apply(on("pe1").setRepair(true))))).containsExactly("pe1 silver");
    }

    @Test
    void applyEndsTheWaitOfARefusedItem() {
        pe1.refuse(GOLD);
        storeAndPoll("pe1", GOLD);
        pe1.heal();

        resultOf(apply(on("pe1", SILVER)));

        assertThat(pe1.items()).containsExactly(GOLD, SILVER);
    }

    @Test
    void replaceAndDeleteRemoveItemsAndAtLastTheEntry() {
        resultOf(apply(on("pe1", GOLD)));

        resultOf(apply(on("pe1", SILVER).setReplace(true)));
        assertThat(pe1.items()).containsExactly(SILVER);

        resultOf(apply(on("pe1").setDelete(deletionOf("silver"))));
        assertThat(pe1.items()).isEmpty();
        assertThat(broker.read(CONFIGURATION, pathOf("pe1"))).isEmpty();
    }

    @Test
    void itemMayNameWhatCameToTheRouterAfterItsLastPoll() {
        pe1.put(tunnel("new"));

        resultOf(apply(on("pe1", ruleInto("new"))));

        assertThat(pe1.items()).contains(ruleInto("new"));
    }

    @Test
    void invalidChangeIsRefused() {
        assertRefused(ErrorTag.INVALID_VALUE, "no tunnel 'none'", on("pe2", ruleInto("none")));
        assertRefused(ErrorTag.INVALID_VALUE, "both given and deleted", on("pe2", GOLD).setDelete(deletionOf("gold")));
    }

    @Test
    void missingDeviceOrItemIsRefused() {
        assertRefused(ErrorTag.DATA_MISSING, "pe9", on("pe9", GOLD));
        assertRefused(ErrorTag.DATA_MISSING, "gold", on("pe2").setDelete(deletionOf("gold")));
    }

    @Test
    void unreachableDeviceIsRefusedWhetherOrNotAPollHasShownIt() {
        pe2.setReachable(false);

        assertRefused(ErrorTag.RESOURCE_DENIED, "No answer", on("pe2", GOLD));
        inventory.poll("pe2");
        assertRefused(ErrorTag.RESOURCE_DENIED, "No answer", on("pe2", GOLD));
    }

    @Test
    void monitorOnlyDeviceIsRefused() {
        inventory.configure(settings("pe2").setMonitorOnly(true));

        assertRefused(ErrorTag.RESOURCE_DENIED, "monitor-only", on("pe2", GOLD));
    }

    @Test
    void rowOfAnotherManagerIsNotOverwritten() {
        pe2.put(OTHER_GOLD);

        assertRefused(ErrorTag.RESOURCE_DENIED, "Another manager", on("pe2", GOLD));
    }

    @Test
    void changeNeedsOneToAThousandDevices() {
        assertThat(failureOf(apply()).tag()).isEqualTo(ErrorTag.INVALID_VALUE);
        assertThat(failureOf(apply(unknownDevices(1001))).tag()).isEqualTo(ErrorTag.INVALID_VALUE);
        assertThat(failureOf(apply(unknownDevices(1000))).tag()).isEqualTo(ErrorTag.DATA_MISSING);
    }

    @Test
    void thirtyTwoRequestsMayWaitForADeviceAndRunInOrder() {
        final var release = new CompletableFuture<Void>().orTimeout(30, TimeUnit.SECONDS);
        pe1.beforeNextWrite(release::join);
        final var waiting = IntStream.range(0, 32).mapToObj(bit -> apply(on("pe1", group("gold", bit)))).toList();

        assertThat(failureOf(apply(on("pe1", SILVER))).tag()).isEqualTo(ErrorTag.RESOURCE_DENIED);
        resultOf(apply(on("pe2", SILVER)));

        release.complete(null);
        waiting.forEach(FakeInventory::resultOf);
        assertThat(pe1.items()).containsExactly(group("gold", 31));
    }

    @Test
    void malformedInputFailsTheFutureAndIsNotThrown() {
        assertThat(failureOf(manager.apply(null))).hasMessageMatching(".+");
        assertThat(failureOf(apply(on("pe1", GOLD), on("pe1", SILVER)))).hasMessageMatching(".+");
        assertNothingHappened();
    }

    /** The first device of the change is in order, and must be left alone all the same. */
    private void assertRefused(final ErrorTag tag, final String cause, final DeviceBuilder second) {
        final var failure = failureOf(apply(on("pe1", GOLD), second));

        assertThat(failure.tag()).isEqualTo(tag);
        assertThat(failure).hasMessageContaining(cause);
        assertNothingHappened();
    }

    private void assertNothingHappened() {
        assertThat(southbound.log()).isEmpty();
        assertThat(auditLog()).isEmpty();
        assertNothingIsStored();
    }

    private void assertNothingIsStored() {
        assertThat(List.of("pe1", "pe2")).allSatisfy(device -> {
            assertThat(storedItems(device)).isEmpty();
            assertThat(storedOwnership(device)).isEqualTo(FakeOwnership.of());
        });
    }

    private CompletableFuture<ApplyOutput> apply(final DeviceBuilder... devices) {
        return manager.apply(input(devices).build());
    }

    private static ApplyInputBuilder input(final DeviceBuilder... devices) {
        return new ApplyInputBuilder().setDevice(Stream.of(devices).map(DeviceBuilder::build).toList());
    }

    private static DeviceBuilder on(final String device, final DataObject... items) {
        return new DeviceBuilder(IntentItems.toIntent(List.of(items))).setName(device);
    }

    private static DeviceBuilder[] unknownDevices(final int count) {
        return IntStream.range(0, count).mapToObj(number -> on("r" + number)).toArray(DeviceBuilder[]::new);
    }

    private static Map<DeleteKey, Delete> deletionOf(final String group) {
        return BindingMap.of(new DeleteBuilder().setKind(ItemKind.AdminGroup).setName(group).build());
    }

    private static List<String> writesIn(final ApplyOutput output) {
        return output.nonnullDevice().stream()
            .flatMap(device -> device.nonnullSet().stream().map(set -> device.getName() + " " + set.getObject()))
            .toList();
    }
}
