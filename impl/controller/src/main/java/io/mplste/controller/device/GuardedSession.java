/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.device;

import static java.util.concurrent.CompletableFuture.failedFuture;

import io.mplste.controller.cluster.Cluster;
import io.mplste.snmp.SessionStatistics;
import io.mplste.snmp.SessionUnavailableException;
import io.mplste.snmp.SnmpSession;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.VariableBinding;

/** The last line of defence: no SET leaves for a device that is monitor-only or not this member's at that instant. */
record GuardedSession(SnmpSession session, ManagedDevice device, Cluster cluster) implements SnmpSession {
    @Override
    public CompletableFuture<List<VariableBinding>> get(final List<OID> oids) {
        return session.get(oids);
    }

    @Override
    public CompletableFuture<List<VariableBinding>> getNext(final List<OID> oids) {
        return session.getNext(oids);
    }

    @Override
    public CompletableFuture<List<List<VariableBinding>>> walk(final List<OID> columns) {
        return session.walk(columns);
    }

    @Override
    public CompletableFuture<Void> set(final List<VariableBinding> bindings) {
        if (!cluster.isLocal(device.name())) {
            return failedFuture(new SessionUnavailableException("This member no longer has the device"));
        }
        return device.settings().requireMonitorOnly()
            ? failedFuture(new SessionUnavailableException("The device is monitor-only")) : session.set(bindings);
    }

    @Override
    public SessionStatistics statistics() {
        return session.statistics();
    }

    @Override
    public void close() {
        // The device owns the session
    }
}
