/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import io.mplste.controller.store.RpcFailure;
import io.mplste.mib.plan.Goal;
import io.mplste.mib.plan.ItemId;
import io.mplste.mib.plan.Items;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.DeviceIntent;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemKind;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemReference;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.Tunnel;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.intent.Device;
import org.opendaylight.yangtools.yang.common.ErrorTag;

/**
 * What an apply request makes of one device's stored intent.
 *
 * @param named the items that the request gives or deletes
 * @param repair whether the other items are to be brought in sync too
 */
record Edit(Stored from, Device intent, Set<ItemId> named, boolean repair) {
    static Edit of(final Stored from,
            final org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.apply.input.Device request) {
        final var stored = Items.of(from.intent());
        final var given = Items.of(request);
        final var items = new TreeMap<>(stored);
        if (Boolean.TRUE.equals(request.getReplace())) {
            items.clear();
        }
        for (var deletion : request.nonnullDelete().values()) {
            final var id = idOf(deletion);
            if (given.containsKey(id)) {
                throw new RpcFailure(ErrorTag.INVALID_VALUE,
                    "Device '" + from.name() + "': " + id + " is both given and deleted");
            }
            if (!stored.containsKey(id)) {
                throw new RpcFailure(ErrorTag.DATA_MISSING, "Device '" + from.name() + "': the intent has no " + id);
            }
            items.remove(id);
        }
        items.putAll(given);
        return new Edit(from, IntentStore.entryOf(from.name(), items),
            Set.copyOf(Sets.union(given.keySet(), Sets.difference(stored.keySet(), items.keySet()))),
            Boolean.TRUE.equals(request.getRepair()));
    }

    static ItemId idOf(final ItemReference reference) {
        return reference.getKind() == ItemKind.Notifications ? ItemId.NOTIFICATIONS
            : new ItemId(reference.getKind(), reference.getName());
    }

    String name() {
        return from.name();
    }

    boolean changesIntent() {
        return !Items.of(from.intent()).equals(Items.of(intent));
    }

    /** The troubles of items that the request does not name neither hold it up nor are mended by it. */
    Goal goal(final Routed routed) {
        final var goal = routed.goal(Map.of());
        return repair ? goal : goal.since(baseline()).insisting(named);
    }

    /** The stored intent, with the routes that are on the router. */
    private DeviceIntent baseline() {
        final var applied = Items.of(from.ledger().applied());
        return Items.toIntent(Maps.transformEntries(Items.of(from.intent()), (id, item) ->
            item instanceof Tunnel tunnel && isComputed(tunnel) ? applied.getOrDefault(id, item) : item).values());
    }

    private static boolean isComputed(final Tunnel tunnel) {
        return tunnel.nonnullPath().values().stream().anyMatch(path -> path.getCompute() != null);
    }
}
