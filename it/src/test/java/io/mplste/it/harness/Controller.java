/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.harness;

import static org.awaitility.Awaitility.await;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** One installation of the built distribution, in a folder and on loopback ports of its own. */
public final class Controller implements AutoCloseable {
    private static final Duration START_LIMIT = Duration.ofMinutes(5);

    private final Path home;
    private final int httpPort = Ports.freeTcp();
    private final int sshPort = Ports.freeTcp();
    private final int trapPort = Ports.freeUdp();
    private final Restconf restconf = new Restconf(URI.create("http://127.0.0.1:" + httpPort), "admin", "admin");
    private Process process;

    private Controller(final Path home) {
        this.home = home;
    }

    /** Installs a copy of the distribution under {@code target/}, without starting it. */
    public static Controller install(final String name) throws IOException {
        final var home = Path.of("target", "controllers", name).toAbsolutePath();
        if (Files.exists(home)) {
            MoreFiles.deleteRecursively(home, RecursiveDeleteOption.ALLOW_INSECURE);
        }
        Files.createDirectories(home.resolve("data/tmp"));
        final var distribution = Path.of(System.getProperty("mplste.distribution")).toRealPath();
        for (var folder : List.of("bin", "configuration", "etc", "lib")) {
            copy(distribution.resolve(folder), home.resolve(folder));
        }
        Files.createSymbolicLink(home.resolve("system"), distribution.resolve("system"));
        final var controller = new Controller(home);
        controller.movePorts();
        return controller;
    }

    private static void copy(final Path from, final Path to) throws IOException {
        try (var paths = Files.walk(from)) {
            for (var path : paths.toList()) {
                Files.copy(path, to.resolve(from.relativize(path).toString()), StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
    }

    private void movePorts() throws IOException {
        configure("org.ops4j.pax.web.cfg", "org.osgi.service.http.port", httpPort);
        configure("org.apache.karaf.shell.cfg", "sshPort", sshPort);
        configure("org.apache.karaf.management.cfg", "rmiRegistryPort", Ports.freeTcp());
        configure("org.apache.karaf.management.cfg", "rmiServerPort", Ports.freeTcp());
        configure("io.mplste.traps.cfg", "port", trapPort);
        final var initial = Files.createDirectories(home.resolve("configuration/initial"));
        Files.writeString(initial.resolve("akka.conf"), """
            odl-cluster-data.akka {
              remote.artery.canonical { hostname = "127.0.0.1", port = PORT }
              cluster.seed-nodes = ["akka://opendaylight-cluster-data@127.0.0.1:PORT"]
              cluster.roles = ["member-1"]
            }
            """.replace("PORT", Integer.toString(Ports.freeTcp())));
    }

    /** Sets one property in a file under {@code etc/}. */
    public void configure(final String file, final String key, final Object value) throws IOException {
        final var path = home.resolve("etc").resolve(file);
        final var lines = new ArrayList<>(Files.exists(path) ? Files.readAllLines(path) : List.<String>of());
        lines.removeIf(line -> line.matches(Pattern.quote(key) + "\\s*=.*"));
        lines.add(key + " = " + value);
        Files.write(path, lines);
    }

    /** Starts the process, and returns once mplste answers. */
    public Controller start() throws IOException {
        final var builder = new ProcessBuilder(home.resolve("bin/karaf").toString(), "server")
            .directory(home.toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.appendTo(home.resolve("console.log").toFile()));
        // The script then becomes the JVM, so that signals reach it
        builder.environment().put("KARAF_EXEC", "exec");
        builder.environment().put("EXTRA_JAVA_OPTS", System.getProperty("mplste.jvm", "-XX:TieredStopAtLevel=1"));
        final var started = builder.start();
        process = started;
        Runtime.getRuntime().addShutdownHook(new Thread(started::destroyForcibly));
        await("mplste to start; see " + log()).atMost(START_LIMIT).pollInterval(Duration.ofMillis(500))
            .failFast(() -> !started.isAlive())
            .ignoreException(UncheckedIOException.class)
            .until(this::ready);
        return this;
    }

    private boolean ready() {
        final var reply = restconf.send("POST", "operations/mplste-devices:poll", "{\"input\":{\"device\":\"?\"}}");
        return reply.text().contains("No device is named");
    }

    /** Ends the process as a power cut would. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    /** Stops the process in order. It can be started again. */
    @Override
    public void close() {
        if (process != null) {
            process.destroy();
            process.onExit().completeOnTimeout(process, 1, TimeUnit.MINUTES).join();
            kill();
        }
    }

    public Restconf restconf() {
        return restconf;
    }

    public Path home() {
        return home;
    }

    public Path log() {
        return home.resolve("data/log/karaf.log");
    }

    public long pid() {
        return process.pid();
    }

    public int httpPort() {
        return httpPort;
    }

    public int sshPort() {
        return sshPort;
    }

    public int trapPort() {
        return trapPort;
    }
}
