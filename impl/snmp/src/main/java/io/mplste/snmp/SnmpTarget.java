/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp;

import static com.google.common.base.Preconditions.checkArgument;

import java.net.InetAddress;
import java.util.Optional;
import java.util.Set;

/**
 * An agent and how to talk to it. Targets compare by value, so a changed configuration is easy to tell.
 *
 * @param host an IPv4 address, an IPv6 address with or without a zone, or a host name
 * @param source the local address from which requests are sent; without one, routing chooses
 */
public record SnmpTarget(String host, int port, Credentials credentials, Limits limits, Set<Quirk> quirks,
        Optional<InetAddress> source) {
    public SnmpTarget {
        checkArgument(!host.isBlank(), "The host must not be empty");
        checkArgument(port >= 1 && port <= 65_535, "Port %s is not between 1 and 65535", port);
        quirks = Set.copyOf(quirks);
    }

    public SnmpTarget(final String host, final int port, final Credentials credentials, final Limits limits,
            final Set<Quirk> quirks) {
        this(host, port, credentials, limits, quirks, Optional.empty());
    }

    /** A well-behaved agent, with the default limits. */
    public SnmpTarget(final String host, final int port, final Credentials credentials) {
        this(host, port, credentials, Limits.DEFAULT, Set.of());
    }

    public SnmpTarget withLimits(final Limits value) {
        return new SnmpTarget(host, port, credentials, value, quirks, source);
    }

    public SnmpTarget withQuirks(final Quirk... values) {
        return new SnmpTarget(host, port, credentials, limits, Set.of(values), source);
    }

    public SnmpTarget withSource(final InetAddress value) {
        return new SnmpTarget(host, port, credentials, limits, quirks, Optional.of(value));
    }

    /** The host and port, for messages. */
    public String endpoint() {
        return (host.indexOf(':') < 0 ? host : "[" + host + "]") + ":" + port;
    }
}
