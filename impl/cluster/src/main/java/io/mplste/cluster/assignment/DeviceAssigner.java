/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cluster.assignment;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.Sets;
import io.mplste.cluster.ControllerCluster;
import io.mplste.cluster.lease.MemberLease;
import io.mplste.cluster.state.ClusterState;
import io.mplste.cluster.state.ClusterStateStore;
import io.mplste.cluster.state.ClusterStateStore.Reassignment;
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
 * Decides which devices this member runs. A device is started only while it is assigned to this member, and is handed
 * over only after it has stopped. Only {@link #isLocal} and {@link #isResponsibleFor} may be called from outside the
 * cluster thread.
 */
public final class DeviceAssigner {
    private static final int MAX_REASSIGNMENTS = 500;

    /** A device that is being stopped, with the assignment under which it ran. */
    private record PendingStop(Assignment assignment, CompletableFuture<?> done) {
    }

    private final String self;
    private final MemberLease lease;
    /** The devices that run here, with the assignment under which they do. */
    private final Map<String, Assignment> running = new ConcurrentHashMap<>();
    private final Map<String, PendingStop> stopping = new ConcurrentHashMap<>();
    /** The tokens of assignments that are being handed over. The cluster state may not show the handover yet. */
    private final Map<String, Long> handedOver = new HashMap<>();
    private final Multiset<String> pinned = HashMultiset.create();

    public DeviceAssigner(final String self, final MemberLease lease) {
        this.self = self;
        this.lease = lease;
    }

    public boolean isLocal(final String device) {
        final var assignment = running.get(device);
        return assignment != null && isMine(assignment);
    }

    /** Whether the device runs here or is still stopping, so that no other member can have it. */
    public boolean isResponsibleFor(final String device) {
        return isLocal(device)
            || Optional.ofNullable(stopping.get(device)).map(PendingStop::assignment).filter(this::isMine).isPresent();
    }

    /** Keeps devices from being handed over until they are unpinned. */
    public void pin(final Collection<String> devices) {
        pinned.addAll(devices);
    }

    public void unpin(final Collection<String> devices) {
        devices.forEach(pinned::remove);
    }

    /** Starts and stops devices to match the cluster state, and returns the reassignments to commit. */
    public List<Reassignment> reconcile(final ClusterState state, final ControllerCluster.DeviceHost host) {
        stopping.values().removeIf(stop -> stop.done.isDone() && !stop.done.isCompletedExceptionally());
        // A device that has failed to stop is not handed over
        stopping.replaceAll((device, stop) ->
            stop.done.isCompletedExceptionally() ? new PendingStop(stop.assignment, host.startOrStop(device)) : stop);
        handedOver.entrySet().removeIf(entry ->
            state.assignment(entry.getKey()).filter(now -> now.getToken().equals(entry.getValue())).isEmpty());
        final var configured = host.names();
        for (var device : List.copyOf(running.keySet())) {
            if (!isLocal(device) || !state.assignment(device).equals(Optional.of(running.get(device)))
                    || !configured.contains(device) || !pinned.contains(device) && !isPreferredOwner(state, device)) {
                stop(device, host);
            }
        }
        final var own = state.members().get(self);
        final var reassignments = new ArrayList<Reassignment>();
        if (own != null && lease.current().equals(OptionalLong.of(own.getIncarnation()))) {
            for (var device : Sets.union(configured, state.assignments().keySet())) {
                if (!running.containsKey(device) && !stopping.containsKey(device)
                        && reassignments.size() < MAX_REASSIGNMENTS) {
                    startOrReassign(state, host, device, configured.contains(device)).ifPresent(reassignments::add);
                }
            }
        }
        return reassignments;
    }

    private void stop(final String device, final ControllerCluster.DeviceHost host) {
        final var assignment = running.get(device);
        // Before the removal, so that isResponsibleFor stays true throughout
        stopping.put(device, new PendingStop(assignment, new CompletableFuture<>()));
        running.remove(device);
        stopping.put(device, new PendingStop(assignment, host.startOrStop(device)));
    }

    private Optional<Reassignment> startOrReassign(final ClusterState state, final ControllerCluster.DeviceHost host,
            final String device, final boolean configured) {
        final var assignment = state.assignment(device);
        final boolean mine = assignment.filter(this::isMine).isPresent();
        final boolean wanted = isPreferredOwner(state, device);
        if (mine && configured && wanted && !handedOver.containsKey(device)) {
            running.put(device, assignment.orElseThrow());
            host.startOrStop(device);
            return Optional.empty();
        }
        if (!mine && (assignment.isPresent() || !wanted)) {
            return Optional.empty();
        }
        final var from = Optional.ofNullable(state.assignments().get(device)).map(Assignment::getToken);
        if (mine) {
            handedOver.put(device, from.orElseThrow());
        }
        return Optional.of(new Reassignment(device, from.orElse(null),
            configured ? assign(device, state.preferredOwner(device).orElseThrow()) : null));
    }

    private boolean isMine(final Assignment assignment) {
        return self.equals(assignment.getMember())
            && lease.current().equals(OptionalLong.of(assignment.getIncarnation()));
    }

    private boolean isPreferredOwner(final ClusterState state, final String device) {
        return state.preferredOwner(device).map(Member::getName).filter(self::equals).isPresent();
    }

    private static Assignment assign(final String device, final Member member) {
        return new AssignmentBuilder().setDevice(device).setMember(member.getName())
            .setIncarnation(member.getIncarnation()).setToken(ClusterStateStore.randomId()).build();
    }
}
