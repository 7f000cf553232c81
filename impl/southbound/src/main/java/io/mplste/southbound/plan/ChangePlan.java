/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.plan;

import com.google.common.collect.ImmutableSortedMap;
import io.mplste.mib.schema.MibObject;
import io.mplste.mib.schema.MibTable;
import io.mplste.southbound.ownership.RowOwnership;
import io.mplste.southbound.row.DeviceTables;
import io.mplste.southbound.row.PlanStep;
import io.mplste.spi.IntentItemId;
import io.mplste.spi.ItemProblem;
import io.mplste.spi.ItemSyncReport;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What it takes to bring one router to its intent, and how the two differ now.
 *
 * @param steps the row operations, in order; items with a problem have none
 * @param items every item of the intent, and each removed one that still has rows
 * @param skipped the items that {@link io.mplste.spi.SyncTarget#since} leaves as they are
 * @param unreadIndexes the next-free scalars to read before sending, each with its table; polls skip them, as a read
 *     uses an index
 */
public record ChangePlan(DeviceTables device, List<PlanStep> steps, SortedMap<IntentItemId, ItemSyncReport> items,
        Set<IntentItemId> skipped, OwnershipStages ownership, Map<MibObject, MibTable> unreadIndexes) {
    public ChangePlan {
        steps = List.copyOf(steps);
        items = ImmutableSortedMap.copyOfSorted(items);
        skipped = Set.copyOf(skipped);
    }

    /**
     * The ownership at three stages of a change.
     *
     * @param stored as the planner got it
     * @param verified after the check against the router
     * @param writeAhead as it must be stored before the first step
     */
    public record OwnershipStages(RowOwnership stored, RowOwnership verified, RowOwnership writeAhead) {
    }

    /** The problems that prevent reaching the target, without those of skipped items. */
    public SortedMap<IntentItemId, ItemProblem> problems() {
        final var problems = new TreeMap<IntentItemId, ItemProblem>();
        items.forEach((id, report) -> report.problem().filter(problem -> !skipped.contains(id))
            .ifPresent(problem -> problems.put(id, problem)));
        return problems;
    }

    /** Whether executing the plan would send or store anything. */
    public boolean hasChanges() {
        return !steps.isEmpty() || !ownership.writeAhead.equals(ownership.stored);
    }
}
