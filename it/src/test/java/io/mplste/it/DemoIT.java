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

import io.mplste.it.docs.MarkdownPage;
import io.mplste.it.docs.MarkdownPage.CodeBlock;
import io.mplste.it.docs.ShownReply;
import io.mplste.it.harness.KarafShell;
import io.mplste.it.harness.RestconfClient;
import io.mplste.lab.demo.Demo;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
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

/** Runs the demo, what it tells its user to try, the tutorial and the docs' examples. Needs bash and curl. */
@Tag("external")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class DemoIT {
    private static final Path OUTPUT = Path.of("target", "demo.txt");
    private static final MarkdownPage TUTORIAL = MarkdownPage.at("docs/guide/tutorial.md");
    private static final Pattern REQUEST = Pattern.compile("\\bcurl |^rest ", Pattern.MULTILINE);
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

    /** Runs each block in order. A block of text or JSON is the reply to the block before it. */
    @Test
    @Order(2)
    void tutorialShowsTheRealReplies() throws IOException, InterruptedException {
        final var blocks = TUTORIAL.codeBlocks();
        assertThat(blocks).anyMatch(ShownReply::isReply);
        try (var ssh = shell()) {
            ssh.awaitCommands();
            for (int i = 0; i < blocks.size(); i++) {
                final var step = blocks.get(i);
                if (i + 1 < blocks.size() && ShownReply.isReply(blocks.get(i + 1))) {
                    assertReply(step, new ShownReply(blocks.get(++i)), ssh);
                } else {
                    runStep(step, ssh);
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    @Order(3)
    void examplesOfTheDocsWork(final MarkdownPage page) throws IOException, InterruptedException {
        runScript(forThisDemo(restFunction()
            + page.code("sh").filter(REQUEST.asPredicate()).collect(Collectors.joining("\n"))));
        try (var ssh = shell()) {
            for (var command : page.code("karaf").flatMap(String::lines).toList()) {
                final var result = ssh.run(forThisDemo(command));
                assertThat(result.status()).as("%s: %s", command, result.out()).isZero();
            }
        }
    }

    @Test
    @Order(4)
    void endingTheDemoEndsAllThatItStarted() {
        final var started = demo.descendants().toList();
        assertThat(started).isNotEmpty();

        demo.destroy();

        await().atMost(Duration.ofMinutes(2)).until(() -> !demo.isAlive());
        assertThat(started).noneMatch(ProcessHandle::isAlive);
    }

    static Stream<MarkdownPage> pages() throws IOException {
        return MarkdownPage.all().stream().filter(page -> !page.equals(TUTORIAL))
            .filter(page -> page.code("karaf").findAny().isPresent()
                || page.code("sh").anyMatch(REQUEST.asPredicate()));
    }

    /** The network takes a moment to react, so a step that only reads is repeated until its reply matches. */
    private void assertReply(final CodeBlock step, final ShownReply reply, final KarafShell ssh)
            throws IOException, InterruptedException {
        if ("demo".equals(step.language()) || step.text().contains(":apply")) {
            reply.assertMatches(runStep(step, ssh));
        } else {
            await(step.text().strip()).pollDelay(Duration.ZERO).pollInterval(Duration.ofSeconds(1))
                .atMost(Duration.ofMinutes(1)).untilAsserted(() -> reply.assertMatches(runStep(step, ssh)));
        }
    }

    private String runStep(final CodeBlock step, final KarafShell ssh) throws IOException, InterruptedException {
        final var text = forThisDemo(step.text());
        return switch (step.language()) {
            case "karaf" -> ssh.run(text.strip()).out();
            case "sh" -> runScript(text);
            case "demo" -> typeIntoDemo(text);
            // For the reader alone, such as the commands that start the demo
            case "bash", "mermaid" -> "";
            default -> throw new AssertionError("The tutorial has a block that is no step: " + step);
        };
    }

    /** Types one line into the demo's console, and returns its answer. */
    private String typeIntoDemo(final String line) throws IOException {
        final int seen = output().length();
        demo.getOutputStream().write(line.getBytes(StandardCharsets.UTF_8));
        demo.getOutputStream().flush();
        return await().until(() -> output().substring(seen), answer -> answer.endsWith("\n"));
    }

    /** Puts this demo's ports in place of the standard ones, and keeps the examples' files in the build's folder. */
    private String forThisDemo(final String example) {
        return example.replace(":8181", ":" + httpPort).replace("16100", routerPort())
            .replace("/tmp/", Path.of("target").toAbsolutePath() + "/");
    }

    /** The shell function that all pages use. */
    private static String restFunction() {
        return MarkdownPage.at("docs/reference/restconf.md").code("sh").filter(block -> block.startsWith("rest()"))
            .findFirst().orElseThrow();
    }

    private static KarafShell shell() throws IOException {
        return KarafShell.to(Integer.parseInt(printed("ssh -p (\\d+)")));
    }

    /** Returns what the script printed on standard output. */
    private static String runScript(final String script) throws IOException, InterruptedException {
        assertThat(script).as("an example that adds a device beyond loopback")
            .doesNotContainPattern("\"host\": *\"(?!127\\.0\\.0\\.1\")");
        final var log = Path.of("target", "example.txt");
        final var replies = Path.of("target", "example-replies.txt");
        final int status = new ProcessBuilder("bash", "-xc", STRICT + script).directory(new File("target"))
            .redirectOutput(replies.toFile()).redirectError(log.toFile()).start().waitFor();
        assertThat(status).as(() -> tail(log) + tail(replies)).isZero();
        return read(replies);
    }

    private static String tail(final Path file) {
        final var text = read(file);
        return text.substring(Math.max(0, text.length() - 2000));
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
