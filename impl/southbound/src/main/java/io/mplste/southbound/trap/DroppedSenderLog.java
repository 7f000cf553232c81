/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.trap;

import com.google.common.net.InetAddresses;
import io.mplste.snmp.DroppedSender;
import java.net.InetAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Names dropped senders in the log, seldom enough that no flood of datagrams can fill it. Not thread-safe. */
final class DroppedSenderLog {
    private static final int LINES_PER_MINUTE = 10;
    private static final Duration REPEAT_AFTER = Duration.ofHours(1);

    private record Subject(InetAddress address, String reason) {
    }

    private final Consumer<String> log;
    /** When each line of the last hour was written. The limit on lines bounds it. */
    private final Map<Subject, Instant> written = new HashMap<>();

    DroppedSenderLog(final Consumer<String> log) {
        this.log = log;
    }

    void report(final List<DroppedSender> senders, final Instant now) {
        final var hourAgo = now.minus(REPEAT_AFTER);
        final var minuteAgo = now.minus(Duration.ofMinutes(1));
        written.values().removeIf(time -> time.isBefore(hourAgo));
        long recent = written.values().stream().filter(minuteAgo::isBefore).count();
        for (var sender : senders) {
            if (recent < LINES_PER_MINUTE && sender.lastDropped().isAfter(minuteAgo)
                    && written.putIfAbsent(new Subject(sender.address(), sender.reason()), now) == null) {
                recent++;
                log.accept(InetAddresses.toAddrString(sender.address()) + " (" + sender.count() + " so far). "
                    + sender.reason());
            }
        }
    }
}
