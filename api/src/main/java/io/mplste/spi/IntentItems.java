/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.spi;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import java.util.Collection;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.DeviceIntent;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemKind;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.AdminGroup;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.FtnMap;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.FtnRule;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.Notifications;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.Pseudowire;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.PwBinding;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.TeLink;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.Tunnel;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.intent.DeviceBuilder;
import org.opendaylight.yangtools.yang.binding.DataObject;
import org.opendaylight.yangtools.yang.binding.Key;
import org.opendaylight.yangtools.yang.binding.KeyAware;

/** Takes a device's intent apart into its items, and puts items together again. */
public final class IntentItems {
    private IntentItems() {
    }

    /**
     * Lists the items of an intent.
     *
     * @param intent a device's intent
     * @return its items, in the order in which they are created
     */
    public static ImmutableSortedMap<IntentItemId, DataObject> of(final DeviceIntent intent) {
        return Stream.<Collection<? extends DataObject>>of(intent.nonnullAdminGroup().values(),
                intent.nonnullTeLink().values(), intent.nonnullTunnel().values(), intent.nonnullPseudowire().values(),
                intent.nonnullPwBinding().values(), intent.nonnullFtnRule().values(), intent.nonnullFtnMap().values(),
                Stream.ofNullable(intent.getNotifications()).toList())
            .<DataObject>flatMap(Collection::stream)
            .collect(ImmutableSortedMap.toImmutableSortedMap(Comparator.naturalOrder(), IntentItems::idOf,
                item -> item));
    }

    /**
     * Names an item.
     *
     * @param item an entry of one of the intent's lists, or its notification switches
     * @return its ID
     * @throws IllegalArgumentException if it is no item of intent
     */
    public static IntentItemId idOf(final DataObject item) {
        if (item instanceof AdminGroup group) {
            return new IntentItemId(ItemKind.AdminGroup, group.getName().getValue());
        } else if (item instanceof TeLink link) {
            return new IntentItemId(ItemKind.TeLink, link.getName().getValue());
        } else if (item instanceof Tunnel tunnel) {
            return new IntentItemId(ItemKind.Tunnel, tunnel.getName().getValue());
        } else if (item instanceof Pseudowire pseudowire) {
            return new IntentItemId(ItemKind.Pseudowire, pseudowire.getName().getValue());
        } else if (item instanceof PwBinding binding) {
            return new IntentItemId(ItemKind.PwBinding, binding.getPseudowire().getValue());
        } else if (item instanceof FtnRule rule) {
            return new IntentItemId(ItemKind.FtnRule, rule.getName().getValue());
        } else if (item instanceof FtnMap map) {
            return new IntentItemId(ItemKind.FtnMap, map.getInterface().getValue());
        }
        checkArgument(item instanceof Notifications, "%s is not an item of intent", item.implementedInterface());
        return IntentItemId.NOTIFICATIONS;
    }

    /**
     * Puts items together.
     *
     * @param items items with distinct IDs
     * @return the intent that consists of them, which a builder's {@code fieldsFrom} copies into a device's entry
     */
    public static DeviceIntent toIntent(final Collection<? extends DataObject> items) {
        return new DeviceBuilder().setName("")
            .setAdminGroup(keyed(items, AdminGroup.class))
            .setTeLink(keyed(items, TeLink.class))
            .setTunnel(keyed(items, Tunnel.class))
            .setPseudowire(keyed(items, Pseudowire.class))
            .setPwBinding(keyed(items, PwBinding.class))
            .setFtnRule(keyed(items, FtnRule.class))
            .setFtnMap(keyed(items, FtnMap.class))
            .setNotifications(Iterables.getFirst(Iterables.filter(items, Notifications.class), null))
            .build();
    }

    private static <K extends Key<V>, V extends KeyAware<K>> Map<K, V> keyed(
            final Collection<? extends DataObject> items, final Class<V> type) {
        return Maps.uniqueIndex(Iterables.filter(items, type), KeyAware::key);
    }
}
