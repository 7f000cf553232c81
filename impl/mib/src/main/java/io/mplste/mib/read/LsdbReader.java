/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.read;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import io.mplste.mib.codec.MibCodec;
import io.mplste.mib.codec.MibRow;
import io.mplste.mib.codec.MibWarningCollector;
import io.mplste.mib.schema.LsdbTables;
import io.mplste.snmp.Limits;
import io.mplste.te.lsa.InvalidLsaException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.snmp4j.smi.OID;

/**
 * One read of a link-state database: every summary, and the payload of the entries that changed. A payload is always
 * read after its summary, so that an update in between cannot file an old payload under a new version.
 */
final class LsdbReader {
    /** How often an entry that does not verify is read. */
    private static final int MAX_ATTEMPTS = 3;
    /** Entries are fetched one by one while they are this few, or one in this many. A walk is cheaper for more. */
    private static final int FEW = 5;
    private static final int ENTRIES_AT_ONCE = 16;

    private final MibWarningCollector warnings = new MibWarningCollector();
    private final SortedMap<OID, LsdbEntry> entries = new TreeMap<>();
    private final SortedMap<OID, Failure> failures = new TreeMap<>();
    private final Map<OID, VerifiedLsdbEntry> verified;
    private final LsdbTables lsdb;
    private final LsdbVerifier verifier;
    private final LsdbRequests requests;
    private final Limits limits;
    private long payloadRows;
    private long payloadBytes;

    /** The summary table's rows and warnings, and those entries that are verified, by index in OID order. */
    record Result(List<MibRow> rows, List<String> warnings, Map<OID, VerifiedLsdbEntry> verified) {
    }

    private record Failure(MibRow summary, String problem) {
    }

    LsdbReader(final MibRequestBatcher batcher, final MibCodec codec, final LsdbTables lsdb,
            final LsdbVerifier verifier, final Map<OID, VerifiedLsdbEntry> known) {
        this.lsdb = lsdb;
        this.verifier = requireNonNull(verifier, () -> "There is no verifier for " + lsdb.summary());
        verified = new HashMap<>(known);
        requests = new LsdbRequests(batcher, codec, lsdb, warnings);
        limits = batcher.session().limits();
    }

    CompletableFuture<Result> read() {
        var done = readAll();
        for (int attempt = 1; attempt < MAX_ATTEMPTS; attempt++) {
            done = done.thenCompose(any -> readFailed());
        }
        return done.thenApply(any -> result());
    }

    private CompletableFuture<Void> readAll() {
        return requests.walkSummaries().thenCompose(summaries -> {
            List.copyOf(entries.keySet()).forEach(this::remove);
            final var changed = summaries.stream().filter(summary -> !acceptWithoutReading(summary)).toList();
            final boolean unversioned = verified.values().stream().anyMatch(known -> known.version().isEmpty());
            return unversioned || isMany(changed.size(), summaries.size()) ? walkPayloads(changed)
                : fetch(changed, summary -> requests.getPayload(summary).thenApply(Optional::of));
        });
    }

    private CompletableFuture<Void> readFailed() {
        if (failures.isEmpty()) {
            return CompletableFuture.completedFuture(null);
        }
        return isMany(failures.size(), entries.size()) ? readAll()
            : fetch(failures.values().stream().map(Failure::summary).toList(), this::getAgain);
    }

    private static boolean isMany(final int count, final int total) {
        return count == total || count > Math.max(FEW, total / FEW);
    }

    /** The entry as it is now; empty if it has gone. */
    private CompletableFuture<Optional<LsdbEntry>> getAgain(final MibRow earlier) {
        final boolean hadSummary = lsdb.columnsBesidePayload(lsdb.summary()).stream()
            .anyMatch(column -> earlier.value(column) != null);
        return requests.getSummary(earlier).thenCompose(summary -> summary.isEmpty() && hadSummary
            ? CompletableFuture.completedFuture(Optional.empty())
            : requests.getPayload(summary.orElse(earlier)).thenApply(Optional::of));
    }

    private CompletableFuture<Void> walkPayloads(final List<MibRow> summaries) {
        return requests.walkPayloads(summaries).thenAccept(found -> found.stream()
            .filter(entry -> !entries.containsKey(entry.summary().index())).forEach(this::accept));
    }

