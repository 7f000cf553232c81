/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.path;

import io.mplste.te.graph.Leaves;
import io.mplste.te.graph.LinkAttributes;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.PathConstraints;

/** What an LSP asks of each link. The last three are admin group masks. */
public record Demand(long bandwidth, int setupPriority, int holdPriority, int includeAny, int includeAll, int exclude) {
    public static final Demand NONE = new Demand(0, LinkAttributes.WORST_PRIORITY, 0, 0, 0, 0);

    public static Demand of(final PathConstraints path) {
        return new Demand(Leaves.number(path.getBandwidth(), 0),
            (int) Leaves.number(path.getSetupPriority(), NONE.setupPriority),
            (int) Leaves.number(path.getHoldPriority(), NONE.holdPriority),
            (int) Leaves.number(path.getIncludeAny(), 0), (int) Leaves.number(path.getIncludeAll(), 0),
            (int) Leaves.number(path.getExclude(), 0));
    }

    public Demand withBandwidth(final long other) {
        return new Demand(other, setupPriority, holdPriority, includeAny, includeAll, exclude);
    }

    public Demand plusGroups(final int any, final int all, final int none) {
        return new Demand(bandwidth, setupPriority, holdPriority, includeAny | any, includeAll | all, exclude | none);
    }
}
