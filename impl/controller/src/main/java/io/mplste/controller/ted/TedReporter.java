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
import io.mplste.mib.dialect.common.DialectWarnings;
import io.mplste.mib.dialect.ted.TedMibReader;
import io.mplste.mib.read.ReadState;
import io.mplste.mib.schema.MibTable;
import io.mplste.spi.DeviceIdentity;
import io.mplste.spi.DeviceTed;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Turns the reads of this member's devices into reports. For one thread. */
final class TedReporter {
    /** Tells a read that covered a table from one that left it as it was. */
    private record TableRead(MibTable table, ReadState state, Optional<Instant> at) {
    }

    private final Map<String, List<TableRead>> lastRead = new HashMap<>();

    TedReport report(final KnownDevice device, final DeviceView view) {
        final var mibs = view.mibs();
        final var tables = TedMibReader.tables(mibs).stream()
            .map(data -> new TableRead(data.table(), data.state(), mibs.readAt(data.table()))).toList();
        final boolean covered = !tables.equals(lastRead.put(device.name(), tables));
        final Outcome outcome;
        if (!view.isReachable() || tables.isEmpty()) {
            outcome = Outcome.UNAVAILABLE;
        } else if (has(tables, ReadState.FAILED)) {
            outcome = covered ? Outcome.FAILED : Outcome.STILL_FAILED;
        } else {
            outcome = covered && !has(tables, ReadState.SKIPPED) ? Outcome.READ : Outcome.NOT_READ;
        }
        return new TedReport(device.name(), identity(device, view), outcome,
            outcome == Outcome.READ ? TedMibReader.read(mibs, new DialectWarnings(mibs.schema())) : DeviceTed.EMPTY);
    }

    /** Makes the next report of a device tell all that is known of it. */
    void forget(final String device) {
        lastRead.remove(device);
    }

    private static DeviceIdentity identity(final KnownDevice device, final DeviceView view) {
        return device.configuredRouterId().map(DeviceIdentity::ofConfigured)
            .or(() -> view.network().map(network ->
                DeviceIdentity.detected(view.detectedRouterId().orElse(null), network.nonnullTunnel().values())))
            .orElse(DeviceIdentity.UNKNOWN);
    }

    private static boolean has(final List<TableRead> tables, final ReadState state) {
        return tables.stream().anyMatch(table -> table.state() == state);
    }
}
