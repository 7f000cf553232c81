/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.connection;

import static java.util.concurrent.CompletableFuture.failedFuture;

import com.google.common.collect.ImmutableSet;
import io.mplste.api.ServiceException;
import io.mplste.snmp.SessionStatistics;
import io.mplste.snmp.SnmpSession;
import io.mplste.southbound.execute.AgentWriteCapabilities;
import io.mplste.southbound.execute.DeviceTransaction;
import io.mplste.southbound.execute.DeviceWriteContext;
import io.mplste.southbound.ownership.RowOwnership;
import io.mplste.spi.ConnectionConfig;
import io.mplste.spi.ConnectionStatus;
import io.mplste.spi.DeviceChange;
import io.mplste.spi.DeviceConnection;
import io.mplste.spi.DeviceHandler;
import io.mplste.spi.DeviceOwnership;
import io.mplste.spi.DeviceSnapshot;
import io.mplste.spi.DeviceUnavailableException;
import io.mplste.spi.OwnershipStore;
import io.mplste.spi.ReadScope;
import io.mplste.spi.SyncTarget;
import java.util.Collection;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.Reachability.State;
import org.opendaylight.yang.gen.v1.urn.mplste.recording.rev261224.RecordOutput;
import org.opendaylight.yangtools.concepts.Registration;
import org.opendaylight.yangtools.yang.common.ErrorTag;

/** One router's SNMP session, which is replaced when its settings change. */
final class SnmpConnection implements DeviceConnection {
    private final SnmpSouthbound southbound;
    private final DeviceHandler handler;
    private final SnmpDeviceReader reader;
    private final AgentWriteCapabilities capabilities = new AgentWriteCapabilities();

    // Guarded by this
    private SnmpConnectionConfig config;
    private Optional<SnmpSession> session;
    private Registration traps;
    private SessionStatistics ofClosedSessions = new SessionStatistics(0, 0);
    private boolean closed;

    SnmpConnection(final SnmpSouthbound southbound, final SnmpConnectionConfig config, final DeviceHandler handler,
            final SnmpDeviceReader reader) {
        this.southbound = southbound;
        this.config = config;
        this.handler = handler;
        this.reader = reader;
        session = config.target().map(southbound::openSession);
        traps = southbound.acceptTraps(config, handler::onChanged);
    }

    @Override
    public boolean configure(final ConnectionConfig given) {
        final var after = southbound.resolve(given);
        synchronized (this) {
            final var before = config;
            if (closed || after.equals(before)) {
                return false;
            }
            config = after;
            if (!before.target().equals(after.target())) {
                replaceSession(after.target().map(southbound::openSession));
            }
            // The new registration first, so that no trap falls between the two
            final var formerTraps = traps;
            traps = southbound.acceptTraps(after, handler::onChanged);
            formerTraps.close();
            return true;
        }
    }

    @Override
    public CompletableFuture<DeviceSnapshot> read(final ReadScope scope) {
        final SnmpConnectionConfig used;
        final Optional<SnmpSession> open;
        synchronized (this) {
            used = config;
            open = session;
        }
        final CompletableFuture<SnmpSnapshot> read = open.isPresent()
            ? reader.read(open.orElseThrow(), used.roots(), scope)
            : failedFuture(new DeviceUnavailableException(State.Misconfigured, used.problem(), null));
        // A read that new settings cut short says nothing about the device
        return read.handle((snapshot, failure) -> isReplaced(open)).thenCompose(replaced ->
            replaced ? read(scope) : read.thenApply(reader::accept));
    }

    @Override
    public Optional<DeviceChange> prepare(final SyncTarget target, final DeviceOwnership ownership,
            final OwnershipStore store) {
        return guardedSession().map(guarded -> new SnmpDeviceChange(new DeviceTransaction(southbound.planner(),
            new DeviceWriteContext(guarded, southbound.readBackReader(), store, capabilities), target, reader.tables(),
            (RowOwnership) ownership)));
    }

    @Override
    public synchronized CompletableFuture<RecordOutput> record(final Collection<String> without) {
        final var settings = config.settings();
        return guardedSession().map(guarded -> southbound.record(settings, guarded, without))
            .orElseGet(() -> failedFuture(new ServiceException(ErrorTag.OPERATION_FAILED,
                "The device cannot be read: it is misconfigured, and its status says why")));
    }

    @Override
    public synchronized ConnectionStatus status() {
        final var warnings = ImmutableSet.<String>builder().addAll(config.warnings());
        reader.lookupWarning().ifPresent(warnings::add);
        final var cost = session.map(SnmpSession::statistics).map(ofClosedSessions::plus).orElse(ofClosedSessions);
        return new ConnectionStatus(warnings.build(), session.map(SnmpSession::policedRate).orElse(OptionalInt.empty()),
            cost.requests(), cost.timeouts());
    }

    @Override
    public synchronized void close() {
        closed = true;
        traps.close();
        replaceSession(Optional.empty());
    }

    private synchronized Optional<SnmpSession> guardedSession() {
        return session.map(open -> new GuardedSession(open, handler::writeVeto));
    }

    private synchronized boolean isReplaced(final Optional<SnmpSession> used) {
        return !closed && !session.equals(used);
    }

    private synchronized void replaceSession(final Optional<SnmpSession> replacement) {
        final var former = session;
        session = replacement;
        former.ifPresent(old -> {
            ofClosedSessions = ofClosedSessions.plus(old.statistics());
            old.close();
        });
    }
}
