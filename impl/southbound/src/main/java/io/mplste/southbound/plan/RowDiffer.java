/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.plan;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import io.mplste.mib.codec.MibRow;
import io.mplste.mib.schema.MibObject;
import io.mplste.southbound.ownership.OwnedRow;
import io.mplste.southbound.row.DeviceTables;
import io.mplste.southbound.row.PlanStep;
import io.mplste.southbound.row.RowCells;
import io.mplste.southbound.row.RowFingerprint;
import io.mplste.southbound.row.RowId;
import io.mplste.southbound.row.RowOperation;
import io.mplste.southbound.row.RowReferences;
import io.mplste.southbound.row.WritableTable;
import io.mplste.spi.IntentItemId;
import io.mplste.spi.ItemDifference;
import io.mplste.spi.ItemProblem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.snmp4j.smi.OID;

/** Compares the desired rows with those on the router, which gives the steps and the rows to record as owned. */
final class RowDiffer {
    private final DesiredState desiredState;
    private final DeviceTables device;
    private final Map<RowId, OwnedRow> verifiedRows;
    private final Map<RowId, OwnedRow> ownedRows;
    private final Map<RowId, OwnedRow> unwanted = new LinkedHashMap<>();
    private final Map<IntentItemId, ItemProblem> problems;
    private final List<PlanStep> steps = new ArrayList<>();
    private final ListMultimap<IntentItemId, ItemDifference> differences = ArrayListMultimap.create();
    private final Map<BorrowedRowGroup, Integer> borrowedSteps = new HashMap<>();
    private final Map<RowId, PlanStep> atomicSteps = new LinkedHashMap<>();

    /** The borrowed rows of one item that share an index, and so extend each other. */
    private record BorrowedRowGroup(IntentItemId item, OID index) {
    }

    RowDiffer(final DesiredState desiredState) {
        this.desiredState = desiredState;
        device = desiredState.device();
        verifiedRows = desiredState.ownership().ownedRows();
        ownedRows = new LinkedHashMap<>(verifiedRows);
        problems = new HashMap<>(desiredState.problems());
        verifiedRows.forEach((id, ownedRow) -> {
            if (!desiredState.desiredRows().containsKey(id) && !desiredState.isFrozen(ownedRow.item())) {
                unwanted.put(id, ownedRow);
            }
        });
        keepRowsInUse();

        final var desiredRows = Multimaps.index(desiredState.desiredRows().entrySet(), entry -> entry.getKey().table());
        final var obsolete = Multimaps.index(unwanted.keySet(), RowId::table);
        final var removedLast = new ArrayDeque<List<RowId>>();
        for (var table : device.writable()) {
            final var name = table.table().toString();
            desiredRows.get(name).forEach(entry -> recordOwnership(entry.getKey(), entry.getValue()));
            if (table.listPlanner().isPresent()) {
                arrange(table, Lists.transform(desiredRows.get(name), Map.Entry::getValue), obsolete.get(name));
                continue;
            }
            final var replaced = obsolete.get(name).stream().collect(Collectors.partitioningBy(this::isReplaced));
            if (table.destroysFirst()) {
                remove(replaced.get(false));
            } else {
                removedLast.push(replaced.get(false));
            }
            // A row may have to give up its name before a new one can take it
            desiredRows.get(name).stream()
                .sorted(Comparator.comparing(entry -> table.destroysFirst() && device.row(entry.getKey()).isEmpty()))
                .forEach(entry -> createOrUpdate(entry.getKey(), entry.getValue()));
            remove(replaced.get(true));
            steps.addAll(atomicSteps.values());
            atomicSteps.clear();
        }
        removedLast.forEach(this::remove);
    }

    List<PlanStep> steps() {
        return steps;
    }

    List<ItemDifference> differences(final IntentItemId item) {
        return differences.get(item);
    }

    Map<IntentItemId, ItemProblem> problems() {
        return problems;
    }

    /** Every row that the controller owns, or will own at any time during the steps. */
    Map<RowId, OwnedRow> ownedRows() {
        return ownedRows;
    }

    /** Whether an unwanted row is in a list that stays, and so has to go as its successors come. */
    private boolean isReplaced(final RowId id) {
        return desiredState.atomicListOf(unwanted.get(id).item(), id).isPresent();
    }

