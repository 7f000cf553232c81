/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cluster.membership;

import static java.util.concurrent.CompletableFuture.completedFuture;

import com.google.common.base.Ticker;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import io.mplste.cluster.ControllerCluster;
import io.mplste.cluster.assignment.DeviceAssigner;
import io.mplste.cluster.lease.LeaseExpiryMonitor;
import io.mplste.cluster.lease.MemberLease;
import io.mplste.cluster.state.ClusterState;
import io.mplste.cluster.state.ClusterStateStore;
import java.util.Collection;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.cluster.rev261220.cluster.Member;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Does a member's periodic work: renews its lease, expels members whose lease has expired, and commits the
 * reassignments of devices. It is confined to the cluster thread.
 */
final class MembershipManager {
    private static final Logger LOG = LoggerFactory.getLogger(MembershipManager.class);

    private final ClusterStateStore store;
    private final Ticker ticker;
    private final MemberLease lease;
    private final LeaseExpiryMonitor expiryMonitor;
    private final DeviceAssigner assigner;
    private final Multiset<String> borrowing = HashMultiset.create();

    private CompletableFuture<?> renewal = completedFuture(null);
    private CompletableFuture<?> change = completedFuture(null);
    private long renewalDue;
    private @Nullable Long leadingSince;

    MembershipManager(final String self, final ClusterStateStore store, final Ticker ticker) {
        this.store = store;
        this.ticker = ticker;
        lease = new MemberLease(self, store, ticker);
        expiryMonitor = new LeaseExpiryMonitor(store, ticker);
        assigner = new DeviceAssigner(self, lease);
        renewalDue = ticker.read();
    }

    MemberLease lease() {
        return lease;
    }

    DeviceAssigner assigner() {
        return assigner;
    }

    void setLeader(final boolean leading) {
        leadingSince = leading ? (Long) System.currentTimeMillis() : null;
        renewalDue = ticker.read();
    }

    /** Asks the other members to hand devices over for a while. They do so only for the leader. */
    void borrow(final Collection<String> devices) {
        borrowing.addAll(devices);
        renewalDue = ticker.read();
    }

    /** Undoes one {@link #borrow}. A device goes back once no request borrows it any more. */
    void release(final Collection<String> devices) {
        devices.forEach(borrowing::remove);
    }

    /** Leaves the cluster. No tick may follow. */
    CompletableFuture<?> leave() {
        return renewal.handle((done, failure) -> lease).thenCompose(MemberLease::release);
    }

    /** Does what is due. A failed commit needs no handling, since the next tick finds the same work. */
    void tick(final ClusterState state, final ControllerCluster.DeviceHost host) {
        if (renewal.isDone() && ticker.read() - renewalDue >= 0) {
            renewalDue = ticker.read() + MemberLease.RENEWAL_INTERVAL.toNanos();
            renewal = logged(lease.renew(leadingSince, Set.copyOf(borrowing)));
        }
        final var expired = expiryMonitor.expiredMembers(state);
        final var reassignments = assigner.reconcile(state, host);
        if (change.isDone() && lease.current().isPresent()) {
            if (!expired.isEmpty()) {
                final Member member = expired.get(0);
                LOG.warn("Expelling {}, which has not renewed its lease", member.getName());
                change = logged(expiryMonitor.expel(member));
            } else if (!reassignments.isEmpty()) {
                change = logged(store.reassign(reassignments));
            }
        }
    }

    private static CompletableFuture<?> logged(final CompletableFuture<?> commit) {
        return commit.whenComplete((done, failure) -> {
            if (failure != null) {
                LOG.debug("The cluster state could not be changed", failure);
            }
        });
    }
}
