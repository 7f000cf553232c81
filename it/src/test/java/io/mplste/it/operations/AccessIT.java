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

import io.mplste.it.harness.ControllerProcess;
import io.mplste.it.harness.KarafShell;
import io.mplste.it.harness.RestconfClient;
import io.mplste.it.harness.SharedController;
import io.mplste.lab.Lab;
import io.mplste.lab.topology.Topology;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The read-only role, and writes that another site starts. */
@ExtendWith(SharedController.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class AccessIT {
    private static final String PASSWORD = "only-for-looking";
    private static final String SET_CREDENTIALS = "/rests/operations/mplste-devices:set-credentials";
    private static final byte[] CREDENTIALS =
        "{\"input\":{\"name\":\"access\",\"community\":\"private\"}}".getBytes(StandardCharsets.UTF_8);

    private URI server;
    private RestconfClient admin;
    private RestconfClient viewer;
    private Lab lab;
    private KarafShell ssh;

    @BeforeAll
    void addViewer(final ControllerProcess controller) throws IOException {
        server = URI.create("http://127.0.0.1:" + controller.httpPort());
        admin = controller.restconf();
        viewer = new RestconfClient(server, "noc", PASSWORD);
        ssh = KarafShell.to(controller.sshPort());
        await().atMost(Duration.ofMinutes(1)).until(() -> ssh.run("mplste:devices").status() == 0);
        ssh.ok("mplste:set-login --role read-only noc", PASSWORD);
        lab = Lab.start(Topology.builtIn("pair"));
        admin.setCommunity("lab", "private");
        admin.addDevice("pe1", lab.router("pe1").port(), "lab");
        admin.poll("pe1");
    }

    @AfterAll
    void stop() throws IOException {
        ssh.close();
        lab.close();
    }

    @Test
    void viewerSeesStateAndComputes() {
        for (var tree : List.of("mplste-devices:devices", "mplste-network:network", "mplste-mibs:mibs",
                "mplste-ted:ted", "mplste-ted%3Ated", "network-topology:network-topology")) {
            assertThat(viewer.get(tree)).as(tree).isNotEmpty();
        }
        assertThat(viewer.call("mplste-paths:compute-path", "{\"source\":\"pe1\",\"destination\":\"192.0.2.2\"}")
            .path("path")).hasSize(1);
        assertThat(viewer.call("mplste-paths:what-if", "{\"node\":[\"192.0.2.2\"]}").path("lost-tunnels").asInt())
            .as("two of pe1, and one that ends there").isEqualTo(3);
        for (var page : List.of("/mplste/", "/mplste/metrics", "/openapi/explorer/index.html")) {
            assertThat(viewer.send(viewer.request(page).build()).status()).as(page).isEqualTo(200);
        }
    }

    @Test
    void viewerOptimisesButCannotCommit() {
        assertThat(viewer.call("mplste-planning:optimize", "{\"commit\":false}").has("utilization-after")).isTrue();

        final var reply = viewer.send("POST", "operations/mplste-planning:optimize", "{\"input\":{\"commit\":true}}");
        assertThat(reply.status()).isEqualTo(403);
        assertThat(reply.text()).contains("commit needs the admin role");
    }

    @ParameterizedTest
    @CsvSource({"GET,data", "GET,data/mplste-secrets:secrets",
        "GET,data/aaa-encrypt-service-config:aaa-encrypt-service-config",
        "GET,data/mplste-ted:ted/../mplste-secrets:secrets", "PUT,data/mplste-intent:intent/device=pe1",
        "PATCH,data/mplste-devices:devices", "DELETE,data/mplste-devices:devices/device=pe1", "POST,data",
        "POST,operations/mplste-intent:apply", "POST,operations/mplste-intent:adopt",
        "POST,operations/mplste-paths:reroute", "POST,operations/mplste-devices:set-credentials",
        "POST,operations/mplste-devices:delete-credentials", "POST,operations/mplste-devices:discover",
        "POST,operations/mplste-devices:cancel-discovery", "POST,operations/mplste-planning:end-maintenance",
        "POST,operations/sal-remote:create-data-change-event-subscription"})
    void viewerIsRefused(final String method, final String path) {
        final var reply = viewer.send(method, path, "");

        assertThat(reply.status()).isEqualTo(403);
        assertThat(reply.json().findValuesAsText("error-message")).singleElement().asString().contains("read-only");
    }

    @Test
    void loginEndsWithItsPasswordAndWithItsRemoval() {
        ssh.ok("mplste:set-login --role admin ops", "the-first-password");
        final var first = new RestconfClient(server, "ops", "the-first-password");
        first.setCommunity("access", "private");

        ssh.ok("mplste:set-login --role read-only ops", "the-second-password");
        final var second = new RestconfClient(server, "ops", "the-second-password");
        assertThat(write(first).status()).isEqualTo(401);
        assertThat(write(second).status()).isEqualTo(403);

        ssh.ok("mplste:remove-login ops");
        assertThat(second.send("GET", "data/mplste-ted:ted", "").status()).isEqualTo(401);
    }

    @ParameterizedTest
    @CsvSource({"Sec-Fetch-Site,cross-site,403", "Sec-Fetch-Site,same-site,403", "Sec-Fetch-Site,same-origin,204",
        "Origin,https://evil.example,403", "Origin,http://127.0.0.1:1,403", "Origin,null,403", "Origin,OWN,204"})
    void onlyOurOwnPagesMayWrite(final String header, final String value, final int status) {
        assertThat(write(admin, header, value.replace("OWN", server.toString())).status()).isEqualTo(status);
    }

    @Test
    void bodyOfUnknownLengthIsTaken() {
        assertThat(admin.send(admin.request(SET_CREDENTIALS).header("Content-Type", "application/json")
            .POST(BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(CREDENTIALS))).build()).status())
            .isEqualTo(204);
    }

    private static RestconfClient.Reply write(final RestconfClient client) {
        return write(client, "Accept", "application/json");
    }

    private static RestconfClient.Reply write(final RestconfClient client, final String header, final String value) {
        return client.send(client.request(SET_CREDENTIALS).headers("Content-Type", "application/json", header, value)
            .POST(BodyPublishers.ofByteArray(CREDENTIALS)).build());
    }
}
