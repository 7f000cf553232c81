/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cluster.membership;

import io.mplste.cluster.ClusterService;
import java.util.Set;
import java.util.function.Supplier;

/** Clusters for the tests of other packages. */
public final class TestClusters {
    private TestClusters() {
    }

    /** A controller that was started alone, and sees these other nodes. */
    public static ClusterService standalone(final Supplier<Set<String>> otherNodes) {
        final var cluster = new StandaloneCluster(otherNodes);
        return () -> cluster;
    }
}
