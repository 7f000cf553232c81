/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.cluster;

import static java.util.concurrent.CompletableFuture.completedFuture;

import com.google.common.base.Ticker;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.Collection;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.cluster.rev261220.cluster.Member;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One member's rounds: it renews the lease, expels the silent, and keeps custody. Confined to the cluster's thread. */
final class Steward {
    private static final Logger LOG = LoggerFactory.getLogger(Steward.class);

    private final Records records;
    private final Ticker ticker;
    private final Lease lease;
    private final Watchdog watchdog;
    private final Custody custody;
    private final Multiset<String> borrowing = HashMultiset.create();

    private CompletableFuture<?> renewal = completedFuture(null);
    private CompletableFuture<?> change = completedFuture(null);
    private long renewalDue;
    private @Nullable Long leadingSince;

    Steward(final String self, final Records records, final Ticker ticker) {
        this.records = records;
        this.ticker = ticker;
        lease = new Lease(self, records, ticker);
        watchdog = new Watchdog(records, ticker);
        custody = new Custody(self, lease);
        renewalDue = ticker.read();
    }

    Lease lease() {
        return lease;
    }

    Custody custody() {
        return custody;
    }

    void lead(final boolean leading) {
        leadingSince = leading ? (Long) System.currentTimeMillis() : null;
        renewalDue = ticker.read();
    }

    /** Asks the other members for devices. Only the leader is heard. */
    void borrow(final Collection<String> devices) {
        borrowing.addAll(devices);
        renewalDue = ticker.read();
    }

    void giveBack(final Collection<String> devices) {
        devices.forEach(borrowing::remove);
    }

    /** Leaves the cluster. No round may follow. */
    CompletableFuture<?> resign() {
        return renewal.handle((done, failure) -> lease).thenCompose(Lease::resign);
    }

    /** Does what is due. A failed commit needs no handling, since the next round finds the same thing to do. */
    void round(final Roster roster, final Cluster.Tenant tenant) {
        if (renewal.isDone() && ticker.read() - renewalDue >= 0) {
            renewalDue = ticker.read() + Lease.RENEWAL.toNanos();
            renewal = logged(lease.renew(leadingSince, Set.copyOf(borrowing)));
        }
        final var overdue = watchdog.overdue(roster);
        final var moves = custody.review(roster, tenant);
        if (change.isDone() && lease.current().isPresent()) {
            if (!overdue.isEmpty()) {
                final Member silent = overdue.get(0);
                LOG.warn("Expelling {}, which has not renewed its lease", silent.getName());
                change = logged(watchdog.expel(silent));
            } else if (!moves.isEmpty()) {
                change = logged(records.move(moves));
            }
        }
    }

    private static CompletableFuture<?> logged(final CompletableFuture<?> commit) {
        return commit.whenComplete((done, failure) -> {
            if (failure != null) {
                LOG.debug("The roster could not be changed", failure);
            }
        });
    }
}
