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
import java.util.List;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.lifecycle.Service;

@Service
@Command(scope = MplsteCommand.SCOPE, name = "maintenance",
    description = "List the maintenance windows, or show what one will move and what it cannot.")
public final class MaintenanceCommand extends MplsteCommand {
    @Argument(name = "window", description = "Show this window in full.")
    @Completion(MaintenanceWindowCompleter.class)
    private String name;

    @Override
    protected void run() {
        if (name == null) {
            final var windows = datastore().windows();
            show(() -> WindowTables.json(yang(), windows), () -> WindowTables.printList(printer(), windows));
        } else {
            final var window = datastore().window(name);
            show(() -> WindowTables.json(yang(), List.of(window)), () -> WindowTables.print(printer(), window));
        }
    }
}
