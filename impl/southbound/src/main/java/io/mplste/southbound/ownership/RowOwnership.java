/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.ownership;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import io.mplste.southbound.row.RowId;
import io.mplste.spi.DeviceOwnership;
import io.mplste.spi.IntentItemId;
import io.mplste.spi.IntentItems;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.DeviceIntent;
import org.opendaylight.yang.gen.v1.urn.mplste.ownership.rev261220.ownership.Device;
import org.opendaylight.yangtools.yang.binding.DataObject;

/**
 * Which rows of one router are the controller's, and what was last in sync.
 *
 * @param interfaces the interface names that the ifIndexes in the owned rows stood for
 * @param appliedItems each item as it was when it was last in sync
 */
public record RowOwnership(Map<RowId, OwnedRow> ownedRows, Map<Long, String> interfaces,
        Map<IntentItemId, DataObject> appliedItems) implements DeviceOwnership {
    public static final RowOwnership EMPTY = new RowOwnership(Map.of(), Map.of(), Map.of());

    public RowOwnership {
        ownedRows = ImmutableMap.copyOf(ownedRows);
        interfaces = ImmutableMap.copyOf(interfaces);
        appliedItems = ImmutableMap.copyOf(appliedItems);
    }

    /** Decodes an entry of {@code mplste-ownership}. */
    public static RowOwnership of(final Device stored) {
        return RowOwnershipCodec.decode(stored);
    }

    @Override
    public Device toBinding(final String device) {
        return RowOwnershipCodec.encode(device, this);
    }

    @Override
    public DeviceIntent applied() {
        return IntentItems.toIntent(appliedItems.values());
    }

    @Override
    public RowOwnership withApplied(final DeviceIntent items) {
        return new RowOwnership(ownedRows, interfaces, IntentItems.of(items));
    }

    /** The items that have rows, in the order in which they are created. */
    public SortedSet<IntentItemId> items() {
        return ownedRows.values().stream().map(OwnedRow::item).collect(Collectors.toCollection(TreeSet::new));
    }

    /** The rows that the controller created or adopted, and would destroy. */
    public Set<RowId> rows() {
        return Maps.filterValues(ownedRows, ownedRow -> !ownedRow.isBorrowed()).keySet();
    }

    @Override
    public boolean isEmpty() {
        return ownedRows.isEmpty() && appliedItems.isEmpty();
    }

    public RowOwnership withOwnedRows(final Map<RowId, OwnedRow> others) {
        return new RowOwnership(others, interfaces, appliedItems);
    }

    /** The ownership to store while rolling back from a later state to this one. It covers the rows of both. */
    public RowOwnership duringRollbackFrom(final RowOwnership later) {
        final var both = new LinkedHashMap<>(later.ownedRows);
        ownedRows.forEach((id, ownedRow) -> both.put(id, ownedRow.duringRollbackFrom(later.ownedRows.get(id))));
        final var names = new HashMap<>(later.interfaces);
        names.putAll(interfaces);
        return new RowOwnership(both, names, appliedItems);
    }

    @Override
    public String toString() {
        return ownedRows.toString();
    }
}
