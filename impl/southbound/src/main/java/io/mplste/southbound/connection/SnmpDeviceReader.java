/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.connection;

import static java.util.concurrent.CompletableFuture.failedFuture;

import com.google.common.base.Stopwatch;
import io.mplste.common.text.LogSanitizer;
import io.mplste.common.text.YangTimestamps;
import io.mplste.mib.codec.MibCodec;
import io.mplste.mib.dialect.CounterReadTimes;
import io.mplste.mib.dialect.DeviceStateReader;
import io.mplste.mib.dialect.ted.TedMibReader;
import io.mplste.mib.read.MibReader;
import io.mplste.mib.read.MibSelection;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.mib.schema.MibTable;
import io.mplste.snmp.NoViewException;
import io.mplste.snmp.SnmpException;
import io.mplste.snmp.SnmpSession;
import io.mplste.snmp.UnknownContextException;
import io.mplste.snmp.UnknownUserException;
import io.mplste.snmp.UnusableSourceException;
import io.mplste.snmp.WrongAuthenticationException;
import io.mplste.snmp.WrongPrivacyException;
import io.mplste.southbound.StateTables;
import io.mplste.southbound.plan.ChangePlanner;
import io.mplste.spi.DeviceSnapshot;
import io.mplste.spi.DeviceUnavailableException;
import io.mplste.spi.ReadScope;
import io.mplste.spi.StateKind;
import io.mplste.te.rate.RateMeter;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.Reachability.State;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.DeviceKey;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads one router's tables into snapshots, each on top of the last accepted one. Reads come one at a time. */
final class SnmpDeviceReader {
    private static final Logger LOG = LoggerFactory.getLogger(SnmpDeviceReader.class);
    private static final Duration LOOKUP_TIMEOUT = Duration.ofSeconds(5);

    private final String name;
    private final MibCodec codec;
    private final ChangePlanner planner;
    private final Executor executor;
    private final RateMeter rates = new RateMeter();
    private final HostLookup host = new HostLookup();

    private volatile Optional<SnmpSnapshot> accepted = Optional.empty();

    SnmpDeviceReader(final String name, final MibCodec codec, final ChangePlanner planner, final Executor executor) {
        this.name = name;
        this.codec = codec;
        this.planner = planner;
        this.executor = executor;
    }

    /** Fails with a {@link DeviceUnavailableException} if the agent cannot be read. */
    CompletableFuture<SnmpSnapshot> read(final SnmpSession session, final Map<String, String> roots,
            final ReadScope scope) {
        final var first = host.lookUp(session, LOOKUP_TIMEOUT).thenComposeAsync(done -> host.hasMoved(session)
            ? readAfterMove(session, roots, scope) : readTables(session, roots, scope, tables()), executor);
        // What two addresses answered must not be published as one router
        return first.handle((snapshot, failure) -> host.hasMoved(session))
            .thenCompose(moved -> moved ? readAfterMove(session, roots, scope) : first)
            .exceptionallyCompose(SnmpDeviceReader::failAsUnavailable);
    }

    /** Makes a snapshot the one on which later reads and changes build. */
    DeviceSnapshot accept(final SnmpSnapshot snapshot) {
        accepted = Optional.of(snapshot);
        return snapshot;
    }

    MibSnapshot tables() {
        return accepted.map(SnmpSnapshot::mibs).orElseGet(() -> MibSnapshot.empty(codec));
    }

    Optional<String> lookupWarning() {
        return host.warning();
    }

    /** Fails again, with any failure of SNMP in the words of the SPI. */
    static <T> CompletableFuture<T> failAsUnavailable(final Throwable failure) {
        return failedFuture(SnmpException.find(failure).<Throwable>map(SnmpDeviceReader::unavailable).orElse(failure));
    }

    static DeviceUnavailableException unavailable(final SnmpException error) {
        final boolean denied = error instanceof UnknownUserException || error instanceof WrongAuthenticationException
            || error instanceof WrongPrivacyException || error instanceof UnknownContextException
            || error instanceof NoViewException;
        final var otherwise = error instanceof UnusableSourceException ? State.Misconfigured : State.Unreachable;
        return new DeviceUnavailableException(denied ? State.AuthenticationFailed : otherwise,
            String.valueOf(error.getMessage()), error);
    }

    /** The new address may be another router, so neither the counters nor any table can be trusted. */
    private CompletableFuture<SnmpSnapshot> readAfterMove(final SnmpSession session, final Map<String, String> roots,
            final ReadScope scope) {
        LOG.info("Device {} has another address now", LogSanitizer.sanitize(name));
        rates.reset();
        final boolean holdsTed = accepted.filter(last -> last.tedState() != DeviceSnapshot.TedState.SKIPPED
            && last.tedState() != DeviceSnapshot.TedState.UNSUPPORTED).isPresent();
        return readTables(session, roots,
            ReadScope.THOROUGH.asPoll(scope.kinds().contains(StateKind.TED) || !scope.whole() && holdsTed),
            tables().outdated());
    }

    private CompletableFuture<SnmpSnapshot> readTables(final SnmpSession session, final Map<String, String> roots,
            final ReadScope scope, final MibSnapshot known) {
        final var watch = Stopwatch.createStarted();
        final var before = accepted;
        final var previous = roots.equals(before.map(SnmpSnapshot::roots).orElse(Map.of())) ? known
            : known.withRoots(roots);
        final var reader = new MibReader(executor, TedMibReader.VERIFIERS);
        return reader.read(session, previous, selection(scope, previous)).thenApplyAsync(mibs -> {
            final var reading = DeviceStateReader.read(mibs);
            final boolean restarted = mibs.restartedSince(known);
            if (restarted) {
                rates.reset();
            }
            final var state = rates.measure(reading.state(), CounterReadTimes.of(mibs)).withKey(new DeviceKey(name))
                .setStale(false).setReadAt(YangTimestamps.of(Instant.now())).build();
            return new SnmpSnapshot(planner, mibs, roots, state, reading.warnings(),
                Optional.of(watch.elapsed()).filter(took -> scope.whole()),
                before.map(SnmpSnapshot::restarts).orElse(0) + (restarted ? 1 : 0),
                TedTableReads.of(mibs, before.map(SnmpSnapshot::tedReads)));
        }, executor);
    }

    private MibSelection selection(final ReadScope scope, final MibSnapshot known) {
        if (scope.whole()) {
            final var poll = scope.kinds().contains(StateKind.TED) ? MibSelection.all()
                : MibSelection.allExcept(TedMibReader.MODULES);
            return scope.thorough() ? poll.inFull() : poll;
        }
        final var tables = new HashSet<MibTable>();
        if (!scope.written().isEmpty()) {
            tables.addAll(planner.tables(known, scope.written()));
        }
        scope.kinds().forEach(kind -> tables.addAll(
            kind == StateKind.PROVISIONING ? planner.tables(known.schema()) : StateTables.of(kind, known.schema())));
        return MibSelection.tables(tables);
    }
}
