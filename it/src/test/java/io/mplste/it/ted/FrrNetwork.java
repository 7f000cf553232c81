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
    /** The number of the namespace that holds the bridges. */
    private static final int SWITCH = 0;

    /**
     * A wire between routers, which are numbered from 1 to 6. All call its interface after its number. More than two
     * are joined by a bridge.
     */
    record Wire(int number, List<Integer> routers, boolean broadcast) {
        String name() {
            return "wire" + number;
        }

        String address(final int router) {
            return "198.51.100." + (8 * number + router);
        }
    }

    /** Makes a daemon's configuration file for a router and its wires. */
    @FunctionalInterface
    interface Configuration {
        String of(int router, List<Wire> wires);
    }

    /** Not a JUnit folder, since the daemons run as user frr, and a socket's path must be short. */
    private final Path home = Files.createTempDirectory("mplste-frr");
    private final List<Process> daemons = new ArrayList<>();
    private final List<String> namespaces = new ArrayList<>();
    private final Map<Integer, Integer> ports = new HashMap<>();
    private final String igpDaemon;
    private final Configuration igp;
    private final Configuration zebra;

    /** The daemon is ospfd or isisd. */
    FrrNetwork(final String igpDaemon, final Configuration igp, final Configuration zebra) throws IOException {
        this.igpDaemon = igpDaemon;
        this.igp = igp;
        this.zebra = zebra;
        Files.setPosixFilePermissions(home, PosixFilePermissions.fromString("rwxr-xr-x"));
    }

    void start(final int routers, final List<Wire> wires) throws IOException {
        for (int router = SWITCH; router <= routers; router++) {
            run("ip", "netns", "add", namespace(router));
            namespaces.add(namespace(router));
            ip(router, "link", "set", "lo", "up");
        }
        for (var wire : wires) {
            connect(wire);
            for (int end : wire.routers()) {
                ip(end, "address", "add", wire.address(end) + "/29", "dev", wire.name());
                ip(end, "link", "set", wire.name(), "up");
            }
        }
        for (int router = 1; router <= routers; router++) {
            final int number = router;
            startRouter(router, wires.stream().filter(wire -> wire.routers().contains(number)).toList());
        }
    }

    static String id(final int router) {
        return "192.0.2." + router;
    }

    static String name(final int router) {
        return "r" + router;
    }

    int port(final int router) {
        return ports.get(router);
    }

    void cut(final Wire wire) throws IOException {
        for (int end : wire.routers()) {
            ip(end, "link", "set", wire.name(), "down");
        }
    }

    String show(final int router, final String command) throws IOException {
        return run("vtysh", "--vty_socket", folder(router).toString(), "--config_dir", folder(router).toString(),
            "-d", igpDaemon, "-c", command);
    }

    @Override
    public void close() throws IOException {
        daemons.forEach(daemon -> daemon.destroyForcibly().onExit().join());
        for (var namespace : namespaces) {
            run("ip", "netns", "delete", namespace);
        }
        MoreFiles.deleteRecursively(home, RecursiveDeleteOption.ALLOW_INSECURE);
    }

    private void connect(final Wire wire) throws IOException {
        final var ends = wire.routers();
        if (ends.size() == 2) {
            addVeth(ends.get(0), wire.name(), ends.get(1), wire.name());
            return;
        }
        ip(SWITCH, "link", "add", wire.name(), "up", "type", "bridge");
        for (int end : ends) {
            final var port = wire.name() + "-" + end;
            addVeth(end, wire.name(), SWITCH, port);
            ip(SWITCH, "link", "set", port, "master", wire.name(), "up");
        }
    }

    private void addVeth(final int router, final String name, final int peer, final String peerName)
            throws IOException {
        ip(router, "link", "add", name, "type", "veth", "peer", "name", peerName, "netns", namespace(peer));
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
            "createUser " + USER + " SHA-256 " + AUTH_PASSWORD + " AES " + PRIV_PASSWORD, "rouser " + USER + " priv",
            "sysName " + name(router));
        write(folder.resolve("zebra.conf"), zebra.of(router, wires));
        write(folder.resolve(igpDaemon + ".conf"), igp.of(router, wires), "agentx");

        launch(folder, "agentx", "/usr/sbin/snmpd", "-f", "-Lo", "-C", "-c", folder.resolve("agent.conf").toString(),
            "-I", "-smux");
        launch(folder, "zserv.api", frr(router, "zebra"));
        launch(folder, igpDaemon + ".vty", ObjectArrays.concat(frr(router, igpDaemon), "-Msnmp"));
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
        return home.resolve(name(router));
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
