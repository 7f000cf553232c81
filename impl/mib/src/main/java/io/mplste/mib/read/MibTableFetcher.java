/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.read;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import io.mplste.mib.codec.MibCodec;
import io.mplste.mib.codec.MibWarningCollector;
import io.mplste.mib.schema.LsdbTables;
import io.mplste.mib.schema.MibModule;
import io.mplste.mib.schema.MibTable;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.SMIConstants;
import org.snmp4j.smi.UnsignedInteger32;
import org.snmp4j.smi.VariableBinding;

/** The second step of a read: fetches the selected scalars and tables of the modules that were detected. */
final class MibTableFetcher {
    /** How often a table is walked in one read while its LastChanged object keeps moving. */
    private static final int MAX_WALKS = 3;

    private final MibRequestBatcher requests;
    private final MibSnapshot previous;
    private final MibSelection selection;
    private final MibModuleDetector.Detection detection;
    private final InstantSource time;
    private final Map<String, LsdbVerifier> verifiers;
    private final MibCodec codec;
    private final Map<MibTable, TableFreshness> freshness;

    MibTableFetcher(final MibRequestBatcher requests, final MibSnapshot previous, final MibSelection selection,
            final MibModuleDetector.Detection detection, final InstantSource time,
            final Map<String, LsdbVerifier> verifiers) {
        this.requests = requests;
        this.previous = previous;
        this.selection = selection;
        this.detection = detection;
        this.time = time;
        this.verifiers = verifiers;
        codec = previous.codec();
        freshness = new ConcurrentHashMap<>(previous.freshness());
    }

    CompletableFuture<MibSnapshot> run() {
        final var tables = codec.schema().modules().stream().filter(detection.served()::contains)
            .flatMap(module -> module.tables().stream())
            .filter(table -> selection.reads(table) && !table.polled().isEmpty())
            // The parts of a link-state database are read with its summaries
            .filter(table -> lsdb(table).filter(lsdb -> lsdb.summary() != table).isEmpty())
            .sorted(Comparator.comparing(table -> table.copyOf().isPresent())).toList();

        // Most tables are empty on most routers, and one GETNEXT says so for far less than a walk of all columns
        final var gets = new LinkedHashMap<MibTable, List<OID>>();
        final var firstCells = new LinkedHashMap<MibTable, List<OID>>();
        for (var table : tables) {
            if (table.isScalars()) {
                gets.put(table, codec.columnOids(table).stream().map(oid -> oid.append(0)).toList());
            } else if (previous.table(table).rows().isEmpty()) {
                gets.put(table, List.of(MibModuleDetector.sampleCell(codec.schema(), table)));
                firstCells.put(table, List.of(codec.columnOids(table).get(0)));
            }
        }
        final var getReplies = requests.get(gets);
        final var first = requests.getNext(firstCells);

        final Function<MibTable, CompletableFuture<TableData>> fetch = table -> {
            if (table.isScalars()) {
                return getReplies.thenApplyAsync(responses -> scalars(table, responses.get(table)),
                    requests.executor());
            }
            if (!firstCells.containsKey(table)) {
                return read(table, getReplies);
            }
            return getReplies.thenCombine(first, (responses, next) -> isEmpty(table, next.get(table))
                ? CompletableFuture.completedFuture(empty(table, responses.get(table)))
                : read(table, getReplies)).thenCompose(Function.identity());
        };
        final var results = new HashMap<MibTable, CompletableFuture<TableData>>();
        for (var table : tables) {
            final var original = table.copyOf().flatMap(name -> codec.schema().module(name).lsdb())
                .map(lsdb -> results.get(lsdb.summary()));
            final var result = original.map(read -> read.thenCompose(data -> verified(data.table()).isEmpty()
                ? fetch.apply(table) : CompletableFuture.completedFuture(empty(table, ReadState.OK))))
                .orElseGet(() -> fetch.apply(table));
            results.put(table, result);
            lsdb(table).filter(LsdbTables::hasParts).map(LsdbTables::payloadTable)
                .ifPresent(parts -> results.put(parts, result.thenApply(summaries -> parts(parts, summaries))));
        }
        return CompletableFuture.allOf(results.values().toArray(CompletableFuture<?>[]::new))
            .thenApplyAsync(done -> assemble(Maps.transformValues(results, CompletableFuture::join)),
                requests.executor());
    }

