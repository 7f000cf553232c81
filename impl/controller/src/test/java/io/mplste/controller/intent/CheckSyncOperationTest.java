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
import static io.mplste.controller.fake.TestItems.GOLD;
import static io.mplste.controller.fake.TestItems.SILVER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.CheckSyncInputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.CheckSyncOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemKind;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.check.sync.output.Device;
import org.opendaylight.yangtools.yang.common.ErrorTag;

class CheckSyncOperationTest extends AbstractIntentTest {
    @BeforeEach
    void provision() {
        addReportingDrift("pe2");
        addReportingDrift("pe1");
        storeAndPoll("pe2", GOLD);
        storeAndPoll("pe1", GOLD, SILVER);
        southbound.clearLog();
    }

    @Test
    void withoutNamesAllDevicesThatHaveIntentAreChecked() {
        inventory.add("p1");

        final var output = resultOf(check());

        assertThat(output.getInSync()).isTrue();
        assertThat(output.nonnullDevice()).extracting(Device::getName, Device::getInSync)
            .containsExactly(tuple("pe1", true), tuple("pe2", true));
    }

    @Test
    void driftSinceTheLastPollIsListedAndNotWritten() {
        pe1.remove(SILVER);

        final var output = resultOf(check("pe1", "pe2"));

        assertThat(output.getInSync()).isFalse();
        assertThat(output.nonnullDevice()).extracting(Device::getInSync).containsExactly(false, true);
        assertThat(output.nonnullDevice().get(0).nonnullDifference()).singleElement().satisfies(difference -> {
            assertThat(difference.getKind()).isEqualTo(ItemKind.AdminGroup);
            assertThat(difference.getName()).isEqualTo("silver");
            assertThat(difference.getIntended()).contains("silver");
            assertThat(difference.getActual()).isNull();
        });
        assertThat(southbound.writes()).isEmpty();
    }

    @Test
    void deviceThatIsSetToRepairIsRepairedAfterwards() {
        final var router = inventory.add("pe3");
        storeAndPoll("pe3", GOLD);
        router.remove(GOLD);

        resultOf(check("pe3"));

        eventually().untilAsserted(() -> assertThat(router.items()).containsExactly(GOLD));
    }

    @Test
    void deviceThatDoesNotAnswerIsOutOfSyncAndNoFailure() {
        pe1.setReachable(false);

        final var output = resultOf(check("pe1"));

        assertThat(output.getInSync()).isFalse();
        assertThat(output.nonnullDevice().get(0).getReason()).contains("No answer");
    }

    @Test
    void unknownNameIsRefused() {
        assertThat(failureOf(check("pe1", "pe9")).tag()).isEqualTo(ErrorTag.DATA_MISSING);
    }

    @Test
    void missingInputFailsTheFutureAndIsNotThrown() {
        assertThat(failureOf(manager.checkSync(null))).hasMessageMatching(".+");
    }

    private CompletableFuture<CheckSyncOutput> check(final String... devices) {
        return manager.checkSync(new CheckSyncInputBuilder().setDevice(Set.of(devices)).build());
    }
}
