/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.execute;

import com.google.common.collect.Lists;
import io.mplste.mib.codec.MibCodec;
import io.mplste.mib.codec.MibRow;
import io.mplste.mib.codec.MibWarningCollector;
import io.mplste.mib.codec.NamedVarbind;
import io.mplste.mib.read.MibReader;
import io.mplste.mib.read.MibSelection;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.mib.read.ReadState;
import io.mplste.mib.schema.MibObject;
import io.mplste.mib.schema.MibTable;
import io.mplste.snmp.SnmpException;
import io.mplste.snmp.SnmpSession;
import io.mplste.southbound.row.RowCells;
import io.mplste.southbound.row.RowOperation;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;

/** Reads and writes the rows of a router's agent, for a caller that waits for each response. */
record BlockingAgentClient(SnmpSession session, MibReader reader, MibCodec codec) {
    private static final int READ_ATTEMPTS = 3;

    /** Sends a SET. The result is its failure, if any. */
    CompletableFuture<Optional<SnmpException>> set(final SetRequest request) {
        return session.set(Lists.transform(request.bindings(), NamedVarbind::binding))
            .handle((done, failure) -> Optional.ofNullable(failure).map(BlockingAgentClient::snmpCause));
    }

    /** Walks these tables, and retries those that fail. */
    MibSnapshot read(final MibSnapshot previous, final Collection<MibTable> tables) throws SnmpException {
        var snapshot = previous;
        var left = tables;
        for (int attempt = 0; attempt < READ_ATTEMPTS && !left.isEmpty(); attempt++) {
            final var read = await(reader.read(session, snapshot, MibSelection.tables(left)));
            // After a restart of the agent, the tables of earlier attempts are stale too
            left = read.restartedSince(snapshot) && attempt > 0 ? tables
                : left.stream().filter(table -> read.table(table).state() == ReadState.FAILED).toList();
            snapshot = read;
        }
        return snapshot;
    }

    /** Gets the cells that these operations touch, as one row per operation; empty if the row does not exist. */
    List<Optional<MibRow>> get(final List<RowOperation> operations) throws SnmpException {
        final var oids = operations.stream().flatMap(operation -> Stream.of(operation.before(), operation.after())
            .flatMap(Optional::stream).flatMap(row -> RowCells.columns(row).stream().map(cell -> codec.oid(row, cell))))
            .distinct().toList();
        final var cells = await(session.get(oids));
        final var found = operations.stream().map(operation -> operation.row().table()).distinct()
            .flatMap(table -> codec.decode(table, cells, new MibWarningCollector()).stream()).toList();
        return operations.stream().map(RowOperation::row).map(wanted -> found.stream()
            .filter(row -> row.table() == wanted.table() && row.compareIndex(wanted) == 0).findFirst()).toList();
    }

    /** The snapshot with some rows of one table read afresh. */
    MibSnapshot readRows(final MibSnapshot snapshot, final MibTable table, final Collection<MibRow> keys)
            throws SnmpException {
        final var rows = new TreeSet<>(MibRow::compareIndex);
        rows.addAll(snapshot.table(table).rows());
        keys.forEach(rows::remove);
        rows.addAll(codec.decode(table, await(session.get(keys.stream()
            .flatMap(row -> table.polled().stream().map(column -> codec.oid(row, column))).distinct().toList())),
            new MibWarningCollector()));
        return snapshot.withRows(table, rows);
    }

    /** Adds a scalar that is not polled to the snapshot, which stays as it is if the agent lacks the scalar. */
    MibSnapshot withScalar(final MibSnapshot snapshot, final MibTable scalars, final MibObject object)
            throws SnmpException {
        final var answer = await(session.get(List.of(codec.schema().oid(scalars, object).append(0))));
        final var known = snapshot.table(scalars).rows();
        return codec.decode(scalars, answer, new MibWarningCollector()).stream().findFirst()
            .map(row -> known.isEmpty() ? row : known.get(0).with(object, row.value(object)))
            .map(row -> snapshot.withRows(scalars, List.of(row))).orElse(snapshot);
    }

    // Needs no timeout, since every request of a session has its own
    private static <T> T await(final CompletableFuture<T> answer) throws SnmpException {
        final var failure = answer.handle((value, cause) -> Optional.ofNullable(cause)).join();
        if (failure.isPresent()) {
            throw snmpCause(failure.orElseThrow());
        }
        return answer.join();
    }

    private static SnmpException snmpCause(final Throwable failure) {
        return SnmpException.find(failure).orElseThrow(() -> new CompletionException(failure));
    }
}