    private TableData scalars(final MibTable table, final MibRequestBatcher.Response response) {
        final var old = previous.table(table);
        return response.error().map(old::failed).orElseGet(() -> decode(table,
            Lists.transform(response.bindings(), cell -> cell.isException() ? List.of() : List.of(cell)), 0));
    }

    private CompletableFuture<TableData> read(final MibTable table,
            final CompletableFuture<Map<MibTable, MibRequestBatcher.Response>> getReplies) {
        return lsdb(table).map(this::readLsdb).orElseGet(() -> table.lastChanged().isEmpty() ? walk(table, 0, 1)
            : getReplies.thenCompose(responses -> walkIfChanged(table, responses)));
    }

    private CompletableFuture<TableData> walkIfChanged(final MibTable table,
            final Map<MibTable, MibRequestBatcher.Response> getReplies) {
        final long lastChanged = lastChanged(table, getReplies.get(codec.schema().module(table).scalars()));
        final var old = previous.table(table);
        final var last = freshness.get(table);
        if (selection.trustsLastChanged() && old.state() == ReadState.OK && last != null
                && last.isCurrent(lastChanged, detection.upTime())
                && !detection.upTime().equals(previous.agentUpTime())) {
            freshness.put(table, new TableFreshness(time.instant(), last.walked(), lastChanged));
            return CompletableFuture.completedFuture(old);
        }
        return walk(table, lastChanged, 1);
    }

    private CompletableFuture<TableData> walk(final MibTable table, final long lastChanged, final int attempt) {
        return requests.session().walk(codec.columnOids(table))
            .thenComposeAsync(columns -> {
                if (columns.stream().allMatch(List::isEmpty)) {
                    return foundEmpty(table);
                }
                if (lastChanged == 0 || attempt == MAX_WALKS) {
                    return CompletableFuture.completedFuture(decode(table, columns, lastChanged));
                }
                // A linked list that changes during a walk can be read in an inconsistent state
                return requests.get(Map.of(table, List.of(lastChangedOid(table)))).thenComposeAsync(responses -> {
                    final long now = lastChanged(table, responses.get(table));
                    return now == lastChanged ? CompletableFuture.completedFuture(decode(table, columns, lastChanged))
                        : walk(table, now, attempt + 1);
                }, requests.executor());
            }, requests.executor())
            .exceptionally(failure -> previous.table(table).failed(MibRequestBatcher.tableError(failure)));
    }

    private CompletableFuture<TableData> readLsdb(final LsdbTables lsdb) {
        final var table = lsdb.summary();
        return new LsdbReader(requests, codec, lsdb, verifiers.get(table.module()), verified(table)).read()
            .thenCompose(result -> {
                if (result.rows().isEmpty() && result.warnings().isEmpty()) {
                    return foundEmpty(table);
                }
                freshness.put(table, new TableFreshness(time.instant(), detection.upTime(), 0, result.verified()));
                return CompletableFuture.completedFuture(previous.table(table).read(result.rows(), result.warnings()));
            })
            .exceptionally(failure -> previous.table(table).failed(MibRequestBatcher.tableError(failure)));
    }

    private TableData parts(final MibTable table, final TableData summaries) {
        if (summaries.state() == ReadState.FAILED) {
            return previous.table(table).failed(summaries.error().orElseThrow());
        }
        if (summaries.rows().isEmpty()) {
            return empty(table, summaries.state());
        }
        freshness.put(table, new TableFreshness(time.instant(), detection.upTime(), 0));
        return previous.table(table).read(verified(summaries.table()).values().stream()
            .flatMap(known -> known.entry().parts().stream()).toList(), List.of());
    }

