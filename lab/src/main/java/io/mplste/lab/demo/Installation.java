/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.demo;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/** A copy of the built distribution in a folder of its own, and the process that runs it. */
public final class Installation implements AutoCloseable {
    private static final Duration STOP_LIMIT = Duration.ofMinutes(1);

    /** The loopback ports that users reach. The cluster and JMX ports are free ones. */
    public record Ports(int http, int ssh, int traps) {
        public static final Ports STANDARD = new Ports(8181, 8101, 1162);

        public static Ports free() {
            return new Ports(LoopbackPorts.freeTcp(), LoopbackPorts.freeTcp(), LoopbackPorts.freeUdp());
        }
    }

    private final Path home;
    private @Nullable Process process;

    private Installation(final Path home) {
        this.home = home;
    }

    /** Installs into a folder, in place of whatever it held. */
    public static Installation of(final Path distribution, final Path folder, final Ports ports) throws IOException {
        final var home = folder.toAbsolutePath();
        delete(home);
        Files.createDirectories(home.resolve("data/tmp"));
        for (var part : List.of("bin", "configuration", "etc", "lib")) {
            copy(distribution.resolve(part), home.resolve(part));
        }
        Files.createSymbolicLink(home.resolve("system"), distribution.toRealPath().resolve("system"));
        return at(home, ports);
    }

    /** Takes a distribution where it is, and moves its ports. */
    public static Installation at(final Path home, final Ports ports) throws IOException {
        final var installation = new Installation(home);
        installation.listenOn(ports);
        return installation;
    }

    public Path home() {
        return home;
    }

    public Path log() {
        return home.resolve("data/log/karaf.log");
    }

    /** Sets one property in a file under {@code etc/}. */
    public void configure(final String file, final String key, final Object value) throws IOException {
        final var path = home.resolve("etc").resolve(file);
        final var lines = new ArrayList<>(Files.exists(path) ? Files.readAllLines(path) : List.<String>of());
        lines.removeIf(line -> line.matches(Pattern.quote(key) + "\\s*=.*"));
        lines.add(key + " = " + value);
        Files.write(path, lines);
    }

    /** Starts the controller, and returns before it answers. It ends with this JVM at the latest. */
    public synchronized Process start(final String javaOptions, final String... launcher) throws IOException {
        final var command = new ArrayList<>(List.of(launcher));
        command.addAll(List.of(home.resolve("bin/karaf").toString(), "server"));
        final var builder = new ProcessBuilder(command)
            .directory(home.toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.appendTo(home.resolve("console.log").toFile()));
        // The script then becomes the JVM, so that signals reach it
        builder.environment().put("KARAF_EXEC", "exec");
        builder.environment().put("EXTRA_JAVA_OPTS", javaOptions);
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        if (process == null) {
            Runtime.getRuntime().addShutdownHook(new Thread(this::close));
        }
        final var started = builder.start();
        process = started;
        return started;
    }

    /** Stops the controller in order. It can be started again. */
    @Override
    public synchronized void close() {
        final var running = process;
        if (running != null) {
            running.destroy();
            running.onExit().completeOnTimeout(running, STOP_LIMIT.toSeconds(), TimeUnit.SECONDS).join();
            running.destroyForcibly().onExit().join();
        }
    }

    private void listenOn(final Ports ports) throws IOException {
        configure("org.ops4j.pax.web.cfg", "org.osgi.service.http.port", ports.http);
        configure("org.apache.karaf.shell.cfg", "sshPort", ports.ssh);
        configure("io.mplste.traps.cfg", "port", ports.traps);
        configure("org.apache.karaf.management.cfg", "rmiRegistryPort", LoopbackPorts.freeTcp());
        configure("org.apache.karaf.management.cfg", "rmiServerPort", LoopbackPorts.freeTcp());
        final var initial = Files.createDirectories(home.resolve("configuration/initial"));
        Files.writeString(initial.resolve("akka.conf"), """
            odl-cluster-data.akka {
              remote.artery.canonical { hostname = "127.0.0.1", port = PORT }
              cluster.seed-nodes = ["akka://opendaylight-cluster-data@127.0.0.1:PORT"]
              cluster.roles = ["member-1"]
              persistence.snapshot-store.local { use-lz4-compression = false, lz4-blocksize = 256KB }
              disable-default-actor-system-quarantined-event-handling = false
            }
            """.replace("PORT", Integer.toString(LoopbackPorts.freeTcp())));
    }

    private static void copy(final Path from, final Path to) throws IOException {
        try (var paths = Files.walk(from)) {
            for (var path : paths.toList()) {
                Files.copy(path, to.resolve(from.relativize(path).toString()), StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
    }

    /** Does not follow links, so the distribution itself is safe. */
    private static void delete(final Path folder) throws IOException {
        if (Files.exists(folder)) {
            MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
        }
    }
}
