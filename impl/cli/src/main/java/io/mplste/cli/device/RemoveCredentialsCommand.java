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
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.DeleteCredentials;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.DeleteCredentialsInputBuilder;

@Service
@Command(scope = MplsteCommand.SCOPE, name = "remove-credentials",
    description = "Remove credentials that no device uses.")
public final class RemoveCredentialsCommand extends MplsteCommand {
    @Argument(name = "name", required = true, description = "The credentials.")
    @Completion(CredentialsCompleter.class)
    private String name;

    @Override
    protected void run() {
        call(DeleteCredentials.class, new DeleteCredentialsInputBuilder().setName(name).build());
        confirm("Removed the credentials " + name + ".");
    }
}
