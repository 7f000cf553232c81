/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.fake;

import com.google.common.collect.Sets;
import io.mplste.spi.DeviceOwnership;
import io.mplste.spi.IntentItemId;
import io.mplste.spi.IntentItems;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.DeviceIntent;
import org.opendaylight.yang.gen.v1.urn.mplste.ownership.rev261220.ownership.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.ownership.rev261220.ownership.DeviceBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.ownership.rev261220.ownership.device.AppliedBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.ownership.rev261220.ownership.device.RowBuilder;
import org.opendaylight.yangtools.yang.binding.DataObject;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;

/** An ownership in which each item is one row. */
public record FakeOwnership(Set<IntentItemId> rows, Map<IntentItemId, DataObject> appliedItems)
        implements DeviceOwnership {
    public FakeOwnership {
        rows = Set.copyOf(rows);
        appliedItems = Map.copyOf(appliedItems);
    }

    /** The ownership of items that are in sync. */
    public static FakeOwnership of(final DataObject... items) {
        final var applied = IntentItems.of(IntentItems.toIntent(List.of(items)));
        return new FakeOwnership(applied.keySet(), applied);
    }

    public static FakeOwnership of(final Device stored) {
        return new FakeOwnership(stored.nonnullRow().values().stream()
            .map(row -> new IntentItemId(row.getItemKind(), row.getItemName())).collect(Collectors.toSet()),
            IntentItems.of(stored.nonnullApplied()));
    }

    @Override
    public DeviceIntent applied() {
        return IntentItems.toIntent(appliedItems.values());
    }

    @Override
    public DeviceOwnership withApplied(final DeviceIntent items) {
        return new FakeOwnership(rows, IntentItems.of(items));
    }

    @Override
    public boolean isEmpty() {
        return rows.isEmpty() && appliedItems.isEmpty();
    }

    @Override
    public Device toBinding(final String device) {
        return new DeviceBuilder().setName(device).setApplied(new AppliedBuilder(applied()).build())
            .setRow(rows.stream().map(id -> new RowBuilder().setTable(id.kind().getName()).setIndex(id.name())
                .setItemKind(id.kind()).setItemName(id.name()).setRole("").build()).collect(BindingMap.toMap()))
            .build();
    }

    /** Checks that the controller hands back only what this southbound made. */
    static FakeOwnership from(final DeviceOwnership ownership) {
        if (ownership instanceof FakeOwnership own) {
            return own;
        }
        throw new IllegalArgumentException("Not of this southbound: " + ownership);
    }

    FakeOwnership withRow(final IntentItemId id) {
        return new FakeOwnership(Sets.union(rows, Set.of(id)), appliedItems);
    }

    /** Records that an item is in sync with this value, or that it is gone if there is none. */
    FakeOwnership withInSync(final IntentItemId id, final DataObject value) {
        final var applied = new HashMap<>(appliedItems);
        applied.compute(id, (key, old) -> value);
        return new FakeOwnership(value == null ? Sets.difference(rows, Set.of(id)) : rows, applied);
    }
}
