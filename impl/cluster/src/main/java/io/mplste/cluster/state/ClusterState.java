/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cluster.state;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.hash.Hashing;
import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import org.opendaylight.yang.gen.v1.urn.mplste.cluster.rev261220.cluster.Assignment;
import org.opendaylight.yang.gen.v1.urn.mplste.cluster.rev261220.cluster.Member;

/** The members and assignments as the datastore had them at one moment. */
public record ClusterState(ImmutableMap<String, Member> members, ImmutableMap<String, Assignment> assignments) {
    public static final ClusterState EMPTY = new ClusterState(ImmutableMap.of(), ImmutableMap.of());

    static ClusterState of(final Collection<Member> members, final Collection<Assignment> assignments) {
        return new ClusterState(Maps.uniqueIndex(members, Member::getName),
            Maps.uniqueIndex(assignments, Assignment::getDevice));
    }

    /** A leader that has failed stays in the roster for a while, beside its successor. */
    public Optional<Member> leader() {
        return members.values().stream().filter(member -> member.getLeadingSince() != null)
            .max(Comparator.comparing(Member::getLeadingSince));
    }

    /** The assignment of a device, unless it is void. */
    public Optional<Assignment> assignment(final String device) {
        return Optional.ofNullable(assignments.get(device)).filter(assignment -> {
            final var member = members.get(assignment.getMember());
            return member != null && member.getIncarnation().equals(assignment.getIncarnation());
        });
    }

    /** Where a device belongs. By rendezvous hashing, a member that comes or goes moves no devices but its own. */
    public Optional<Member> preferredOwner(final String device) {
        return leader().filter(leader -> leader.getBorrowing() != null && leader.getBorrowing().contains(device))
            .or(() -> members.values().stream().max(Comparator.comparingLong(member ->
                Hashing.murmur3_128().hashUnencodedChars(member.getName() + "/" + device).asLong())));
    }
}
