/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.write.ftn;

import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Sets;
import io.mplste.mib.codec.MibRow;
import io.mplste.mib.plan.Cells;
import io.mplste.mib.plan.ItemId;
import io.mplste.mib.plan.Operation;
import io.mplste.mib.plan.Step;
import io.mplste.mib.plan.WritableTable;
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
final class MapArranger implements WritableTable.Linking {
    private final FtnForm form;

    MapArranger(final FtnForm form) {
        this.form = form;
    }

    @Override
    public String previousKey() {
        return RuleChain.PREVIOUS;
    }

    @Override
    public List<Step> arrange(final List<MibRow> present, final Map<MibRow, ItemId> wanted,
            final Map<MibRow, ItemId> unwanted) {
        final var presentOn = Multimaps.index(present, MapArranger::interfaceOf);
        final var wantedOn = Multimaps.index(wanted.keySet(), MapArranger::interfaceOf);
        final var unwantedOn = Multimaps.index(unwanted.keySet(), MapArranger::interfaceOf);
        final var steps = new ArrayList<Step>();
        for (long ifIndex : new TreeSet<>(Sets.union(wantedOn.keySet(), unwantedOn.keySet()))) {
            final var item = wantedOn.containsKey(ifIndex) ? wanted.get(wantedOn.get(ifIndex).get(0))
                : unwanted.get(unwantedOn.get(ifIndex).get(0));
            steps.addAll(arrange(item, new RuleChain(presentOn.get(ifIndex)), wantedOn.get(ifIndex),
                unwantedOn.get(ifIndex).stream().map(RuleChain::ruleOf).collect(Collectors.toSet())));
        }
        return steps;
    }

    private List<Step> arrange(final ItemId item, final RuleChain chain, final List<MibRow> wanted,
            final Set<Long> unwanted) {
        final var order = wanted.stream().map(RuleChain::ruleOf).toList();
        final var ours = Sets.union(Set.copyOf(order), unwanted);
        final var steps = new ArrayList<Step>();
        chain.strays().stream().filter(row -> ours.contains(RuleChain.ruleOf(row)))
            .forEach(row -> steps.add(Step.of(item, Operation.destroy(row))));
        order.forEach(rule -> chain.activate(rule).ifPresent(operation -> steps.add(Step.of(item, operation))));

        final var staying = inOrder(chain.initial(), order);
        long previous = RuleChain.NONE;
        for (var row : wanted) {
            final long rule = RuleChain.ruleOf(row);
            if (!staying.contains(rule)) {
                final var moved = chain.contains(rule) ? chain.remove(rule) : row;
                // Behind another manager's rules rather than before them, which would change their rows
                while (chain.after(previous) != RuleChain.NONE && !ours.contains(chain.after(previous))) {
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

    private Optional<Step> step(final ItemId item, final RuleChain chain, final long edited) {
        final var all = chain.takeChanges();
        final var own = all.stream().filter(operation -> RuleChain.ruleOf(operation.row()) == edited).toList();
        return own.isEmpty() ? Optional.empty()
            : Optional.of(new Step(item, form == FtnForm.DRAFT ? all : own, own, false));
    }

    /** The most rules that stand in the wanted order already: a longest increasing subsequence. */
    private static Set<Long> inOrder(final List<Long> present, final List<Long> wanted) {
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
        return Cells.number(row, RuleChain.INTERFACE);
    }
}
