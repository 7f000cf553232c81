/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.layout;

import io.mplste.te.graph.InvalidRequestException;
import io.mplste.te.graph.Leaves;
import io.mplste.te.graph.NetworkSnapshot;
import java.util.ArrayList;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.TunnelRouteInput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.TunnelRouteOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.TunnelRouteOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.tunnel.route.output.Path;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.tunnel.route.output.PathBuilder;

/** Answers {@code tunnel-route}. */
public final class TunnelRoutes {
    private TunnelRoutes() {
    }

    /** Throws {@link InvalidRequestException} if the device shows no such tunnel. */
    public static TunnelRouteOutput answer(final NetworkSnapshot network, final TunnelRouteInput input) {
        if (input.getDevice() == null || input.getTunnel() == null) {
            throw new InvalidRequestException("Name a device and a tunnel");
        }
        final var device = network.requireDevice(input.getDevice());
        final var tunnel = Tunnels.named(device, input.getTunnel()).orElseThrow(() -> new InvalidRequestException(
            "No tunnel '" + input.getTunnel() + "' starts at device '" + device.getName() + "', or crosses it"));
        final var layout = new TunnelLayout(network);
        final var active = Tunnels.activePath(tunnel).filter(path -> Tunnels.isUp(tunnel));
        final var paths = new ArrayList<Path>();
        Stream.concat(active.stream(), Tunnels.paths(tunnel).stream().filter(path -> !Tunnels.hops(path).isEmpty()))
            .distinct().forEach(path -> layout.lay(device, tunnel, path).ifPresent(laid ->
                paths.add(describe(network, laid).setType(path.getType())
                    .setStatus(path.getStatus() == null ? null : Path.Status.ofName(path.getStatus().getName()))
                    .build())));
        if (tunnel.nonnullPath().isEmpty()) {
            layout.lay(device, tunnel).ifPresent(laid -> paths.add(describe(network, laid.active()).build()));
        }
        return new TunnelRouteOutputBuilder().setPath(paths)
            .setStale(network.graph().isStale() || Leaves.isTrue(device.getStale())).build();
    }

    private static PathBuilder describe(final NetworkSnapshot network, final LaidPath path) {
        return new PathBuilder(path.route().describe(network.graph())).setName(path.name()).setEstimated(!path.exact());
    }
}
