/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.plan;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.DeviceIntent;
import org.opendaylight.yang.gen.v1.urn.mplste.ownership.rev261220.ownership.Device;
import org.opendaylight.yangtools.yang.binding.DataObject;

/** Which rows of one router are the controller's, and what was last in sync. Immutable, and compared by value. */
public final class Ledger {
    public static final Ledger EMPTY = new Ledger(Map.of(), Map.of(), Map.of());

    private final ImmutableMap<RowId, Claim> claims;
    private final ImmutableMap<Long, String> interfaces;
    private final ImmutableMap<ItemId, DataObject> applied;

    Ledger(final Map<RowId, Claim> claims, final Map<Long, String> interfaces, final Map<ItemId, DataObject> applied) {
        this.claims = ImmutableMap.copyOf(claims);
        this.interfaces = ImmutableMap.copyOf(interfaces);
        this.applied = ImmutableMap.copyOf(applied);
    }

    /** The ledger that was stored as this entry of {@code mplste-ownership}. */
    public static Ledger of(final Device stored) {
        return LedgerCodec.decode(stored);
    }

    /** This ledger as the entry of a device in {@code mplste-ownership}. */
    public Device toBinding(final String device) {
        return LedgerCodec.encode(device, this);
    }

    /** Each item as it was when it was last in sync. One that was removed stays until its rows are gone. */
    public DeviceIntent applied() {
        return Items.toIntent(applied.values());
    }

    /** The items that have rows, in the order in which they are created. */
    public SortedSet<ItemId> items() {
        return claims.values().stream().map(Claim::item).collect(Collectors.toCollection(TreeSet::new));
    }

    /** The rows that the controller created or adopted, and would destroy. */
    public Set<RowId> rows() {
        return Maps.filterValues(claims, claim -> !claim.isBorrowed()).keySet();
    }

    public boolean isEmpty() {
        return claims.isEmpty() && applied.isEmpty();
    }

    ImmutableMap<RowId, Claim> claims() {
        return claims;
    }

    /** The names that the ifIndexes in the claims stood for. */
    ImmutableMap<Long, String> interfaces() {
        return interfaces;
    }

    ImmutableMap<ItemId, DataObject> appliedItems() {
        return applied;
    }

    Ledger withClaims(final Map<RowId, Claim> others) {
        return new Ledger(others, interfaces, applied);
    }

    /** The ledger to keep while going back to this one from a later one: it covers the rows of both. */
    Ledger restoredFrom(final Ledger later) {
        final var both = new LinkedHashMap<>(later.claims);
        claims.forEach((id, claim) -> both.put(id, claim.restoredFrom(later.claims.get(id))));
        final var names = new HashMap<>(later.interfaces);
        names.putAll(interfaces);
        return new Ledger(both, names, applied);
    }

    @Override
    public boolean equals(final @Nullable Object other) {
        return other instanceof Ledger ledger && claims.equals(ledger.claims) && interfaces.equals(ledger.interfaces)
            && applied.equals(ledger.applied);
    }

    @Override
    public int hashCode() {
        return claims.hashCode();
    }

    @Override
    public String toString() {
        return claims.toString();
    }
}