    private Optional<LsdbTables> lsdb(final MibTable table) {
        return codec.schema().module(table).lsdb().filter(lsdb -> lsdb.tables().contains(table));
    }

    /** The entries of a link-state database that were verified since the agent last started. */
    private Map<OID, VerifiedLsdbEntry> verified(final MibTable summary) {
        final var last = freshness.get(summary);
        return last != null && last.walked().restarts() == detection.upTime().restarts() ? last.verified() : Map.of();
    }

    private TableData decode(final MibTable table, final List<List<VariableBinding>> columns, final long lastChanged) {
        freshness.put(table, new TableFreshness(time.instant(), detection.upTime(), lastChanged));
        final var old = previous.table(table);
        final var warnings = new MibWarningCollector();
        return old.read(codec.decodeWalk(table, table.polled(), columns, old.rows(), warnings), warnings.toList());
    }

    private CompletableFuture<TableData> foundEmpty(final MibTable table) {
        return requests.get(Map.of(table, List.of(MibModuleDetector.sampleCell(codec.schema(), table))))
            .thenApply(responses -> empty(table, responses.get(table)));
    }

    private TableData empty(final MibTable table, final MibRequestBatcher.Response sample) {
        return empty(table, sample.has(SMIConstants.EXCEPTION_NO_SUCH_OBJECT) ? ReadState.UNSUPPORTED : ReadState.OK);
    }

    private TableData empty(final MibTable table, final ReadState state) {
        freshness.put(table, new TableFreshness(time.instant(), detection.upTime(), 0));
        return previous.table(table).emptied(state);
    }

    /** Whether the successor of a table's first column lies beyond the table. Any doubt is left to a walk. */
    private boolean isEmpty(final MibTable table, final MibRequestBatcher.Response next) {
        final var entry = codec.schema().oid(table);
        return next.bindings().stream()
            .anyMatch(cell -> cell.isException() || cell.getOid().compareTo(entry.nextPeer()) >= 0);
    }

    private OID lastChangedOid(final MibTable table) {
        final var scalars = codec.schema().module(table).scalars();
        return codec.schema().oid(scalars, scalars.object(table.lastChanged().orElseThrow())).append(0);
    }

    /** The value of a table's LastChanged object in an answer; 0 if there is none. */
    private long lastChanged(final MibTable table, final MibRequestBatcher.@Nullable Response response) {
        if (response == null || table.lastChanged().isEmpty()) {
            return 0;
        }
        final var oid = lastChangedOid(table);
        return response.bindings().stream().filter(cell -> cell.getOid().equals(oid))
            .mapToLong(cell -> cell.getVariable() instanceof UnsignedInteger32 ticks ? ticks.getValue() : 0)
            .findFirst().orElse(0);
    }

    private MibSnapshot assemble(final Map<MibTable, TableData> results) {
        final var modules = new ArrayList<ModuleData>();
        for (var old : previous.modules()) {
            final var module = old.module();
            final boolean served = detection.served().contains(module);
            if (module.tables().stream().noneMatch(selection::reads)) {
                modules.add(old);
            } else {
                modules.add(old.with(served, old.tables().stream()
                    .map(data -> results.containsKey(data.table()) ? results.get(data.table()) : unread(module, data))
                    .toList()));
            }
        }
        return new MibSnapshot(codec, modules, freshness, detection.upTime());
    }

    private TableData unread(final MibModule module, final TableData old) {
        final var table = old.table();
        if (detection.failed().containsKey(module)) {
            return selection.reads(table) && !table.polled().isEmpty() ? old.failed(detection.failed().get(module))
                : old;
        }
        if (!detection.served().contains(module)) {
            freshness.remove(table);
            return old.emptied(ReadState.UNSUPPORTED);
        }
        if (selection.skips(table)) {
            freshness.remove(table);
            return old.emptied(ReadState.SKIPPED);
        }
        return table.polled().isEmpty() ? old.emptied(ReadState.OK) : old;
    }
}
