/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cluster.state;

import com.google.common.collect.ImmutableMap;
import com.google.common.hash.Hashing;
import java.util.Comparator;
import java.util.Optional;
import org.opendaylight.yang.gen.v1.urn.mplste.cluster.rev261220.cluster.Assignment;
import org.opendaylight.yang.gen.v1.urn.mplste.cluster.rev261220.cluster.Member;

/** A snapshot of the members and the device assignments. */
public record ClusterState(ImmutableMap<String, Member> members, ImmutableMap<String, Assignment> assignments) {
    public static final ClusterState EMPTY = new ClusterState(ImmutableMap.of(), ImmutableMap.of());

    /** The newest leader. One that has failed stays listed beside its successor until it is expelled. */
    public Optional<Member> leader() {
        return members.values().stream().filter(member -> member.getLeadingSince() != null)
            .max(Comparator.comparing(Member::getLeadingSince));
    }

    /** The assignment of a device, unless its member has left or has a new incarnation. */
    public Optional<Assignment> assignment(final String device) {
        return Optional.ofNullable(assignments.get(device)).filter(assignment -> {
            final var member = members.get(assignment.getMember());
            return member != null && member.getIncarnation().equals(assignment.getIncarnation());
        });
    }

    /**
     * The member that should own a device: the leader if it has borrowed it, and otherwise the one that rendezvous
     * hashing picks. A member that joins or leaves therefore moves only its own devices.
     */
    public Optional<Member> preferredOwner(final String device) {
        return leader().filter(leader -> leader.getBorrowing() != null && leader.getBorrowing().contains(device))
            .or(() -> members.values().stream().max(Comparator.comparingLong(member ->
                Hashing.murmur3_128().hashUnencodedChars(member.getName() + "/" + device).asLong())));
    }
}
