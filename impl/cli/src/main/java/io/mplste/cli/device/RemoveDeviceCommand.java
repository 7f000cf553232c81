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
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.lifecycle.Service;

@Service
@Command(scope = MplsteCommand.SCOPE, name = "remove-device",
    description = "Remove routers from the inventory. Their own configuration stays as it is.")
public final class RemoveDeviceCommand extends MplsteCommand {
    @Argument(name = "device", required = true, multiValued = true, description = "The devices, all or none.")
    @Completion(DeviceCompleter.class)
    private List<String> devices;

    @Override
    protected void run() {
        datastore().remove(devices.stream().map(name -> datastore().device(name).key()).toList());
        confirm("Removed " + CellFormat.text(devices) + ".");
    }
}
