/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect;

import io.mplste.mib.read.MibSnapshot;
import io.mplste.mib.read.ModuleData;
import io.mplste.te.rate.ReadingTimes;
import java.time.Instant;
import java.util.stream.Stream;

/** Tells when the tables that hold the traffic counters were read, which rates are computed from. */
public final class CounterReadTimes {
    private CounterReadTimes() {
    }

    public static ReadingTimes of(final MibSnapshot mibs) {
        return new ReadingTimes(
            firstRead(mibs, "ifXTable", "ifTable"),
            firstRead(mibs, "teTunnelTable", "mplsTunnelPerfTable", "mplsLspInfoList", "vRtrMplsLspStatTable",
                "mplsTunnelTable"),
            firstRead(mibs, "mplsFTNPerfTable"));
    }

    /** When the first of these tables that has rows was read. */
    private static Instant firstRead(final MibSnapshot mibs, final String... tables) {
        return Stream.of(tables)
            .flatMap(name -> mibs.modules().stream().filter(ModuleData::isServed)
                .flatMap(module -> module.module().findTable(name).stream()))
            .filter(table -> !mibs.table(table).rows().isEmpty())
            .flatMap(table -> mibs.readAt(table).stream())
            .findFirst().orElse(Instant.EPOCH);
    }
}
