/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.tunnel;

import io.mplste.te.graph.GraphRoute;
import io.mplste.te.path.LspDemand;

/**
 * A signalled path of a tunnel, and the edges on which it holds its bandwidth.
 *
 * @param exact false if the router does not report the whole route, or the TED lacks part of it
 */
public record ResolvedPath(String name, LspDemand demand, GraphRoute route, boolean exact) {
}
