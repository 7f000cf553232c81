/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.layout;

import io.mplste.te.graph.Route;
import io.mplste.te.path.Demand;

/**
 * A signalled path of a tunnel, and the edges on which it holds its bandwidth.
 *
 * @param exact false if the router does not tell the whole route, or the TED does not hold it
 */
public record LaidPath(String name, Demand demand, Route route, boolean exact) {
}
