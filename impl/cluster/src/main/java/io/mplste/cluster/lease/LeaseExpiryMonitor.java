/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cluster.lease;

import com.google.common.base.Ticker;
import io.mplste.cluster.state.ClusterState;
import io.mplste.cluster.state.ClusterStateStore;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.opendaylight.yang.gen.v1.urn.mplste.cluster.rev261220.cluster.Member;

/** Expels the members that have stopped renewing their leases. It is confined to the cluster thread. */
public final class LeaseExpiryMonitor {
    private record LastRenewal(Member member, long nanos) {
    }

    private final ClusterStateStore store;
    private final Ticker ticker;
    private final Map<String, LastRenewal> lastRenewals = new HashMap<>();

    public LeaseExpiryMonitor(final ClusterStateStore store, final Ticker ticker) {
        this.store = store;
        this.ticker = ticker;
    }

    /** Records the renewals that are new, and returns the members whose last one is too old. */
    public List<Member> expiredMembers(final ClusterState state) {
        final long now = ticker.read();
        lastRenewals.keySet().retainAll(state.members().keySet());
        state.members().forEach((name, member) -> lastRenewals.merge(name, new LastRenewal(member, now),
            (earlier, later) -> earlier.member.equals(member) ? earlier : later));
        return lastRenewals.values().stream()
            .filter(seen -> now - seen.nanos >= MemberLease.EXPULSION_TIMEOUT.toNanos())
            .map(LastRenewal::member).toList();
    }

    /** Removes a member, unless it has renewed its lease meanwhile. */
    public CompletableFuture<?> expel(final Member member) {
        return store.replaceMember(member.getName(), null, Optional.of(member)::equals);
    }
}
