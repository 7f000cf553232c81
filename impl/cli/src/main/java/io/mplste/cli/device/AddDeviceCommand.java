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
import io.mplste.cli.complete.CredentialsCompleter;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.support.completers.StringsCompleter;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.Devices;

@Service
@Command(scope = MplsteCommand.SCOPE, name = "add-device", description = "Add a router to the inventory.")
public final class AddDeviceCommand extends MplsteCommand {
    @Option(name = "--port", description = "The agent's UDP port.", valueToShowInHelp = "161")
    private String port;

    @Option(name = "--poll-interval", description = "Seconds between polls.", valueToShowInHelp = "60")
    private String pollInterval;

    @Option(name = "--timeout", description = "Milliseconds to wait for a reply.", valueToShowInHelp = "2000")
    private String timeout;

    @Option(name = "--retries", description = "How often a read is sent again.", valueToShowInHelp = "2")
    private String retries;

    @Option(name = "--max-in-flight", description = "The most requests at once.", valueToShowInHelp = "4")
    private String maxInFlight;

    @Option(name = "--max-rows", description = "The most rows in a table.", valueToShowInHelp = "100000")
    private String maxRows;

    @Option(name = "--on-drift", description = "repair or report.", valueToShowInHelp = "repair")
    @Completion(value = StringsCompleter.class, values = {"repair", "report"})
    private String onDrift;

    @Option(name = "--monitor-only", description = "Never send this router a SET.")
    private Boolean monitorOnly;

    @Option(name = "--allow-unsorted-tables", description = "Accept rows that come out of order.")
    private Boolean allowUnsortedTables;

    @Option(name = "--allow-other-source-address", description = "Accept replies from another address.")
    private Boolean allowOtherSourceAddress;

    @Option(name = "--max-request-rate", description = "The most requests in a second, retries included; or none.")
    private String maxRequestRate;

    @Option(name = "--source-address", description = "The controller's address to send from; or none.")
    private String sourceAddress;

    @Option(name = "--trap-source", multiValued = true,
        description = "A further address from which its traps come; or none. May be repeated.")
    private List<String> trapSources;

    @Option(name = "--trap-credentials", description = "Further credentials that its traps may carry; or none.")
    @Completion(CredentialsCompleter.class)
    private String trapCredentials;

    @Option(name = "--router-id", description = "Its node ID in the TED, in place of the detected one; or none.")
    private String routerId;

    @Option(name = "--update", description = "Change a device that exists. Settings that are not given stay.")
    private boolean update;

    @Argument(index = 0, name = "name", required = true, description = "The name under which it appears.")
    private String name;

    @Argument(index = 1, name = "host", required = true, description = "The agent's address or host name.")
    private String host;

    @Argument(index = 2, name = "credentials", required = true, description = "The name of stored credentials.")
    @Completion(CredentialsCompleter.class)
    private String credentials;

    @Override
    protected void run() {
        final var inventory = datastore().inventory();
        final var exists = inventory.containsKey(name);
        if (exists && !update) {
            throw new CommandFailedException("A device is already named '" + name + "'. Give --update to change it.");
        }
        final var device = List.of(new DeviceSettingsParser(inventory, datastore().credentialNames())
            .parse(settings(), null));
        datastore().store(device, inventory);
        show(() -> yang().tree(Devices.class, DeviceSettingsParser.tree(device)),
            () -> printer().line((exists ? "Updated " : "Added ") + name + "."));
    }

    private Map<DeviceField, String> settings() {
        final var settings = new EnumMap<DeviceField, String>(DeviceField.class);
        settings.put(DeviceField.NAME, name);
        settings.put(DeviceField.HOST, host);
        settings.put(DeviceField.CREDENTIALS, credentials);
        settings.put(DeviceField.PORT, port);
        settings.put(DeviceField.POLL_INTERVAL, pollInterval);
        settings.put(DeviceField.TIMEOUT, timeout);
        settings.put(DeviceField.RETRIES, retries);
        settings.put(DeviceField.MAX_IN_FLIGHT, maxInFlight);
        settings.put(DeviceField.MAX_ROWS, maxRows);
        settings.put(DeviceField.ON_DRIFT, onDrift);
        settings.put(DeviceField.MONITOR_ONLY, Objects.toString(monitorOnly, null));
        settings.put(DeviceField.ALLOW_UNSORTED_TABLES, Objects.toString(allowUnsortedTables, null));
        settings.put(DeviceField.ALLOW_OTHER_SOURCE_ADDRESS, Objects.toString(allowOtherSourceAddress, null));
        settings.put(DeviceField.MAX_REQUEST_RATE, maxRequestRate);
        settings.put(DeviceField.SOURCE_ADDRESS, sourceAddress);
        settings.put(DeviceField.TRAP_SOURCE, trapSources == null ? null : String.join(",", trapSources));
        settings.put(DeviceField.TRAP_CREDENTIALS, trapCredentials);
        settings.put(DeviceField.ROUTER_ID, routerId);
        settings.values().removeIf(Objects::isNull);
        return settings;
    }
}
