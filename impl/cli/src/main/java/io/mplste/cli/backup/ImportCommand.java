/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.backup;

import io.mplste.cli.command.MplsteCommand;
import io.mplste.cli.text.CellFormat;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.support.completers.FileCompleter;
import org.opendaylight.yang.gen.v1.urn.mplste.backup.rev261224.Import;

@Service
@Command(scope = MplsteCommand.SCOPE, name = "import",
    description = "Import an export into an installation with an empty datastore, all or nothing.",
    detailedDescription = "First copy etc/mplste.key from the installation that made the export.")
public final class ImportCommand extends MplsteCommand {
    private static final int MAX_MEBIBYTES = 128;

    @Option(name = "--without-credentials", description = "Leave the credentials out, as when their key is lost.")
    private boolean withoutCredentials;

    @Argument(name = "file", description = "A file on the controller's host. Without one, standard input.")
    @Completion(FileCompleter.class)
    private String file;

    @Override
    protected void run() {
        final var request = ExportFileParser.parse(input().text(file, null, MAX_MEBIBYTES));
        if (withoutCredentials) {
            request.setWithoutCredentials(true);
        }
        final var output = call(Import.class, request.build());
        show(() -> yang().output("import", output), () -> printer().line("Imported "
            + CellFormat.count(output.getDeviceCount().longValue(), "device") + " and "
            + CellFormat.count(output.getCredentialsCount().longValue(), "set") + " of credentials."));
    }
}
