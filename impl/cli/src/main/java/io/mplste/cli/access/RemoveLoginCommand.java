/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.access;

import io.mplste.cli.CommandFailedException;
import io.mplste.cli.command.MplsteCommand;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.lifecycle.Service;

@Service
@Command(scope = MplsteCommand.SCOPE, name = "remove-login",
    description = "Remove a login of RESTCONF and the dashboard.")
public final class RemoveLoginCommand extends LoginCommand {
    @Argument(name = "name", required = true, description = "The user's name.")
    private String name;

    @Override
    protected void run() {
        if (!removeLogin(name)) {
            throw new CommandFailedException("No login is named '" + name + "'.");
        }
        confirm("Removed the login " + name + ".");
    }
}
