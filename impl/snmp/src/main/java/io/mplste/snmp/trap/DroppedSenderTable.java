/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp.trap;

import io.mplste.snmp.DroppedSender;
import java.net.InetAddress;
import java.time.Duration;
import java.time.InstantSource;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The latest senders whose datagrams were dropped. Thread-safe. */
final class DroppedSenderTable {
    private static final int MAX_SENDERS = 100;

    private static final Duration MAX_AGE = Duration.ofDays(1);

    private final Map<InetAddress, DroppedSender> oldestFirst = new LinkedHashMap<>();
    private final InstantSource clock;

    DroppedSenderTable(final InstantSource clock) {
        this.clock = clock;
    }

    synchronized void add(final InetAddress address, final DropReason reason) {
        final var old = oldestFirst.remove(address);
        oldestFirst.put(address,
            new DroppedSender(address, reason.text(), old == null ? 1 : old.count() + 1, clock.instant()));
        if (oldestFirst.size() > MAX_SENDERS) {
            oldestFirst.remove(oldestFirst.keySet().iterator().next());
        }
    }

    synchronized List<DroppedSender> list() {
        final var limit = clock.instant().minus(MAX_AGE);
        oldestFirst.values().removeIf(sender -> sender.lastDropped().isBefore(limit));
        return List.copyOf(oldestFirst.values());
    }
}
