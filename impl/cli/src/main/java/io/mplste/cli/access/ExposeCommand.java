/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.access;

import com.google.common.net.InetAddresses;
import io.mplste.cli.CommandFailedException;
import io.mplste.cli.command.MplsteCommand;
import io.mplste.cli.input.ArgumentParser;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.support.completers.FileCompleter;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;

/** Checks everything first, and moves the listeners last, so that no default password is ever on the network. */
@Service
@Command(scope = MplsteCommand.SCOPE, name = "expose",
    description = "Open HTTPS, ssh and the trap port to a network, with new passwords. Plain HTTP ends.",
    detailedDescription = "The command asks for new passwords for the web login admin and the shell login karaf, and "
        + "then for the keystore's, if one is given. With no terminal it reads them from standard input, one a line. "
        + "The controller then restarts.")
public final class ExposeCommand extends LoginCommand {
    private static final String WEB_USER = "admin";
    private static final String SHELL_USER = "karaf";

    @Reference
    private BundleContext context;

    @Option(name = "--https-port", description = "The port of RESTCONF, the dashboard and the metrics.")
    private String httpsPort = "8443";

    @Option(name = "--keystore", description = "A PKCS #12 file with the server's key and certificates. Without one, "
        + "a self-signed certificate is made.")
    @Completion(FileCompleter.class)
    private String keystore;

    @Option(name = "--name", multiValued = true,
        description = "A host name or address that clients use, for the self-signed certificate.")
    private List<String> names = List.of();

    @Argument(name = "address", required = true, description = "This host's address to listen on; 0.0.0.0 for all.")
    private String address;

    private final Path etc = Path.of(System.getProperty("karaf.etc", "etc"));

    @Override
    protected void run() {
        ArgumentParser.address("The address", address);
        final var local = InetAddresses.forString(address);
        final var port = ArgumentParser.uint16("--https-port", httpsPort).toJava();
        if (keystore == null && names.isEmpty() && local.isAnyLocalAddress()) {
            throw new CommandFailedException(
                "Give --name with the name under which clients reach this host, or --keystore.");
        }
        try {
            final var web = new KarafConfigFile(etc.resolve("org.ops4j.pax.web.cfg"));
            checkFree(local, port, web);
            final var webPassword = PasswordPrompt.ask(input(), "the web login " + WEB_USER);
            final var shellPassword = PasswordPrompt.ask(input(), "the shell login " + SHELL_USER);
            final var identity = keystore == null ? TlsIdentity.selfSigned(certifiedNames(local))
                : TlsIdentity.load(Path.of(keystore), input().secret("password of the keystore"));

            setLogin(WEB_USER, webPassword, true);
            setShellPassword(shellPassword);
            final var restart = KarafRestart.prepare(context);
            serveTls(web, identity, port);
            new KarafConfigFile(etc.resolve("io.mplste.traps.cfg")).set("address", address).save();
            new KarafConfigFile(etc.resolve("org.apache.karaf.shell.cfg")).set("sshHost", address).save();
            confirm("The passwords are changed. The controller now restarts, with HTTPS (port " + port
                + "), ssh and traps on " + address + ". The certificate is in " + etc.resolve("mplste-tls.pem") + ".");
            restart.begin();
        } catch (IOException | GeneralSecurityException | BundleException e) {
            throw new CommandFailedException("Cannot open the controller: " + e
                + ". Run the command again once that is mended.", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CommandFailedException("Stopped. Nothing was changed.", e);
        }
    }

    /** Listeners that cannot bind would lock everybody out. */
    private static void checkFree(final InetAddress local, final int port, final KarafConfigFile web)
            throws IOException {
        if (port == 0) {
            throw new CommandFailedException("--https-port must be from 1 to 65535.");
        }
        final var ours = web.get("org.osgi.service.http.port.secure").equals(Optional.of(Integer.toString(port)));
        try {
            new ServerSocket(ours ? 0 : port, 1, local).close();
        } catch (IOException e) {
            throw new CommandFailedException("Cannot listen on " + InetAddresses.toAddrString(local) + ", port " + port
                + ": " + e.getMessage() + ". Nothing was changed.", e);
        }
    }

    private List<String> certifiedNames(final InetAddress local) {
        return Stream.concat(names.stream(), Stream.of(local.isAnyLocalAddress() ? "127.0.0.1" : address)).toList();
    }

    /** The login keeps its groups and roles, which follow its password. */
    private void setShellPassword(final String password) throws IOException {
        final var users = new KarafConfigFile(etc.resolve("users.properties"));
        final var entry = users.get(SHELL_USER);
        if (entry.isPresent()) {
            final var roles = entry.orElseThrow().replaceFirst("^[^,]*", "");
            users.set(SHELL_USER, password + roles).save();
        }
    }

    private void serveTls(final KarafConfigFile web, final TlsIdentity identity, final int port)
            throws IOException, GeneralSecurityException {
        final var password = identity.save(etc.resolve("mplste-tls.p12"), etc.resolve("mplste-tls.pem"));
        web.set("org.ops4j.pax.web.listening.addresses", address)
            .set("org.osgi.service.http.enabled", false)
            .set("org.osgi.service.http.secure.enabled", true)
            .set("org.osgi.service.http.port.secure", port)
            .set("org.ops4j.pax.web.ssl.keystore", "${karaf.etc}/mplste-tls.p12")
            .set("org.ops4j.pax.web.ssl.keystore.type", "PKCS12")
            .set("org.ops4j.pax.web.ssl.keystore.password", password)
            .set("org.ops4j.pax.web.ssl.key.password", password)
            .save();
    }
}
