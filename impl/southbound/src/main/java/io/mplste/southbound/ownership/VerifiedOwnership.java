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

/** The stored ownership, checked against a router: which of the recorded rows are still the controller's. */
public final class VerifiedOwnership {
    private final DeviceTables device;
    private final IfIndexRemapper remapper;
    private final Map<RowId, OwnedRow> storedRows;
    private final Map<RowId, OwnedRow> ownedRows = new LinkedHashMap<>();
    private final Map<RowId, OwnedRow> unverifiedRows = new LinkedHashMap<>();
    private final Map<IntentItemId, ItemProblem> unverifiedItems = new HashMap<>();
    private final ListMultimap<IntentItemId, RowId> byItem = ArrayListMultimap.create();

    private enum Verdict {
        OWNED,
        LOST,
        /** The row matches, but no name identifies it. It is owned unless a row of another manager refers to it. */
        OWNED_UNLESS_SHARED
    }

    public VerifiedOwnership(final DeviceTables device, final RowOwnership ownership) {
        this.device = device;
        remapper = new IfIndexRemapper(device, ownership.interfaces());
        storedRows = remapper.remap(ownership.ownedRows());
        final var possiblyShared = new HashSet<RowId>();
        storedRows.forEach((id, ownedRow) -> {
            final var reason = whyUnverifiable(id)
                .or(() -> ownedRow.anchor().flatMap(anchor -> whyUnverifiable(anchor.id())));
            if (reason.isPresent() || device.writable(id).isEmpty()) {
                unverifiedRows.put(id, ownedRow);
                reason.ifPresent(why -> unverifiedItems.put(ownedRow.item(),
                    new ItemProblem(ItemProblem.Cause.UNAVAILABLE, why)));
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

    public DeviceTables device() {
        return device;
    }

    /** The recorded rows that exist and are still the controller's. */
    public Map<RowId, OwnedRow> ownedRows() {
        return ownedRows;
    }

    /** The items that own rows. */
    public Set<IntentItemId> items() {
        return byItem.keySet();
    }

    public List<RowId> rowsOf(final IntentItemId item) {
        return byItem.get(item);
    }

    /** The items whose rows cannot be verified now, and why. */
    public Map<IntentItemId, ItemProblem> unverifiedItems() {
        return unverifiedItems;
    }

    /** The ownership of these rows, and of those that could not be verified. */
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
            // A child row was destroyed with its anchor; a separate one, such as a hop list, may remain
            final boolean isChild = table.references(device, row).contains(ownedRow.anchor().orElseThrow().id());
            return ownedRow.isBorrowed() || isChild || !ownedRow.matches(row) ? Verdict.LOST
                : Verdict.OWNED_UNLESS_SHARED;
        }
        if (ownedRow.isBorrowed() || ownedRow.confirmed() && !table.isNamed()) {
            return Verdict.OWNED;
        }
        if (!ownedRow.matches(row)) {
            return Verdict.LOST;
        }
        // An ifIndex identifies a row as a name does, and the agent itself may stack other rows on it
        return table.isNamed() || !table.interfaceObjects().isEmpty() ? Verdict.OWNED : Verdict.OWNED_UNLESS_SHARED;
    }

    private boolean isIntact(final OwnedRow.Anchor anchor) {
        final var storedAnchor = storedRows.get(anchor.id());
        return device.row(anchor.id())
            .filter(row -> anchor.fingerprint().matches(row) || storedAnchor != null && storedAnchor.matches(row))
            .isPresent();
    }
}
