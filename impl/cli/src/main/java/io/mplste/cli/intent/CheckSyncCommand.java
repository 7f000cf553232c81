/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.intent;

import io.mplste.cli.CommandFailedException;
import io.mplste.cli.command.MplsteCommand;
import io.mplste.cli.complete.DeviceCompleter;
import io.mplste.cli.input.ArgumentParser;
import io.mplste.cli.text.CellFormat;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.CheckSync;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.CheckSyncInputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.check.sync.output.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.check.sync.output.device.Difference;

@Service
@Command(scope = MplsteCommand.SCOPE, name = "check-sync",
    description = "Read routers and compare them with their intent. Fails if any differs.")
public final class CheckSyncCommand extends MplsteCommand {
    private record Line(String device, Difference difference) {
    }

    @Argument(name = "device", multiValued = true, description = "The routers. Without any, all that have intent.")
    @Completion(DeviceCompleter.class)
    private List<String> names;

    @Override
    protected void run() {
        final var output = call(CheckSync.class,
            new CheckSyncInputBuilder().setDevice(ArgumentParser.all(names, Function.identity())).build());
        final var devices = output.nonnullDevice();
        show(() -> yang().output("check-sync", output), () -> print(devices));
        final var differing = devices.stream().filter(device -> !Boolean.TRUE.equals(device.getInSync())).count();
        if (differing > 0) {
            throw new CommandFailedException("Not in sync: " + CellFormat.count(differing, "device") + ".");
        }
    }

    private void print(final Collection<Device> devices) {
        printer().table(devices)
            .column("Device", Device::getName)
            .column("In sync", Device::getInSync)
            .column("Reason", Device::getReason)
            .printOr("No device has intent.");
        printer().table(devices.stream()
                .flatMap(device -> device.nonnullDifference().stream().map(found -> new Line(device.getName(), found)))
                .toList())
            .column("Device", Line::device)
            .column("Kind", line -> line.difference.getKind())
            .column("Item", line -> line.difference.getName())
            .column("Object", line -> line.difference.getObject())
            .column("Intended", line -> line.difference.getIntended())
            .column("Actual", line -> line.difference.getActual())
            .column("Reason", line -> line.difference.getReason())
            .append();
    }
}
