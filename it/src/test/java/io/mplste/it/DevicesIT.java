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

import com.fasterxml.jackson.databind.JsonNode;
import io.mplste.it.harness.ControllerProcess;
import io.mplste.it.harness.RestconfClient;
import io.mplste.it.harness.SharedController;
import io.mplste.lab.Lab;
import io.mplste.lab.topology.Topology;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(SharedController.class)
class DevicesIT {
    private static final Duration TIMEOUT = Duration.ofMinutes(1);
    private static final String USERS = """
        users: [{name: ops, auth: sha256, auth-password: auth-secret-1, priv: aes256, priv-password: priv-secret-1}]""";

    private final RestconfClient restconf;
    private Lab lab;

    DevicesIT(final RestconfClient restconf) {
        this.restconf = restconf;
    }

    @BeforeEach
    void startLab() throws IOException {
        lab = Lab.start(Topology.builtIn("pair").withAll(USERS));
        restconf.setCommunity("lab", "private");
    }

    @AfterEach
    void stopLab() throws IOException {
        restconf.delete("mplste-devices:devices");
        await().atMost(TIMEOUT).until(() -> restconf.get("mplste-network:network").isEmpty());
        lab.close();
    }

    @Test
    void pollRightAfterThePutFillsEveryTreeAndDeletingEmptiesThem() {
        restconf.addDevice("pe1", port(), "lab");

        assertThat(restconf.poll("pe1").path("state").asText()).isEqualTo("reachable");
        assertThat(entry(status().path("mib"), "name", "TE-MIB").path("state").asText()).isEqualTo("ok");
        assertThat(entry(status().path("mib"), "name", "PW-STD-MIB").path("state").asText()).isEqualTo("unsupported");
        assertThat(restconf.get("mplste-mibs:mibs/device=pe1").findValuesAsText("teTunnelName"))
            .containsExactlyInAnyOrder("to-pe2", "to-pe2-b");
        assertThat(entry(network().path("interface"), "name", "ge0").path("if-index").asLong())
            .isEqualTo(lab.router("pe1").ifIndex("ge0"));
        assertThat(restconf.get("mplste-ted:ted").path("link").findValuesAsText("source"))
            .containsExactlyInAnyOrder("192.0.2.1", "192.0.2.2");

        restconf.delete("mplste-devices:devices/device=pe1");

        await().atMost(TIMEOUT).until(() -> status().isMissingNode() && network().isMissingNode()
            && restconf.get("mplste-mibs:mibs/device=pe1").isMissingNode()
            && restconf.get("mplste-ted:ted").path("link").isEmpty());
    }

    @Test
    void silentDeviceKeepsItsDataMarkedStaleAndComesBackByItself() {
        restconf.addDevice("pe1", port(), "lab", "\"timeout\":500", "\"retries\":0", "\"poll-interval\":1");
        await().atMost(TIMEOUT).until(() -> network().path("tunnel").size() == 3);

        lab.router("pe1").inject("silent");

        assertThat(restconf.poll("pe1").path("reason").asText()).startsWith("No answer from 127.0.0.1:" + port());
        assertThat(status().path("state").asText()).isEqualTo("unreachable");
        assertThat(network().path("stale").asBoolean()).isTrue();
        assertThat(network().path("tunnel")).hasSize(3);
        assertThat(Instant.parse(network().path("read-at").asText()))
            .isBefore(Instant.parse(status().path("last-attempt").asText()));

        lab.router("pe1").heal();
        await().atMost(TIMEOUT).until(() -> !network().path("stale").asBoolean());
    }

