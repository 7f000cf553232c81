/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cluster.membership;

import com.google.common.collect.ImmutableSet;
import java.util.Set;

/**
 * What the running datastore was started with.
 *
 * @param self this controller's member name
 * @param address its address in Akka
 * @param seedNodes the addresses through which it joins
 * @param replicas the members that are to hold a copy of some shard
 */
record ClusterSettings(String self, String address, ImmutableSet<String> seedNodes, ImmutableSet<String> replicas) {
    /**
     * Whether nothing points to another member. Leases are safe on a single controller too, so a doubtful case counts
     * as a cluster. For example, without seed nodes some other mechanism may make it join one.
     */
    boolean isStandalone() {
        return seedNodes.equals(Set.of(address)) && replicas.equals(Set.of(self));
    }
}
