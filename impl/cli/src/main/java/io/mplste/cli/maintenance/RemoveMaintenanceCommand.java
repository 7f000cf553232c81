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

@Service
@Command(scope = MplsteCommand.SCOPE, name = "remove-maintenance",
    description = "Remove a maintenance window. If it is under way, its tunnels return.")
public final class RemoveMaintenanceCommand extends MplsteCommand {
    @Argument(name = "window", required = true, description = "The window.")
    @Completion(MaintenanceWindowCompleter.class)
    private String name;

    @Override
    protected void run() {
        datastore().remove(datastore().window(name).key());
        confirm("Removed " + name + ".");
    }
}
