/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.text;

import java.util.List;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.NamedRoute;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.RouteHop;

/** Formats routes: by the names of their routers, or as the hops that a head end is given. */
public final class RouteFormat {
    private RouteFormat() {
    }

    /** As in "pe1 > p1 > pe2"; null if there is no route. */
    public static String routers(final NamedRoute route) {
        final var routers = route == null ? null : route.getRouter();
        return routers == null ? null : String.join(" > ", routers);
    }

    public static List<String> hops(final List<? extends RouteHop> hops) {
        return hops.stream().map(RouteFormat::hop).toList();
    }

    public static String hop(final RouteHop hop) {
        return (hop.getAsNumber() == null ? CellFormat.text(hop.getAddress()) : "AS" + hop.getAsNumber())
            + (hop.getInterfaceId() == null ? "" : "#" + hop.getInterfaceId())
            + (Boolean.TRUE.equals(hop.getLoose()) ? " loose" : "");
    }
}
