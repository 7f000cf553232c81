/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent;

import static io.mplste.controller.device.FakeInventory.eventually;
import static io.mplste.controller.device.FakeInventory.settings;
import static io.mplste.controller.fake.TestItems.GOLD;
import static io.mplste.controller.fake.TestItems.OTHER_GOLD;
import static io.mplste.controller.fake.TestItems.SILVER;
import static io.mplste.controller.fake.TestItems.group;
import static io.mplste.controller.fake.TestItems.tunnel;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.mplste.controller.fake.FakeOwnership;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemState;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.audit.log.Record;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.audit.log.Record.Origin;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.audit.log.Record.Outcome;
import org.opendaylight.yangtools.yang.common.Uint16;

/** What follows a plain write of intent, and a poll. */
class IntentReconcilerTest extends AbstractIntentTest {
    private final List<String> events = new CopyOnWriteArrayList<>();

    @BeforeEach
    void listen() {
        manager.addListener(new IntentListener() {
            @Override
            public void onDrifted(final String device, final ItemSyncStatus item) {
                events.add(device + " drifted " + item.name());
            }

            @Override
            public void onRepaired(final String device, final ItemSyncStatus item) {
                events.add(device + " repaired " + item.name());
            }
        });
    }

    @Test
    void storedIntentIsWrittenWithoutAPoll() {
        inventory.add("pe1");

        store("pe1", GOLD, SILVER);

        eventually().until(() -> status("pe1").filter(status -> status.getState() == ItemState.InSync).isPresent());
        assertThat(pe1.items()).containsExactly(GOLD, SILVER);
        assertThat(storedOwnership("pe1")).isEqualTo(FakeOwnership.of(GOLD, SILVER));
        assertThat(events).isEmpty();
    }

    @Test
    void routerThatIsInSyncIsNotWrittenAgain() {
        inventory.add("pe1");
        storeAndPoll("pe1", GOLD);
        southbound.clearLog();

        pe1.restart();
        inventory.poll("pe1");

        assertThat(southbound.log()).isEmpty();
    }

    @Test
    void stateShowsWhatWasWritten() {
        inventory.add("pe1");

        store("pe1", tunnel("to-pe2"));

        eventually().until(() -> inventory.service().networkState("pe1").orElseThrow().nonnullTunnel().size() == 1);
    }

    @Test
    void driftIsReportedAndRepaired() {
        inventory.add("pe1");
        storeAndPoll("pe1", GOLD, SILVER);

        pe1.put(OTHER_GOLD);
        inventory.poll("pe1");

        assertThat(pe1.items()).containsExactly(GOLD, SILVER);
        assertThat(events).containsExactly("pe1 drifted gold", "pe1 repaired gold");
        assertThat(auditLog())
            .extracting(Record::getOrigin, Record::getOutcome, entry -> entry.getSetCount().intValue())
            .containsExactly(tuple(Origin.Edit, Outcome.Succeeded, 2), tuple(Origin.Repair, Outcome.Succeeded, 1));
    }

    @Test
    void driftThatIsOnlyReportedStaysUntilTheItemIsEdited() {
        addReportingDrift("pe1");
        storeAndPoll("pe1", GOLD);

        pe1.put(OTHER_GOLD);
        inventory.poll("pe1");
        storeAndPoll("pe1", GOLD, SILVER);

        assertThat(pe1.items()).containsExactly(OTHER_GOLD, SILVER);
        assertThat(states("pe1")).containsExactly(ItemState.Drifted, ItemState.InSync);
        assertThat(status("pe1").orElseThrow().getState()).isEqualTo(ItemState.Drifted);
        assertThat(events).containsExactly("pe1 drifted gold");

        storeAndPoll("pe1", group("gold", 3), SILVER);

        assertThat(pe1.items()).containsExactly(group("gold", 3), SILVER);
    }

    @Test
    void monitorOnlyDeviceIsNotWrittenUntilThatIsSwitchedOff() {
        inventory.add(settings("pe1").setMonitorOnly(true));

        storeAndPoll("pe1", GOLD);

        assertThat(southbound.log()).isEmpty();
        assertThat(states("pe1")).containsExactly(ItemState.ReadOnly);

        inventory.configure(settings("pe1"));

        eventually().untilAsserted(() -> assertThat(pe1.items()).containsExactly(GOLD));
    }

