/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.placement;

/** Why a tunnel does not have the routes that it asks for. */
public record PlacementProblem(Kind kind, String reason) {
    public enum Kind {
        /** The TED cannot be relied on yet. The tunnel gets no hops, and is to be left as it is. */
        WAITING,
        /** No route fits. The tunnel gets no hops, and is to be left as it is. */
        NO_ROUTE,
        /** A route is no longer feasible and there is no other, so the path keeps its hops. */
        DEGRADED
    }
}
