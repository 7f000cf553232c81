/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp.trap;

import io.mplste.snmp.Credentials;
import io.mplste.snmp.SnmpTarget;
import io.mplste.snmp.session.UdpSession;
import io.mplste.snmp.usm.UsmEngineState;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.snmp4j.smi.OctetString;

/** An agent as the receiver of notifications knows it. Sessions with equal targets are one sender. */
final class TrapSender {
    /** The further credentials of one registration. Compared by identity, so that each is closed on its own. */
    static final class Registration {
        private final List<Credentials> credentials;

        Registration(final Collection<Credentials> credentials) {
            this.credentials = List.copyOf(credentials);
        }
    }

    private final SnmpTarget target;
    private final Set<UdpSession> sessions = ConcurrentHashMap.newKeySet();
    private final Set<Registration> registrations = ConcurrentHashMap.newKeySet();

    TrapSender(final SnmpTarget target) {
        this.target = target;
    }

    SnmpTarget target() {
        return target;
    }

    Set<UdpSession> sessions() {
        return sessions;
    }

    Set<Registration> registrations() {
        return registrations;
    }

    /** The credentials that its notifications may carry. */
    Stream<Credentials> credentials() {
        return Stream.concat(Stream.of(target.credentials()),
            registrations.stream().flatMap(registration -> registration.credentials.stream()));
    }

    /** Its SNMPv3 engine, once a session has discovered it. */
    Optional<UsmEngineState> engine() {
        return sessions.stream().flatMap(session -> session.engine().stream()).findFirst();
    }

    boolean hasEngine(final OctetString engineId) {
        return engine().filter(engine -> engine.id().equals(engineId)).isPresent();
    }
}