    @Test
    void deviceThatBecomesMonitorOnlyDuringAChangeIsNotWritten() {
        inventory.add("pe1");
        pe1.beforeNextWrite(() -> inventory.configure(settings("pe1").setMonitorOnly(true)));

        storeAndPoll("pe1", GOLD);

        assertThat(inventory.service().settings("pe1").orElseThrow().getMonitorOnly()).isTrue();
        assertThat(southbound.writes()).isEmpty();
    }

    @Test
    void intentWaitsForAnUnreachableRouter() {
        inventory.add("pe1");
        storeAndPoll("pe1", GOLD);
        pe1.setReachable(false);
        inventory.poll("pe1");

        storeAndPoll("pe1", GOLD, SILVER);

        assertThat(states("pe1")).containsExactly(ItemState.InSync, ItemState.Pending);
        assertThat(manager.items("pe1").get(1).reason()).contains("unreachable");

        pe1.setReachable(true);
        inventory.poll("pe1");

        assertThat(pe1.items()).containsExactly(GOLD, SILVER);
    }

    @Test
    void refusedItemFailsAloneAndIsNotSentAtEachPoll() {
        refuseGold();

        inventory.poll("pe1");
        inventory.poll("pe1");

        assertThat(southbound.writes()).containsExactly("pe1 write gold", "pe1 write silver");
        assertThat(states("pe1")).containsExactly(ItemState.Failed, ItemState.InSync);
        assertThat(status("pe1").orElseThrow().getReason()).contains("gold", "refused");
        assertThat(auditLog()).extracting(Record::getOutcome).containsExactly(Outcome.Failed);
    }

    @Test
    void restartOfTheRouterEndsTheWaitOfARefusedItem() {
        refuseGold();

        pe1.restart();
        inventory.poll("pe1");

        assertThat(pe1.items()).containsExactly(GOLD, SILVER);
    }

    @Test
    void editOfAnotherItemEndsTheWaitOfARefusedItem() {
        refuseGold();

        storeAndPoll("pe1", GOLD);

        assertThat(pe1.items()).containsExactly(GOLD);
    }

    @Test
    void editOfTheSettingsEndsTheWaitOfARefusedItem() {
        refuseGold();

        inventory.configure(settings("pe1").setPort(Uint16.valueOf(1161)));
        inventory.poll("pe1");

        assertThat(pe1.items()).containsExactly(GOLD, SILVER);
    }

    @Test
    void deletingTheIntentRemovesOnlyTheControllersItems() {
        pe1.put(SILVER);
        inventory.add("pe1");
        storeAndPoll("pe1", GOLD);

        inventory.deleteConfiguration(pathOf("pe1"));

        eventually().until(() -> status("pe1").isEmpty());
        assertThat(pe1.items()).containsExactly(SILVER);
        assertThat(storedOwnership("pe1").isEmpty()).isTrue();
    }

    @Test
    void removedItemThatIsStillOnTheRouterShowsInTheStatus() {
        inventory.add("pe1");
        storeAndPoll("pe1", GOLD, SILVER);
        pe1.refuse(GOLD);

        storeAndPoll("pe1", SILVER);

        assertThat(status("pe1").orElseThrow().getState()).isEqualTo(ItemState.Failed);
        assertThat(status("pe1").orElseThrow().getReason()).contains("removed", "gold");
    }

    @Test
    void deletedDeviceKeepsItsRowsAndFindsThemInSyncWhenAddedAgain() {
        inventory.add("pe1");
        storeAndPoll("pe1", GOLD);
        southbound.clearLog();

        inventory.delete("pe1");
        eventually().untilAsserted(() -> assertThat(states("pe1")).containsExactly(ItemState.Pending));
        inventory.add("pe1");
        inventory.poll("pe1");

        assertThat(states("pe1")).containsExactly(ItemState.InSync);
        assertThat(storedOwnership("pe1")).isEqualTo(FakeOwnership.of(GOLD));
        assertThat(southbound.log()).isEmpty();
    }

    @Test
    void deletingTheDeviceAndThenItsIntentGivesUpTheRows() {
        inventory.add("pe1");
        storeAndPoll("pe1", GOLD);

        inventory.delete("pe1");
        inventory.deleteConfiguration(pathOf("pe1"));
        eventually().until(() -> storedOwnership("pe1").isEmpty());
        inventory.add("pe1");
        inventory.poll("pe1");

        assertThat(pe1.items()).containsExactly(GOLD);
    }

    /** Leaves gold waiting for its retry, on a router that would now take it. */
    private void refuseGold() {
        inventory.add("pe1").refuse(GOLD);
        storeAndPoll("pe1", GOLD, SILVER);
        pe1.heal();
    }
}
