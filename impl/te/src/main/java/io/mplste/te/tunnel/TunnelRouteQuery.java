/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.tunnel;

import io.mplste.te.graph.InvalidRequestException;
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.graph.OptionalLeaves;
import java.util.ArrayList;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.TunnelRouteInput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.TunnelRouteOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.TunnelRouteOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.tunnel.route.output.Path;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.tunnel.route.output.PathBuilder;

/** Computes the reply to {@code tunnel-route}: the TED links that each path of a tunnel crosses. */
public final class TunnelRouteQuery {
    private TunnelRouteQuery() {
    }

    /** Throws {@link InvalidRequestException} if the device shows no such tunnel. */
    public static TunnelRouteOutput findRoutes(final NetworkSnapshot network, final TunnelRouteInput input) {
        if (input.getDevice() == null || input.getTunnel() == null) {
            throw new InvalidRequestException("Name a device and a tunnel");
        }
        final var device = network.requireDevice(input.getDevice());
        final var tunnel = TunnelStateReader.named(device, input.getTunnel())
            .orElseThrow(() -> new InvalidRequestException(
                "No tunnel '" + input.getTunnel() + "' starts at device '" + device.getName() + "', or crosses it"));
        final var resolver = new TunnelResolver(network);
        final var active = TunnelStateReader.activePath(tunnel).filter(path -> TunnelStateReader.isUp(tunnel));
        final var paths = new ArrayList<Path>();
        final var withHops = TunnelStateReader.paths(tunnel).stream()
            .filter(path -> !TunnelStateReader.hops(path).isEmpty());
        Stream.concat(active.stream(), withHops)
            .distinct().forEach(path -> resolver.resolve(device, tunnel, path).ifPresent(resolved ->
                paths.add(describe(network, resolved).setType(path.getType())
                    .setStatus(path.getStatus() == null ? null : Path.Status.ofName(path.getStatus().getName()))
                    .build())));
        if (tunnel.nonnullPath().isEmpty()) {
            resolver.resolve(device, tunnel).ifPresent(resolved ->
                paths.add(describe(network, resolved.active()).build()));
        }
        return new TunnelRouteOutputBuilder().setPath(paths)
            .setStale(network.graph().isStale() || OptionalLeaves.isTrue(device.getStale())).build();
    }

    private static PathBuilder describe(final NetworkSnapshot network, final ResolvedPath path) {
        return new PathBuilder(path.route().describe(network.graph())).setName(path.name()).setEstimated(!path.exact());
    }
}
