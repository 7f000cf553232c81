/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.Splitter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import org.apache.sshd.client.SshClient;
import org.apache.sshd.client.auth.password.UserAuthPasswordFactory;
import org.apache.sshd.client.channel.ClientChannel;
import org.apache.sshd.client.channel.ClientChannelEvent;
import org.apache.sshd.client.config.hosts.HostConfigEntryResolver;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.common.keyprovider.KeyIdentityProvider;

/** A login to the Karaf shell. */
public final class KarafShell implements AutoCloseable {
    private static final Duration TIMEOUT = Duration.ofMinutes(3);

    /** How a command ended. */
    public record Result(int status, String out) {
        /** The cells of each line of the tables. */
        public List<List<String>> rows() {
            return out.lines().map(line -> Splitter.on('|').trimResults().splitToList(line)).toList();
        }

        /** The first line whose cells begin with these. */
        public List<String> row(final String... first) {
            return rows().stream().filter(cells -> Collections.indexOfSubList(cells, List.of(first)) == 0).findFirst()
                .orElseThrow(() -> new AssertionError("No row begins with " + List.of(first) + " in\n" + out));
        }

        /** The content of the one member that {@code --json} prints. */
        public JsonNode json() {
            return new RestconfClient.Reply(status, out).json().elements().next();
        }
    }

    /** An interactive session. */
    public static final class Terminal implements AutoCloseable {
        private final ByteArrayOutputStream screen = new ByteArrayOutputStream();
        private final ClientChannel channel;

        private Terminal(final ClientSession session) throws IOException {
            final var shell = session.createShellChannel();
            shell.setPtyType("xterm");
            shell.setPtyColumns(200);
            shell.setOut(screen);
            shell.setErr(screen);
            shell.open().verify(TIMEOUT);
            channel = shell;
        }

        /** Types, and waits for this text to appear afterwards. */
        public void type(final String keys, final String expected) throws IOException {
            final var seen = screen().length();
            channel.getInvertedIn().write(keys.getBytes(StandardCharsets.UTF_8));
            channel.getInvertedIn().flush();
            await().atMost(Duration.ofMinutes(1))
                .untilAsserted(() -> assertThat(screen().substring(keys.isEmpty() ? 0 : seen)).contains(expected));
        }

        /** All that was shown, without colours. */
        public String screen() {
            return screen.toString(StandardCharsets.UTF_8).replaceAll("\\e\\[[\\d;]*m", "");
        }

        @Override
        public void close() throws IOException {
            channel.close();
        }
    }

    private final SshClient client;
    private final InetSocketAddress server;
    private final String user;

    private KarafShell(final SshClient client, final InetSocketAddress server, final String user) {
        this.client = client;
        this.server = server;
        this.user = user;
    }

    /** Logs in with the stock password. */
    public static KarafShell to(final int port) throws IOException {
        return to("127.0.0.1", port, "karaf", "karaf");
    }

    public static KarafShell to(final String host, final int port, final String user, final String password)
            throws IOException {
        final var client = SshClient.setUpDefaultClient();
        // Nothing is taken from ~/.ssh
        client.setHostConfigEntryResolver(HostConfigEntryResolver.EMPTY);
        client.setKeyIdentityProvider(KeyIdentityProvider.EMPTY_KEYS_PROVIDER);
        client.setUserAuthFactories(List.of(UserAuthPasswordFactory.INSTANCE));
        client.setServerKeyVerifier((connection, address, key) -> true);
        client.addPasswordIdentity(password);
        client.start();
        final var ssh = new KarafShell(client, new InetSocketAddress(host, port), user);
        try {
            ssh.logIn().close();
            return ssh;
        } catch (IOException e) {
            client.stop();
            throw e;
        }
    }

    /** Karaf ends the connection after each command. */
    private ClientSession logIn() throws IOException {
        final var session = client.connect(user, server).verify(TIMEOUT).getSession();
        session.auth().verify(TIMEOUT);
        return session;
    }

    /** Karaf offers mplste's commands once all that they need is up, which can be after RESTCONF. */
    public void awaitCommands() {
        await("the commands of mplste").atMost(TIMEOUT).untilAsserted(() -> ok("mplste:devices"));
    }

    public Result run(final String command) {
        return run(command, new byte[0]);
    }

    /**
     * Only for a command that reads its input. Karaf hangs up as a command ends, and a client that is still writing
     * then drops the reply.
     */
    public Result run(final String command, final String input) {
        return run(command, input.getBytes(StandardCharsets.UTF_8));
    }

    public Result run(final String command, final byte[] input) {
        final var out = new ByteArrayOutputStream();
        try (var session = logIn(); var channel = session.createExecChannel(command)) {
            channel.setIn(new ByteArrayInputStream(input));
            channel.setOut(out);
            channel.setErr(out);
            channel.open().verify(TIMEOUT);
            assertThat(channel.waitFor(EnumSet.of(ClientChannelEvent.CLOSED), TIMEOUT)).as(command)
                .contains(ClientChannelEvent.EXIT_STATUS);
            return new Result(channel.getExitStatus(), out.toString(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Runs a command that must succeed. */
    public Result ok(final String command) {
        return ok(command, "");
    }

    public Result ok(final String command, final String input) {
        final var result = run(command, input);
        assertThat(result.status).as("the status of '%s': %s", command, result).isZero();
        return result;
    }

    public Terminal terminal() throws IOException {
        final var terminal = new Terminal(logIn());
        terminal.type("", "root>");
        return terminal;
    }

    @Override
    public void close() {
        client.stop();
    }
}
