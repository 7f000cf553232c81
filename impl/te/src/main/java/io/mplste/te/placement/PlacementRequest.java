/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.placement;

import static java.util.Objects.requireNonNull;

import io.mplste.te.graph.InvalidRequestException;
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.graph.OptionalLeaves;
import io.mplste.te.path.AdminGroupNames;
import io.mplste.te.path.LspDemand;
import io.mplste.te.path.PathRequirements;
import io.mplste.te.tunnel.TunnelName;
import io.mplste.te.tunnel.TunnelStateReader;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemName;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.AdminGroupKey;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.Tunnel;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.tunnel.Path;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.intent.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.path.intent.Compute;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.path.intent.ComputeBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.Diversity;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.NodeName;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.PathType;

/** A tunnel in intent with at least one path whose route the controller is to compute. */
public record PlacementRequest(Device device, Tunnel tunnel) {
    public static Stream<PlacementRequest> allOf(final Device device) {
        return device.nonnullTunnel().values().stream()
            .filter(tunnel -> tunnel.nonnullPath().values().stream().anyMatch(path -> path.getCompute() != null))
            .map(tunnel -> new PlacementRequest(device, tunnel));
    }

    public TunnelName name() {
        return new TunnelName(device.getName(), tunnel.getName().getValue());
    }

    /** The primary path first, then the standbys, then the secondaries. */
    public List<Path> paths() {
        return tunnel.nonnullPath().values().stream()
            .sorted(Comparator.comparing((Path path) -> !TunnelStateReader.isPrimary(path.getType()))
                .thenComparing(path -> path.getType() == PathType.Secondary)
                .thenComparing(path -> path.getName().getValue()))
            .toList();
    }

    /**
     * What a path with {@code compute} asks of its route. A node or link to avoid may have left the TED, as in an
     * outage, and is then no obstacle.
     *
     * @throws InvalidRequestException if a waypoint or an admin group is unknown, so that no route can be found
     */
    public PathRequirements requirements(final Path path, final NetworkSnapshot network, final int head,
            final int tail) {
        return PathRequirements.ofPlacement(network, head, tail, demand(path, network), constraints(path, network));
    }

    /** What the route of a path may not share with that of the primary. */
    public static Optional<Diversity> diversity(final Path path) {
        return Optional.ofNullable(path.getCompute()).map(Compute::getDiversity)
            .map(kind -> Diversity.ofName(kind.getName()));
    }

    /** A path's {@code compute}, with what it avoids as the TED has it now. An ambiguous name avoids every node. */
    static Compute constraints(final Path path, final NetworkSnapshot network) {
        final var graph = network.graph();
        final var compute = requireNonNull(path.getCompute());
        final var nodes = OptionalLeaves.all(compute.getAvoidNode());
        final var links = OptionalLeaves.all(compute.getAvoidLink());
        if (nodes.isEmpty() && links.isEmpty()) {
            return compute;
        }
        return new ComputeBuilder(compute)
            .setAvoidNode(nodes.stream().flatMap(name -> network.node(name.getValue()).isPresent() ? Stream.of(name)
                : graph.addresses().claimants(name.getValue()).stream().map(node -> new NodeName(graph.id(node))))
                .collect(Collectors.toSet()))
            .setAvoidLink(links.stream().filter(graph::hasLink).collect(Collectors.toSet())).build();
    }

    /** The path's demand with its named groups, which are those of this intent or else of the routers. */
    public LspDemand demand(final Path path, final NetworkSnapshot network) {
        final var routers = new AdminGroupNames(network, network.device(device.getName()));
        return LspDemand.of(path).plusGroups(mask(path.getIncludeAnyGroup(), routers),
            mask(path.getIncludeAllGroup(), routers), mask(path.getExcludeGroup(), routers));
    }

    private int mask(final @Nullable Set<ItemName> names, final AdminGroupNames routers) {
        int mask = 0;
        for (var name : OptionalLeaves.all(names)) {
            final var group = device.nonnullAdminGroup().get(new AdminGroupKey(name));
            mask |= group == null ? routers.mask(Set.of(name.getValue())) : 1 << group.getBit().intValue();
        }
        return mask;
    }
}
