/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.intent;

import static io.mplste.it.intent.IntentFixture.indexOf;
import static io.mplste.it.intent.IntentFixture.rules;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.mplste.it.harness.RestconfClient;
import io.mplste.it.harness.SharedController;
import io.mplste.lab.topology.Form;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Plain writes of intent, and what the controller does about them in the background. */
@ExtendWith(SharedController.class)
class ReconcileIT {
    private static final String SAMPLE = """
        'ftn-rule':[{'name':'voice','destination':'203.0.113.0/24','protocol':17,'tunnel':'to-pe2'}],
        'ftn-map':[{'interface':'ge0','rule':['voice']}],
        'pw-binding':[{'pseudowire':'cust-a','tunnel':['to-pe2']}]""";

    private final RestconfClient restconf;

    ReconcileIT(final RestconfClient restconf) {
        this.restconf = restconf;
    }

    @ParameterizedTest
    @EnumSource(Form.class)
    void intentIsWrittenOnceAndItsRemovalRestoresTheRouter(final Form form) throws IOException {
        try (var fixture = IntentFixture.pair(restconf, form)) {
            final var router = fixture.add("pe1");
            final var before = router.configuration();

            fixture.putAndAwait("pe1", SAMPLE);

            assertThat(router.ftnOrder("ge0")).containsExactly("voice");
            assertThat(List.of("ftn-rule=voice", "ftn-map=ge0", "pw-binding=cust-a"))
                .allSatisfy(item -> assertThat(fixture.status("pe1", item).path("state").asText())
                    .isEqualTo("in-sync"));
            assertThat(RestconfClient.entry(restconf.get("mplste-network:network/device=pe1").path("pseudowire"),
                "name", "cust-a").path("outer").findValuesAsText("tunnel")).containsExactly("to-pe2");
            assertThat(fixture.lastAuditRecord().path("origin").asText()).isEqualTo("edit");

            final long sets = router.setCount();
            fixture.put("pe1", SAMPLE);
            restconf.poll("pe1");
            assertThat(router.setCount()).isEqualTo(sets);

            restconf.delete(IntentFixture.path("pe1"));
            await().atMost(IntentFixture.TIMEOUT).until(() -> restconf.get(IntentFixture.path("pe1")).isMissingNode());
            assertThat(router.configuration()).isEqualTo(before);
            assertThat(restconf.get("mplste-ownership:ownership")).isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource(Form.class)
    void theStatusIsNeverThatOfTheEditBefore(final Form form) throws IOException {
        try (var fixture = IntentFixture.pair(restconf, form)) {
            final var router = fixture.add("pe1");
            for (var order : List.of("a b c", "a d b c", "c a d b", "b d a c", "b c")) {
                final var names = order.split(" ");

                fixture.putAndAwait("pe1", rules("to-pe2", names));

                assertThat(router.ftnOrder("ge0")).containsExactly(names);
                assertThat(router.walk("mplsFTNDescr").values()).containsExactlyInAnyOrder(names);
                assertThat(restconf.get("mplste-ownership:ownership/device=pe1/applied/ftn-map=ge0").path("rule"))
                    .map(JsonNode::asText).containsExactly(names);
            }
        }
    }

    @Test
    void intentWaitsForItsDeviceAndForAnAnswer() throws IOException {
        try (var fixture = IntentFixture.pair(restconf, Form.DRAFT)) {
            fixture.put("pe1", SAMPLE);
            fixture.awaitState("pe1", "pending");
            assertThat(fixture.status("pe1", "ftn-rule=voice").path("reason").asText()).contains("No device is named");

            fixture.lab().router("pe1").inject("silent");
            final var router = fixture.add("pe1", "'timeout':100", "'retries':0");
            assertThat(fixture.status("pe1", "ftn-rule=voice").path("reason").asText()).contains("unreachable");
            assertThat(fixture.tryApply("pe1", "").status()).isEqualTo(409);

            router.heal();
            fixture.add("pe1");
            fixture.awaitState("pe1", "in-sync");
            assertThat(router.ftnOrder("ge0")).containsExactly("voice");
        }
    }

    @Test
    void refusedSetShowsTheObjectAndTheErrorAndIsNotSentAtEveryPoll() throws IOException {
        try (var fixture = IntentFixture.pair(restconf, Form.DRAFT)) {
            final var router = fixture.add("pe1");
            router.inject("read-only mplsFTNTable");

            fixture.put("pe1", SAMPLE);
            final long start = System.nanoTime();
            restconf.poll("pe1");

            final var status = fixture.status("pe1", "ftn-rule=voice");
            assertThat(status.path("state").asText()).isEqualTo("read-only");
            assertThat(status.path("reason").asText()).contains("mplsFTN", "notWritable");
            assertThat(fixture.status("pe1", "pw-binding=cust-a").path("state").asText()).isEqualTo("in-sync");
            assertThat(fixture.lastAuditRecord().path("outcome").asText()).isEqualTo("failed");
            final long firstAttempt = router.setCount();
            for (int i = 0; i < 5; i++) {
                restconf.poll("pe1");
            }
            // Attempts are at least ten seconds apart, which a slow machine may reach
            final long attempts = 1 + Duration.ofNanos(System.nanoTime() - start).toSeconds() / 9;
            assertThat(router.setCount()).isLessThanOrEqualTo(firstAttempt * attempts);

            router.heal();
            fixture.apply("pe1", "'repair':true");
            assertThat(fixture.status("pe1").path("state").asText()).isEqualTo("in-sync");
        }
    }

    @Test
    @Tag("external")
    void refusedSetIsTriedAgainWithoutAPoll() throws IOException {
        try (var fixture = IntentFixture.pair(restconf, Form.RFC)) {
            final var router = fixture.add("pe1");
            router.inject("refuse-sets-from 1");
            fixture.put("pe1", rules("to-pe2", "a"));
            fixture.awaitState("pe1", "failed");

            router.heal();

            fixture.awaitState("pe1", "in-sync");
            assertThat(router.ftnOrder("ge0")).containsExactly("a");
        }
    }

    @Test
    void driftIsReportedOrRepairedAsTheDeviceIsSet() throws IOException {
        try (var fixture = IntentFixture.pair(restconf, Form.RFC)) {
            final var router = fixture.add("pe1", "'on-drift':'report'");
            fixture.putAndAwait("pe1", SAMPLE);
            final var protocol = "mplsFTNProtocol." + indexOf(router, "mplsFTNDescr", "voice");
            router.set(protocol + "=6");

            final var check = fixture.call("check-sync", "{}");
            restconf.poll("pe1");

            assertThat(check.path("in-sync").asBoolean(true)).isFalse();
            assertThat(check.path("device").path(0).path("difference"))
                .map(field -> Stream.of("kind", "name", "object", "intended", "actual")
                    .map(leaf -> field.path(leaf).asText()).toList())
                .containsExactly(List.of("ftn-rule", "voice", protocol, "17", "6"));
            assertThat(fixture.status("pe1", "ftn-rule=voice").path("state").asText()).isEqualTo("drifted");

            fixture.apply("pe1", "'ftn-rule':[{'name':'other','protocol':1,'tunnel':'to-pe2'}]");
            assertThat(router.get(protocol)).as("drift that an apply did not name").isEqualTo("6");

            fixture.add("pe1", "'on-drift':'repair'");
            assertThat(router.get(protocol)).isEqualTo("17");
            assertThat(fixture.lastAuditRecord().path("origin").asText()).isEqualTo("repair");
            assertThat(fixture.call("check-sync", "{'device':['pe1']}").path("in-sync").asBoolean()).isTrue();
        }
    }

    @Test
    void rowsLostInARebootComeBackOnTheRenumberedInterface() throws IOException {
        try (var fixture = IntentFixture.pair(restconf, Form.DRAFT)) {
            final var router = fixture.add("pe1");
            fixture.putAndAwait("pe1", SAMPLE);
            final long ifIndex = router.ifIndex("ge0");
            router.inject("volatile-rows");
            router.inject("renumber");

            router.reboot();
            restconf.poll("pe1");

            assertThat(router.ifIndex("ge0")).isNotEqualTo(ifIndex);
            assertThat(router.ftnOrder("ge0")).containsExactly("voice");
            assertThat(router.walk("mplsFTNMapRowStatus")).hasSize(1);
            assertThat(fixture.status("pe1").path("state").asText()).isEqualTo("in-sync");
        }
    }

    @Test
    void monitorOnlyDeviceGetsNoSet() throws IOException {
        try (var fixture = IntentFixture.pair(restconf, Form.DRAFT)) {
            final var router = fixture.add("pe1", "'monitor-only':true");

            fixture.put("pe1", SAMPLE);
            restconf.poll("pe1");
            final var refusal = fixture.tryApply("pe1", SAMPLE);

            assertThat(fixture.status("pe1", "ftn-rule=voice").path("state").asText()).isEqualTo("read-only");
            assertThat(refusal.status()).isEqualTo(409);
            assertThat(IntentFixture.message(refusal)).contains("monitor-only");
            assertThat(router.setCount()).isZero();
        }
    }

    @Test
    void deletingADeviceLeavesItsRowsAndAddingItAgainFindsThem() throws IOException {
        try (var fixture = IntentFixture.pair(restconf, Form.DRAFT)) {
            final var router = fixture.add("pe1");
            fixture.putAndAwait("pe1", SAMPLE);
            final long sets = router.setCount();

            restconf.delete("mplste-devices:devices/device=pe1");
            fixture.awaitState("pe1", "pending");
            fixture.add("pe1");
            fixture.awaitState("pe1", "in-sync");

            restconf.delete("mplste-devices:devices/device=pe1");
            restconf.delete(IntentFixture.path("pe1"));
            await().atMost(IntentFixture.TIMEOUT).until(() -> restconf.get("mplste-ownership:ownership").isEmpty());
            fixture.add("pe1");

            assertThat(router.setCount()).isEqualTo(sets);
            assertThat(router.ftnOrder("ge0")).containsExactly("voice");
        }
    }

    @Test
    void rowThatSomeoneReplacedIsNoLongerOurs() throws IOException {
        try (var fixture = IntentFixture.pair(restconf, Form.RFC)) {
            final var router = fixture.add("pe1");
            fixture.putAndAwait("pe1", "'ftn-rule':[{'name':'ours','protocol':17,'tunnel':'to-pe2'}]");
            final var index = indexOf(router, "mplsFTNDescr", "ours");
            router.set("mplsFTNDescr." + index + "=theirs");
            final var theirs = router.configuration();

            restconf.delete(IntentFixture.path("pe1"));
            restconf.poll("pe1");

            assertThat(router.configuration()).isEqualTo(theirs);
            assertThat(restconf.get("mplste-ownership:ownership")).isEmpty();
        }
    }
}
