/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.device;

import com.google.common.collect.Iterables;
import io.mplste.cli.CommandFailedException;
import io.mplste.cli.input.ArgumentParser;
import io.mplste.cli.text.CellFormat;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.Device;

/** Checks every row of a CSV inventory, so that either all are imported or none. */
final class InventoryCsvValidator {
    private static final int MAX_SHOWN = 20;

    private InventoryCsvValidator() {
    }

    /** The devices in the order of the file, or an exception that names the bad rows by their lines. */
    static List<Device> devices(final InventoryCsv csv, final DeviceSettingsParser parser, final String credentials) {
        final var devices = new ArrayList<Device>();
        final var problems = new ArrayList<String>();
        final var lineOfName = new HashMap<String, Long>();
        for (var row : csv.rows()) {
            try {
                final var device = parser.parse(csv.settings(row), credentials);
                final var earlier = lineOfName.putIfAbsent(device.getName(), row.line());
                if (earlier != null) {
                    throw ArgumentParser.invalid("name", device.getName(), "is on line " + earlier + " too");
                }
                devices.add(device);
            } catch (CommandFailedException e) {
                problems.add("Line " + row.line() + ": " + e.getMessage());
            }
        }
        if (!problems.isEmpty()) {
            throw new CommandFailedException(String.join("\n", Iterables.limit(problems, MAX_SHOWN))
                + "\nNothing was imported: " + CellFormat.count(problems.size(), "bad row") + ".");
        }
        if (devices.isEmpty()) {
            throw new CommandFailedException("The file has no rows below its header.");
        }
        return devices;
    }
}
