/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.render.ftn;

import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Sets;
import io.mplste.mib.codec.MibRow;
import io.mplste.southbound.row.PlanStep;
import io.mplste.southbound.row.RowCells;
import io.mplste.southbound.row.RowOperation;
import io.mplste.southbound.row.WritableTable;
import io.mplste.spi.IntentItemId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Edits the agent's linked lists with the fewest moves. Rules that are in order already are not touched, new rules come
 * before old ones go, and after each SET the list is whole. Another manager's rules keep their order.
 *
 * <p>An RFC 3814 agent relinks the neighbours of a rule by itself. The draft lets its agent take them out of service
 * instead, so there each SET replaces them too.
 */
record FtnMapOrderPlanner(FtnMibForm form) implements WritableTable.LinkedListPlanner {
    @Override
    public String previousKey() {
        return FtnRuleChain.PREVIOUS;
    }

    @Override
    public List<PlanStep> arrange(final List<MibRow> present, final Map<MibRow, IntentItemId> wanted,
            final Map<MibRow, IntentItemId> unwanted) {
        final var presentOn = Multimaps.index(present, FtnMapOrderPlanner::interfaceOf);
        final var wantedOn = Multimaps.index(wanted.keySet(), FtnMapOrderPlanner::interfaceOf);
        final var unwantedOn = Multimaps.index(unwanted.keySet(), FtnMapOrderPlanner::interfaceOf);
        final var steps = new ArrayList<PlanStep>();
        for (long ifIndex : new TreeSet<>(Sets.union(wantedOn.keySet(), unwantedOn.keySet()))) {
            final var item = wantedOn.containsKey(ifIndex) ? wanted.get(wantedOn.get(ifIndex).get(0))
                : unwanted.get(unwantedOn.get(ifIndex).get(0));
            steps.addAll(arrange(item, new FtnRuleChain(presentOn.get(ifIndex)), wantedOn.get(ifIndex),
                unwantedOn.get(ifIndex).stream().map(FtnRuleChain::ruleOf).collect(Collectors.toSet())));
        }
        return steps;
    }

    private List<PlanStep> arrange(final IntentItemId item, final FtnRuleChain chain, final List<MibRow> wanted,
            final Set<Long> unwanted) {
        final var order = wanted.stream().map(FtnRuleChain::ruleOf).toList();
        final var ours = Sets.union(Set.copyOf(order), unwanted);
        final var steps = new ArrayList<PlanStep>();
        chain.unreachableRows().stream().filter(row -> ours.contains(FtnRuleChain.ruleOf(row)))
            .forEach(row -> steps.add(PlanStep.of(item, RowOperation.destroy(row))));
        order.forEach(rule -> chain.activate(rule).ifPresent(operation -> steps.add(PlanStep.of(item, operation))));

        final var unmoved = rulesInOrder(chain.initial(), order);
        long previous = FtnRuleChain.NONE;
        for (var row : wanted) {
            final long rule = FtnRuleChain.ruleOf(row);
            if (!unmoved.contains(rule)) {
                final var moved = chain.contains(rule) ? chain.remove(rule) : row;
                // Behind another manager's rules rather than before them, which would change their rows
                while (chain.after(previous) != FtnRuleChain.NONE && !ours.contains(chain.after(previous))) {
                    previous = chain.after(previous);
                }
                chain.insert(moved, previous);
                step(item, chain, rule).ifPresent(steps::add);
            }
            previous = rule;
        }
        // From the end, so that no removal changes the index of a row that is yet to go
        for (long rule : Lists.reverse(chain.initial())) {
            if (unwanted.contains(rule)) {
                chain.remove(rule);
                step(item, chain, rule).ifPresent(steps::add);
            }
        }
        return steps;
    }

    private Optional<PlanStep> step(final IntentItemId item, final FtnRuleChain chain, final long edited) {
        final var all = chain.takeChanges();
        final var own = all.stream().filter(operation -> FtnRuleChain.ruleOf(operation.row()) == edited).toList();
        return own.isEmpty() ? Optional.empty()
            : Optional.of(new PlanStep(item, form == FtnMibForm.DRAFT ? all : own, own, false));
    }

    /** The most rules that stand in the wanted order already: a longest increasing subsequence. */
    private static Set<Long> rulesInOrder(final List<Long> present, final List<Long> wanted) {
        final var positions = new HashMap<Long, Integer>();
        wanted.forEach(rule -> positions.put(rule, positions.size()));
        final var ends = new TreeSet<Integer>();
        final var predecessors = new HashMap<Integer, @Nullable Integer>();
        present.stream().filter(positions::containsKey).map(positions::get).forEach(position -> {
            predecessors.put(position, ends.lower(position));
            Optional.ofNullable(ends.higher(position)).ifPresent(ends::remove);
            ends.add(position);
        });
        return Stream.iterate(ends.isEmpty() ? null : ends.last(), Objects::nonNull, predecessors::get)
            .map(wanted::get).collect(Collectors.toSet());
    }

    private static long interfaceOf(final MibRow row) {
        return RowCells.number(row, FtnRuleChain.INTERFACE);
    }
}
