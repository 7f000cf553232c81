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
import java.security.SecureRandom;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** A copy of the built distribution in a folder of its own, and the process that runs it. */
public final class ControllerInstallation implements AutoCloseable {
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final Duration STOP_LIMIT = Duration.ofMinutes(1);

    /** The loopback ports that users reach. The cluster and JMX ports are free ones. */
    public record Ports(int http, int ssh, int traps) {
        /** OpenDaylight's usual ports for the first controller, which is number 0, and the next ones for the others. */
        static Ports standard(final int number) {
            return new Ports(8181 + number, 8101 + number, 1162 + number);
        }

        public static Ports free() {
            return new Ports(LoopbackPorts.freeTcp(), LoopbackPorts.freeTcp(), LoopbackPorts.freeUdp());
        }
    }

    private final Path home;
    private Optional<Process> process = Optional.empty();

    private ControllerInstallation(final Path home) {
        this.home = home;
    }

    /** Installs into a folder, in place of whatever it held. */
    public static ControllerInstallation of(final Path distribution, final Path folder, final Ports ports)
            throws IOException {
        final var home = folder.toAbsolutePath();
        if (Files.exists(home)) {
            // Does not follow links, so the distribution itself is safe
            MoreFiles.deleteRecursively(home, RecursiveDeleteOption.ALLOW_INSECURE);
        }
        Files.createDirectories(home.resolve("data/tmp"));
        for (var part : List.of("bin", "configuration", "etc", "lib")) {
            copy(distribution.resolve(part), home.resolve(part));
        }
        Files.createSymbolicLink(home.resolve("system"), distribution.toRealPath().resolve("system"));
        return at(home, ports);
    }

    /** Uses a distribution in place, and changes its ports. */
    public static ControllerInstallation at(final Path home, final Ports ports) throws IOException {
        final var installation = new ControllerInstallation(home);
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

    /** Makes the controller a member of a cluster. Call it before the first start. */
    public void join(final ClusterMemberSpec memberSpec) throws IOException {
        memberSpec.writeTo(Files.createDirectories(home.resolve("configuration/initial")));
    }

    /** Gives the members of a cluster one new key for credentials, so that each can decrypt what another stored. */
    public static void shareKey(final Collection<ControllerInstallation> members) throws IOException {
        final var key = new byte[32];
        RANDOM.nextBytes(key);
        for (var member : members) {
            // A temporary file is readable by its owner alone
            final var temporary = Files.createTempFile(member.home.resolve("etc"), "mplste", ".tmp");
            Files.writeString(temporary, Base64.getEncoder().encodeToString(key) + "\n");
            Files.move(temporary, member.home.resolve("etc/mplste.key"));
        }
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
        if (process.isEmpty()) {
            Runtime.getRuntime().addShutdownHook(new Thread(this::close));
        }
        final var started = builder.start();
        process = Optional.of(started);
        return started;
    }

    /** Stops the controller gracefully. It can be started again. */
    @Override
    public synchronized void close() {
        process.ifPresent(running -> {
            running.destroy();
            running.onExit().completeOnTimeout(running, STOP_LIMIT.toSeconds(), TimeUnit.SECONDS).join();
            running.destroyForcibly().onExit().join();
        });
    }

    private void listenOn(final Ports ports) throws IOException {
        configure("org.ops4j.pax.web.cfg", "org.osgi.service.http.port", ports.http);
        configure("org.apache.karaf.shell.cfg", "sshPort", ports.ssh);
        configure("io.mplste.traps.cfg", "port", ports.traps);
        configure("org.apache.karaf.management.cfg", "rmiRegistryPort", LoopbackPorts.freeTcp());
        configure("org.apache.karaf.management.cfg", "rmiServerPort", LoopbackPorts.freeTcp());
        join(ClusterMemberSpec.standalone());
    }

    private static void copy(final Path from, final Path to) throws IOException {
        try (var paths = Files.walk(from)) {
            for (var path : paths.toList()) {
                Files.copy(path, to.resolve(from.relativize(path).toString()), StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
    }
}
