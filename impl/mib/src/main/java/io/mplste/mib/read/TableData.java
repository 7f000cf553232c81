/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.read;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import io.mplste.mib.codec.MibRow;
import io.mplste.mib.codec.MibWarningCollector;
import io.mplste.mib.schema.MibTable;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeIdentifier;
import org.opendaylight.yangtools.yang.data.api.schema.DataContainerChild;
import org.opendaylight.yangtools.yang.data.api.schema.MapEntryNode;
import org.opendaylight.yangtools.yang.data.spi.node.ImmutableNodes;

/** One table of one device, as last read. Immutable; a poll that finds it unchanged keeps this very object. */
public final class TableData {
    private final MibTable table;
    private final ReadState state;
    private final ImmutableList<MibRow> rows;
    private final Optional<String> error;
    private final ImmutableList<String> warnings;

    private TableData(final MibTable table, final ReadState state, final List<MibRow> rows,
            final Optional<String> error, final List<String> warnings) {
        this.table = table;
        this.state = state;
        this.rows = ImmutableList.copyOf(rows);
        this.error = error;
        this.warnings = ImmutableList.copyOf(warnings);
    }

    static TableData skipped(final MibTable table) {
        return new TableData(table, ReadState.SKIPPED, List.of(), Optional.empty(), List.of());
    }

    public MibTable table() {
        return table;
    }

    public ReadState state() {
        return state;
    }

    /** The rows in OID order; after a failure, the last good ones. */
    public ImmutableList<MibRow> rows() {
        return rows;
    }

    /** The row with the same index as this one, which needs only its keys. */
    public Optional<MibRow> find(final MibRow keys) {
        final int at = Collections.binarySearch(rows, keys, MibRow::compareIndex);
        if (at >= 0) {
            return Optional.of(rows.get(at));
        }
        if (warnings.isEmpty() && keys.isRegular()) {
            return Optional.empty();
        }
        // One of the two may encode its index irregularly
        final var key = keys.key();
        return rows.stream().filter(row -> row.key().equals(key)).findFirst();
    }

    /** Whether the rows are left from an earlier poll, because the last one failed. */
    boolean isStale() {
        return state == ReadState.FAILED && !rows.isEmpty();
    }

    /** Why it failed. */
    public Optional<String> error() {
        return error;
    }

    /**
     * What was left out of the rows, and why; at most {@link MibWarningCollector#LIMIT} lines and a count of the rest.
     */
    ImmutableList<String> warnings() {
        return warnings;
    }

    TableData read(final List<MibRow> newRows, final List<String> newWarnings) {
        return with(ReadState.OK, newRows, Optional.empty(), newWarnings);
    }

    TableData failed(final String why) {
        return with(ReadState.FAILED, rows, Optional.of(why), warnings);
    }

    TableData emptied(final ReadState newState) {
        return with(newState, List.of(), Optional.empty(), List.of());
    }

    /** The rows as the children of the module's container. */
    Collection<DataContainerChild> nodes() {
        if (rows.isEmpty()) {
            return List.of();
        }
        if (table.isScalars()) {
            return rows.get(0).node().body();
        }
        return List.of(ImmutableNodes.newSystemMapBuilder().withNodeIdentifier(NodeIdentifier.create(table.qname()))
            .withValue(Lists.transform(rows, row -> (MapEntryNode) row.node())).build());
    }

    private TableData with(final ReadState newState, final List<MibRow> newRows, final Optional<String> newError,
            final List<String> newWarnings) {
        final boolean sameRows = rows.equals(newRows);
        return sameRows && state == newState && error.equals(newError) && warnings.equals(newWarnings) ? this
            : new TableData(table, newState, sameRows ? rows : newRows, newError, newWarnings);
    }

    @Override
    public String toString() {
        return table + " " + state + ", " + rows.size() + " rows" + error.map(why -> ": " + why).orElse("");
    }
}
