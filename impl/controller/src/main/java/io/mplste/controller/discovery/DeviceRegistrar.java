/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.discovery;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import com.google.common.net.InetAddresses;
import io.mplste.controller.datastore.BlockingTransactions;
import io.mplste.controller.device.DeviceInventory;
import io.mplste.controller.device.KnownDevice;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.opendaylight.mdsal.binding.dom.codec.api.BindingNormalizedNodeSerializer;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.mdsal.dom.api.DOMDataBroker;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.Devices;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.DeviceBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.DeviceKey;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.DeviceState;
import org.opendaylight.yangtools.yang.binding.InstanceIdentifier;

/** Adds the routers that answer in one run to the inventory, each once and under a free name. It blocks. */
final class DeviceRegistrar {
    private static final Pattern UNUSUAL = Pattern.compile("[^A-Za-z0-9._:-]+");
    private static final int MAX_NAME = 64;
    private static final int MAX_SUFFIX = 100;

    private final DOMDataBroker broker;
    private final BindingNormalizedNodeSerializer serializer;
    private final DeviceInventory inventory;
    /** The devices of this run by the ID that each told, since the inventory learns that only from a poll. */
    private final Map<String, String> added = new HashMap<>();

    /** The device that a router is, and whether it was added just now. */
    record Entry(String device, boolean isNew) {
    }

    DeviceRegistrar(final DOMDataBroker broker, final BindingNormalizedNodeSerializer serializer,
            final DeviceInventory inventory) {
        this.broker = broker;
        this.serializer = serializer;
        this.inventory = inventory;
    }

    /** Stores a device with these settings, unless the inventory has the router by now. */
    synchronized Entry register(final TedRouter router, final DeviceState told, final DeviceBuilder settings)
            throws IOException {
        final var id = TedRouter.idsOf(told).stream().findFirst();
        final var existing = id.map(added::get)
            .or(() -> inventory.everyDevice().stream().filter(device -> isSame(device, router, told, settings))
                .map(KnownDevice::name).findFirst());
        if (existing.isPresent()) {
            return new Entry(existing.orElseThrow(), false);
        }
        if (!router.isNamedBy(told)) {
            try {
                settings.setRouterId(router.id());
            } catch (IllegalArgumentException e) {
                throw new IOException("The router tells no ID, and its node ID is no valid router-id", e);
            }
        }
        final var name = store(settings, nameOf(router, told), router.id());
        id.ifPresent(sure -> added.put(sure, name));
        return new Entry(name, true);
    }

    private static boolean isSame(final KnownDevice device, final TedRouter router, final DeviceState told,
            final DeviceBuilder settings) {
        final var ids = InventoryIndex.idsOf(device);
        final var name = Strings.nullToEmpty(told.getSystemName());
        return !Collections.disjoint(ids, router.ids())
            || TedRouter.idsOf(told).stream().limit(1).anyMatch(ids::contains)
            || InventoryIndex.addressOf(device, settings.getPort()).equals(AllowedPrefixes.unicast(settings.getHost()))
            // A device that tells no ID has no node, and only its name shows that it was reached at another address
            || ids.isEmpty() && TedRouter.idsOf(told).isEmpty() && !name.isEmpty()
                && device.network().map(DeviceState::getSystemName).filter(name::equals).isPresent();
    }

    /** A name that is an address would be taken for the node of that ID. */
    private static String nameOf(final TedRouter router, final DeviceState told) {
        return Stream.of(router.node().getName(), told.getSystemName()).filter(Objects::nonNull)
            .map(DeviceRegistrar::plain).filter(name -> !name.isEmpty() && !InetAddresses.isInetAddress(name))
            .findFirst().orElseGet(() -> plain(router.id()));
    }

    /** Leaves what needs no quoting in a shell. */
    private static String plain(final String text) {
        return CharMatcher.anyOf("-.").trimFrom(Ascii.truncate(UNUSUAL.matcher(text).replaceAll("-"), MAX_NAME, ""));
    }

    /** If another writer takes the name meanwhile, the put conflicts, and the name is chosen again. */
    private String store(final DeviceBuilder settings, final String wanted, final String node) throws IOException {
        final var qualified = wanted.equals(plain(node)) ? wanted : wanted + "-" + plain(node);
        final var names = Stream.concat(Stream.of(wanted, qualified),
            IntStream.rangeClosed(2, MAX_SUFFIX).mapToObj(suffix -> qualified + "-" + suffix)).toList();
        BlockingTransactions.commit(broker, transaction -> {
            final var name = names.stream()
                .filter(each -> BlockingTransactions.read(transaction,
                    serializer.toYangInstanceIdentifier(pathOf(each))).isEmpty())
                .findFirst().orElseThrow(() -> new UncheckedIOException(new IOException("No name is free")));
            final var device = serializer.toNormalizedDataObject(pathOf(name), settings.setName(name).build());
            transaction.put(LogicalDatastoreType.CONFIGURATION, device.path(), device.node());
        });
        return settings.getName();
    }

    private static InstanceIdentifier<Device> pathOf(final String name) {
        return InstanceIdentifier.create(Devices.class).child(Device.class, new DeviceKey(name));
    }
}
