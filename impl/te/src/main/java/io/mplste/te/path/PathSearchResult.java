/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.path;

import io.mplste.te.graph.GraphRoute;
import java.util.List;

/**
 * What a search found.
 *
 * @param proven false if it stopped at its limit, so that more or better routes may exist
 */
public record PathSearchResult(List<GraphRoute> routes, boolean proven) {
    public PathSearchResult {
        routes = List.copyOf(routes);
    }
}
