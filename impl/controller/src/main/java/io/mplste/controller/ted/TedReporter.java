/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.ted;

import io.mplste.controller.device.DeviceView;
import io.mplste.controller.device.KnownDevice;
import io.mplste.controller.ted.TedReport.Outcome;
import io.mplste.spi.DeviceIdentity;
import io.mplste.spi.DeviceSnapshot;
import io.mplste.spi.DeviceTed;
import java.util.HashMap;
import java.util.Map;

/** Turns the reads of this member's devices into reports for the leader. It is confined to the TED thread. */
final class TedReporter {
    private final Map<String, Long> reportedVersions = new HashMap<>();

    TedReport report(final KnownDevice device, final DeviceView view) {
        final var outcome = view.snapshot().map(snapshot -> outcome(device.name(), snapshot))
            .filter(any -> view.isReachable()).orElse(Outcome.UNAVAILABLE);
        return new TedReport(device.name(), identity(device, view), outcome,
            outcome == Outcome.READ ? view.snapshot().orElseThrow().ted() : DeviceTed.EMPTY);
    }

    /** Makes the next report of a device include its TED, even if that was reported before. */
    void forget(final String device) {
        reportedVersions.remove(device);
    }

    private static DeviceIdentity identity(final KnownDevice device, final DeviceView view) {
        final var identity = device.configuredRouterId().map(DeviceIdentity::ofConfigured)
            .or(() -> view.network().map(network ->
                DeviceIdentity.detected(view.detectedRouterId().orElse(null), network.nonnullTunnel().values())))
            .orElse(DeviceIdentity.UNKNOWN);
        return identity.withSystemId(view.network().map(network -> network.getSystemId()).orElse(null));
    }

    private Outcome outcome(final String device, final DeviceSnapshot snapshot) {
        final Long version = snapshot.tedVersion();
        final boolean newVersion = !version.equals(reportedVersions.put(device, version));
        return switch (snapshot.tedState()) {
            case UNSUPPORTED -> Outcome.UNAVAILABLE;
            case SKIPPED -> Outcome.NOT_READ;
            case FAILED -> newVersion ? Outcome.FAILED : Outcome.STILL_FAILED;
            case READ -> newVersion ? Outcome.READ : Outcome.NOT_READ;
        };
    }
}
