/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.writable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.mplste.lab.demo.LoopbackPorts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** A running {@code mib_agent.py}. Its cells are read by net-snmp, which has the same MIB texts. */
final class PysnmpAgent implements AutoCloseable {
    static final String COMMUNITY = "private";

    private static final Path MIBS = Path.of(System.getProperty("mplste.shared"), "mibs");

    private final int port = LoopbackPorts.freeUdp();
    private final List<String> modules;
    private final Path folder;
    private final Process process;

    /** Agents that follow each other can share a folder, and so the modules that are compiled into it. */
    PysnmpAgent(final Path folder, final List<String> modules) throws IOException {
        this.folder = folder;
        this.modules = modules;
        final var log = folder.resolve("log");
        // Debian's own Python, which alone sees Debian's packages
        final var command = new ArrayList<>(List.of("/usr/bin/python3", "src/test/python/mib_agent.py",
            MIBS.toString(), folder.toString(), Integer.toString(port)));
        command.addAll(modules);
        final var started = new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
        process = started;
        Runtime.getRuntime().addShutdownHook(new Thread(started::destroyForcibly));
        await("pysnmp").atMost(Duration.ofMinutes(3))
            .until(() -> !started.isAlive() || Files.readString(log).contains("Listening"));
        assertThat(started.isAlive()).as(Files.readString(log)).isTrue();
    }

    int port() {
        return port;
    }

    /** All cells of the served modules, IF-MIB and OSPF-MIB. */
    AgentCells walk() throws IOException {
        final int exit = run("snmpbulkwalk", "-Cr100", List.of(".1.3.6.1"));
        assertThat(exit).as("%s%s", output("err"), output("log")).isZero();
        // The system's and the engine's counters move by themselves
        return AgentCells.parse(output("out").lines()
            .filter(line -> !line.matches("(sys|snmp).*|.* = No more variables.*")).toList());
    }

    /** Sends snmpset's triples of name, type and value, unchecked, and gives what it prints of a refusal. */
    String set(final String bindings) throws IOException {
        run("snmpset", "-Ir", List.of(bindings.split(" ")));
        return output("err");
    }

    private int run(final String tool, final String option, final List<String> arguments) throws IOException {
        final var command = new ArrayList<>(List.of(tool, option, "-v2c", "-c", COMMUNITY, "-t", "60", "-OsQbUx",
            "--hexOutputLength=0", "-M", MIBS.resolve("ietf") + ":" + MIBS.resolve("draft"),
            "-m", "SNMPv2-MIB:IF-MIB:OSPF-MIB:" + String.join(":", modules), "127.0.0.1:" + port));
        command.addAll(arguments);
        return new ProcessBuilder(command).redirectOutput(folder.resolve("out").toFile())
            .redirectError(folder.resolve("err").toFile()).start().onExit().join().exitValue();
    }

    private String output(final String file) throws IOException {
        return Files.readString(folder.resolve(file));
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
