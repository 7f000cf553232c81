/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cluster.lease;

import com.google.common.base.Ticker;
import io.mplste.cluster.state.ClusterStateStore;
import java.time.Duration;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.cluster.rev261220.cluster.MemberBuilder;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * This member's lease, without which it may not run devices. It is renewed by a commit to the Raft datastore. A
 * partitioned member cannot commit, so its lease expires {@link #DURATION} after it began its last renewal. The others
 * wait for {@link #EXPULSION_TIMEOUT} after they saw that renewal. Only the rates of the members' clocks matter, not
 * their time of day.
 *
 * <p>An incarnation is a random number that identifies one unbroken run of renewals. Assignments and requests name it,
 * so they become void when the lease is lost.
 */
public final class MemberLease {
    public static final Duration RENEWAL_INTERVAL = Duration.ofSeconds(2);
    /** Long enough to outlast the election of a new leader of the datastore. */
    private static final Duration DURATION = Duration.ofSeconds(15);
    public static final Duration EXPULSION_TIMEOUT = Duration.ofSeconds(19);

    private static final Logger LOG = LoggerFactory.getLogger(MemberLease.class);

    private record Grant(long incarnation, long endNanos) {
    }

    private final String name;
    private final ClusterStateStore store;
    private final Ticker ticker;
    private volatile @Nullable Grant grant;

    // Confined to the cluster's thread
    private long incarnation = ClusterStateStore.randomId();
    private long renewals;
    private boolean joined;

    public MemberLease(final String name, final ClusterStateStore store, final Ticker ticker) {
        this.name = name;
        this.store = store;
        this.ticker = ticker;
    }

    /** The current incarnation, or empty if the lease is not valid at this instant. */
    public OptionalLong current() {
        final var now = grant;
        return now != null && now.endNanos - ticker.read() > 0 ? OptionalLong.of(now.incarnation)
            : OptionalLong.empty();
    }

    /** Renews the lease, and publishes the leadership and the borrowed devices. Calls must not overlap. */
    public CompletableFuture<?> renew(final @Nullable Long leadingSince, final Set<String> borrowing) {
        if (grant != null && current().isEmpty()) {
            // A renewal that hung may yet be written, and must not revive assignments that others have taken
            LOG.warn("This member's lease has run out, and it joins again");
            newIncarnation();
        }
        final long start = ticker.read();
        final var entry = new MemberBuilder().setName(name).setIncarnation(incarnation).setRenewals(++renewals)
            .setLeadingSince(leadingSince).setBorrowing(borrowing.isEmpty() ? null : borrowing).build();
        final boolean rejoining = !joined;
        // Whether or not this commit gets through, the others may see it and expel this incarnation
        joined = true;
        return store.replaceMember(name, entry, stored -> rejoining
                || stored.filter(own -> own.getIncarnation().equals(entry.getIncarnation())).isPresent())
            .thenAccept(written -> {
                if (written) {
                    grant = new Grant(incarnation, start + DURATION.toNanos());
                } else {
                    LOG.warn("This member was expelled from the cluster, and joins again");
                    newIncarnation();
                }
            });
    }

    /** Gives up the lease, so that the others can take over at once. No renewal may be in progress or follow. */
    public CompletableFuture<?> release() {
        grant = null;
        return store.replaceMember(name, null, stored -> true);
    }

    private void newIncarnation() {
        grant = null;
        incarnation = ClusterStateStore.randomId();
        joined = false;
    }
}
