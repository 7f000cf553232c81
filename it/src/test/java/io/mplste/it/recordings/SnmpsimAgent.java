/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.recordings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.mplste.lab.demo.LoopbackPorts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Debian's snmpsim, serving a copy of every recording of a folder on a loopback port. */
final class SnmpsimAgent implements AutoCloseable {
    private final int port = LoopbackPorts.freeUdp();
    private final Process process;

    SnmpsimAgent(final Path recordings, final Path folder) throws IOException {
        final var data = Files.createDirectory(folder.resolve("data"));
        final var cache = Files.createDirectory(folder.resolve("cache"));
        final var log = folder.resolve("log");
        for (var name : SnmprecFile.names(recordings)) {
            Files.copy(recordings.resolve(name + SnmprecFile.ENDING), data.resolve(name + SnmprecFile.ENDING));
        }
        final var command = new ArrayList<>(List.of("snmpsimd", "--data-dir=" + data, "--cache-dir=" + cache,
            "--agent-udpv4-endpoint=127.0.0.1:" + port, "--v2c-arch"));
        if ("root".equals(System.getProperty("user.name"))) {
            // It refuses to stay root
            command.addAll(List.of("--process-user=nobody", "--process-group=nogroup"));
            for (var path : List.of(folder, data, cache)) {
                Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwxrwxrwx"));
            }
        }
        final var started = new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
        process = started;
        Runtime.getRuntime().addShutdownHook(new Thread(started::destroyForcibly));
        await("snmpsim").atMost(Duration.ofMinutes(3))
            .until(() -> !started.isAlive() || Files.readString(log).contains("Listening at"));
        assertThat(started.isAlive()).as(Files.readString(log)).isTrue();
    }

    int port() {
        return port;
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
