/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cluster.state;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.cluster.rev261220.cluster.Assignment;
import org.opendaylight.yang.gen.v1.urn.mplste.cluster.rev261220.cluster.Member;

/** Changes the cluster state by compare-and-set. Futures complete on the cluster thread. */
public interface ClusterStateStore {
    /** Assigns a device to a member, or to none. {@code from} is the token of the assignment that it replaces. */
    record Reassignment(String device, @Nullable Long from, @Nullable Assignment to) {
    }

    /** Writes or deletes a member's entry if the stored one meets the condition, and returns whether it did. */
    CompletableFuture<Boolean> replaceMember(String name, @Nullable Member entry,
        Predicate<Optional<Member>> condition);

    /** Commits the reassignments whose {@code from} token is still current, and skips the rest. */
    CompletableFuture<?> reassign(List<Reassignment> reassignments);

    static long randomId() {
        return UUID.randomUUID().getLeastSignificantBits();
    }
}
