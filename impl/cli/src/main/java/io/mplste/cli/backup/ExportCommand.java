/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.backup;

import io.mplste.cli.CommandFailedException;
import io.mplste.cli.command.MplsteCommand;
import io.mplste.cli.command.OutputFile;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.api.console.Session;
import org.opendaylight.yang.gen.v1.urn.mplste.backup.rev261224.Export;
import org.opendaylight.yang.gen.v1.urn.mplste.backup.rev261224.ExportInputBuilder;

@Service
@Command(scope = MplsteCommand.SCOPE, name = "export",
    description = "Export devices, encrypted credentials, intent, row ownership, maintenance and the audit log.",
    detailedDescription = "mplste:import takes the file. Keep etc/mplste.key too: it alone decrypts the credentials.")
public final class ExportCommand extends MplsteCommand {
    @Reference
    private Session console;

    @Argument(name = "file", description = "A new file on the controller's host. Without one, standard output.")
    private String file;

    @Override
    protected void run() {
        if (file != null) {
            final var target = OutputFile.named(console, file);
            target.write(export() + "\n");
            confirm("Wrote " + target + " on the controller's host. Its credentials need etc/mplste.key.");
        } else if (console.getTerminal() == null) {
            export().lines().forEach(printer()::line);
        } else {
            throw new CommandFailedException("Name a file.");
        }
    }

    private String export() {
        return yang().output("export", call(Export.class, new ExportInputBuilder().build()));
    }
}
