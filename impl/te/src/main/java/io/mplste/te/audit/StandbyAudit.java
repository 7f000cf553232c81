/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.audit;

import io.mplste.te.graph.TeGraph;
import io.mplste.te.layout.LaidPath;
import io.mplste.te.layout.TunnelLayout;
import io.mplste.te.layout.Tunnels;
import io.mplste.te.path.PathQuery;
import io.mplste.te.path.Risks;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.Diversity;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.audit.output.Finding.Kind;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.PathType;

/** Finds standby paths that one failure would take down together with their primary. */
final class StandbyAudit {
    private StandbyAudit() {
    }

    static void check(final TeGraph graph, final TunnelLayout layout, final Device device, final Findings findings) {
        Tunnels.startingAt(device).forEach(tunnel -> {
            // A path without any hops runs nowhere that is known
            final var paths = Tunnels.paths(tunnel).stream().filter(path -> !Tunnels.hops(path).isEmpty()).toList();
            if (paths.size() > 1 && Tunnels.isPrimary(paths.get(0).getType())) {
                layout.lay(device, tunnel, paths.get(0)).ifPresent(primary -> paths.stream()
                    .filter(path -> path.getType() == PathType.Standby)
                    .flatMap(path -> layout.lay(device, tunnel, path).stream())
                    .filter(standby -> primary.exact() && standby.exact())
                    .forEach(standby -> compare(graph, tunnel.getName(), primary, standby, findings)));
            }
        });
    }

    private static void compare(final TeGraph graph, final String tunnel, final LaidPath primary,
            final LaidPath standby, final Findings findings) {
        final var route = primary.route();
        final var risks = new Risks(graph, Diversity.Srlg,
            PathQuery.between(graph.source(route.edges().get(0)), route.tail(graph), edge -> true));
        final var shared = risks.sharedBy(route, standby.route());
        final var paths = "Paths " + primary.name() + " and " + standby.name();
        final var media = risks.mediaAmong(shared);
        if (!media.isEmpty()) {
            findings.add(Kind.StandbySharesLink, tunnel, paths + " both cross " + Findings.list(media));
        }
        final var srlgs = risks.srlgsAmong(shared);
        if (!srlgs.isEmpty()) {
            findings.add(Kind.StandbySharesSrlg, tunnel, paths + " are both in SRLG " + Findings.list(srlgs));
        }
    }
}
