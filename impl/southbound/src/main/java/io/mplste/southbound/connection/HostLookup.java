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
import io.mplste.snmp.SnmpSession;
import java.net.InetAddress;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Looks a device's host name up before each read, and notices when it moves. Reads come one at a time. */
final class HostLookup {
    private volatile Optional<InetAddress> lastRead = Optional.empty();
    private volatile Optional<String> warning = Optional.empty();

    /** Never fails: while the name service is down or slow, the device is read where it was. */
    CompletableFuture<Void> lookUp(final SnmpSession session, final Duration timeout) {
        return session.lookUp().orTimeout(timeout.toMillis(), TimeUnit.MILLISECONDS).handle((done, failure) -> {
            warning = addressOf(session).filter(any -> failure != null).map(address -> "The host name could not be "
                + "looked up, so " + InetAddresses.toAddrString(address) + " is still read. Writing needs the name");
            return null;
        });
    }

    /** Whether the session points elsewhere than at the last call. */
    boolean hasMoved(final SnmpSession session) {
        final var before = lastRead;
        lastRead = addressOf(session).or(() -> before);
        return before.isPresent() && !before.equals(lastRead);
    }

    Optional<String> warning() {
        return warning;
    }

    private static Optional<InetAddress> addressOf(final SnmpSession session) {
        return session.agent().map(AgentIdentity::address);
    }
}
