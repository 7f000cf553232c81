/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.Devices;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.DevicesBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.Discovery;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.Credentials;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.DeviceKey;
import org.opendaylight.yang.gen.v1.urn.mplste.events.rev261220.Events;
import org.opendaylight.yang.gen.v1.urn.mplste.events.rev261220.EventsBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.DeviceState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.Network;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.Maintenance;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.maintenance.Window;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.maintenance.WindowBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.maintenance.WindowKey;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.Ted;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.TedBuilder;
import org.opendaylight.yangtools.yang.binding.DataObject;
import org.opendaylight.yangtools.yang.binding.InstanceIdentifier;

/** The shell's access to the datastore: it reads state, and edits the inventory and the maintenance windows. */
public final class ShellDatastore {
    private static final InstanceIdentifier<Devices> DEVICES = InstanceIdentifier.create(Devices.class);
    private static final InstanceIdentifier<Maintenance> MAINTENANCE = InstanceIdentifier.create(Maintenance.class);

    private final DataBroker broker;

    public ShellDatastore(final DataBroker broker) {
        this.broker = broker;
    }

    /** The settings of every device, by name. */
    public SortedMap<String, Device> inventory() {
        final var devices = new TreeMap<String, Device>();
        read(LogicalDatastoreType.CONFIGURATION, DEVICES)
            .ifPresent(all -> all.nonnullDevice().values().forEach(device -> devices.put(device.getName(), device)));
        return devices;
    }

    /** The settings of a device that the user named. */
    public Device device(final String name) {
        return Optional.ofNullable(inventory().get(name))
            .orElseThrow(() ->
                new CommandFailedException("No device is named '" + name + "'. mplste:devices lists them."));
    }

    /** The devices' status, and the credentials. */
    public Devices deviceState() {
        return read(LogicalDatastoreType.OPERATIONAL, DEVICES).orElseGet(() -> new DevicesBuilder().build());
    }

    public List<String> credentialNames() {
        return deviceState().nonnullCredentials().values().stream().map(Credentials::getName).toList();
    }

    /** What is known of every router, by name. */
    public List<DeviceState> routers() {
        return read(LogicalDatastoreType.OPERATIONAL, InstanceIdentifier.create(Network.class)).stream()
            .<DeviceState>flatMap(network -> network.nonnullDevice().values().stream())
            .sorted(Comparator.comparing(DeviceState::getName))
            .toList();
    }

    public Ted ted() {
        return read(LogicalDatastoreType.OPERATIONAL, InstanceIdentifier.create(Ted.class))
            .orElseGet(() -> new TedBuilder().build());
    }

    /** The progress or the result of the latest discovery. */
    public Optional<Discovery> discovery() {
        return read(LogicalDatastoreType.OPERATIONAL, InstanceIdentifier.create(Discovery.class));
    }

    public Events events() {
        return read(LogicalDatastoreType.OPERATIONAL, InstanceIdentifier.create(Events.class))
            .orElseGet(() -> new EventsBuilder().build());
    }

    /** Stores all of these devices, or none; none if one of them is no longer as in the inventory that was read. */
    public void store(final Collection<Device> devices, final Map<String, Device> inventory) {
        final var transaction = broker.newReadWriteTransaction();
        boolean unchanged = false;
        try {
            final var stored = ShellFutures.await(transaction.read(LogicalDatastoreType.CONFIGURATION, DEVICES))
                .map(Devices::nonnullDevice).orElse(Map.of());
            for (var device : devices) {
                if (!Objects.equals(stored.get(device.key()), inventory.get(device.getName()))) {
                    throw new CommandFailedException("Device '" + device.getName()
                        + "' was changed meanwhile. Nothing was stored: run the command again.");
                }
            }
            unchanged = true;
        } finally {
            if (!unchanged) {
                transaction.cancel();
            }
        }
        devices.forEach(device -> transaction.put(LogicalDatastoreType.CONFIGURATION,
            DEVICES.child(Device.class, device.key()), device));
        ShellFutures.await(transaction.commit());
    }

    /** Removes all of these devices, or none. */
    public void remove(final Collection<DeviceKey> devices) {
        final var transaction = broker.newWriteOnlyTransaction();
        devices.forEach(key ->
            transaction.delete(LogicalDatastoreType.CONFIGURATION, DEVICES.child(Device.class, key)));
        ShellFutures.await(transaction.commit());
    }

    public void remove(final WindowKey window) {
        final var transaction = broker.newWriteOnlyTransaction();
        transaction.delete(LogicalDatastoreType.CONFIGURATION, MAINTENANCE.child(Window.class, window));
        ShellFutures.await(transaction.commit());
    }

    /** Stores a window, unless one has its name. */
    public void add(final Window window) {
        final var path = MAINTENANCE.child(Window.class, window.key());
        final var transaction = broker.newReadWriteTransaction();
        boolean free = false;
        try {
            free = !ShellFutures.await(transaction.exists(LogicalDatastoreType.CONFIGURATION, path));
        } finally {
            if (!free) {
                transaction.cancel();
            }
        }
        if (!free) {
            throw new CommandFailedException("A maintenance window is already named '" + window.getName() + "'.");
        }
        transaction.put(LogicalDatastoreType.CONFIGURATION, path, window);
        ShellFutures.await(transaction.commit());
    }

    /** The maintenance windows by name, each with its status if it has one yet. */
    public List<Window> windows() {
        final var states = read(LogicalDatastoreType.OPERATIONAL, MAINTENANCE).map(Maintenance::nonnullWindow)
            .orElse(Map.of());
        return read(LogicalDatastoreType.CONFIGURATION, MAINTENANCE).stream()
            .flatMap(all -> all.nonnullWindow().values().stream())
            .map(window -> new WindowBuilder(window).setStatus(states.getOrDefault(window.key(), window).getStatus())
                .build())
            .sorted(Comparator.comparing(Window::getName))
            .toList();
    }

    public boolean hasStatus(final WindowKey window) {
        return read(LogicalDatastoreType.OPERATIONAL, MAINTENANCE.child(Window.class, window)).isPresent();
    }

    /** A window that the user named. */
    public Window window(final String name) {
        return windows().stream().filter(window -> name.equals(window.getName())).findFirst()
            .orElseThrow(() -> new CommandFailedException(
                "No maintenance window is named '" + name + "'. mplste:maintenance lists them."));
    }

    private <T extends DataObject> Optional<T> read(final LogicalDatastoreType store,
            final InstanceIdentifier<T> path) {
        try (var transaction = broker.newReadOnlyTransaction()) {
            return ShellFutures.await(transaction.read(store, path));
        }
    }
}
