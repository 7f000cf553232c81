/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it;

import static io.mplste.it.harness.RestconfClient.entries;
import static io.mplste.it.harness.RestconfClient.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.mplste.it.harness.RestconfClient;
import io.mplste.it.harness.SharedController;
import io.mplste.lab.Lab;
import io.mplste.lab.topology.Topology;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Constraints in intent and what-if's link loads, on four ways of 10 Gbit/s from a to z. */
@ExtendWith(SharedController.class)
class RouteConstraintsIT {
    private static final String NETWORK = """
        defaults: {ted: lsdb}
        routers: [{name: a}, {name: near}, {name: mid}, {name: far}, {name: last}, {name: z}]
        links:
          - {ends: [a, near], delay: 100}
          - {ends: [a, mid], delay: 100}
          - {ends: [a, far], delay: 100}
          - {ends: [a, last], delay: 100}
          - {ends: [near, z], metric: 10, delay: 400}
          - {ends: [mid, z], metric: 20, delay: 900}
          - {ends: [far, z], metric: 30, delay: 300}
          - {ends: [last, z], metric: 40, delay: 200}
        """;
    private static final ObjectMapper JSON = new ObjectMapper();

    private Lab lab;
    private RestconfClient restconf;

    @BeforeEach
    void start(final RestconfClient client) throws IOException {
        restconf = client;
        lab = Lab.start(Topology.parse(NETWORK));
        restconf.setCommunity("lab", "private");
        lab.routers().forEach(router -> restconf.addDevice(router.name(), router.port(), "lab"));
        pollAll();
    }

    @AfterEach
    void stop() throws IOException {
        List.of("mplste-devices:devices", "mplste-intent:intent", "mplste-ownership:ownership")
            .forEach(restconf::delete);
        await().atMost(Duration.ofMinutes(1)).until(() -> restconf.get("mplste-ted:ted").path("link").isEmpty());
        lab.close();
    }

    @Test
    void anEditMovesOnlyARouteThatBreaksIt() throws IOException {
        assertApplied(computed("'max-hops':2"));
        awaitVia("near");
        final long sets = lab.router("a").setCount();

        final var all = "'metric':'igp','te-class':7,'exclude-bit':[40],'avoid-node':['mid'],'avoid-srlg':[9],"
            + "'avoid-link':['" + link("far", "z") + "'],'waypoint':['near'],'max-hops':2,'max-cost':'99',"
            + "'max-delay':'500','switching-capability':'psc-1','protection':'unprotected'";
        assertApplied(computed(all));
        assertRefused(computed("'avoid-node':['naer']"), "no node 'naer'");
        assertRefused(computed("'avoid-link':['typo']"), "no link 'typo'");
        assertRefused(computed("'max-delay':'299'"), "the least possible is 300");
        pollAll();
        assertThat(lab.router("a").setCount()).isEqualTo(sets);
        try (var export = new GZIPInputStream(new ByteArrayInputStream(
                restconf.call("mplste-backup:export", "{}").path("content").binaryValue()))) {
            final var expected = JSON.readTree(json("{" + all + "}"));
            // Once in intent, and once as what was applied
            assertThat(JSON.readTree(export).findValues("compute")).containsExactly(expected, expected);
        }

        assertApplied(computed("'max-delay':'499'"));
        awaitVia("far");
    }

    @Test
    void aPathDoesNotKeepHopsThatItsFirstConstraintsRuleOut() {
        assertApplied(tunnel("t", 4, "'hop':[{'index':1,'address':'" + id("near") + "'},{'index':2,'address':'"
            + id("z") + "'}]"));
        awaitVia("near");
        assertRefused(computed("'max-delay':'299'"), "the least possible is 300");
    }

    @Test
    void anOutageOfWhatIsAvoidedHoldsNothingUp() {
        final var tunnel = computed("'avoid-link':['" + link("near", "z") + "']");
        assertApplied(tunnel);
        awaitVia("mid");

        lab.failLink("near-z");
        lab.failLink("mid-z");
        pollAll();
        awaitVia("far");
        assertApplied(tunnel);
        assertThat(restconf.call("mplste-paths:reroute", json("{'device':'a','tunnel':'t'}")).at("/path/0/changed")
            .asBoolean(true)).isFalse();
    }

