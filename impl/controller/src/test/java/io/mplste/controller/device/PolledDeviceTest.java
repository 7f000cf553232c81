/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.device;

import static io.mplste.controller.device.FakeInventory.eventually;
import static io.mplste.controller.device.FakeInventory.resultOf;
import static io.mplste.controller.device.FakeInventory.settings;
import static org.assertj.core.api.Assertions.assertThat;

import io.mplste.controller.fake.FakeRouter;
import io.mplste.spi.ReadScope;
import io.mplste.spi.StateKind;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.opendaylight.yangtools.yang.common.Uint16;

/** Which reads a router gets, and why. */
class PolledDeviceTest {
    private final FakeInventory inventory = new FakeInventory();
    private final FakeRouter router = inventory.add("pe1");
    private final ManagedDevice device = inventory.manager().find("pe1").orElseThrow();
    private final List<ReadScope> firstReads = router.takeReads();

    @AfterEach
    void stop() {
        inventory.close();
    }

    @Test
    void firstPollIsThoroughAndLaterOnesAreNot() {
        resultOf(device.refresh(ReadScope.ROUTINE));

        assertThat(firstReads).containsExactly(ReadScope.THOROUGH);
        assertThat(router.takeReads()).containsExactly(ReadScope.ROUTINE);
    }

    @Test
    void pollOnRequestIncludesTheTed() {
        inventory.poll("pe1");

        assertThat(router.takeReads()).containsExactly(ReadScope.WITH_TED);
    }

    @Test
    void routinePollDoesNotDropTheTedBeforeAPollOnRequestHasEnded() {
        final var merged = new CompletableFuture<Void>();
        inventory.manager().addListener(new DeviceListener() {
            @Override
            public CompletionStage<?> onRead(final ManagedDevice read, final DeviceView before,
                    final DeviceView after) {
                return merged;
            }

            @Override
            public void onRemoved(final String name) {
                merged.complete(null);
            }
        });
        final var poll = device.poll();
        awaitReads(router);

        resultOf(device.refresh(ReadScope.ROUTINE));
        merged.complete(null);
        resultOf(poll);
        resultOf(device.refresh(ReadScope.ROUTINE));

        assertThat(router.takeReads()).containsExactly(ReadScope.ROUTINE.asPoll(true), ReadScope.ROUTINE);
    }

    @Test
    void firstReadAfterAnOutageIsThorough() {
        router.setReachable(false);
        inventory.poll("pe1");
        router.setReachable(true);
        router.takeReads();

        resultOf(device.refresh(ReadScope.of(StateKind.LINKS)));
        resultOf(device.refresh(ReadScope.of(StateKind.LINKS)));

        assertThat(router.takeReads()).containsExactly(ReadScope.THOROUGH, ReadScope.of(StateKind.LINKS));
    }

    @ParameterizedTest
    @EnumSource(names = {"EVERYTHING", "LINKS", "TUNNELS", "LSPS", "PSEUDOWIRES"})
    void notificationHasItsKindOfStateReadAgain(final StateKind kind) {
        router.sendNotification(kind);

        assertThat(awaitReads(router)).containsExactly(ReadScope.of(kind));
    }

    @Test
    void changeOfTheTedIsReadFromItsSourcesAndNotFromTheSender() {
        final var source = inventory.add("p1");
        source.takeReads();
        inventory.manager().find("p1").orElseThrow().setTedSource(true);
        assertThat(awaitReads(source)).containsExactly(ReadScope.of(StateKind.TED));

        router.sendNotification(StateKind.TED);

        assertThat(awaitReads(source)).containsExactly(ReadScope.of(StateKind.TED));
        assertThat(router.takeReads()).isEmpty();
    }

    @Test
    void routinePollOfATedSourceIncludesTheTed() {
        device.setTedSource(true);
        awaitReads(router);

        resultOf(device.refresh(ReadScope.ROUTINE));

        assertThat(router.takeReads()).containsExactly(new ReadScope(true, false, Set.of(StateKind.TED), Set.of()));
    }

    @Test
    void newSettingsStartAPoll() {
        inventory.configure(settings("pe1").setPort(Uint16.valueOf(1161)));

        assertThat(awaitReads(router)).singleElement().matches(ReadScope::whole);
    }

    @Test
    void readsOfSomeStateDoNotCountAsPolls() {
        resultOf(device.refresh(ReadScope.of(StateKind.TUNNELS)));
        router.setReachable(false);
        inventory.poll("pe1");

        assertThat(device.statistics().polls()).isEqualTo(2);
        assertThat(device.statistics().failedPolls()).isOne();
    }

    private static List<ReadScope> awaitReads(final FakeRouter router) {
        return eventually().until(router::takeReads, reads -> !reads.isEmpty());
    }
}