    /** An item keeps its old rows while a remaining row refers to one of them, or while that is unknown. */
    private void keepRowsInUse() {
        if (unwanted.keySet().stream().allMatch(id -> unwanted.get(id).isBorrowed() || isReplaced(id))) {
            return;
        }
        final var unreadable = device.writable().stream().flatMap(table -> device.whyUnknown(table.table()).stream())
            .findFirst().map(why -> new ItemProblem(ItemProblem.Cause.UNAVAILABLE, why));
        final var found = new HashMap<IntentItemId, ItemProblem>();
        do {
            found.clear();
            final var references = new RowReferences(device, this::afterChange);
            desiredState.desiredRows().forEach((id, desired) -> {
                if (device.row(id).isEmpty()) {
                    references.add(desired.row());
                }
            });
            unwanted.forEach((id, ownedRow) -> {
                if (!ownedRow.isBorrowed() && !isReplaced(id)) {
                    unreadable
                        .or(() -> references.referrersOf(id).filter(this::remains).findFirst()
                            .map(referrer -> inUse(id, referrer)))
                        .ifPresent(problem -> found.putIfAbsent(ownedRow.item(), problem));
                }
            });
            problems.putAll(found);
        } while (unwanted.keySet().removeIf(id -> found.containsKey(unwanted.get(id).item()) && !isReplaced(id)));
    }

    private ItemProblem inUse(final RowId id, final RowId referrer) {
        final var owner = Optional.ofNullable(desiredState.desiredRows().get(referrer)).map(DesiredRow::item)
            .or(() -> Optional.ofNullable(verifiedRows.get(referrer)).map(OwnedRow::item));
        return new ItemProblem(ItemProblem.Cause.CONFLICT, id + " cannot be destroyed: it is used by "
            + owner.map(IntentItemId::toString).orElse(referrer + ", which is not the controller's"));
    }

    private boolean remains(final RowId id) {
        final var table = device.writable(id).orElseThrow();
        if (table.table().rowStatus().isPresent()) {
            return !unwanted.containsKey(id);
        }
        // A row without a RowStatus is destroyed with the first row that it refers to
        return device.row(id).stream().flatMap(row -> table.references(device, row).stream().limit(1))
            .noneMatch(unwanted::containsKey);
    }

    private MibRow afterChange(final MibRow row) {
        final var id = device.idOf(row);
        final var desired = desiredState.desiredRows().get(id);
        if (desired == null && !unwanted.containsKey(id)) {
            return row;
        }
        final var restored = RowCells.overlay(row, originals(id).toRowAt(row));
        return desired == null ? restored : RowCells.overlay(restored, desired.row());
    }

    private RowFingerprint originals(final RowId id) {
        return Optional.ofNullable(verifiedRows.get(id)).flatMap(OwnedRow::originals).orElse(RowFingerprint.NONE);
    }

    private void recordOwnership(final RowId id, final DesiredRow desired) {
        final var current = device.row(id);
        if (desired.borrowed()) {
            current.ifPresent(row -> {
                // An original is kept for as long as its cell is ours, or has yet to be restored
                final var before = RowCells.overlay(row, originals(id).toRowAt(row));
                ownedRows.put(id, desired.toBorrowed(device, RowFingerprint.of(before, object ->
                    desired.row().value(object) != null || !row.sameValue(object, before))));
            });
        } else {
            ownedRows.put(id, desired.toOwned(device, current));
        }
    }

    private void createOrUpdate(final RowId id, final DesiredRow desired) {
        final var current = device.row(id);
        if (desired.borrowed()) {
            final var row = current.orElseGet(() -> RowCells.keysOnly(desired.row()));
            updateBorrowed(desired.item(), row, RowCells.overlay(originals(id).toRowAt(row), desired.row()),
                current.isEmpty());
        } else if (current.isPresent()) {
            update(desired.item(), current.orElseThrow(), RowCells.withStatus(desired.row(), RowCells.ACTIVE));
        } else {
            final var creation = RowOperation.create(desired.row());
            differences.putAll(desired.item(), creation.differences());
            add(desired.item(), creation, false);
        }
    }

