/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.cluster;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.Sets;
import io.mplste.controller.cluster.Records.Move;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.opendaylight.yang.gen.v1.urn.mplste.cluster.rev261220.cluster.Assignment;
import org.opendaylight.yang.gen.v1.urn.mplste.cluster.rev261220.cluster.AssignmentBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.cluster.rev261220.cluster.Member;

/**
 * Decides which devices this member runs. A device is started only while it is assigned to this member, and given to
 * another only after it has stopped. Only {@link #holds} and {@link #answersFor} may be called from another thread than
 * the cluster's.
 */
final class Custody {
    private static final int MAX_MOVES = 500;

    /** A device that is being stopped, with the assignment under which it ran. */
    private record Stop(Assignment assignment, CompletableFuture<?> done) {
    }

    private final String self;
    private final Lease lease;
    /** The devices that run here, with the assignment under which they do. */
    private final Map<String, Assignment> held = new ConcurrentHashMap<>();
    private final Map<String, Stop> stopping = new ConcurrentHashMap<>();
    /** Tokens of assignments that were offered to others: the roster may not show yet that they took them. */
    private final Map<String, Long> surrendered = new HashMap<>();
    private final Multiset<String> pinned = HashMultiset.create();

    Custody(final String self, final Lease lease) {
        this.self = self;
        this.lease = lease;
    }

    boolean holds(final String device) {
        final var assignment = held.get(device);
        return assignment != null && isMine(assignment);
    }

    /** Whether the device runs here or is still stopping, so that no other member can have it. */
    boolean answersFor(final String device) {
        return holds(device)
            || Optional.ofNullable(stopping.get(device)).map(Stop::assignment).filter(this::isMine).isPresent();
    }

    /** Keeps devices from being given away. */
    void pin(final Collection<String> devices) {
        pinned.addAll(devices);
    }

    void unpin(final Collection<String> devices) {
        devices.forEach(pinned::remove);
    }

    /** Starts and stops devices as the roster demands, and returns the changes that the roster needs. */
    List<Move> review(final Roster roster, final Cluster.Tenant tenant) {
        stopping.values().removeIf(stop -> stop.done.isDone() && !stop.done.isCompletedExceptionally());
        // A device that has failed to stop is not given away
        stopping.replaceAll((device, stop) ->
            stop.done.isCompletedExceptionally() ? new Stop(stop.assignment, tenant.follow(device)) : stop);
        surrendered.entrySet().removeIf(entry ->
            roster.assignment(entry.getKey()).filter(now -> now.getToken().equals(entry.getValue())).isEmpty());
        final var configured = tenant.names();
        for (var device : List.copyOf(held.keySet())) {
            if (!holds(device) || !roster.assignment(device).equals(Optional.of(held.get(device)))
                    || !configured.contains(device) || !pinned.contains(device) && !belongsHere(roster, device)) {
                stop(device, tenant);
            }
        }
        final var own = roster.members().get(self);
        final var moves = new ArrayList<Move>();
        if (own != null && lease.current().equals(OptionalLong.of(own.getIncarnation()))) {
            for (var device : Sets.union(configured, roster.assignments().keySet())) {
                if (!held.containsKey(device) && !stopping.containsKey(device) && moves.size() < MAX_MOVES) {
                    place(roster, tenant, device, configured.contains(device)).ifPresent(moves::add);
                }
            }
        }
        return moves;
    }

    private void stop(final String device, final Cluster.Tenant tenant) {
        final var assignment = held.get(device);
        // First, so that answersFor holds throughout
        stopping.put(device, new Stop(assignment, new CompletableFuture<>()));
        held.remove(device);
        stopping.put(device, new Stop(assignment, tenant.follow(device)));
    }

    private Optional<Move> place(final Roster roster, final Cluster.Tenant tenant, final String device,
            final boolean configured) {
        final var assignment = roster.assignment(device);
        final boolean mine = assignment.filter(this::isMine).isPresent();
        final boolean wanted = belongsHere(roster, device);
        if (mine && configured && wanted && !surrendered.containsKey(device)) {
            held.put(device, assignment.orElseThrow());
            tenant.follow(device);
            return Optional.empty();
        }
        if (!mine && (assignment.isPresent() || !wanted)) {
            return Optional.empty();
        }
        final var from = Optional.ofNullable(roster.assignments().get(device)).map(Assignment::getToken);
        if (mine) {
            surrendered.put(device, from.orElseThrow());
        }
        return Optional.of(new Move(device, from.orElse(null),
            configured ? assign(device, roster.home(device).orElseThrow()) : null));
    }

    private boolean isMine(final Assignment assignment) {
        return self.equals(assignment.getMember())
            && lease.current().equals(OptionalLong.of(assignment.getIncarnation()));
    }

    private boolean belongsHere(final Roster roster, final String device) {
        return roster.home(device).map(Member::getName).filter(self::equals).isPresent();
    }

    private static Assignment assign(final String device, final Member member) {
        return new AssignmentBuilder().setDevice(device).setMember(member.getName())
            .setIncarnation(member.getIncarnation()).setToken(Records.random()).build();
    }
}
