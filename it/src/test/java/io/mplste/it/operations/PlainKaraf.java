/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.common.base.Stopwatch;
import io.mplste.it.harness.KarafShell;
import io.mplste.lab.demo.ControllerInstallation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** An OpenDaylight that was built without mplste, and what its operator has to see to. */
final class PlainKaraf implements AutoCloseable {
    private static final Duration AAA_TIMEOUT = Duration.ofSeconds(20);
    private static final Map<String, String> AAA_SERVICE_BY_BUNDLE = Map.of(
        "org.opendaylight.aaa.password-service-impl", "PasswordHashService",
        "org.opendaylight.aaa.encrypt-service-impl", "AAAEncryptionService");

    private final ControllerInstallation.Ports ports;
    private final ControllerInstallation installation;

    PlainKaraf(final ControllerInstallation.Ports ports) throws IOException {
        this.ports = ports;
        final var built = ProcessInspector.root().resolve("it/plain-karaf/target/assembly");
        assertThat(built.resolve("system/io/mplste")).doesNotExist();
        installation = ControllerInstallation.of(built, Path.of("target", "controllers", "plain"), ports);
        final var home = installation.home();
        // Karaf keeps what it installs in system/, so that must not be a link to the build
        Files.delete(home.resolve("system"));
        ProcessInspector.run("cp", "--recursive", built.resolve("system").toString(), home.toString());

        // A stock Karaf listens on every address, and can empty a settings file as it starts
        Files.writeString(home.resolve("etc/org.ops4j.pax.web.cfg"),
            "org.ops4j.pax.web.listening.addresses = 127.0.0.1\norg.osgi.service.http.port = " + ports.http() + "\n");
        installation.configure("org.apache.karaf.shell.cfg", "sshHost", "127.0.0.1");
        installation.configure("custom.properties", "felix.fileinstall.enableConfigSave", false);
        // As docs/guide/operations.md tells
        installation.configure("org.opendaylight.netconf.yanglib.cfg", "urlProvider.cardinality.minimum", 1);
        installation.configure("org.opendaylight.restconf.server.mdsal.MdsalRestconfServer.cfg",
            "localRpcs.cardinality.minimum", 3);
    }

    /** Returns the ID of the process, once its RESTCONF answers. */
    long start() throws IOException {
        final long pid = launch(0);
        final var restconf = SmokeCheck.restconf(ports);
        final var waiting = Stopwatch.createStarted();
        await("RESTCONF; see " + installation.log()).atMost(SmokeCheck.TIMEOUT).pollInterval(Duration.ofSeconds(1))
            .ignoreException(UncheckedIOException.class).until(() -> {
                if (waiting.elapsed().compareTo(AAA_TIMEOUT) > 0) {
                    restartStalledAaa();
                    waiting.reset().start();
                }
                return restconf.send("GET", "yang-library-version", "").status() == 200;
            });
        return pid;
    }

    void shell(final String command) throws IOException {
        try (var ssh = KarafShell.to(ports.ssh())) {
            ssh.ok(command);
        }
    }

    /** Runs a command that brings or removes YANG modules, and returns once another such change is safe. */
    void changeFeatures(final String command) throws IOException {
        final long starts = datastoreStarts();
        shell(command);
        awaitDatastore(starts);
    }

    /** Follows docs/guide/operations.md, and returns once the datastore runs again. */
    void installJournal() throws IOException {
        shell("bundle:install " + ProcessInspector.built("impl/journal/target", "mplste-journal-*[0-9].jar").toUri());
        installation.close();
        installation.configure("system.properties", "odl-cluster-data.akka.persistence.journal.segmented-file.class",
            "io.mplste.journal.CrashRecoveryJournal");
        launch(datastoreStarts());
    }

    List<String> logLinesWith(final String text) throws IOException {
        return Files.readAllLines(installation.log(), StandardCharsets.ISO_8859_1).stream()
            .filter(line -> line.contains(text)).toList();
    }

    @Override
    public void close() {
        installation.close();
    }

    private long launch(final long earlierStarts) throws IOException {
        final long pid = installation.start("-XX:TieredStopAtLevel=1 -Duser.home=" + installation.home()).pid();
        awaitDatastore(earlierStarts);
        return pid;
    }

    /** AAA can miss its configuration at start. The plugin mends that, but is not installed yet. */
    private void restartStalledAaa() throws IOException {
        try (var ssh = KarafShell.to(ports.ssh())) {
            AAA_SERVICE_BY_BUNDLE.forEach((bundle, service) -> {
                if (ssh.ok("service:list " + service).out().isBlank()) {
                    ssh.ok("bundle:restart " + bundle);
                }
            });
        }
    }

    private void awaitDatastore(final long earlierStarts) {
        await("the datastore; see " + installation.log()).atMost(SmokeCheck.TIMEOUT).pollInterval(Duration.ofSeconds(1))
            .until(() -> Files.exists(installation.log()) && datastoreStarts() > earlierStarts);
    }

    /** The YANG library writer follows each datastore, and a change that stops it half started never ends. */
    private long datastoreStarts() throws IOException {
        return logLinesWith("ietf-yang-library writer started").size();
    }
}
