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
import io.mplste.cli.input.ArgumentParser;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.support.completers.StringsCompleter;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.SetCredentials;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.SetCredentialsInputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.UsmProfile.AuthProtocol;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.UsmProfile.PrivProtocol;

/** Takes no secret as an argument: Karaf's masking of its history misses some ways of typing one. */
@Service
@Command(scope = MplsteCommand.SCOPE, name = "set-credentials",
    description = "Store an SNMPv2c community, or an SNMPv3 user, under a name.",
    detailedDescription = "The command asks for the secrets, so that they stay out of the history. With no terminal "
        + "it reads them from standard input, one a line: the community, or the authentication password and then the "
        + "privacy password.")
public final class SetCredentialsCommand extends MplsteCommand {
    @Option(name = "--user", description = "The SNMPv3 user. Without it, the credentials are a community.")
    private String user;

    @Option(name = "--auth", description = "sha, sha-224, sha-256, sha-384, sha-512, or the weak md5.")
    @Completion(value = StringsCompleter.class, values = {"sha", "sha-224", "sha-256", "sha-384", "sha-512", "md5"})
    private String auth;

    @Option(name = "--priv", description = "aes-128, aes-192, aes-256, aes-192-cisco, aes-256-cisco, or the weak des.")
    @Completion(value = StringsCompleter.class,
        values = {"aes-128", "aes-192", "aes-256", "aes-192-cisco", "aes-256-cisco", "des"})
    private String priv;

    @Option(name = "--context", description = "The SNMPv3 context.")
    private String context;

    @Argument(name = "name", required = true, description = "The name that devices refer to.")
    @Completion(CredentialsCompleter.class)
    private String name;

    @Override
    protected void run() {
        if (user == null && (auth != null || priv != null || context != null)) {
            throw new CommandFailedException("--auth, --priv and --context need --user.");
        }
        final var request = new SetCredentialsInputBuilder()
            .setAuthProtocol(ArgumentParser.choice("--auth", auth, AuthProtocol.values()))
            .setPrivProtocol(ArgumentParser.choice("--priv", priv, PrivProtocol.values()));
        ArgumentParser.checked("name", name, request::setName);
        ArgumentParser.checked("--user", user, request::setUser);
        ArgumentParser.checked("--context", context, request::setContext);
        call(SetCredentials.class, request
            .setCommunity(user == null ? input().secret("community") : null)
            .setAuthPassword(auth == null ? null : input().secret("authentication password"))
            .setPrivPassword(priv == null ? null : input().secret("privacy password"))
            .build());
        confirm("Stored the credentials " + name + ".");
    }
}
