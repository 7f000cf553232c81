/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.connection;

import io.mplste.mib.dialect.ted.TedMibReader;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.mib.read.ReadState;
import io.mplste.mib.schema.MibTable;
import io.mplste.spi.DeviceSnapshot.TedState;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;

/**
 * When and how each of a router's TED tables was last read. It tells a read that covered them from one that did not.
 *
 * @param version see {@link io.mplste.spi.DeviceSnapshot#tedVersion()}
 */
record TedTableReads(List<TableRead> tables, long version) {
    private static final AtomicLong VERSIONS = new AtomicLong();

    record TableRead(MibTable table, ReadState state, Optional<Instant> at) {
    }

    static TedTableReads of(final MibSnapshot mibs, final Optional<TedTableReads> before) {
        final var tables = TedMibReader.tables(mibs).stream()
            .map(data -> new TableRead(data.table(), data.state(), mibs.readAt(data.table()))).toList();
        return before.filter(earlier -> earlier.tables.equals(tables))
            .orElseGet(() -> new TedTableReads(tables, VERSIONS.incrementAndGet()));
    }

    TedState state() {
        if (tables.isEmpty()) {
            return TedState.UNSUPPORTED;
        }
        if (has(ReadState.FAILED)) {
            return TedState.FAILED;
        }
        return has(ReadState.SKIPPED) ? TedState.SKIPPED : TedState.READ;
    }

    private boolean has(final ReadState state) {
        return tables.stream().anyMatch(table -> table.state == state);
    }
}
