/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.tunnel;

import java.util.List;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Tunnel;

/**
 * A tunnel that is up, with its paths resolved to edges of the graph.
 *
 * @param active the path that carries the traffic
 * @param standbys the paths that are signalled and idle
 */
public record ResolvedTunnel(TunnelName name, Tunnel state, int head, int tail, ResolvedPath active,
        List<ResolvedPath> standbys) {
    public ResolvedTunnel {
        standbys = List.copyOf(standbys);
    }

    public Stream<ResolvedPath> signalled() {
        return Stream.concat(Stream.of(active), standbys.stream());
    }
}
