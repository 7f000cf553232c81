/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.ted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.common.collect.ObjectArrays;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import io.mplste.lab.demo.LoopbackPorts;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * FRR routers in network namespaces of their own, each with an snmpd on the host's loopback. Needs root, and Debian's
 * frr, frr-snmp and snmpd.
 */
final class FrrNetwork implements AutoCloseable {
    static final String COMMUNITY = "frr-community";
    static final String USER = "frr-user";
    static final String AUTH_PASSWORD = "frr-auth-password";
    static final String PRIV_PASSWORD = "frr-priv-password";

    private static final Duration TIMEOUT = Duration.ofSeconds(60);

    /**
     * A wire between two routers, which are numbered from 1. Both call its interface after its number.
     *
     * @param parameters the lines of its link-params block
     */
    record Wire(int number, int first, int second, boolean broadcast, String parameters) {
        String name() {
            return "wire" + number;
        }

        String address(final int router) {
            return "198.51.100." + (4 * number + (router == first ? 1 : 2));
        }
    }

    /** Not a JUnit folder, since the daemons run as user frr, and a socket's path must be short. */
    private final Path home = Files.createTempDirectory("mplste-frr");
    private final List<Process> daemons = new ArrayList<>();
    private final List<String> namespaces = new ArrayList<>();
    private final Map<Integer, Integer> ports = new HashMap<>();

    FrrNetwork() throws IOException {
        Files.setPosixFilePermissions(home, PosixFilePermissions.fromString("rwxr-xr-x"));
    }

    void start(final int routers, final List<Wire> wires) throws IOException {
        for (int router = 1; router <= routers; router++) {
            run("ip", "netns", "add", namespace(router));
            namespaces.add(namespace(router));
            ip(router, "link", "set", "lo", "up");
        }
        for (var wire : wires) {
            ip(wire.first(), "link", "add", wire.name(), "type", "veth", "peer", "name", wire.name(), "netns",
                namespace(wire.second()));
            for (int end : List.of(wire.first(), wire.second())) {
                ip(end, "address", "add", wire.address(end) + "/30", "dev", wire.name());
                ip(end, "link", "set", wire.name(), "up");
            }
        }
        for (int router = 1; router <= routers; router++) {
            final int number = router;
            startRouter(router, wires.stream().filter(wire -> wire.first() == number || wire.second() == number)
                .toList());
        }
    }

    static String id(final int router) {
        return "192.0.2." + router;
    }

    int port(final int router) {
        return ports.get(router);
    }

    void cut(final Wire wire) throws IOException {
        ip(wire.first(), "link", "set", wire.name(), "down");
        ip(wire.second(), "link", "set", wire.name(), "down");
    }

    String show(final int router, final String command) throws IOException {
        return run("vtysh", "--vty_socket", folder(router).toString(), "--config_dir", folder(router).toString(),
            "-d", "ospfd", "-c", command);
    }

    @Override
    public void close() throws IOException {
        daemons.forEach(daemon -> daemon.destroyForcibly().onExit().join());
        for (var namespace : namespaces) {
            run("ip", "netns", "delete", namespace);
        }
        MoreFiles.deleteRecursively(home, RecursiveDeleteOption.ALLOW_INSECURE);
    }

    private void startRouter(final int router, final List<Wire> wires) throws IOException {
        final var folder = Files.createDirectory(folder(router));
        Files.setOwner(folder, folder.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("frr"));
        final var agentx = folder.resolve("agentx");
        ports.put(router, LoopbackPorts.freeUdp());
        write(folder.resolve("vtysh.conf"));
        write(folder.resolve("frr.conf"), "agentXSocket " + agentx);
        write(folder.resolve("agent.conf"), "agentaddress udp:127.0.0.1:" + port(router), "master agentx",
            "agentXSocket " + agentx, "agentXPerms 777 755", "agentXTimeout 10", "rocommunity " + COMMUNITY,
            "createUser " + USER + " SHA-256 " + AUTH_PASSWORD + " AES " + PRIV_PASSWORD, "rouser " + USER + " priv");
        write(folder.resolve("zebra.conf"), wires.stream().map(wire -> String.join("\n", "interface " + wire.name(),
            "link-params", "enable", wire.parameters(), "exit-link-params")).toArray(String[]::new));
        write(folder.resolve("ospfd.conf"),
            wires.stream().map(wire -> String.join("\n", "interface " + wire.name(), "ip ospf area 0",
                "ip ospf network " + (wire.broadcast() ? "broadcast" : "point-to-point"), "ip ospf hello-interval 1",
                "ip ospf dead-interval 10")).collect(Collectors.joining("\n")),
            "router ospf", "ospf router-id " + id(router), "capability opaque", "mpls-te on",
            "mpls-te router-address " + id(router), "exit", "agentx");

        launch(folder, "agentx", "/usr/sbin/snmpd", "-f", "-Lo", "-C", "-c", folder.resolve("agent.conf").toString(),
            "-I", "-smux");
        launch(folder, "zserv.api", frr(router, "zebra"));
        launch(folder, "ospfd.vty", ObjectArrays.concat(frr(router, "ospfd"), "-Msnmp"));
    }

    private String[] frr(final int router, final String daemon) {
        final var folder = folder(router);
        return new String[] {
            "ip", "netns", "exec", namespace(router), "/usr/lib/frr/" + daemon, "--vty_port=0", "--log=stdout",
            "--config_file=" + folder.resolve(daemon + ".conf"), "--pid_file=" + folder.resolve(daemon + ".pid"),
            "--socket=" + folder.resolve("zserv.api"), "--vty_socket=" + folder
        };
    }

    /** Starts a daemon, and waits for the socket that it makes. */
    private void launch(final Path folder, final String socket, final String... command) throws IOException {
        final var log = folder.resolve(socket + ".log");
        final var builder = new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().putAll(Map.of("SNMPCONFPATH", folder.toString(), "MIBS", "",
            "SNMP_PERSISTENT_DIR", folder.resolve(socket + ".state").toString()));
        final var daemon = builder.start();
        daemons.add(daemon);
        await().atMost(TIMEOUT).until(() -> !daemon.isAlive() || Files.exists(folder.resolve(socket)));
        assertThat(daemon.isAlive()).as("%s", Files.readString(log)).isTrue();
    }

    private String namespace(final int router) {
        return home.getFileName() + "-" + router;
    }

    private Path folder(final int router) {
        return home.resolve("r" + router);
    }

    private void ip(final int router, final String... arguments) throws IOException {
        run(ObjectArrays.concat(new String[] {"ip", "-netns", namespace(router)}, arguments, String.class));
    }

    private static void write(final Path file, final String... lines) throws IOException {
        Files.setPosixFilePermissions(Files.write(file, List.of(lines)), PosixFilePermissions.fromString("rw-r--r--"));
    }

    private static String run(final String... command) throws IOException {
        final var process = new ProcessBuilder(command).redirectErrorStream(true).start();
        final var output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(String.join(" ", command) + " failed: " + output);
        }
        return output;
    }
}
