/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.plan;

import com.google.common.collect.Maps;
import io.mplste.southbound.ownership.OwnedRow;
import io.mplste.southbound.ownership.RowOwnership;
import io.mplste.southbound.ownership.VerifiedOwnership;
import io.mplste.southbound.row.DeviceTables;
import io.mplste.southbound.row.RenderException;
import io.mplste.southbound.row.RowCells;
import io.mplste.southbound.row.RowFingerprint;
import io.mplste.southbound.row.RowId;
import io.mplste.southbound.row.RowOperation;
import io.mplste.spi.AdoptionResult;
import io.mplste.spi.IntentItemId;
import io.mplste.spi.IntentItems;
import io.mplste.spi.ItemProblem;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.DeviceIntent;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemKind;
import org.opendaylight.yangtools.yang.binding.DataObject;

/** Turns a router's existing rows into intent. An item is adopted only if writing it would send nothing. */
final class ItemAdopter {
    private final DeviceTables device;
    private final VerifiedOwnership verified;
    private final DesiredState desiredState;
    private final Map<RowId, OwnedRow> ownedRows;
    private final Map<IntentItemId, DataObject> applied;
    private final SortedMap<IntentItemId, DataObject> adopted = new TreeMap<>();
    private final SortedMap<IntentItemId, ItemProblem> refused = new TreeMap<>();

    ItemAdopter(final RendererSelection renderers, final DeviceIntent intent, final RowOwnership ownership) {
        device = renderers.newDeviceTables();
        verified = new VerifiedOwnership(device, ownership);
        desiredState = new DesiredState(renderers, verified, intent, Map.of(), Set.of());
        ownedRows = new LinkedHashMap<>(verified.ownedRows());
        applied = new HashMap<>(ownership.appliedItems());
    }

    AdoptionResult adopt(final Predicate<IntentItemId> chosen) {
        final var alreadyIntended = Maps.filterKeys(IntentItems.of(desiredState.intent()), id -> !isInConflict(id))
            .keySet();
        desiredState.startAdopting();
        for (var kind : ItemKind.values()) {
            desiredState.renderers().forKind(kind).stream()
                .flatMap(renderer -> renderer.names(device).stream()).distinct().sorted()
                .map(name -> new IntentItemId(kind, name))
                .filter(id -> chosen.test(id) && !alreadyIntended.contains(id) && verified.rowsOf(id).isEmpty())
                .forEach(this::adopt);
        }
        applied.putAll(adopted);
        return new AdoptionResult(adopted, verified.toOwnership(ownedRows, applied), refused);
    }

    private void adopt(final IntentItemId id) {
        final var rows = new DesiredRowsBuilder(desiredState, id);
        try {
            final var item = describe(id, rows);
            desiredState.render(rows, item);
            final var found = new LinkedHashMap<RowId, OwnedRow>();
            for (var entry : rows.desiredRows().entrySet()) {
                found.put(entry.getKey(), toOwnedRow(entry.getKey(), entry.getValue(), rows));
            }
            ownedRows.putAll(found);
            adopted.put(id, item);
        } catch (RenderException e) {
            desiredState.withdraw(rows);
            refused.put(id, e.problem());
        }
    }

    private DataObject describe(final IntentItemId id, final DesiredRowsBuilder rows) throws RenderException {
        try {
            return desiredState.renderer(id.kind()).adopt(id.name(), rows);
        } catch (IllegalArgumentException e) {
            throw new RenderException(e);
        }
    }

    private OwnedRow toOwnedRow(final RowId id, final DesiredRow desired, final DesiredRowsBuilder rows)
            throws RenderException {
        final var row = device.row(id).orElseThrow(() -> new RenderException("It would need a new " + id));
        if (!RowCells.isActive(row)) {
            throw new RenderException(id + " is not active");
        }
        final var changes = RowOperation.update(row, RowCells.only(desired.row(),
            object -> RowCells.isContent(object) && !desired.row().sameValue(object, row))).differences();
        if (!changes.isEmpty()) {
            throw new RenderException("Intent cannot describe it as it is: " + changes.get(0));
        }
        if (!desired.borrowed()) {
            return desired.toOwned(device, Optional.of(row));
        }
        final var originals = rows.owned(row.table(), desired.role()).map(cells -> RowCells.overlay(row, cells))
            .orElse(row);
        return desired.toBorrowed(device, RowFingerprint.of(originals, object -> desired.row().value(object) != null));
    }

    private boolean isInConflict(final IntentItemId id) {
        final var problem = desiredState.problems().get(id);
        return problem != null && problem.cause() == ItemProblem.Cause.CONFLICT;
    }
}
