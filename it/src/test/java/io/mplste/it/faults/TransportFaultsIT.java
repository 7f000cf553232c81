/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.common.base.Stopwatch;
import io.mplste.it.harness.RestconfClient;
import io.mplste.it.harness.SharedController;
import java.io.IOException;
import java.time.Duration;
import java.util.HashSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Agents that limit, delay or misdirect their replies, and SNMPv3 engines that change. */
@ExtendWith(SharedController.class)
class TransportFaultsIT {
    private static final String USER = "users: [{name: lab, auth: sha1, auth-password: auth-secret, priv: %s, "
        + "priv-password: priv-secret}]";
    private static final String HASTY = "\"timeout\":300";

    private static void setUser(final RestconfClient restconf, final String user, final String authPassword,
            final String privacy) {
        restconf.call("mplste-devices:set-credentials", """
            {"name":"v3","user":"%s","auth-protocol":"sha","auth-password":"%s",
             "priv-protocol":"%s","priv-password":"priv-secret"}""".formatted(user, authPassword, privacy));
    }

    private static void assertComplete(final FaultyRouter router) {
        assertThat(router.state()).isEqualTo("reachable");
        assertThat(router.failedMibs()).isEmpty();
        assertThat(router.rows("ifXEntry").findValuesAsText("ifName"))
            .containsExactlyInAnyOrderElementsOf(router.agent().walk("ifName").values());
        assertThat(router.rows("teLinkBandwidthEntry").findValuesAsText("teLinkUnreservedBandwidth"))
            .containsExactlyInAnyOrderElementsOf(router.agent().walk("teLinkUnreservedBandwidth").values());
    }

    @ParameterizedTest
    @ValueSource(strings = {"too-big 484", "drop-large 600", "drop-getbulk", "cut-bulk 3", "reply-cap 300"})
    void smallRepliesStillGiveWholeTables(final String fault, final RestconfClient restconf) throws IOException {
        try (var router = new FaultyRouter(restconf, "faults: [" + fault + "]")) {
            router.add(HASTY, "\"retries\":1");
            // With so short a time-out, a busy machine can spoil a poll
            await().atMost(Duration.ofMinutes(2)).untilAsserted(() -> assertComplete(router.poll()));
        }
    }

    @Test
    void theSizeThatWorksIsRemembered(final RestconfClient restconf) throws IOException {
        try (var router = new FaultyRouter(restconf, "faults: [too-big 484]").add().poll()) {
            final long refused = router.agent().oversizeCount();
            assertThat(refused).isPositive();
            assertComplete(router.poll());
            assertThat(router.agent().oversizeCount()).isEqualTo(refused);
        }
    }

    @Test
    void aPolicerSlowsTheRequestsDownAndEveryTableIsRead(final RestconfClient restconf) throws IOException {
        try (var router = new FaultyRouter(restconf, "{ted: none, faults: [policer 20 2]}").add(HASTY)) {
            await().atMost(Duration.ofMinutes(2)).untilAsserted(() -> {
                assertComplete(router.poll());
                assertThat(router.status().path("request-rate").asInt()).isPositive();
            });
        }
    }

    @Test
    void theCeilingHoldsAPollBack(final RestconfClient restconf) throws IOException {
        try (var router = new FaultyRouter(restconf, "ted: none").add("\"max-request-rate\":100")) {
            final long before = router.agent().requestCount();
            final var watch = Stopwatch.createStarted();

            router.poll();

            // A busy machine can only make it slower
            assertThat(router.agent().requestCount() - before).isBetween(10L, 5 + watch.elapsed().toMillis() / 10);
        }
    }

    @Test
    void anAgentThatRefusesEverythingFailsAtFirstContact(final RestconfClient restconf) throws IOException {
        try (var router = new FaultyRouter(restconf, "ted: none").add("\"timeout\":20000").poll()) {
            router.pollWith("no-view");
            final long before = router.agent().requestCount();

            assertThat(router.poll().state()).isEqualTo("authentication-failed");

            assertThat(router.status().path("reason").asText()).contains("authorizationError", "view");
            assertThat(router.agent().requestCount() - before).isLessThan(10);
            assertThat(restconf.send(restconf.request("/mplste/metrics").build()).text())
                .contains("device_up{device=\"" + router.name() + "\"} 0");
        }
    }

