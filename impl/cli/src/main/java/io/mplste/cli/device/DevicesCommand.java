/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.device;

import io.mplste.cli.command.MplsteCommand;
import io.mplste.cli.complete.DeviceCompleter;
import io.mplste.cli.text.CellFormat;
import java.util.List;
import java.util.Objects;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.Devices;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.Reachability;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.DeviceBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.TrapReceiver;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.device.Status;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.device.status.Mib;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.trap.receiver.DroppedSender;

@Service
@Command(scope = MplsteCommand.SCOPE, name = "devices", description = "List the routers, and whether they answer.")
public final class DevicesCommand extends MplsteCommand {
    @Argument(name = "device", description = "Only this one, with its MIB modules and their warnings.")
    @Completion(DeviceCompleter.class)
    private String name;

    @Override
    protected void run() {
        final var tree = datastore().deviceState();
        final var state = tree.nonnullDevice();
        final var devices = (name == null ? datastore().inventory().values() : List.of(datastore().device(name)))
            .stream()
            .map(device -> new DeviceBuilder(device)
                .setStatus(state.getOrDefault(device.key(), device).getStatus())
                .build())
            .toList();
        show(() -> yang().tree(Devices.class, DeviceSettingsParser.tree(devices)), () -> {
            print(devices);
            devices.forEach(this::printWarnings);
            if (name != null) {
                printModules(devices.get(0).nonnullStatus());
            } else {
                printDroppedSenders(tree);
            }
        });
    }

    private void print(final List<Device> devices) {
        printer().table(devices)
            .column("Device", Device::getName)
            .column("Host", Device::getHost)
            .number("Port", Device::getPort)
            .column("Credentials", Device::getCredentials)
            .column("Writes", device -> !Boolean.TRUE.equals(device.getMonitorOnly()))
            .column("State", device ->
                Objects.requireNonNullElse(device.nonnullStatus().getState(), Reachability.State.Pending))
            .column("Last answer", device -> device.nonnullStatus().getLastSuccess())
            .number("Poll ms", device -> device.nonnullStatus().getPollDuration())
            .column("Problem", device -> problem(device.nonnullStatus()))
            .printOr("No devices. mplste:add-device and mplste:import-devices add them.");
    }

    private void printWarnings(final Device device) {
        final var status = device.nonnullStatus();
        final var prefix = "Warning, " + device.getName() + ": ";
        CellFormat.sorted(status.getWarning()).forEach(warning -> printer().line(prefix + warning));
        if (status.getRequestRate() != null) {
            printer().line(prefix + "Slowed down to " + status.getRequestRate()
                + " requests a second, since faster ones were lost");
        }
    }

    private void printDroppedSenders(final Devices tree) {
        CellFormat.sorted(tree.nonnullTrapReceiver(), TrapReceiver::getMember).forEach(receiver ->
            CellFormat.sorted(receiver.nonnullDroppedSender(), DroppedSender::getAddress)
                .forEach(sender -> printer().line("Dropped traps from " + sender.getAddress()
                    + " (" + sender.getCount().getValue() + "): " + sender.getReason())));
    }

    private void printModules(final Status status) {
        final var modules = CellFormat.sorted(status.nonnullMib(), Mib::getName);
        printer().table(modules)
            .column("MIB", Mib::getName)
            .column("State", Mib::getState)
            .column("Reason", Mib::getReason)
            .append();
        modules.forEach(module -> CellFormat.sorted(module.getWarning())
            .forEach(warning -> printer().line("Warning, " + module.getName() + ": " + warning)));
    }

    private static String problem(final Status status) {
        final var failed = status.nonnullMib().values().stream().filter(mib -> mib.getState() == Mib.State.Failed)
            .map(Mib::getName).sorted().toList();
        return status.getReason() != null || failed.isEmpty() ? status.getReason()
            : "Cannot read " + CellFormat.text(failed);
    }
}
