/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.ownership;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import io.mplste.mib.codec.MibRow;
import io.mplste.southbound.row.DeviceTables;
import io.mplste.southbound.row.RowFingerprint;
import io.mplste.southbound.row.RowId;
import io.mplste.southbound.row.RowReferences;
import io.mplste.spi.IntentItemId;
import io.mplste.spi.ItemProblem;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.opendaylight.yangtools.yang.binding.DataObject;

/** Holds a ledger against a router: which of its claims still stand. */
public final class VerifiedOwnership {
    private final DeviceTables device;
    private final IfIndexRemapper remapper;
    private final Map<RowId, OwnedRow> claims;
    private final Map<RowId, OwnedRow> ownedRows = new LinkedHashMap<>();
    private final Map<RowId, OwnedRow> unverifiedRows = new LinkedHashMap<>();
    private final Map<IntentItemId, ItemProblem> unverifiedItems = new HashMap<>();
    private final ListMultimap<IntentItemId, RowId> byItem = ArrayListMultimap.create();

    private enum Verdict {
        OWNED,
        LOST,
        /** It looks like ours, and nothing vouches for it. It is ours unless another manager uses it. */
        OWNED_UNLESS_SHARED
    }

    public VerifiedOwnership(final DeviceTables device, final RowOwnership ownership) {
        this.device = device;
        remapper = new IfIndexRemapper(device, ownership.interfaces());
        claims = remapper.remap(ownership.ownedRows());
        final var possiblyShared = new HashSet<RowId>();
        claims.forEach((id, ownedRow) -> {
            final var reason = whyUnverifiable(id).or(() -> ownedRow.anchor().flatMap(anchor -> whyUnverifiable(anchor.id())));
            if (reason.isPresent() || device.writable(id).isEmpty()) {
                unverifiedRows.put(id, ownedRow);
                reason.ifPresent(why -> unverifiedItems.put(ownedRow.item(), new ItemProblem(ItemProblem.Cause.UNAVAILABLE, why)));
                return;
            }
            device.row(id).ifPresent(row -> {
                final var verdict = verify(ownedRow, row);
                if (verdict != Verdict.LOST) {
                    ownedRows.put(id, ownedRow.confirmedWith(ownedRow.isBorrowed() ? RowFingerprint.NONE
                        : device.writable(row.table()).fingerprintOf(row)));
                }
                if (verdict == Verdict.OWNED_UNLESS_SHARED) {
                    possiblyShared.add(id);
                }
            });
        });
        if (!possiblyShared.isEmpty()) {
            final var references = new RowReferences(device, UnaryOperator.identity());
            possiblyShared.stream().filter(id -> !references.referrersOf(id).allMatch(ownedRows::containsKey)).toList()
                .forEach(ownedRows::remove);
        }
        ownedRows.forEach((id, ownedRow) -> byItem.put(ownedRow.item(), id));
    }

    /** The claims whose rows exist and are ours. */
    public Map<RowId, OwnedRow> ownedRows() {
        return ownedRows;
    }

    /** The items that hold rows. */
    public Set<IntentItemId> items() {
        return byItem.keySet();
    }

    public List<RowId> rowsOf(final IntentItemId item) {
        return byItem.get(item);
    }

    /** The items for which it cannot be told now which rows they have. */
    public Map<IntentItemId, ItemProblem> unverifiedItems() {
        return unverifiedItems;
    }

    /** The ledger with these claims, and with those that could not be judged. */
    public RowOwnership toOwnership(final Map<RowId, OwnedRow> rows, final Map<IntentItemId, DataObject> applied) {
        final var all = new LinkedHashMap<>(unverifiedRows);
        all.putAll(rows);
        return new RowOwnership(all, remapper.namesIn(all), applied);
    }

    private Optional<String> whyUnverifiable(final RowId id) {
        return device.writable(id).flatMap(table -> device.whyUnknown(table.table()).or(() -> device.row(id)
            .filter(row -> table.isNamed() && table.fingerprintOf(row).isEmpty())
            .map(row -> "The agent does not show the name of " + id)));
    }

    private Verdict verify(final OwnedRow ownedRow, final MibRow row) {
        final var table = device.writable(row.table());
        if (ownedRow.anchor().filter(anchor -> !isIntact(anchor)).isPresent()) {
            // A row below a lost one went with it; a row beside it, such as a hop list, may have been left behind
            final boolean below = table.references(device, row).contains(ownedRow.anchor().orElseThrow().id());
            return ownedRow.isBorrowed() || below || !ownedRow.matches(row) ? Verdict.LOST : Verdict.OWNED_UNLESS_SHARED;
        }
        if (ownedRow.isBorrowed() || ownedRow.confirmed() && !table.isNamed()) {
            return Verdict.OWNED;
        }
        if (!ownedRow.matches(row)) {
            return Verdict.LOST;
        }
        // An interface names its row, and the agent itself may stack other rows on it
        return table.isNamed() || !table.interfaceObjects().isEmpty() ? Verdict.OWNED : Verdict.OWNED_UNLESS_SHARED;
    }

    private boolean isIntact(final OwnedRow.Anchor anchor) {
        final var own = claims.get(anchor.id());
        return device.row(anchor.id()).filter(row -> anchor.fingerprint().matches(row) || own != null && own.matches(row))
            .isPresent();
    }
}
