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
import io.mplste.api.ServiceException;
import io.mplste.spi.IntentItemId;
import io.mplste.spi.IntentItems;
import io.mplste.spi.ItemProblem;
import io.mplste.spi.SyncTarget;
import java.util.Set;
import java.util.TreeMap;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.DeviceIntent;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemKind;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemName;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemReference;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.Tunnel;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.TunnelKey;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.intent.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.path.intent.ComputeBuilder;
import org.opendaylight.yangtools.yang.common.ErrorTag;

/**
 * What an apply request makes of one device's stored intent.
 *
 * @param named the items that the request gives or deletes
 * @param repair whether the other items are to be brought in sync too
 */
record IntentEdit(StoredIntent from, Device intent, Set<IntentItemId> named, boolean repair) {
    static IntentEdit of(final StoredIntent from,
            final org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.apply.input.Device request) {
        final var stored = IntentItems.of(from.intent());
        final var given = IntentItems.of(request);
        final var items = new TreeMap<>(stored);
        if (Boolean.TRUE.equals(request.getReplace())) {
            items.clear();
        }
        for (var deletion : request.nonnullDelete().values()) {
            final var id = idOf(deletion);
            if (given.containsKey(id)) {
                throw new ServiceException(ErrorTag.INVALID_VALUE,
                    "Device '" + from.name() + "': " + id + " is both given and deleted");
            }
            if (!stored.containsKey(id)) {
                throw new ServiceException(ErrorTag.DATA_MISSING,
                    "Device '" + from.name() + "': the intent has no " + id);
            }
            items.remove(id);
        }
        items.putAll(given);
        return new IntentEdit(from, IntentStore.entryOf(from.name(), items),
            Set.copyOf(Sets.union(given.keySet(), Sets.difference(stored.keySet(), items.keySet()))),
            Boolean.TRUE.equals(request.getRepair()));
    }

    static IntentItemId idOf(final ItemReference reference) {
        return reference.getKind() == ItemKind.Notifications ? IntentItemId.NOTIFICATIONS
            : new IntentItemId(reference.getKind(), reference.getName());
    }

    String name() {
        return from.name();
    }

    boolean changesIntent() {
        return !IntentItems.of(from.intent()).equals(IntentItems.of(intent));
    }

    /** Items that the request does not name neither block it nor are repaired by it. */
    SyncTarget target(final RoutedIntent routed) {
        final var target = routed.target(Maps.transformValues(Maps.filterKeys(routed.remarks(), this::gainsConstraints),
            reason -> new ItemProblem(ItemProblem.Cause.INVALID, reason)));
        return repair ? target : target.since(baseline()).withForced(named);
    }

    /**
     * Whether a path of the tunnel gets {@code compute} with constraints for the first time. Placement takes the hops
     * on the router to have met them once, as after a restart, and would let the path stay on them with a remark.
     */
    private boolean gainsConstraints(final IntentItemId id) {
        final var key = new TunnelKey(new ItemName(id.name()));
        final var before = from.intent().nonnullTunnel().get(key);
        final var unconstrained = new ComputeBuilder().build();
        return before != null && intent.nonnullTunnel().get(key).nonnullPath().values().stream()
            .filter(path -> path.getCompute() != null && !unconstrained.equals(path.getCompute()))
            .map(path -> before.nonnullPath().get(path.key()))
            .anyMatch(earlier -> earlier != null && earlier.getCompute() == null);
    }

    /** The stored intent, with the routes that are on the router. */
    private DeviceIntent baseline() {
        final var applied = IntentItems.of(from.ownership().applied());
        return IntentItems.toIntent(Maps.transformEntries(IntentItems.of(from.intent()), (id, item) ->
            item instanceof Tunnel tunnel && isComputed(tunnel) ? applied.getOrDefault(id, item) : item).values());
    }

    private static boolean isComputed(final Tunnel tunnel) {
        return tunnel.nonnullPath().values().stream().anyMatch(path -> path.getCompute() != null);
    }
}