    @Test
    void whatIfForetellsTheReservationsAfterAFailure() {
        assertApplied(computed("'max-delay':'500'") + "," + tunnel("free", 3, "'setup-priority':7") + ","
            + tunnel("stuck", 2, "'compute':{'waypoint':['near']}"));
        await().atMost(Duration.ofMinutes(1)).untilAsserted(() -> assertThat(reservedInTed())
            .containsEntry(link("near", "z"), 9_000_000_000L).containsEntry(link("a", "near"), 9_000_000_000L));
        final var before = reservedInTed();

        final var forecast = restconf.call("mplste-paths:what-if", json("{'link':['" + link("near", "z") + "']}"));
        lab.failLink("near-z");

        assertThat(entry(forecast.path("tunnel"), "name", "stuck").path("outcome").asText()).isEqualTo("pinned");
        assertThat(figures(forecast, "before")).isEqualTo(before);
        await().atMost(Duration.ofMinutes(1))
            .untilAsserted(() -> assertThat(reservedInTed()).isEqualTo(figures(forecast, "after")));
        assertThat(lab.router("a").reservedBandwidth()).containsEntry("a-mid", 3_000_000_000L)
            .containsEntry("a-far", 4_000_000_000L);
    }

    /** What is reserved on each link that is not lost. */
    private static Map<String, Long> figures(final JsonNode forecast, final String when) {
        return entries(forecast.path("link-load")).filter(load -> load.path("reservable-" + when).asLong() > 0)
            .collect(Collectors.toMap(load -> load.path("id").asText(),
                load -> load.path("reserved-" + when).asLong()));
    }

    private Map<String, Long> reservedInTed() {
        pollAll();
        return entries(restconf.get("mplste-ted:ted").path("link")).collect(Collectors.toMap(
            link -> link.path("id").asText(), link -> link.path("max-reservable-bandwidth").asLong()
                - entry(link.path("bandwidth"), "priority", 7).path("unreserved").asLong()));
    }

    private void pollAll() {
        lab.routers().forEach(router -> restconf.poll(router.name()));
    }

    private void awaitVia(final String router) {
        await().atMost(Duration.ofMinutes(1)).untilAsserted(() ->
            assertThat(lab.router("a").tunnel("t").route()).containsExactly("a-" + router, router + "-z"));
    }

    private void assertApplied(final String tunnels) {
        final var reply = apply(tunnels);
        assertThat(reply.status()).as(reply.text()).isEqualTo(200);
    }

    private void assertRefused(final String tunnels, final String cause) {
        final var reply = apply(tunnels);
        assertThat(reply.status()).as(reply.text()).isEqualTo(400);
        assertThat(reply.json().findPath("error-message").asText()).contains(cause);
    }

    private RestconfClient.Reply apply(final String tunnels) {
        return restconf.send("POST", "operations/mplste-intent:apply",
            json("{'input':{'device':[{'name':'a','tunnel':[" + tunnels + "]}]}}"));
    }

    private String computed(final String constraints) {
        return tunnel("t", 4, "'compute':{" + constraints + "}");
    }

    private String tunnel(final String name, final int gigabits, final String route) {
        return "{'name':'" + name + "','destination':'" + id("z") + "','path':[{'name':'main','bandwidth':'" + gigabits
            + "000000000'," + route + "}]}";
    }

    private String link(final String from, final String to) {
        return entries(restconf.get("mplste-ted:ted").path("link"))
            .filter(link -> link.path("source").asText().equals(id(from))
                && link.path("destination").asText().equals(id(to)))
            .findFirst().orElseThrow().path("id").asText();
    }

    private String id(final String router) {
        return lab.router(router).id();
    }

    private static String json(final String text) {
        return text.replace('\'', '"');
    }
}
