/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.harness;

import static org.awaitility.Awaitility.await;

import io.mplste.lab.demo.ControllerInstallation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;

/** One installation of the built distribution, in a folder and on loopback ports of its own. */
public final class ControllerProcess implements AutoCloseable {
    /** JVM options that favour a quick start over speed afterwards. */
    public static final String QUICK_START = System.getProperty("mplste.jvm", "-XX:TieredStopAtLevel=1");

    private static final Duration START_LIMIT = Duration.ofMinutes(5);

    private final ControllerInstallation.Ports ports = ControllerInstallation.Ports.free();
    private final RestconfClient restconf = new RestconfClient(URI.create("http://127.0.0.1:" + ports.http()), "admin",
        "admin");
    private final ControllerInstallation installation;
    private Process process;

    private ControllerProcess(final String name) throws IOException {
        installation = ControllerInstallation.of(Path.of(System.getProperty("mplste.distribution")),
            Path.of("target", "controllers", name), ports);
    }

    /** Installs a copy of the distribution under {@code target/}, without starting it. */
    public static ControllerProcess install(final String name) throws IOException {
        return new ControllerProcess(name);
    }

    /** Sets one property in a file under {@code etc/}. */
    public void configure(final String file, final String key, final Object value) throws IOException {
        installation.configure(file, key, value);
    }

    /** Starts the process, and returns once mplste answers. */
    public ControllerProcess start() throws IOException {
        return start(QUICK_START);
    }

    public ControllerProcess start(final String javaOptions) throws IOException {
        launch(javaOptions);
        return awaitReady();
    }

    /** Starts the process without waiting, as the members of a cluster need. */
    public void launch(final String javaOptions) throws IOException {
        process = installation.start(javaOptions);
    }

    public ControllerProcess awaitReady() {
        final var started = process;
        await("mplste to start; see " + log()).atMost(START_LIMIT).pollInterval(Duration.ofMillis(500))
            .failFast(() -> !started.isAlive()
                || Files.exists(log()) && Files.readString(log()).contains("Error installing boot features"))
            .ignoreException(UncheckedIOException.class)
            .until(this::ready);
        return this;
    }

    /** The parts start one after another, and RESTCONF can be there before the last. */
    private boolean ready() {
        return knowsNoSuchDevice("mplste-devices:poll", "\"?\"")
            && knowsNoSuchDevice("mplste-intent:check-sync", "[\"?\"]")
            && knowsNoSuchDevice("mplste-paths:audit", "\"?\"")
            && knowsNoSuchDevice("mplste-recording:record", "\"?\"")
            && restconf.send(restconf.request("/mplste/metrics").build()).status() == 200;
    }

    private boolean knowsNoSuchDevice(final String rpc, final String device) {
        return restconf.send("POST", "operations/" + rpc, "{\"input\":{\"device\":" + device + "}}").text()
            .contains("No device ");
    }

    /** Ends the process as a power cut would. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    /** Stops the process in order. It can be started again. */
    public void stop() {
        installation.close();
    }

    @Override
    public void close() {
        stop();
    }

    public RestconfClient restconf() {
        return restconf;
    }

    public ControllerInstallation installation() {
        return installation;
    }

    public Path home() {
        return installation.home();
    }

    public Path log() {
        return installation.log();
    }

    public long pid() {
        return process.pid();
    }

    public int httpPort() {
        return ports.http();
    }

    public int sshPort() {
        return ports.ssh();
    }

    public int trapPort() {
        return ports.traps();
    }
}
