/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.device;

import com.google.common.collect.HashMultiset;
import io.mplste.cli.command.MplsteCommand;
import io.mplste.cli.text.CellFormat;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.Devices;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.DevicesBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.Credentials;

@Service
@Command(scope = MplsteCommand.SCOPE, name = "credentials", description = "List the credentials, without secrets.")
public final class CredentialsCommand extends MplsteCommand {
    @Override
    protected void run() {
        final var credentials = datastore().deviceState().nonnullCredentials();
        final var uses = HashMultiset.<String>create();
        datastore().inventory().values().forEach(device ->
            Stream.of(device.getCredentials(), device.getTrapCredentials()).distinct().forEach(uses::add));
        show(() -> yang().tree(Devices.class, new DevicesBuilder().setCredentials(credentials).build()),
            () -> printer().table(CellFormat.sorted(credentials, Credentials::getName))
                .column("Credentials", Credentials::getName)
                .column("Version", Credentials::getVersion)
                .column("User", Credentials::getUser)
                .column("Auth", Credentials::getAuthProtocol)
                .column("Privacy", Credentials::getPrivProtocol)
                .column("Context", Credentials::getContext)
                .number("Devices", entry -> uses.count(entry.getName()))
                .printOr("No credentials. mplste:set-credentials stores them."));
    }
}
