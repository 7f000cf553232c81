/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.connection;

import com.google.common.base.Stopwatch;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ListMultimap;
import io.mplste.common.concurrent.CompletableFutures;
import io.mplste.common.text.LogSanitizer;
import io.mplste.common.text.YangTimestamps;
import io.mplste.controller.device.DeviceView;
import io.mplste.controller.device.PollHistory;
import io.mplste.mib.dialect.CounterReadTimes;
import io.mplste.mib.dialect.DeviceStateReader;
import io.mplste.mib.read.MibReader;
import io.mplste.mib.read.MibSelection;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.snmp.NoViewException;
import io.mplste.snmp.SnmpException;
import io.mplste.snmp.SnmpSession;
import io.mplste.snmp.UnknownContextException;
import io.mplste.snmp.UnknownUserException;
import io.mplste.snmp.UnusableSourceException;
import io.mplste.snmp.WrongAuthenticationException;
import io.mplste.snmp.WrongPrivacyException;
import io.mplste.te.rate.RateMeter;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.Reachability.State;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.DeviceBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.DeviceKey;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Turns one read of a device into its next view. Reads come one at a time. */
public final class SnmpDeviceReader {
    private static final Logger LOG = LoggerFactory.getLogger(SnmpDeviceReader.class);

    private final String name;
    private final Executor executor;
    private final RateMeter rates = new RateMeter();

    private volatile PollHistory history = PollHistory.NONE;
    private volatile ListMultimap<String, String> warnings = ImmutableListMultimap.of();
    private Map<String, String> rootsInUse = Map.of();

    public SnmpDeviceReader(final String name, final Executor executor) {
        this.name = name;
        this.executor = executor;
    }

    public PollHistory history() {
        return history;
    }

    /** What the dialects could not use, by MIB module. */
    public ListMultimap<String, String> warnings() {
        return warnings;
    }

    /** The counters of the next read may be another router's. */
    public void forgetCounters() {
        rates.reset();
    }

    /** Never fails: the view tells what went wrong. */
    public CompletableFuture<DeviceView> read(final SnmpSession session, final DeviceView before,
            final Map<String, String> roots, final MibSelection selection, final boolean whole) {
        final var watch = Stopwatch.createStarted();
        final var previous = roots.equals(rootsInUse) ? before.mibs() : before.mibs().withRoots(roots);
        return new MibReader(executor).read(session, previous, selection)
            .thenApplyAsync(mibs -> {
                final var after = interpret(before, mibs);
                rootsInUse = roots;
                if (whole) {
                    history = history.succeeded(watch.elapsed());
                }
                return after;
            }, executor)
            .exceptionally(failure -> SnmpException.find(failure)
                .map(error -> failed(before, stateAfter(error), error.getMessage()))
                .orElseGet(() -> {
                    LOG.error("Could not read {}", LogSanitizer.sanitize(name), failure);
                    return failed(before, State.Unreachable, "The controller failed: " + CompletableFutures.cause(failure));
                }));
    }

    public DeviceView failed(final DeviceView before, final State state, final String reason) {
        history = history.failed();
        return new DeviceView(state, reason, before.mibs(),
            before.network().map(network -> new DeviceBuilder(network).setStale(true).build()));
    }

    private DeviceView interpret(final DeviceView before, final MibSnapshot mibs) {
        final var reading = DeviceStateReader.read(mibs);
        warnings = reading.warnings();
        if (mibs.restartedSince(before.mibs())) {
            rates.reset();
        }
        final var network = rates.measure(reading.state(), CounterReadTimes.of(mibs))
            .withKey(new DeviceKey(name)).setStale(false).setReadAt(YangTimestamps.of(Instant.now())).build();
        return new DeviceView(State.Reachable, "", mibs, Optional.of(network));
    }

    private static State stateAfter(final SnmpException error) {
        if (error instanceof UnusableSourceException) {
            return State.Misconfigured;
        }
        return error instanceof UnknownUserException || error instanceof WrongAuthenticationException
            || error instanceof WrongPrivacyException || error instanceof UnknownContextException
            || error instanceof NoViewException ? State.AuthenticationFailed : State.Unreachable;
    }
}
