/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.execute;

import com.google.common.collect.Lists;
import io.mplste.mib.codec.MibRow;
import io.mplste.snmp.SnmpException;
import io.mplste.southbound.row.DeviceTables;
import io.mplste.southbound.row.PlanStep;
import io.mplste.southbound.row.RowCells;
import io.mplste.southbound.row.RowId;
import io.mplste.southbound.row.RowOperation;
import io.mplste.spi.IntentItemId;
import io.mplste.spi.ItemDifference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemKind;

/** Rolls back applied steps, each only if its row is still as the step left it. */
final class RollbackExecutor {
    private static final int ATTEMPTS = 5;

    private final BlockingAgentClient agent;
    private final DeviceTables before;
    private final SetBatcher batcher;
    private final SetExecutor executor;
    private final Map<IntentItemId, String> reasons = new HashMap<>();
    // Going on after a failed step would point a path at a partial route, or destroy the route that it is on
    private final Set<IntentItemId> haltedTunnels = new HashSet<>();

    RollbackExecutor(final BlockingAgentClient agent, final DeviceTables before,
            final AgentWriteCapabilities capabilities, final List<SentSet> sentSets) {
        this.agent = agent;
        this.before = before;
        batcher = new SetBatcher(agent.codec(), capabilities);
        executor = new SetExecutor(agent, capabilities, sentSets, true);
    }

    void rollBack(final List<PlanStep> applied) throws SnmpException {
        final var steps = Lists.reverse(applied).stream().map(RollbackExecutor::inverse).flatMap(Optional::stream)
            .toList();
        int next = 0;
        while (next < steps.size()) {
            final var batch = batcher.batch(steps, next);
            next += batch.size();
            if (!attempt(batch)) {
                for (var step : batch) {
                    if ((batch.size() == 1 || !attempt(List.of(step))) && step.item().kind() == ItemKind.Tunnel) {
                        haltedTunnels.add(step.item());
                    }
                }
            }
        }
    }

    /** How the rows of the applied steps still differ from their originals, with the reason where it is known. */
    List<String> remainingDifferences(final List<PlanStep> applied, final DeviceTables now,
            final Set<RowId> ownedRows) {
        final var lines = new LinkedHashSet<String>();
        for (var step : applied) {
            for (var operation : step.operations()) {
                final var table = before.writable(operation.row().table());
                final var id = table.idOf(operation.row());
                final var original = before.row(id).map(table::configurationOf);
                // A row that the agent created, or that another manager put at our index, does not count
                final var current = now.row(id).filter(row -> original.isPresent() || ownedRows.contains(id));
                differences(current, original).forEach(difference -> lines.add(step.item() + ": " + difference
                    + (reasons.containsKey(step.item()) ? ". " + reasons.get(step.item()) : "")));
                now.whyUnknown(table.table()).ifPresent(lines::add);
            }
        }
        return List.copyOf(lines);
    }

    private static List<ItemDifference> differences(final Optional<MibRow> current, final Optional<MibRow> original) {
        if (current.isEmpty() || original.isEmpty()) {
            return current.equals(original) ? List.of() : new RowOperation(current, original).differences();
        }
        final var row = current.orElseThrow();
        final var old = original.orElseThrow();
        return row.compareIndex(old) != 0 ? RowOperation.create(old).differences()
            : RowOperation.update(row, RowCells.only(old, object -> !old.sameValue(object, row))).differences();
    }

    private boolean attempt(final List<PlanStep> batch) throws SnmpException {
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            try {
                executor.send(pendingSteps(batch));
                return true;
            } catch (SetFailedException e) {
                reasons.put(e.item(), e.getMessage());
                if (!e.isRetryable()) {
                    break;
                }
            }
        }
        return false;
    }

    private List<PlanStep> pendingSteps(final List<PlanStep> batch) throws SnmpException {
        final var found = agent.get(batch.stream().flatMap(step -> step.operations().stream()).toList()).iterator();
        final var pending = new ArrayList<PlanStep>();
        for (var step : batch) {
            final var rows = step.operations().stream().map(operation -> found.next()).toList();
            if (haltedTunnels.contains(step.item()) && !isReactivation(step)) {
                continue;
            }
            if (step.atomic()) {
                resume(step, rows).ifPresent(pending::add);
            } else if (IntStream.range(0, rows.size())
                    .allMatch(i -> isPending(step.operations().get(i), rows.get(i)))) {
                pending.add(step);
            } else {
                // The row was recreated, but the SET that activates it was lost
                IntStream.range(0, rows.size()).filter(i -> lacksActivation(step.operations().get(i), rows.get(i)))
                    .mapToObj(i -> RowOperation.activate(rows.get(i).orElseThrow()))
                    .forEach(activation -> pending.add(PlanStep.of(step.item(), activation)));
            }
        }
        return pending;
    }

    /** An atomic step, for which an earlier attempt may have staged rows; empty if any row has changed otherwise. */
    private Optional<PlanStep> resume(final PlanStep step, final List<Optional<MibRow>> rows) {
        final var operations = new ArrayList<RowOperation>();
        for (var operation : step.operations()) {
            final var found = rows.get(operations.size());
            if (isPending(operation, found)) {
                operations.add(operation);
            } else if (lacksActivation(operation, found)) {
                operations.add(RowOperation.activate(found.orElseThrow()));
            } else {
                return Optional.empty();
            }
        }
        return Optional.of(PlanStep.atomic(step.item(), operations));
    }

    private static boolean isReactivation(final PlanStep step) {
        return step.operations().stream().allMatch(operation -> operation.inverse().isDeactivation());
    }

    private boolean isPending(final RowOperation operation, final Optional<MibRow> found) {
        // A staged row that is still active is in use
        if (operation.isDestruction() && !RowCells.isActive(operation.row())
                && found.filter(RowCells::isActive).isPresent()) {
            return false;
        }
        final var table = before.writable(operation.row().table());
        return operation.isDestruction() && table.isNamed()
            ? found.filter(table.fingerprintOf(operation.row())::matches).isPresent()
            : operation.inverse().isApplied(found);
    }

    private static boolean lacksActivation(final RowOperation operation, final Optional<MibRow> found) {
        return operation.isCreation() && operation.isApplied(found) && RowCells.isActive(operation.row())
            && !RowCells.isActive(found.orElseThrow());
    }

    /** The inverse, without the cells whose former values the agent did not show or would not take. */
    private static Optional<PlanStep> inverse(final PlanStep step) {
        return Optional.of(step.inverse().transform(all -> all.stream()
            .map(operation -> new RowOperation(operation.before(), operation.after()
                .map(row -> RowCells.only(row, object -> RowCells.isSettable(object, row.value(object))))))
            .filter(operation -> !RowCells.columns(operation.row()).isEmpty()).toList()))
            .filter(inverse -> !inverse.operations().isEmpty());
    }
}
