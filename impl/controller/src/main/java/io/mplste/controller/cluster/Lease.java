/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.cluster;

import com.google.common.base.Ticker;
import java.time.Duration;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.cluster.rev261220.cluster.MemberBuilder;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * This member's right to work, which it renews by committing to the Raft datastore. A member that is cut off cannot
 * commit, so its lease runs out {@link #TERM} after it began its last renewal. The others wait for {@link #EXPULSION}
 * after they saw that renewal. Only the rates of the members' clocks matter, not their time of day.
 */
final class Lease {
    static final Duration RENEWAL = Duration.ofSeconds(2);
    /** Long enough to outlast the election of a new leader of the datastore. */
    static final Duration TERM = Duration.ofSeconds(15);
    static final Duration EXPULSION = Duration.ofSeconds(19);

    private static final Logger LOG = LoggerFactory.getLogger(Lease.class);

    private record Grant(long incarnation, long endNanos) {
    }

    private final String name;
    private final Records records;
    private final Ticker ticker;
    private volatile @Nullable Grant grant;

    // Confined to the cluster's thread
    private long incarnation = Records.random();
    private long renewals;
    private boolean joined;

    Lease(final String name, final Records records, final Ticker ticker) {
        this.name = name;
        this.records = records;
        this.ticker = ticker;
    }

    /** The incarnation under which this member may work at this instant. */
    OptionalLong current() {
        final var now = grant;
        return now != null && now.endNanos - ticker.read() > 0 ? OptionalLong.of(now.incarnation)
            : OptionalLong.empty();
    }

    /** Renews the lease, and publishes what the others must know. One renewal at a time. */
    CompletableFuture<?> renew(final @Nullable Long leadingSince, final Set<String> borrowing) {
        if (grant != null && current().isEmpty()) {
            // A renewal that hung may yet be written, and must not revive assignments that others have taken
            LOG.warn("This member's lease has run out, and it joins again");
            startOver();
        }
        final long start = ticker.read();
        final var entry = new MemberBuilder().setName(name).setIncarnation(incarnation).setRenewals(++renewals)
            .setLeadingSince(leadingSince).setBorrowing(borrowing.isEmpty() ? null : borrowing).build();
        final boolean rejoining = !joined;
        // Whether or not this commit gets through, the others may see it and expel this incarnation
        joined = true;
        return records.replaceMember(name, entry, stored -> rejoining
                || stored.filter(own -> own.getIncarnation().equals(entry.getIncarnation())).isPresent())
            .thenAccept(written -> {
                if (written) {
                    grant = new Grant(incarnation, start + TERM.toNanos());
                } else {
                    LOG.warn("This member was expelled from the cluster, and joins again");
                    startOver();
                }
            });
    }

    /** Lets the others take over at once. No renewal may be under way, or follow. */
    CompletableFuture<?> resign() {
        grant = null;
        return records.replaceMember(name, null, stored -> true);
    }

    private void startOver() {
        grant = null;
        incarnation = Records.random();
        joined = false;
    }
}