    @Test
    void credentialsTakeEffectWhenSetAndAreNeverShown(final ControllerProcess controller) throws IOException {
        restconf.addDevice("pe1", port(), "v3");
        assertThat(restconf.poll("pe1").toString()).contains("misconfigured", "No credentials are named 'v3'");

        setUser("wrong-secret-1");
        assertThat(restconf.poll("pe1").path("state").asText()).isEqualTo("authentication-failed");

        setUser("auth-secret-1");
        await().atMost(TIMEOUT).until(() -> "reachable".equals(status().path("state").asText()));

        final var shown = restconf.get("mplste-devices:devices").toString() + Files.readString(controller.log());
        final var stored = new String(
            restconf.get("mplste-secrets:secrets/secret=v3").path("sealed").binaryValue(), StandardCharsets.ISO_8859_1);
        assertThat(shown).contains("aes-256");
        assertThat(shown + stored).doesNotContain("-secret-1");
        assertThat(restconf.send("POST", "operations/mplste-devices:delete-credentials",
            "{\"input\":{\"name\":\"v3\"}}").text()).contains("in-use", "pe1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        "community":"a","user":"b"                                           | either a community
        "user":"b","auth-protocol":"sha"                                     | go together
        "user":"b","auth-protocol":"sha","auth-password":"short"             | at least 8
        "user":"b","priv-protocol":"aes-128","priv-password":"long-enough-1" | needs authentication
        """)
    void badCredentialsAreRefusedWithTheCause(final String members, final String cause) {
        final var reply = restconf.send("POST", "operations/mplste-devices:set-credentials",
            "{\"input\":{\"name\":\"bad\"," + members + "}}");

        assertThat(reply.status()).isEqualTo(400);
        assertThat(reply.text()).contains(cause).doesNotContain("short", "long-enough");
    }

    @Test
    void hostNameIsResolved() {
        restconf.put("mplste-devices:devices/device=pe1",
            "{\"device\":[{\"name\":\"pe1\",\"host\":\"localhost\",\"credentials\":\"lab\",\"port\":" + port() + "}]}");

        assertThat(restconf.poll("pe1").path("state").asText()).isEqualTo("reachable");
    }

    @Test
    void pollsRecoverOnceTheKeyIsPutBack(final ControllerProcess controller) throws IOException {
        final var key = controller.home().resolve("etc/mplste.key");
        final var aside = Files.move(key, key.resolveSibling("aside.key"));
        try {
            restconf.addDevice("pe1", port(), "lab", "\"poll-interval\":86400");
            await().atMost(TIMEOUT).until(() -> status().path("reason").asText().contains("restore the mplste.key"));
        } finally {
            Files.move(aside, key);
        }

        await().atMost(TIMEOUT).until(() -> "reachable".equals(status().path("state").asText()));
    }

    @Test
    void weakAndMissingCredentialsAreWarnedOfAndThoseOfTrapsStay() {
        restconf.addDevice("pe1", port(), "lab", "\"trap-credentials\":\"old\"");
        assertThat(restconf.poll("pe1").path("state").asText()).isEqualTo("reachable");
        assertThat(status().path("warning").toString()).contains("trap-credentials", "No credentials are named 'old'");

        restconf.call("mplste-devices:set-credentials", """
            {"name":"old","user":"ops","auth-protocol":"md5","auth-password":"auth-secret-1",
             "priv-protocol":"des","priv-password":"priv-secret-1"}""");

        await().atMost(TIMEOUT).until(() -> status().path("warning").toString().contains("(MD5 and DES)"));
        assertThat(restconf.send("POST", "operations/mplste-devices:delete-credentials",
            "{\"input\":{\"name\":\"old\"}}").text()).contains("in-use", "pe1");

        restconf.addDevice("pe1", port(), "old");
        assertThat(restconf.poll("pe1").path("state").asText()).isEqualTo("authentication-failed");
        assertThat(status().path("warning").toString()).contains("'old'", "(MD5 and DES)");
    }

    @Test
    void sourceAddressMustBeTheControllers() {
        restconf.addDevice("pe1", port(), "lab", "\"source-address\":\"192.0.2.99\"");
        assertThat(restconf.poll("pe1").toString()).contains("misconfigured", "source-address 192.0.2.99");

        restconf.addDevice("pe1", port(), "lab", "\"source-address\":\"127.0.0.77\"");
        assertThat(restconf.poll("pe1").path("state").asText()).isEqualTo("reachable");
    }

    @Test
    void unknownModuleInARootOverrideIsNamed() {
        restconf.addDevice("pe1", port(), "lab", "\"mib-root\":[{\"name\":\"FTN\",\"root\":\"1.3.6.1.3.9\"}]");

        assertThat(restconf.poll("pe1").toString()).contains("misconfigured", "There is no MIB module FTN");
    }

    @Test
    void requestsInFlightStayWithinTheCap() {
        lab.router("pe1").inject("delay 5");
        restconf.addDevice("pe1", port(), "lab", "\"max-in-flight\":2", "\"timeout\":20000");

        restconf.poll("pe1");

        assertThat(lab.router("pe1").mostInFlight()).isEqualTo(2);
    }

    private static JsonNode entry(final JsonNode list, final String leaf, final String value) {
        return RestconfClient.entry(list, leaf, value);
    }

    private void setUser(final String authPassword) {
        restconf.call("mplste-devices:set-credentials", """
            {"name":"v3","user":"ops","auth-protocol":"sha-256","auth-password":"PASSWORD",
             "priv-protocol":"aes-256","priv-password":"priv-secret-1"}""".replace("PASSWORD", authPassword));
    }

    private int port() {
        return lab.router("pe1").port();
    }

    private JsonNode status() {
        return restconf.get("mplste-devices:devices/device=pe1/status");
    }

    private JsonNode network() {
        return restconf.get("mplste-network:network/device=pe1");
    }
}
