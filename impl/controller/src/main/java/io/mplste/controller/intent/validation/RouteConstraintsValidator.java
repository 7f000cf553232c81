/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent.validation;

import com.google.common.collect.Sets;
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.graph.OptionalLeaves;
import io.mplste.te.path.ExtendedAdminGroups;
import io.mplste.te.path.LinkRestrictions;
import io.mplste.te.path.PathRequirements;
import java.util.Collection;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.DeviceIntent;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.Tunnel;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.path.intent.Compute;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.RouteConstraints;
import org.opendaylight.yangtools.yang.common.Uint32;

/** Validates the constraints in the {@code compute} of paths. */
final class RouteConstraintsValidator {
    /** These lists are looked up anew on every change of the TED. */
    private static final int MAX_ENTRIES = 256;

    private RouteConstraintsValidator() {
    }

    /** What is wrong whatever the TED holds. */
    static void check(final RouteConstraints constraints, final ValidationErrors errors) {
        limit("avoid-node", constraints.getAvoidNode(), MAX_ENTRIES, errors);
        limit("avoid-link", constraints.getAvoidLink(), MAX_ENTRIES, errors);
        limit("avoid-srlg", constraints.getAvoidSrlg(), MAX_ENTRIES, errors);
        limit("waypoint", constraints.getWaypoint(), PathRequirements.MAX_WAYPOINTS, errors);
        checkBits("include-any-bit", constraints.getIncludeAnyBit(), errors);
        checkBits("include-all-bit", constraints.getIncludeAllBit(), errors);
        checkBits("exclude-bit", constraints.getExcludeBit(), errors);
        OptionalLeaves.all(constraints.getIncludeAllBit()).stream()
            .filter(OptionalLeaves.all(constraints.getExcludeBit())::contains)
            .forEach(bit -> errors.add("group " + bit + " is in both include-all-bit and exclude-bit"));

        final var waypoints = OptionalLeaves.all(constraints.getWaypoint());
        waypoints.stream().filter(OptionalLeaves.all(constraints.getAvoidNode())::contains)
            .forEach(name -> errors.add("'" + name.getValue() + "' is in both waypoint and avoid-node"));
        final long hops = OptionalLeaves.number(constraints.getMaxHops(), Long.MAX_VALUE);
        errors.addIf(hops <= waypoints.size(),
            "its waypoints and its destination take " + (waypoints.size() + 1) + " hops, and max-hops is " + hops);

        final var capability = constraints.getSwitchingCapability();
        if (capability != null && !LinkRestrictions.switchesPackets(capability)) {
            errors.add("an MPLS tunnel needs a switching-capability from psc-1 to psc-4, not " + capability.getName());
        }
    }

    /** Only names that are new to a tunnel must be in the TED, since an outage may have taken the others. */
    static void checkNames(final DeviceIntent before, final DeviceIntent after,
            final Supplier<NetworkSnapshot> network, final ValidationErrors errors) {
        for (var tunnel : after.nonnullTunnel().values()) {
            final var earlier = before.nonnullTunnel().get(tunnel.key());
            final var tunnelErrors = errors.in("tunnel", tunnel.getName());
            for (var name : added(earlier, tunnel, Compute::getAvoidNode)) {
                checkNode("avoid-node", name.getValue(), network.get(), tunnelErrors);
            }
            for (var name : added(earlier, tunnel, Compute::getWaypoint)) {
                checkNode("waypoint", name.getValue(), network.get(), tunnelErrors);
            }
            for (var id : added(earlier, tunnel, Compute::getAvoidLink)) {
                tunnelErrors.addIf(!network.get().graph().hasLink(id), "avoid-link: The TED has no link '" + id + "'");
            }
        }
    }

    private static void checkNode(final String leaf, final String name, final NetworkSnapshot network,
            final ValidationErrors errors) {
        if (network.node(name).isEmpty()) {
            errors.add(leaf + ": " + network.ambiguity(name).orElse("The TED has no node '" + name + "'"));
        }
    }

    private static <T> Set<T> added(final @Nullable Tunnel before, final Tunnel after,
            final Function<Compute, @Nullable Collection<T>> leaf) {
        return Sets.difference(entries(after, leaf), before == null ? Set.of() : entries(before, leaf));
    }

    private static <T> Set<T> entries(final Tunnel tunnel, final Function<Compute, @Nullable Collection<T>> leaf) {
        return tunnel.nonnullPath().values().stream().flatMap(path -> Stream.ofNullable(path.getCompute()))
            .flatMap(compute -> OptionalLeaves.all(leaf.apply(compute)).stream()).collect(Collectors.toSet());
    }

    private static void checkBits(final String leaf, final @Nullable Set<Uint32> bits, final ValidationErrors errors) {
        OptionalLeaves.all(bits).stream().filter(bit -> bit.longValue() > ExtendedAdminGroups.MAX_BIT).forEach(bit ->
            errors.add(leaf + " must lie between 0 and " + ExtendedAdminGroups.MAX_BIT + ", not " + bit));
    }

    private static void limit(final String leaf, final @Nullable Collection<?> entries, final int limit,
            final ValidationErrors errors) {
        final int size = OptionalLeaves.all(entries).size();
        errors.addIf(size > limit, leaf + " has " + size + " entries, and the limit is " + limit);
    }
}
