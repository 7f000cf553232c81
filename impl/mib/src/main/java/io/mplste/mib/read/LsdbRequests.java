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
import io.mplste.mib.codec.MibCodec;
import io.mplste.mib.codec.MibRow;
import io.mplste.mib.codec.MibWarningCollector;
import io.mplste.mib.schema.LsdbTables;
import io.mplste.mib.schema.MibObject;
import io.mplste.mib.schema.MibTable;
import io.mplste.snmp.SnmpSession;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.VariableBinding;

/** The requests for the summaries and payloads of one link-state database, during one read. */
final class LsdbRequests {
    /** Four TLVs of the greatest length fit in one Ethernet frame. */
    private static final int PARTS_PER_REQUEST = 4;

    private final SnmpSession session;
    private final Executor executor;
    private final MibCodec codec;
    private final LsdbTables lsdb;
    private final MibWarningCollector warnings;

    LsdbRequests(final MibRequestBatcher requests, final MibCodec codec, final LsdbTables lsdb,
            final MibWarningCollector warnings) {
        session = requests.session();
        executor = requests.executor();
        this.codec = codec;
        this.lsdb = lsdb;
        this.warnings = warnings;
    }

    /** Every summary. A walk ends with a cell of the next column, so the column before the payload is not walked. */
    CompletableFuture<List<MibRow>> walkSummaries() {
        final var table = lsdb.summary();
        final var columns = lsdb.columnsBesidePayload(table);
        final var last = columns.get((lsdb.hasParts() ? columns.size() : table.polled().indexOf(lsdb.payload())) - 1);
        return walkThenGet(table, table.indexPrefix(), last, Integer.MAX_VALUE);
    }

    /** The summary with the same index, unless the agent has none. */
    CompletableFuture<Optional<MibRow>> getSummary(final MibRow row) {
        return get(row, lsdb.columnsBesidePayload(lsdb.summary()));
    }

    /** These summaries with their payloads, from one walk; also the rows that have nothing but a payload. */
    CompletableFuture<List<LsdbEntry>> walkPayloads(final List<MibRow> summaries) {
        final var table = lsdb.payloadTable();
        final var columns = lsdb.hasParts() ? table.polled() : List.of(lsdb.payload());
        return session.walk(oids(table, columns, table.indexPrefix())).thenApplyAsync(cells -> {
            final var rows = decode(table, columns, cells);
            if (lsdb.hasParts()) {
                return LsdbEntry.join(summaries, rows);
            }
            final var joined = new TreeMap<OID, MibRow>();
            summaries.forEach(summary -> joined.put(summary.index(), summary));
            rows.forEach(row -> joined.merge(row.index(), row, this::withPayloadOf));
            return LsdbEntry.join(joined.values(), List.of());
        }, executor);
    }

    /** One summary with its payload, and no payload of another. */
    CompletableFuture<LsdbEntry> getPayload(final MibRow summary) {
        if (lsdb.hasParts()) {
            return walkThenGet(lsdb.payloadTable(), summary.index(), lsdb.payload(), PARTS_PER_REQUEST)
                .thenApply(parts -> LsdbEntry.join(List.of(summary), parts).get(0));
        }
        return get(summary, List.of(lsdb.payload())).thenApply(found ->
            new LsdbEntry(found.map(row -> withPayloadOf(summary, row)).orElse(summary), List.of()));
    }

    private MibRow withPayloadOf(final MibRow summary, final MibRow row) {
        return summary.with(lsdb.payload(), row.value(lsdb.payload()));
    }

    private CompletableFuture<Optional<MibRow>> get(final MibRow row, final List<MibObject> columns) {
        return session.get(oids(row.table(), columns, row.index())).thenApplyAsync(cells -> decode(row.table(), columns,
            Lists.transform(cells, cell -> cell.isException() ? List.of() : List.of(cell))).stream().findFirst(),
            executor);
    }

    /** Walks the columns beside the payload below an index prefix, but gets one column for just the rows found. */
    private CompletableFuture<List<MibRow>> walkThenGet(final MibTable table, final OID prefix, final MibObject exact,
            final int perRequest) {
        final var walked = lsdb.columnsBesidePayload(table).stream().filter(column -> column != exact).toList();
        return session.walk(oids(table, walked, prefix)).thenComposeAsync(columns -> {
            final var column = codec.schema().oid(table, exact);
            final var cells = columns.stream().flatMap(List::stream)
                .map(cell -> new OID(column).append(cell.getOid().subOID(column.size()))).sorted().distinct().toList();
            var all = CompletableFuture.completedFuture(new ArrayList<VariableBinding>());
            for (var some : Lists.partition(cells, Math.max(1, Math.min(perRequest, cells.size())))) {
                all = all.thenCompose(found -> session.get(some).thenApply(more -> {
                    more.stream().filter(cell -> !cell.isException()).forEach(found::add);
                    return found;
                }));
            }
            return all.thenApplyAsync(found -> decode(table,
                ImmutableList.<MibObject>builder().addAll(walked).add(exact).build(),
                ImmutableList.<List<VariableBinding>>builder().addAll(columns).add(found).build()), executor);
        }, executor);
    }

    private List<OID> oids(final MibTable table, final List<MibObject> columns, final OID suffix) {
        return columns.stream().map(column -> codec.schema().oid(table, column).append(suffix)).toList();
    }

    /** The replies for several entries can be decoded at once, and they share the warnings. */
    private synchronized List<MibRow> decode(final MibTable table, final List<MibObject> columns,
            final List<List<VariableBinding>> cells) {
        return codec.decodeWalk(table, columns, cells, List.of(), warnings);
    }
}
