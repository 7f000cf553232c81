/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent;

import com.google.common.base.Strings;
import io.mplste.spi.IntentItemId;
import io.mplste.spi.IntentItems;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.AdminGroup1Builder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.FtnMap1Builder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.FtnRule1Builder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemState;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.Notifications1Builder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.Pseudowire1Builder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.PwBinding1Builder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.TeLink1Builder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.Tunnel1Builder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.AdminGroup;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.AdminGroupBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.FtnMap;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.FtnMapBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.FtnRule;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.FtnRuleBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.NotificationsBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.Pseudowire;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.PseudowireBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.PwBinding;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.PwBindingBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.TeLink;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.TeLinkBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.Tunnel;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.TunnelBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.intent.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.intent.DeviceBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.item.status.Status;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.item.status.StatusBuilder;
import org.opendaylight.yangtools.yang.binding.DataObject;

/** Builds the operational side of a device's intent. */
final class IntentStatusTree {
    private static final List<ItemState> WORST_FIRST = List.of(ItemState.Failed, ItemState.ReadOnly,
        ItemState.Drifted, ItemState.Pending, ItemState.InSync);

    private IntentStatusTree() {
    }

    /**
     * The tree of a device.
     *
     * @param removed items that have left the intent and are still on the router; they show in the device's status
     * @param remark why the states may be out of date; else empty
     */
    static Device of(final String device, final Map<DataObject, ItemSyncStatus> items,
            final List<ItemSyncStatus> removed, final String remark) {
        final var entries = items.entrySet().stream()
            .map(entry -> entry(entry.getKey(), status(entry.getValue().state(), entry.getValue().reason()))).toList();
        return new DeviceBuilder(IntentItems.toIntent(entries)).setName(device)
            .setStatus(summary(items.values(), removed, remark)).build();
    }

    private static Status summary(final Collection<ItemSyncStatus> items, final List<ItemSyncStatus> removed,
            final String remark) {
        final var outOfSync = Stream.concat(items.stream(), removed.stream())
            .filter(item -> item.state() != ItemState.InSync).toList();
        return outOfSync.stream().min(Comparator.comparing(item -> WORST_FIRST.indexOf(item.state())))
            .map(worst -> status(worst.state(), (removed.contains(worst) ? "The removed " : "")
                + new IntentItemId(worst.kind(), worst.name()) + ": " + worst.reason()
                + (outOfSync.size() > 1 ? " (" + (outOfSync.size() - 1) + " more not in sync)" : "")))
            .orElseGet(() -> status(ItemState.InSync, remark));
    }

    private static Status status(final ItemState state, final String reason) {
        return new StatusBuilder().setState(state).setReason(Strings.emptyToNull(reason)).build();
    }

    /** An entry has its key, its status, and the leaves that the datastore insists on. */
    private static DataObject entry(final DataObject item, final Status status) {
        if (item instanceof AdminGroup group) {
            return new AdminGroupBuilder().withKey(group.key()).setBit(group.getBit())
                .addAugmentation(new AdminGroup1Builder().setStatus(status).build()).build();
        } else if (item instanceof TeLink link) {
            return new TeLinkBuilder().withKey(link.key())
                .addAugmentation(new TeLink1Builder().setStatus(status).build()).build();
        } else if (item instanceof Tunnel tunnel) {
            return new TunnelBuilder().withKey(tunnel.key()).setDestination(tunnel.getDestination())
                .addAugmentation(new Tunnel1Builder().setStatus(status).build()).build();
        } else if (item instanceof Pseudowire wire) {
            return new PseudowireBuilder().withKey(wire.key()).setId(wire.getId()).setPeer(wire.getPeer())
                .addAugmentation(new Pseudowire1Builder().setStatus(status).build()).build();
        } else if (item instanceof PwBinding binding) {
            return new PwBindingBuilder().withKey(binding.key())
                .addAugmentation(new PwBinding1Builder().setStatus(status).build()).build();
        } else if (item instanceof FtnRule rule) {
            return new FtnRuleBuilder().withKey(rule.key())
                .addAugmentation(new FtnRule1Builder().setStatus(status).build()).build();
        } else if (item instanceof FtnMap map) {
            return new FtnMapBuilder().withKey(map.key())
                .addAugmentation(new FtnMap1Builder().setStatus(status).build()).build();
        }
        return new NotificationsBuilder()
            .addAugmentation(new Notifications1Builder().setStatus(status).build()).build();
    }
}
