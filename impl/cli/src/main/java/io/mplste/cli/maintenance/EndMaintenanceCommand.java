/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.maintenance;

import io.mplste.cli.command.MplsteCommand;
import io.mplste.cli.complete.MaintenanceWindowCompleter;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.EndMaintenance;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.EndMaintenanceInputBuilder;

@Service
@Command(scope = MplsteCommand.SCOPE, name = "end-maintenance",
    description = "End a maintenance window now, so that its tunnels return.")
public final class EndMaintenanceCommand extends MplsteCommand {
    @Argument(name = "window", required = true, description = "A window that has started.")
    @Completion(MaintenanceWindowCompleter.class)
    private String name;

    @Override
    protected void run() {
        call(EndMaintenance.class, new EndMaintenanceInputBuilder().setWindow(name).build());
        confirm("Ended " + name + ". mplste:maintenance shows when its tunnels have returned.");
    }
}
