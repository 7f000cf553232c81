/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.cluster;

import com.google.common.base.Ticker;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.opendaylight.yang.gen.v1.urn.mplste.cluster.rev261220.cluster.Member;

/** Expels the members that have stopped renewing their leases. Confined to the cluster's thread. */
final class Watchdog {
    private record Sighting(Member member, long nanos) {
    }

    private final Records records;
    private final Ticker ticker;
    private final Map<String, Sighting> sightings = new HashMap<>();

    Watchdog(final Records records, final Ticker ticker) {
        this.records = records;
        this.ticker = ticker;
    }

    /** Notes who has renewed, and returns the members that have not for too long. */
    List<Member> overdue(final Roster roster) {
        final long now = ticker.read();
        sightings.keySet().retainAll(roster.members().keySet());
        roster.members().forEach((name, member) -> sightings.merge(name, new Sighting(member, now),
            (earlier, later) -> earlier.member.equals(member) ? earlier : later));
        return sightings.values().stream().filter(seen -> now - seen.nanos >= Lease.EXPULSION.toNanos())
            .map(Sighting::member).toList();
    }

    /** A renewal that comes in between wins. */
    CompletableFuture<?> expel(final Member member) {
        return records.replaceMember(member.getName(), null, Optional.of(member)::equals);
    }
}
