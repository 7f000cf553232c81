/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.plan;

import com.google.common.collect.Maps;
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

/** One adoption. An item is adopted only if writing it would send nothing. */
final class Adopter {
    private final Router router;
    private final Holdings holdings;
    private final Draft draft;
    private final Map<RowId, Claim> claims;
    private final Map<ItemId, DataObject> applied;
    private final SortedMap<ItemId, DataObject> adopted = new TreeMap<>();
    private final SortedMap<ItemId, Problem> refused = new TreeMap<>();

    Adopter(final Router router, final DeviceIntent intent, final Ledger ledger) {
        this.router = router;
        holdings = new Holdings(router, ledger);
        draft = new Draft(router, holdings, intent, Map.of(), Set.of());
        claims = new LinkedHashMap<>(holdings.held());
        applied = new HashMap<>(ledger.appliedItems());
    }

    Adoption adopt(final Predicate<ItemId> chosen) {
        final var settled = Maps.filterKeys(Items.of(draft.intent()), id -> !isInConflict(id)).keySet();
        draft.startAdopting();
        for (var kind : ItemKind.values()) {
            router.writer(kind).stream().flatMap(writer -> writer.names(router).stream()).distinct().sorted()
                .map(name -> new ItemId(kind, name))
                .filter(id -> chosen.test(id) && !settled.contains(id) && holdings.rowsOf(id).isEmpty())
                .forEach(this::adopt);
        }
        applied.putAll(adopted);
        return new Adoption(adopted, holdings.toLedger(claims, applied), refused);
    }

    private void adopt(final ItemId id) {
        final var rows = new Blueprint(draft, id);
        try {
            final var item = describe(id, rows);
            draft.write(rows, item);
            final var found = new LinkedHashMap<RowId, Claim>();
            for (var entry : rows.wishes().entrySet()) {
                found.put(entry.getKey(), claim(entry.getKey(), entry.getValue(), rows));
            }
            claims.putAll(found);
            adopted.put(id, item);
        } catch (PlanException e) {
            draft.withdraw(rows);
            refused.put(id, e.problem());
        }
    }

    private DataObject describe(final ItemId id, final Blueprint rows) throws PlanException {
        try {
            return draft.writer(id.kind()).adopt(id.name(), rows);
        } catch (IllegalArgumentException e) {
            throw new PlanException(e);
        }
    }

    private Claim claim(final RowId id, final Wish wish, final Blueprint rows) throws PlanException {
        final var row = router.row(id).orElseThrow(() -> new PlanException("It would need a new " + id));
        if (!Cells.isActive(row)) {
            throw new PlanException(id + " is not active");
        }
        final var changes = Operation.update(row, Cells.only(wish.row(),
            object -> Cells.isContent(object) && !wish.row().sameValue(object, row))).differences();
        if (!changes.isEmpty()) {
            throw new PlanException("Intent cannot describe it as it is: " + changes.get(0));
        }
        if (!wish.borrowed()) {
            return Claims.owned(router, wish, Optional.of(row));
        }
        final var originals = rows.owned(row.table(), wish.role()).map(cells -> Cells.overlay(row, cells)).orElse(row);
        return Claims.borrowed(router, wish, Marks.of(originals, object -> wish.row().value(object) != null));
    }

    private boolean isInConflict(final ItemId id) {
        return draft.problems().containsKey(id) && draft.problems().get(id).cause() == Problem.Cause.CONFLICT;
    }
}
