/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.optimize;

import com.google.common.collect.TreeMultiset;
import io.mplste.te.flow.EdgeCapacity;
import io.mplste.te.flow.FlowProblem;
import java.util.HashMap;
import java.util.Map;

/** What is unreserved on each edge while paths move. */
final class LinkRoom {
    private final long[] free;
    /** For a bundle, the pieces of its room of which each is known to lie on one member. */
    private final Map<Integer, TreeMultiset<Long>> pieces = new HashMap<>();

    /** The room while the flows are on their current routes. */
    LinkRoom(final FlowProblem problem) {
        free = problem.edges().stream().mapToLong(EdgeCapacity::reservable).toArray();
        problem.flows().forEach(flow -> flow.current().ifPresent(route ->
            route.edges().forEach(edge -> free[edge] -= flow.reservation())));
        for (int edge = 0; edge < free.length; edge++) {
            final var members = problem.edges().get(edge).members();
            if (!members.isEmpty()) {
                pieces.put(edge, TreeMultiset.create(members.asList()));
            }
        }
    }

    boolean fits(final int edge, final long bandwidth) {
        return bandwidth == 0 || bandwidth <= free[edge] && bandwidth <= largest(edge);
    }

    /** The most that is sure to fit, however it is divided among paths. */
    long certain(final int edge) {
        return Math.min(free[edge], largest(edge));
    }

    void take(final int edge, final long bandwidth) {
        free[edge] -= bandwidth;
        final var ofBundle = pieces.get(edge);
        if (ofBundle != null && bandwidth > 0) {
            final long tightest = ofBundle.elementSet().tailSet(bandwidth).first();
            ofBundle.remove(tightest);
            ofBundle.add(tightest - bandwidth);
        }
    }

    /** No MIB tells which member a path was on, so its room joins no other piece. */
    void release(final int edge, final long bandwidth) {
        free[edge] += bandwidth;
        final var ofBundle = pieces.get(edge);
        if (ofBundle != null) {
            ofBundle.add(bandwidth);
        }
    }

    private long largest(final int edge) {
        final var ofBundle = pieces.get(edge);
        return ofBundle == null ? Long.MAX_VALUE : ofBundle.elementSet().last();
    }
}
