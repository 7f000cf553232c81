/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.plan;

import com.google.common.collect.ImmutableSortedMap;
import io.mplste.mib.schema.MibObject;
import io.mplste.mib.schema.MibTable;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** What it takes to bring one router to its intent, and how the two differ now. */
public final class Plan {
    private final Router router;
    private final List<Step> steps;
    private final SortedMap<ItemId, ItemReport> items;
    private final Set<ItemId> spared;
    private final Ledgers ledgers;
    private final Map<MibObject, MibTable> unread;

    /**
     * The ledger at three moments.
     *
     * @param given as the planner got it
     * @param found as the router bears it out
     * @param ahead as it must be stored before the first step
     */
    record Ledgers(Ledger given, Ledger found, Ledger ahead) {
    }

    Plan(final Draft draft, final List<Step> steps, final SortedMap<ItemId, ItemReport> items, final Set<ItemId> spared,
            final Ledgers ledgers) {
        router = draft.router();
        unread = draft.freeIndexes().unread();
        this.steps = List.copyOf(steps);
        this.items = ImmutableSortedMap.copyOfSorted(items);
        this.spared = Set.copyOf(spared);
        this.ledgers = ledgers;
    }

    /** The row operations, in order. Items with a problem have none. */
    public List<Step> steps() {
        return steps;
    }

    /** The SETs, in order, as they go to an agent with these habits. */
    public List<SetRequest> sets(final AgentHabits habits) {
        return new Packer(router.snapshot().codec(), habits).preview(steps);
    }

    /** Every item of the intent, and each removed one that still has rows. */
    public SortedMap<ItemId, ItemReport> items() {
        return Collections.unmodifiableSortedMap(items);
    }

    /** What stands in the way of the goal. Items that {@link Goal#since} leaves alone do not. */
    public SortedMap<ItemId, Problem> problems() {
        final var problems = new TreeMap<ItemId, Problem>();
        items.forEach((id, report) -> report.problem().filter(problem -> !spared.contains(id))
            .ifPresent(problem -> problems.put(id, problem)));
        return problems;
    }

    /** Whether a {@link Push} would send or record anything. */
    public boolean needsPush() {
        return !steps.isEmpty() || !ledgers.ahead.equals(ledgers.given);
    }

    Router router() {
        return router;
    }

    Ledgers ledgers() {
        return ledgers;
    }

    /** See {@link FreeIndexes#unread()}. */
    Map<MibObject, MibTable> unreadIndexes() {
        return unread;
    }
}
