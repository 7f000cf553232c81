/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.optimize;

import java.util.List;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.OptimizeOutput;

/**
 * The outcome of an optimisation.
 *
 * @param steps the moves of the paths that the controller routes, in order. They are safe to make only if the reply
 *     has a {@code plan-id}
 */
public record OptimizationPlan(OptimizeOutput output, List<List<PathMove>> steps) {
    public OptimizationPlan {
        steps = List.copyOf(steps);
    }
}