    /**
     * Changes borrowed cells, and tells whether any differ. Rows that extend each other change in one SET, so that a
     * pseudowire is never left with one kind of transport and the indexes of another.
     */
    private boolean updateBorrowed(final IntentItemId item, final MibRow row, final MibRow wanted,
            final boolean predicted) {
        final var changed = changes(row, wanted);
        if (RowCells.columns(changed).isEmpty()) {
            return false;
        }
        final var operation = RowOperation.update(row, changed);
        differences.putAll(item, operation.differences());
        final var position = borrowedSteps.putIfAbsent(new BorrowedRowGroup(item, row.index()), steps.size());
        if (position == null) {
            add(item, operation, predicted);
        } else {
            steps.set(position, append(steps.get(position), operation));
        }
        return true;
    }

    private static MibRow changes(final MibRow row, final MibRow wanted) {
        return RowCells.only(wanted, object -> !RowCells.isStorageType(object) && !wanted.sameValue(object, row)
            && RowCells.isSettable(object, wanted.value(object)));
    }

    private void update(final IntentItemId item, final MibRow row, final MibRow wanted) {
        final var changed = changes(row, wanted);
        final var columns = RowCells.columns(changed);
        if (columns.isEmpty()) {
            return;
        }
        differences.putAll(item, RowOperation.update(row, changed).differences());
        final var content = RowCells.only(changed, object -> !object.isRowStatus());
        final boolean deactivate = RowCells.isActive(row)
            && columns.stream().anyMatch(device.writable(row.table())::isLocked);
        if (deactivate) {
            add(item, RowOperation.update(row, RowCells.withStatus(RowCells.keysOnly(row), RowCells.NOT_IN_SERVICE)),
                false);
        }
        if (!RowCells.columns(content).isEmpty()) {
            add(item, RowOperation.update(row, content), false);
        }
        if (deactivate || columns.stream().anyMatch(MibObject::isRowStatus)) {
            add(item, RowOperation.activate(row), false);
        }
    }

    private void remove(final List<RowId> ids) {
        ids.stream().map(id -> device.row(id).orElseThrow()).sorted((one, other) -> other.compareIndex(one))
            .forEach(row -> {
                final var id = device.idOf(row);
                final var ownedRow = unwanted.get(id);
                if (!ownedRow.isBorrowed()) {
                    final var destruction = RowOperation.destroy(device.writable(row.table()).configurationOf(row));
                    differences.putAll(ownedRow.item(), destruction.differences());
                    add(ownedRow.item(), destruction, false);
                } else if (!updateBorrowed(ownedRow.item(), row, originals(id).toRowAt(row), false)) {
                    ownedRows.remove(id);
                }
            });
    }

    private void arrange(final WritableTable table, final List<DesiredRow> desiredRows, final List<RowId> obsolete) {
        final var wanted = new LinkedHashMap<MibRow, IntentItemId>();
        desiredRows.forEach(desired -> wanted.put(desired.row(), desired.item()));
        final var old = new LinkedHashMap<MibRow, IntentItemId>();
        obsolete.forEach(id -> old.put(device.row(id).orElseThrow(), unwanted.get(id).item()));
        final var present = Lists.transform(device.rows(table.table()), table::configurationOf);
        for (var step : table.listPlanner().orElseThrow().arrange(present, wanted, old)) {
            steps.add(step);
            step.operations().forEach(operation -> differences.putAll(step.item(), operation.differences()));
        }
    }

    private void add(final IntentItemId item, final RowOperation operation, final boolean predicted) {
        final var list = desiredState.atomicListOf(item, RowId.of(operation.row()));
        if (list.isPresent() && operation.addsOrRemovesActiveRow()) {
            atomicSteps.compute(list.orElseThrow(),
                (key, step) -> step == null ? PlanStep.atomic(item, List.of(operation)) : append(step, operation));
        } else {
            steps.add(PlanStep.of(item, operation, predicted || desiredState.isProvisional(item)));
        }
    }

    private static PlanStep append(final PlanStep step, final RowOperation operation) {
        return step.transform(all -> Stream.concat(all.stream(), Stream.of(operation)).toList());
    }
}
