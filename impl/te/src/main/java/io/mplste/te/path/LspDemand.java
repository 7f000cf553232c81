/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.path;

import io.mplste.te.graph.OptionalLeaves;
import io.mplste.te.graph.TedLinkReader;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.LspRequest;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.PathConstraints;

/** What an LSP asks of each link. The last three are admin group masks. */
public record LspDemand(long bandwidth, int setupPriority, int holdPriority, int includeAny, int includeAll,
        int exclude) {
    public static final LspDemand NONE = new LspDemand(0, TedLinkReader.WORST_PRIORITY, 0, 0, 0, 0);

    public static LspDemand of(final PathConstraints path) {
        return new LspDemand(OptionalLeaves.number(path.getBandwidth(), 0),
            (int) OptionalLeaves.number(path.getSetupPriority(), NONE.setupPriority),
            (int) OptionalLeaves.number(path.getHoldPriority(), NONE.holdPriority),
            (int) OptionalLeaves.number(path.getIncludeAny(), 0), (int) OptionalLeaves.number(path.getIncludeAll(), 0),
            (int) OptionalLeaves.number(path.getExclude(), 0));
    }

    public static LspDemand of(final LspRequest request, final AdminGroupNames names) {
        return new LspDemand(OptionalLeaves.number(request.getBandwidth(), 0),
            (int) OptionalLeaves.number(request.getSetupPriority(), NONE.setupPriority), NONE.holdPriority,
            (int) OptionalLeaves.number(request.getIncludeAny(), 0) | names.mask(request.getIncludeAnyGroup()),
            (int) OptionalLeaves.number(request.getIncludeAll(), 0) | names.mask(request.getIncludeAllGroup()),
            (int) OptionalLeaves.number(request.getExclude(), 0) | names.mask(request.getExcludeGroup()));
    }

    public LspDemand withBandwidth(final long other) {
        return new LspDemand(other, setupPriority, holdPriority, includeAny, includeAll, exclude);
    }

    public LspDemand plusGroups(final int any, final int all, final int none) {
        return new LspDemand(bandwidth, setupPriority, holdPriority, includeAny | any, includeAll | all,
            exclude | none);
    }
}
