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
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** What it takes to bring one router to its intent, and how the two differ now. */
public final class ChangePlan {
    private final DeviceTables device;
    private final List<PlanStep> steps;
    private final SortedMap<IntentItemId, ItemSyncReport> items;
    private final Set<IntentItemId> skipped;
    private final OwnershipStages ownership;
    private final Map<MibObject, MibTable> unread;

    /**
     * The ownership at three stages of a change.
     *
     * @param stored as the planner got it
     * @param verified after the check against the router
     * @param writeAhead as it must be stored before the first step
     */
    public record OwnershipStages(RowOwnership stored, RowOwnership verified, RowOwnership writeAhead) {
    }

    ChangePlan(final DesiredState desiredState, final List<PlanStep> steps,
            final SortedMap<IntentItemId, ItemSyncReport> items, final Set<IntentItemId> skipped,
            final OwnershipStages ownership) {
        device = desiredState.device();
        unread = desiredState.indexAllocator().unreadScalars();
        this.steps = List.copyOf(steps);
        this.items = ImmutableSortedMap.copyOfSorted(items);
        this.skipped = Set.copyOf(skipped);
        this.ownership = ownership;
    }

    /** The row operations, in order. Items with a problem have none. */
    public List<PlanStep> steps() {
        return steps;
    }

    /** Every item of the intent, and each removed one that still has rows. */
    public SortedMap<IntentItemId, ItemSyncReport> items() {
        return Collections.unmodifiableSortedMap(items);
    }

    /** The problems that prevent reaching the target, without those of items that {@link SyncTarget#since} skips. */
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

    public DeviceTables device() {
        return device;
    }

    public OwnershipStages ownership() {
        return ownership;
    }

    /** The next-free scalars to read before sending, each with its table. Polls skip them, as a read uses an index. */
    public Map<MibObject, MibTable> unreadIndexes() {
        return unread;
    }
}
