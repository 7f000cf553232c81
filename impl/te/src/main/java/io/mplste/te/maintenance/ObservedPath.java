/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.maintenance;

import io.mplste.te.graph.ExplicitHop;
import io.mplste.te.graph.GraphRoute;
import io.mplste.te.path.LspDemand;
import io.mplste.te.placement.PlacementRequest;
import java.util.List;
import java.util.Optional;

/**
 * A path as a router reports it.
 *
 * @param request present if the controller computes its route
 * @param hops the hops that its head end has been given; none unless the controller computes them
 * @param route where those lead, or else where it is signalled; none if the TED lacks some of it
 * @param reserves false for a secondary path
 * @param settled whether its head end has done with these hops: it is up on them, or is not meant to be up
 * @param obstacle why the controller cannot move it; none if it can
 */
record ObservedPath(TunnelPathName name, Optional<PlacementRequest> request, LspDemand demand, List<ExplicitHop> hops,
        Optional<GraphRoute> route, boolean reserves, boolean signalled, boolean settled, Optional<String> obstacle) {
}
