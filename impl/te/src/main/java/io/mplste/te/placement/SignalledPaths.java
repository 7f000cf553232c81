/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.placement;

import io.mplste.te.tunnel.ResolvedPath;
import io.mplste.te.tunnel.ResolvedTunnel;
import io.mplste.te.tunnel.TunnelName;
import io.mplste.te.tunnel.TunnelResolver;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The paths that hold bandwidth on routes that are known in full, by their tunnels' names in the snapshot.
 *
 * @param reported as the head ends that answer report them
 * @param assumed for a preview, the paths of those tunnels that are taken to have moved since
 */
public record SignalledPaths(Map<TunnelName, List<ResolvedPath>> reported,
        Map<TunnelName, List<ResolvedPath>> assumed) {
    public static SignalledPaths of(final TunnelResolver resolver) {
        return new SignalledPaths(resolver.reportedTunnels().collect(Collectors.toMap(ResolvedTunnel::name,
            tunnel -> tunnel.signalled().filter(ResolvedPath::exact).toList())), Map.of());
    }

    List<ResolvedPath> ofTunnel(final TunnelName tunnel) {
        return assumed.getOrDefault(tunnel, reported.getOrDefault(tunnel, List.of()));
    }
}
