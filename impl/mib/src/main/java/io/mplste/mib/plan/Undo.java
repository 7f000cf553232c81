/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.plan;

import com.google.common.collect.Lists;
import io.mplste.mib.codec.MibRow;
import io.mplste.snmp.SnmpException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Takes back logged steps, each only if its row is still as the step left it. */
final class Undo {
    private static final int ATTEMPTS = 5;

    private final Agent agent;
    private final Router before;
    private final Packer packer;
    private final Sender sender;
    private final Map<ItemId, String> reasons = new HashMap<>();

    Undo(final Agent agent, final Router before, final AgentHabits habits, final List<SentSet> sent) {
        this.agent = agent;
        this.before = before;
        packer = new Packer(agent.codec(), habits);
        sender = new Sender(agent, habits, sent, true);
    }

    void takeBack(final List<Step> log) throws SnmpException {
        final var steps = Lists.reverse(log).stream().map(Undo::inverse).flatMap(Optional::stream).toList();
        int next = 0;
        while (next < steps.size()) {
            final var batch = packer.batch(steps, next);
            next += batch.size();
            if (!attempt(batch) && batch.size() > 1) {
                for (var step : batch) {
                    attempt(List.of(step));
                }
            }
        }
    }

    /** Each way in which the rows of the log differ from what they were, with the reason where one is known. */
    List<String> leftovers(final List<Step> log, final Router now, final Set<RowId> ours) {
        final var lines = new LinkedHashSet<String>();
        for (var step : log) {
            for (var operation : step.operations()) {
                final var table = before.writable(operation.row().table());
                final var id = table.idOf(operation.row());
                final var was = before.row(id).map(table::configurationOf);
                // A row that the agent made, or that another manager put at an index of ours, is no leftover
                final var is = now.row(id).filter(row -> was.isPresent() || ours.contains(id));
                restoration(is, was).forEach(difference -> lines.add(step.item() + ": " + difference
                    + (reasons.containsKey(step.item()) ? ". " + reasons.get(step.item()) : "")));
                now.whyUnknown(table.table()).ifPresent(lines::add);
            }
        }
        return List.copyOf(lines);
    }

    private static List<Difference> restoration(final Optional<MibRow> is, final Optional<MibRow> was) {
        if (is.isEmpty() || was.isEmpty()) {
            return is.equals(was) ? List.of() : new Operation(is, was).differences();
        }
        final var row = is.orElseThrow();
        final var old = was.orElseThrow();
        return row.compareIndex(old) != 0 ? Operation.create(old).differences()
            : Operation.update(row, Cells.only(old, object -> !old.sameValue(object, row))).differences();
    }

    private boolean attempt(final List<Step> batch) throws SnmpException {
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            try {
                sender.send(stillDue(batch));
                return true;
            } catch (Setback e) {
                reasons.put(e.item(), e.getMessage());
                if (!e.mayPass()) {
                    break;
                }
            }
        }
        return false;
    }

    private List<Step> stillDue(final List<Step> batch) throws SnmpException {
        final var found = agent.get(batch.stream().flatMap(step -> step.operations().stream()).toList()).iterator();
        final var due = new ArrayList<Step>();
        for (var step : batch) {
            final var rows = step.operations().stream().map(operation -> found.next()).toList();
            if (IntStream.range(0, rows.size()).allMatch(i -> isDue(step.operations().get(i), rows.get(i)))) {
                due.add(step);
            } else {
                // A row that was made again, and whose activation was lost
                IntStream.range(0, rows.size()).filter(i -> isHalfMade(step.operations().get(i), rows.get(i)))
                    .mapToObj(i -> Operation.activate(rows.get(i).orElseThrow()))
                    .forEach(activation -> due.add(Step.of(step.item(), activation)));
            }
        }
        return due;
    }

    private boolean isDue(final Operation operation, final Optional<MibRow> found) {
        final var table = before.writable(operation.row().table());
        return operation.isDestruction() && table.isNamed()
            ? found.filter(table.marksOf(operation.row())::match).isPresent() : operation.inverse().isDone(found);
    }

    private static boolean isHalfMade(final Operation operation, final Optional<MibRow> found) {
        return operation.isCreation() && operation.isDone(found) && Cells.isActive(operation.row())
            && !Cells.isActive(found.orElseThrow());
    }

    /** The inverse, without the cells whose former values the agent did not show or would not take. */
    private static Optional<Step> inverse(final Step step) {
        return Optional.of(step.inverse().transform(all -> all.stream()
            .map(operation -> new Operation(operation.before(), operation.after()
                .map(row -> Cells.only(row, object -> Cells.isSettable(object, row.value(object))))))
            .filter(operation -> !Cells.columns(operation.row()).isEmpty()).toList()))
            .filter(inverse -> !inverse.operations().isEmpty());
    }
}
