/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.connection;

import com.google.common.net.InetAddresses;
import io.mplste.snmp.AgentIdentity;
import io.mplste.snmp.Limits;
import io.mplste.snmp.SessionStatistics;
import io.mplste.snmp.SessionUnavailableException;
import io.mplste.snmp.SnmpSession;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.VariableBinding;

/**
 * A device's session for one change, and the last check before a SET. It keeps to the router that answered its first
 * read, on which the plan rests. No SET leaves for another router, or while the controller vetoes it.
 */
final class GuardedSession implements SnmpSession {
    private final AtomicReference<AgentIdentity> plannedFor = new AtomicReference<>();
    private final SnmpSession session;
    private final Supplier<Optional<String>> veto;

    /** The veto is asked on a network thread as each SET is about to leave. */
    GuardedSession(final SnmpSession session, final Supplier<Optional<String>> veto) {
        this.session = session;
        this.veto = veto;
    }

    @Override
    public CompletableFuture<List<VariableBinding>> get(final List<OID> oids) {
        return read(() -> session.get(oids));
    }

    @Override
    public CompletableFuture<List<VariableBinding>> getNext(final List<OID> oids) {
        return read(() -> session.getNext(oids));
    }

    @Override
    public CompletableFuture<List<List<VariableBinding>>> walk(final List<OID> columns) {
        return read(() -> session.walk(columns));
    }

    @Override
    public CompletableFuture<Void> set(final List<VariableBinding> bindings) {
        return session.lookUp().thenCompose(done -> session.set(bindings, () -> veto.get().or(this::otherRouter)));
    }

    @Override
    public Limits limits() {
        return session.limits();
    }

    @Override
    public SessionStatistics statistics() {
        return session.statistics();
    }

    @Override
    public void close() {
        // The device owns the session
    }

    private <T> CompletableFuture<T> read(final Supplier<CompletableFuture<T>> request) {
        final var answer = plannedFor.get() == null ? session.lookUp().thenCompose(done -> request.get())
            : request.get();
        return answer.thenCompose(value -> {
            session.agent().ifPresent(agent -> plannedFor.compareAndSet(null, agent));
            return otherRouter().map(why -> CompletableFuture.<T>failedFuture(new SessionUnavailableException(why)))
                .orElseGet(() -> CompletableFuture.completedFuture(value));
        });
    }

    private Optional<String> otherRouter() {
        final var planned = plannedFor.get();
        return session.agent().filter(now -> planned != null && !now.equals(planned)).map(now ->
            now.address().equals(planned.address())
                ? "The SNMPv3 engine ID has changed since the change was planned, so this may be another router"
                : "The host name has moved from " + InetAddresses.toAddrString(planned.address()) + " to "
                    + InetAddresses.toAddrString(now.address()) + " since the change was planned");
    }
}
