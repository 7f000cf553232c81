/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import org.snmp4j.smi.OctetString;

/** Works out which device a notification claims to come from. Where there is doubt, the answer is none. */
final class Senders {
    /** A sender, or the reason why there is none. */
    sealed interface Verdict {
    }

    record Known(UdpSession session) implements Verdict {
    }

    record Refused(Reception reason) implements Verdict {
    }

    private final Collection<UdpSession> sessions;

    Senders(final Collection<UdpSession> sessions) {
        this.sessions = sessions;
    }

    boolean isKnownAddress(final InetAddress address) {
        return sessions.stream().anyMatch(session -> session.isAgentAddress(address));
    }

    Verdict identify(final CommunityMessage message, final InetSocketAddress source) {
        final var community = message.community().getValue();
        return choose(at(source), source, session ->
            session.target().credentials() instanceof Credentials.Community own && own.community().matches(community));
    }

    /** The message's digest is still to be checked against the keys of the device that this names. */
    Verdict identify(final UsmMessage message, final InetSocketAddress source) {
        final var owners = filter(sessions, session -> hasEngine(session, message.engine().id()));
        final var neighbours = at(source);
        final List<UdpSession> candidates;
        if (owners.isEmpty()) {
            // An inform, which names the receiver's engine, or a trap from an engine that is yet to be discovered
            candidates = neighbours;
        } else if (neighbours.isEmpty() && message.level() != SecurityLevel.PLAIN) {
            candidates = owners.stream().allMatch(Senders::mayUseOtherAddress) ? owners : List.of();
        } else {
            candidates = filter(neighbours, session -> owners.contains(session) || hasPort(session, source));
        }
        return choose(candidates, source, session -> session.target().credentials() instanceof Credentials.User user
            && SecurityLevel.of(user) == message.level()
            && Arrays.equals(user.name().getBytes(StandardCharsets.UTF_8), message.user().getValue()));
    }

    private static Verdict choose(final List<UdpSession> candidates, final InetSocketAddress source,
            final Predicate<UdpSession> hasCredentials) {
        if (candidates.isEmpty()) {
            return new Refused(Reception.UNKNOWN_SENDER);
        }
        // An agent's own port settles it before credentials do, or a neighbour's community would move the credit
        final var onPort = filter(candidates, session -> hasPort(session, source));
        final var fitting = filter(onPort.isEmpty() ? candidates : onPort, hasCredentials);
        if (fitting.isEmpty()) {
            return new Refused(Reception.UNAUTHENTICATED);
        }
        final var first = fitting.get(0);
        return fitting.stream().allMatch(session -> session.target().equals(first.target())) ? new Known(first)
            : new Refused(Reception.AMBIGUOUS_SENDER);
    }

    private List<UdpSession> at(final InetSocketAddress source) {
        return filter(sessions, session -> session.isAgentAddress(source.getAddress()));
    }

    private static boolean hasPort(final UdpSession session, final InetSocketAddress source) {
        return session.target().port() == source.getPort();
    }

    private static boolean hasEngine(final UdpSession session, final OctetString engineId) {
        return session.engine().filter(engine -> engine.id().equals(engineId)).isPresent();
    }

    private static boolean mayUseOtherAddress(final UdpSession session) {
        return session.target().quirks().contains(Quirk.OTHER_SOURCE_ADDRESS);
    }

    private static List<UdpSession> filter(final Collection<UdpSession> all, final Predicate<UdpSession> test) {
        return all.stream().filter(test).toList();
    }
}
