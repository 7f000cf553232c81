/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.mplste.it.harness.KarafShell;
import io.mplste.it.harness.RestconfClient;
import io.mplste.lab.demo.Demo;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the demo, what it tells its user to try, and the examples of the docs. Needs bash and curl. */
@Tag("external")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class DemoIT {
    private static final Path OUTPUT = Path.of("target", "demo.txt");
    private static final Pattern BLOCK = Pattern.compile("(?ms)^ *```(sh|karaf)\n(.*?)^ *```");
    private static final Pattern REQUEST = Pattern.compile("\\bcurl |^(rest|rpc) ", Pattern.MULTILINE);
    /** Makes an HTTP error fail the script, and lets a stream be followed for a moment. */
    private static final String STRICT = """
        set -eo pipefail
        curl() {
          if [[ $* == *text/event-stream* ]]; then command curl --max-time 2 "$@" || [[ $? == 28 ]]
          else command curl -w '%{stderr}%{http_code}' "$@" 2>status && [[ $(<status) == 2* ]]; fi
        }
        """;

    private Process demo;
    private String httpPort;
    private RestconfClient restconf;

    @BeforeAll
    void start() throws IOException {
        demo = new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp", System.getProperty("java.class.path"), Demo.class.getName(),
            System.getProperty("mplste.distribution"), "target/demo", "--free-ports")
            .redirectErrorStream(true).redirectOutput(OUTPUT.toFile()).start();
        await().atMost(Duration.ofMinutes(6)).until(() -> !demo.isAlive() || output().contains("Ctrl-C"));
        assertThat(output()).contains("Ctrl-C");
        httpPort = printed("http://127.0.0.1:(\\d+)/");
        restconf = new RestconfClient(URI.create("http://127.0.0.1:" + httpPort), "admin", "admin");
    }

    @AfterAll
    void stop() {
        demo.descendants().forEach(ProcessHandle::destroyForcibly);
        demo.destroyForcibly();
    }

    @Test
    @Order(1)
    void sampleIntentIsInSyncAndThePrintedRequestsWork() throws IOException, InterruptedException {
        assertThat(restconf.get("mplste-intent:intent/device=pe1").findValuesAsText("state")).hasSize(5)
            .containsOnly("in-sync");
        final var lines = output().lines().filter(line -> line.contains("curl ")).toList();
        assertThat(lines).hasSize(5);
        runScript(String.join("\n", lines));
    }

    @ParameterizedTest
    @MethodSource("pages")
    @Order(2)
    void examplesOfTheDocsWork(final Path page) throws IOException, InterruptedException {
        final var requests = blocks(page, "sh").filter(block -> REQUEST.matcher(block).find())
            .collect(Collectors.joining("\n"));
        runScript(requests.replace(":8181", ":" + httpPort).replace("16100", routerPort()));
        try (var ssh = KarafShell.to(Integer.parseInt(printed("ssh -p (\\d+)")))) {
            for (var command : blocks(page, "karaf").flatMap(String::lines).toList()) {
                final var result = ssh.run(command.replace("16100", routerPort()));
                assertThat(result.status()).as("%s: %s", command, result.out()).isZero();
            }
        }
    }

    @Test
    @Order(3)
    void endingTheDemoEndsAllThatItStarted() {
        final var started = demo.descendants().toList();
        assertThat(started).isNotEmpty();

        demo.destroy();

        await().atMost(Duration.ofMinutes(2)).until(() -> !demo.isAlive());
        assertThat(started).noneMatch(ProcessHandle::isAlive);
    }

    static Stream<Path> pages() throws IOException {
        try (var docs = Files.list(Path.of("..", "docs"))) {
            return Stream.concat(Stream.of(Path.of("..", "README.md")), docs.sorted().toList().stream())
                .filter(page -> page.toString().endsWith(".md"))
                .filter(page -> blocks(page, "karaf").findAny().isPresent()
                    || blocks(page, "sh").anyMatch(REQUEST.asPredicate()));
        }
    }

    private static Stream<String> blocks(final Path page, final String language) {
        return BLOCK.matcher(read(page)).results().filter(block -> language.equals(block.group(1)))
            .map(block -> block.group(2));
    }

    private static void runScript(final String script) throws IOException, InterruptedException {
        assertThat(script).as("an example that adds a device beyond loopback")
            .doesNotContainPattern("\"host\": *\"(?!127\\.0\\.0\\.1\")");
        final var log = Path.of("target", "example.txt");
        final int status = new ProcessBuilder("bash", "-xc", STRICT + script).directory(new File("target"))
            .redirectErrorStream(true).redirectOutput(log.toFile()).start().waitFor();
        assertThat(status).as(() -> read(log).replaceFirst("(?s).*(.{2000})$", "$1")).isZero();
    }

    private String routerPort() {
        return restconf.get("mplste-devices:devices/device=pe1").path("port").asText();
    }

    private static String printed(final String pattern) {
        return Pattern.compile(pattern).matcher(output()).results().findFirst().orElseThrow().group(1);
    }

    private static String output() {
        return read(OUTPUT);
    }

    private static String read(final Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
