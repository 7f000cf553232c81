/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.access;

import io.mplste.cli.command.MplsteCommand;
import io.mplste.cli.input.ArgumentParser;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.support.completers.StringsCompleter;

@Service
@Command(scope = MplsteCommand.SCOPE, name = "set-login",
    description = "Create a login for RESTCONF and the dashboard, or change its password and role.",
    detailedDescription = "The command asks for the password or, with no terminal, reads it from standard input.")
public final class SetLoginCommand extends LoginCommand {
    private static final Pattern NAME = Pattern.compile("[\\w.-]{1,64}");

    @Option(name = "--role", required = true, description = "admin or read-only.")
    @Completion(value = StringsCompleter.class, values = {"admin", "read-only"})
    private String role;

    @Argument(name = "name", required = true, description = "The user's name.")
    private String name;

    @Override
    protected void run() {
        if (!Set.of("admin", "read-only").contains(role)) {
            throw ArgumentParser.invalid("--role", role, "is neither admin nor read-only");
        }
        if (!NAME.matcher(name).matches()) {
            throw ArgumentParser.invalid("The name", name,
                "must be up to 64 letters, digits, dots, hyphens or underscores");
        }
        setLogin(name, PasswordPrompt.ask(input(), name), "admin".equals(role));
        confirm("Stored the " + role + " login " + name + ".");
    }
}
