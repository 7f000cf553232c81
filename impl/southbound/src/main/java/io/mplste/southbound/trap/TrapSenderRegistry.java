/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.trap;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.SetMultimap;
import io.mplste.controller.device.DeviceInventory;
import io.mplste.controller.device.KnownDevice;
import io.mplste.snmp.SnmpClient;
import io.mplste.snmp.SnmpTarget;
import io.mplste.snmp.TrapRegistration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.opendaylight.yangtools.concepts.Registration;

/** Tells the SNMP client what each device of any member may send, and finds the devices behind a notification. */
final class TrapSenderRegistry implements AutoCloseable {
    private record Entry(SnmpTarget target, TrapRegistration registration) {
    }

    private final DeviceInventory inventory;
    private final SnmpClient client;
    private final Map<String, Entry> entries = new HashMap<>();
    private final SetMultimap<SnmpTarget, String> names = HashMultimap.create();
    private final Registration listening;
    private boolean closed;

    TrapSenderRegistry(final DeviceInventory inventory, final SnmpClient client) {
        this.inventory = inventory;
        this.client = client;
        listening = inventory.addSettingsListener(this::follow);
        inventory.everyDevice().forEach(device -> follow(device.name()));
    }

    synchronized List<KnownDevice> of(final SnmpTarget sender) {
        return names.get(sender).stream().flatMap(name -> inventory.findKnown(name).stream()).toList();
    }

    @Override
    public synchronized void close() {
        closed = true;
        listening.close();
        entries.forEach(this::release);
        entries.clear();
    }

    private synchronized void follow(final String name) {
        if (closed) {
            return;
        }
        // The new entry first, so that no trap falls between the two
        final var next = inventory.findKnown(name)
            .flatMap(device -> device.target().map(target -> register(device, target)));
        Optional.ofNullable(entries.remove(name)).ifPresent(old -> release(name, old));
        next.ifPresent(entry -> {
            entries.put(name, entry);
            names.put(entry.target, name);
        });
    }

    private Entry register(final KnownDevice device, final SnmpTarget target) {
        return new Entry(target,
            client.acceptTraps(target, device.trapSources(), device.trapCredentials().stream().toList()));
    }

    private void release(final String name, final Entry entry) {
        names.remove(entry.target, name);
        entry.registration.close();
    }
}
