/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.audit;

import io.mplste.te.graph.TeGraph;
import io.mplste.te.path.PathQuery;
import io.mplste.te.path.SharedRiskIndex;
import io.mplste.te.tunnel.ResolvedPath;
import io.mplste.te.tunnel.TunnelResolver;
import io.mplste.te.tunnel.TunnelStateReader;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.Diversity;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.audit.output.Finding.Kind;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.PathType;

/** Finds standby paths that one failure would take down together with their primary. */
final class StandbyAudit {
    private StandbyAudit() {
    }

    static void check(final TeGraph graph, final TunnelResolver resolver, final Device device,
            final FindingCollector findings) {
        TunnelStateReader.startingAt(device).forEach(tunnel -> {
            // The route of a path without hops is unknown
            final var paths = TunnelStateReader.paths(tunnel).stream()
                .filter(path -> !TunnelStateReader.hops(path).isEmpty()).toList();
            if (paths.size() > 1 && TunnelStateReader.isPrimary(paths.get(0).getType())) {
                resolver.resolve(device, tunnel, paths.get(0)).ifPresent(primary -> paths.stream()
                    .filter(path -> path.getType() == PathType.Standby)
                    .flatMap(path -> resolver.resolve(device, tunnel, path).stream())
                    .filter(standby -> primary.exact() && standby.exact())
                    .forEach(standby -> compare(graph, tunnel.getName(), primary, standby, findings)));
            }
        });
    }

    private static void compare(final TeGraph graph, final String tunnel, final ResolvedPath primary,
            final ResolvedPath standby, final FindingCollector findings) {
        final var route = primary.route();
        final var risks = new SharedRiskIndex(graph, Diversity.Srlg,
            PathQuery.between(graph.source(route.edges().get(0)), route.tail(graph), edge -> true));
        final var shared = risks.sharedBy(route, standby.route());
        final var paths = "Paths " + primary.name() + " and " + standby.name();
        final var links = risks.linksAmong(shared);
        if (!links.isEmpty()) {
            findings.add(Kind.StandbySharesLink, tunnel, paths + " both cross " + FindingCollector.list(links));
        }
        final var srlgs = risks.srlgsAmong(shared);
        if (!srlgs.isEmpty()) {
            findings.add(Kind.StandbySharesSrlg, tunnel, paths + " are both in SRLG " + FindingCollector.list(srlgs));
        }
    }
}
