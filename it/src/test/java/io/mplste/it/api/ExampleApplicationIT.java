/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.api;

import static io.mplste.it.harness.RestconfClient.entries;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.CharMatcher;
import com.google.common.collect.MoreCollectors;
import io.mplste.it.docs.MarkdownPage;
import io.mplste.it.harness.BuiltDistribution;
import io.mplste.it.harness.ControllerProcess;
import io.mplste.it.harness.KarafShell;
import io.mplste.it.harness.RestconfClient;
import io.mplste.it.harness.SharedController;
import io.mplste.lab.Lab;
import io.mplste.lab.topology.Topology;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Installs and configures examples/application with the commands and the settings that its page shows. */
@ExtendWith(SharedController.class)
class ExampleApplicationIT {
    private static final MarkdownPage PAGE = MarkdownPage.at("docs/guide/java-api.md");
    private static final Path EXAMPLE = BuiltDistribution.sourceRoot().resolve("examples/application");
    private static final Duration TIMEOUT = Duration.ofMinutes(1);
    private static final String TRIANGLE = """
        routers: [{name: pe1}, {name: pe2}, {name: p}]
        links: [{ends: [pe1, pe2]}, {ends: [pe1, p]}, {ends: [p, pe2]}]
        """;

    private final ControllerProcess controller;
    private final RestconfClient restconf;

    ExampleApplicationIT(final ControllerProcess controller) {
        this.controller = controller;
        restconf = controller.restconf();
    }

    @Test
    void thePageShowsTheExamplesOwnSource() throws IOException {
        final var source = Files.readString(EXAMPLE.resolve("src/main/java/io/mplste/example/ShortestPathTunnel.java"));
        assertThat(PAGE.code("java")).isNotEmpty().allSatisfy(shown -> assertThat(source).contains(shown));

        final var pom = Files.readString(EXAMPLE.resolve("pom.xml"));
        assertThat(PAGE.code("xml")).isNotEmpty()
            .allSatisfy(shown -> assertThat(withoutWhitespace(pom)).contains(withoutWhitespace(shown)));
    }

    @Test
    void theApplicationKeepsItsTunnelOnTheShortestPath() throws IOException {
        final var settings = controller.home().resolve("etc/io.mplste.example.cfg");
        try (var lab = Lab.start(Topology.parse(TRIANGLE)); var shell = KarafShell.to(controller.sshPort())) {
            final var head = lab.router("pe1");
            restconf.setCommunity("lab", "private");
            lab.routers().forEach(router -> restconf.addDevice(router.name(), router.port(), "lab"));

            shell.ok(shownCommand("bundle:install").replace("/path/to", EXAMPLE.resolve("target").toString()));
            try {
                pollAll(lab);
                assertThat(head.setCount()).as("SETs without a configuration").isZero();

                Files.writeString(settings, PAGE.code("properties").collect(MoreCollectors.onlyElement()));
                awaitTunnel(lab, "pe1", "pe2");

                lab.failLink("pe1-pe2");
                pollAll(lab);
                awaitTunnel(lab, "pe1", "p", "pe2");

                restconf.addDevice("pe1", head.port(), "lab", "\"monitor-only\":true");
                restconf.poll("pe1");
                final long sets = head.setCount();
                lab.restoreLink("pe1-pe2");
                pollAll(lab);
                // The application logs a tag only for a ServiceException
                await().atMost(TIMEOUT).untilAsserted(() -> assertThat(applicationLog())
                    .anyMatch(line -> line.endsWith("resource-denied: Device 'pe1' is monitor-only")));
                assertThat(head.setCount()).isEqualTo(sets);
            } finally {
                shell.ok(shownCommand("bundle:uninstall"));
                Files.deleteIfExists(settings);
            }
            assertThat(shell.ok("bundle:list -s").out()).doesNotContain("example-application");
            assertThat(head.walk("teTunnelName")).as("the tunnel outlasts the application").containsValue("example");
        }
    }

    /** Waits until the tunnel is in sync, and is signalled through these routers on explicit hops. */
    private void awaitTunnel(final Lab lab, final String... routers) {
        final var head = lab.router("pe1");
        final var ids = Stream.of(routers).map(name -> lab.router(name).id()).toList();
        await().atMost(TIMEOUT).untilAsserted(() -> {
            final var intent = restconf.get("mplste-intent:intent/device=pe1/tunnel=example");
            assertThat(intent.at("/path/0/hop")).as("%s", applicationLog()).hasSize(routers.length - 1);
            assertThat(intent.at("/status/state").asText()).as("%s", intent).isEqualTo("in-sync");

            restconf.poll("pe1");
            final var route = restconf.call("mplste-paths:tunnel-route", "{\"device\":\"pe1\",\"tunnel\":\"example\"}");
            assertThat(entries(route.at("/path/0/node")).map(JsonNode::asText)).containsExactlyElementsOf(ids);
        });
        assertThat(head.walk("teTunnelName").values()).containsExactly("example");
        assertThat(restconf.get("mplste-network:network/device=pe1/tunnel=example").at("/path/0/configured-route/hop"))
            .hasSize(routers.length - 1);
        assertThat(restconf.call("mplste-intent:check-sync", "{}").path("in-sync").asBoolean()).isTrue();
    }

    private void pollAll(final Lab lab) {
        lab.routers().forEach(router -> restconf.poll(router.name()));
    }

    private List<String> applicationLog() throws IOException {
        return Files.readAllLines(controller.log()).stream().filter(line -> line.contains("ShortestPathTunnel"))
            .toList();
    }

    private static String shownCommand(final String name) {
        return PAGE.code("bash").flatMap(String::lines).filter(line -> line.startsWith(name))
            .collect(MoreCollectors.onlyElement());
    }

    private static String withoutWhitespace(final String text) {
        return CharMatcher.whitespace().removeFrom(text);
    }
}