    @Test
    void aLateReplyCompletesTheRead(final RestconfClient restconf) throws IOException {
        try (var router = new FaultyRouter(restconf, "{ted: none, faults: [delay 60]}")) {
            router.add("\"timeout\":50", "\"retries\":10", "\"max-in-flight\":32");
            await().atMost(Duration.ofMinutes(2)).untilAsserted(() -> assertComplete(router.poll()));
        }
    }

    @Test
    void aDeadRouterBacksOffAndHoldsNobodyUp(final RestconfClient restconf) throws IOException {
        try (var healthy = new FaultyRouter(restconf, "ted: none").add();
             var hanging = new FaultyRouter(restconf, "faults: [silent]");
             var dead = new FaultyRouter(restconf, "ted: none").add()) {
            dead.agent().inject("silent");
            restconf.addDevice(hanging.name(), hanging.agent().port(), "faulty", "\"timeout\":60000", "\"retries\":10");
            restconf.addDevice(dead.name(), dead.agent().port(), "faulty", "\"poll-interval\":1", "\"timeout\":10");
            restconf.addDevice(healthy.name(), healthy.agent().port(), "faulty", "\"poll-interval\":1");

            final var healthyPolls = new HashSet<String>();
            final var deadPolls = new HashSet<String>();
            await().atMost(Duration.ofMinutes(2)).until(() -> {
                healthyPolls.add(healthy.status().path("last-success").asText());
                deadPolls.add(dead.status().path("last-attempt").asText());
                return deadPolls.size() > 1 && healthyPolls.size() > deadPolls.size() + 1;
            });
            assertThat(hanging.state()).isEqualTo("pending");
            assertThat(dead.state()).isEqualTo("unreachable");
            assertThat(dead.network().path("stale").asBoolean()).isTrue();
            assertThat(dead.names("tunnel")).contains("to-pe2", "to-pe2-b");
        }
    }

    @Test
    void repliesFromAnotherAddressNeedTheirOption(final RestconfClient restconf) throws IOException {
        try (var router = new FaultyRouter(restconf, "faults: [other-address]").add(HASTY, "\"retries\":0")) {
            await().atMost(Duration.ofMinutes(1)).untilAsserted(() ->
                assertThat(router.poll().status().path("reason").asText()).contains("allow-other-source-address"));
            assertThat(router.network().isMissingNode()).isTrue();

            assertComplete(router.add("\"allow-other-source-address\":true"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"new-engine-id", "reset-boots"})
    void enginesAreKeptApartAndFoundAgain(final String fault, final RestconfClient restconf) throws IOException {
        final var settings = "{" + USER.formatted("aes128") + ", faults: [shared-engine-id]}";
        setUser(restconf, "lab", "auth-secret", "aes-128");
        try (var first = new FaultyRouter(restconf, settings); var second = new FaultyRouter(restconf, settings)) {
            first.agent().reboot();
            first.agent().reboot();
            assertThat(first.agent().engineId()).isEqualTo(second.agent().engineId());
            assertComplete(first.addWith("v3"));
            assertComplete(second.addWith("v3"));

            first.agent().inject(fault);
            first.agent().reboot();
            assertComplete(first.poll());
            assertComplete(second.poll());
        }
    }

    @ParameterizedTest
    @CsvSource({"aes192, aes-192", "aes192-cisco, aes-192-cisco", "aes256, aes-256", "aes256-cisco, aes-256-cisco"})
    void bothKeyExtensionsWork(final String agent, final String controller, final RestconfClient restconf)
            throws IOException {
        setUser(restconf, "lab", "auth-secret", controller);
        try (var router = new FaultyRouter(restconf, USER.formatted(agent)).addWith("v3")) {
            assertComplete(router);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "nobody, auth-secret, aes-256-cisco, user",
        "lab, wrong-secret, aes-256-cisco, authentication",
        "lab, auth-secret, aes-256, privacy",
    })
    void wrongCredentialsAreToldApart(final String user, final String password, final String privacy,
            final String blamed, final RestconfClient restconf) throws IOException {
        setUser(restconf, user, password, privacy);
        try (var router = new FaultyRouter(restconf, USER.formatted("aes256-cisco")).addWith("v3", HASTY)) {
            await().atMost(Duration.ofMinutes(1)).untilAsserted(() -> {
                assertThat(router.poll().state()).isEqualTo("authentication-failed");
                assertThat(router.status().path("reason").asText()).containsIgnoringCase(blamed);
            });
        }
    }
}
