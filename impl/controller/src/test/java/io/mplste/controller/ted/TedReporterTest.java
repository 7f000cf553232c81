/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.ted;

import static io.mplste.controller.device.FakeInventory.resultOf;
import static io.mplste.controller.device.FakeInventory.settings;
import static org.assertj.core.api.Assertions.assertThat;

import io.mplste.controller.device.FakeInventory;
import io.mplste.controller.fake.FakeRouter;
import io.mplste.controller.ted.TedReport.Outcome;
import io.mplste.spi.DeviceIdentity;
import io.mplste.spi.DeviceSnapshot.TedState;
import io.mplste.spi.DeviceTed;
import io.mplste.spi.ReadScope;
import io.mplste.spi.StateKind;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TedReporterTest {
    private static final ReadScope TUNNELS = ReadScope.of(StateKind.TUNNELS);

    private final FakeInventory inventory = new FakeInventory();
    private final FakeRouter router = inventory.add("pe1");
    private final TedReporter reporter = new TedReporter();

    @BeforeEach
    void serveTed() {
        router.setTedState(TedState.READ);
    }

    @AfterEach
    void stop() {
        inventory.close();
    }

    @Test
    void tedIsReportedOnceForEachReadOfIt() {
        final var first = report(ReadScope.WITH_TED);
        final var between = report(TUNNELS);

        assertThat(first.outcome()).isEqualTo(Outcome.READ);
        assertThat(first.ted().hasRouter("192.0.2.1")).isTrue();
        assertThat(between.outcome()).isEqualTo(Outcome.NOT_READ);
        assertThat(between.ted()).isEqualTo(DeviceTed.EMPTY);
        assertThat(report(ReadScope.of(StateKind.TED)).outcome()).isEqualTo(Outcome.READ);
    }

    @Test
    void pollThatLeavesTheTedOutHasNotReadIt() {
        report(ReadScope.WITH_TED);

        assertThat(report(ReadScope.ROUTINE).outcome()).isEqualTo(Outcome.NOT_READ);
    }

    @Test
    void failureIsNewOnlyForAReadThatCoversTheTed() {
        router.setTedState(TedState.FAILED);

        assertThat(Stream.of(ReadScope.WITH_TED, TUNNELS, ReadScope.WITH_TED).map(this::report).map(TedReport::outcome))
            .containsExactly(Outcome.FAILED, Outcome.STILL_FAILED, Outcome.FAILED);
    }

    @Test
    void routerWithoutATedIsUnavailable() {
        router.setTedState(TedState.UNSUPPORTED);

        assertThat(report(ReadScope.WITH_TED).outcome()).isEqualTo(Outcome.UNAVAILABLE);
    }

    @Test
    void routerThatDoesNotAnswerIsUnavailableAndKeepsItsIdentity() {
        report(ReadScope.WITH_TED);
        router.setReachable(false);

        assertThat(report(ReadScope.WITH_TED)).isEqualTo(new TedReport("pe1",
            new DeviceIdentity("192.0.2.1", false, List.of()), Outcome.UNAVAILABLE, DeviceTed.EMPTY));
    }

    @Test
    void forgottenDeviceReportsItsTedAgain() {
        report(ReadScope.WITH_TED);

        reporter.forget("pe1");

        assertThat(report(TUNNELS).outcome()).isEqualTo(Outcome.READ);
    }

    @Test
    void configuredRouterIdIsTheIdentity() {
        inventory.configure(settings("pe1").setRouterId("198.51.100.1"));

        assertThat(report(TUNNELS).identity()).isEqualTo(DeviceIdentity.ofConfigured("198.51.100.1"));
    }

    private TedReport report(final ReadScope scope) {
        final var device = inventory.manager().find("pe1").orElseThrow();
        return reporter.report(device, resultOf(device.refresh(scope)));
    }
}
