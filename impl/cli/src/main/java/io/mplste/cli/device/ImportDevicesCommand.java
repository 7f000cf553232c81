/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.device;

import io.mplste.cli.command.MplsteCommand;
import io.mplste.cli.complete.CredentialsCompleter;
import io.mplste.cli.text.CellFormat;
import java.util.List;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.support.completers.FileCompleter;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.Devices;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.Device;

@Service
@Command(scope = MplsteCommand.SCOPE, name = "import-devices",
    description = "Add or update devices from a CSV file, all or none.",
    detailedDescription = "The header row needs the columns name and host. Other columns are named as the options of "
        + "add-device are. An empty cell keeps the stored value, or the default.")
public final class ImportDevicesCommand extends MplsteCommand {
    @Option(name = "--credentials", description = "The credentials of new devices whose rows name none.")
    @Completion(CredentialsCompleter.class)
    private String credentials;

    @Option(name = "--encoding", description = "The file's encoding, if it is not Unicode, as in windows-1252.")
    private String encoding;

    @Option(name = "--dry-run", description = "Show the devices, and store nothing.")
    private boolean dryRun;

    @Argument(name = "file", description = "A file on the controller's host. Without one, standard input.")
    @Completion(FileCompleter.class)
    private String file;

    @Override
    protected void run() {
        final var csv = InventoryCsv.parse(input().text(file, encoding));
        final var inventory = datastore().inventory();
        final var devices = InventoryCsvValidator.devices(csv,
            new DeviceSettingsParser(inventory, datastore().credentialNames()), credentials);
        final var changed = devices.stream().filter(device -> !device.equals(inventory.get(device.getName()))).toList();
        final var added = changed.stream().filter(device -> !inventory.containsKey(device.getName())).count();
        if (!dryRun) {
            datastore().store(changed, inventory);
        }
        show(() -> yang().tree(Devices.class, DeviceSettingsParser.tree(devices)), () -> {
            printer().line((dryRun ? "Dry run, nothing was stored: " : "") + added + " added, "
                + (changed.size() - added) + " updated, " + (devices.size() - changed.size()) + " unchanged.");
            if (!csv.ignoredColumns().isEmpty()) {
                printer().line("Ignored columns: " + CellFormat.text(csv.ignoredColumns()));
            }
            printer().<Device>table(dryRun ? changed : List.of())
                .column("Device", Device::getName)
                .column("Change", device -> inventory.containsKey(device.getName()) ? "update" : "add")
                .column("Host", Device::getHost)
                .number("Port", Device::getPort)
                .column("Credentials", Device::getCredentials)
                .append();
        });
    }
}
