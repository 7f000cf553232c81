/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.network;

import io.mplste.cli.CommandFailedException;
import io.mplste.cli.command.MplsteCommand;
import io.mplste.cli.complete.DeviceCompleter;
import io.mplste.cli.text.CellFormat;
import java.util.List;
import java.util.function.Function;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Completion;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.DeviceState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.ForwardingTarget;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.Network;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.NetworkBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.DeviceBuilder;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;

/** A command that shows one part of the network state, for one router or for all. */
public abstract class NetworkStateCommand extends MplsteCommand {
    /** An item, and the router that holds it. */
    record DeviceItem<T>(String device, T item) {
    }

    @Argument(index = 0, name = "device", description = "Only this router.")
    @Completion(DeviceCompleter.class)
    private String device;

    /** Copies the part that the command shows. */
    abstract DeviceBuilder select(DeviceState router, DeviceBuilder part);

    abstract void print(List<Device> routers);

    /** Refuses bad options, also those that JSON output does not use. */
    void checkOptions() {
        // Most commands have none
    }

    @Override
    protected final void run() {
        checkOptions();
        final var only = device == null ? null : datastore().device(device).getName();
        final var routers = datastore().routers().stream()
            .filter(router -> only == null || only.equals(router.getName()))
            .map(router ->
                select(router, new DeviceBuilder().setName(router.getName()).setStale(router.getStale())).build())
            .toList();
        if (only != null && routers.isEmpty()) {
            throw new CommandFailedException(only + " has not been read yet. mplste:devices tells why.");
        }
        show(() -> yang().tree(Network.class, new NetworkBuilder().setDevice(BindingMap.ordered(routers)).build()),
            () -> {
                print(routers);
                final var stale = routers.stream().filter(router -> Boolean.TRUE.equals(router.getStale()))
                    .map(Device::getName).toList();
                if (!stale.isEmpty()) {
                    printer().line("Stale, since the last poll failed: " + CellFormat.text(stale));
                }
            });
    }

    static <T> List<DeviceItem<T>> itemsOf(final List<Device> routers, final Function<Device, List<T>> items) {
        return routers.stream()
            .flatMap(router -> items.apply(router).stream().map(item -> new DeviceItem<>(router.getName(), item)))
            .toList();
    }

    /** What a rule or a pseudowire points at; null if at nothing. */
    static String target(final ForwardingTarget target) {
        final var missing = Boolean.TRUE.equals(target.getDangling()) ? " (missing)" : "";
        final var row = target.getTunnelId();
        if (target.getTunnel() != null) {
            return "tunnel " + target.getTunnel() + missing;
        } else if (target.getLsp() != null) {
            return "LSP " + target.getLsp() + missing;
        } else if (row != null && row.getIndex() != null) {
            return "tunnel " + row.getIndex() + "." + row.getInstance() + missing;
        }
        return missing.isEmpty() ? null : missing.strip();
    }
}