    private CompletableFuture<Void> fetch(final List<MibRow> summaries,
            final Function<MibRow, CompletableFuture<Optional<LsdbEntry>>> request) {
        summaries.forEach(summary -> remove(summary.index()));
        var done = CompletableFuture.<Void>completedFuture(null);
        for (var some : Lists.partition(summaries, ENTRIES_AT_ONCE)) {
            done = done.thenCompose(any -> {
                final var replies = some.stream().filter(summary -> !isOverLimit()).map(request).toList();
                return CompletableFuture.allOf(replies.toArray(CompletableFuture<?>[]::new))
                    .thenRun(() -> replies.forEach(reply -> reply.join().ifPresent(this::accept)));
            });
        }
        // A database must not outgrow the limits bit by bit. The walk fails, and names the limit
        return done.thenCompose(any -> isOverLimit() ? walkPayloads(summaries)
            : CompletableFuture.completedFuture(null));
    }

    private boolean isOverLimit() {
        return payloadRows > limits.maxRows() || payloadBytes > limits.maxTableBytes();
    }

    private boolean acceptWithoutReading(final MibRow summary) {
        if (!verifier.needsPayload(summary)) {
            verified.remove(summary.index());
            put(new LsdbEntry(withoutPayload(summary), List.of()));
            return true;
        }
        final var known = lastVerified(summary).filter(last -> last.hasVersionOf(summary));
        known.ifPresent(last -> putVerified(last.updatedBy(summary, lsdb), last.version()));
        return known.isPresent();
    }

    private void accept(final LsdbEntry entry) {
        final var summary = withoutPayload(entry.summary());
        if (acceptWithoutReading(summary)) {
            return;
        }
        try {
            putVerified(verifier.verify(entry), VerifiedLsdbEntry.versionOf(summary));
        } catch (InvalidLsaException e) {
            failures.put(summary.index(), new Failure(summary, String.valueOf(e.getMessage())));
            // In a torn or damaged payload, a password can be anywhere
            put(lsdb.payload().isSecret() ? new LsdbEntry(summary, List.of()) : entry);
        }
    }

    private Optional<VerifiedLsdbEntry> lastVerified(final MibRow summary) {
        return Optional.ofNullable(verified.get(summary.index()))
            .filter(last -> !verifier.outdates(summary, last.entry()));
    }

    private MibRow withoutPayload(final MibRow summary) {
        return lsdb.hasParts() ? summary : summary.with(lsdb.payload(), null);
    }

    private void putVerified(final LsdbEntry entry, final List<Object> version) {
        final var index = entry.summary().index();
        final var last = verified.get(index);
        // Rows that have not changed keep their identity
        final var kept = last != null && last.entry().equals(entry) ? last.entry() : entry;
        verified.put(index, new VerifiedLsdbEntry(kept, version));
        put(kept);
    }

    private void put(final LsdbEntry entry) {
        entries.put(entry.summary().index(), entry);
        count(entry, 1);
    }

    private void remove(final OID index) {
        failures.remove(index);
        Optional.ofNullable(entries.remove(index)).ifPresent(entry -> count(entry, -1));
    }

    private void count(final LsdbEntry entry, final int sign) {
        for (var row : lsdb.hasParts() ? entry.parts() : List.of(entry.summary())) {
            payloadRows += sign;
            payloadBytes += row.value(lsdb.payload()) instanceof byte[] octets ? (long) sign * octets.length : 0;
        }
    }

    private Result result() {
        failures.forEach((index, failure) -> lastVerified(failure.summary()).ifPresentOrElse(last -> {
            entries.put(index, last.entry());
            warn(failure, ", so its last good instance is kept");
        }, () -> {
            verified.remove(index);
            // Any other payload stays in its row, and the dialect tells of it if it matters
            if (lsdb.payload().isSecret()) {
                warn(failure, ", and is left out");
            }
        }));
        return new Result(entries.values().stream().map(LsdbEntry::summary).toList(), warnings.toList(),
            Maps.toMap(Sets.filter(entries.keySet(), verified::containsKey), verified::get));
    }

    private void warn(final Failure failure, final String outcome) {
        warnings.add(MibWarningCollector.kindOf(failure.problem()) + outcome,
            () -> verifier.describe(failure.summary()) + ' ' + failure.problem() + outcome);
    }
}
