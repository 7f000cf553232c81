/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.device;

import io.mplste.cli.CommandFailedException;
import io.mplste.cli.command.MplsteCommand;
import io.mplste.cli.complete.DeviceCompleter;
import io.mplste.cli.text.CellFormat;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.Poll;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.PollInputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.Reachability;

@Service
@Command(scope = MplsteCommand.SCOPE, name = "poll", description = "Read a router now. Fails if it does not answer.")
public final class PollCommand extends MplsteCommand {
    @Argument(name = "device", required = true, description = "The router.")
    @Completion(DeviceCompleter.class)
    private String device;

    @Override
    protected void run() {
        final var output = call(Poll.class, new PollInputBuilder().setDevice(device).build());
        show(() -> yang().output("poll", output),
            () -> printer().line(device + ": " + CellFormat.text(output.getState())));
        if (output.getState() != Reachability.State.Reachable) {
            throw new CommandFailedException(CellFormat.text(output.getReason()));
        }
    }
}
