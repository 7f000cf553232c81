/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.intent;

import static io.mplste.it.intent.IntentFixture.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.mplste.it.harness.EventStream;
import io.mplste.it.harness.RestconfClient;
import io.mplste.it.harness.SharedController;
import io.mplste.lab.Lab;
import io.mplste.lab.LabTunnel;
import io.mplste.lab.topology.Topology;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;

/** Maintenance windows for tunnels from a and b to z, checked against the routes that the lab's routers have. */
@ExtendWith(SharedController.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class MaintenanceIT {
    private static final String NETWORK = """
        defaults: {ted: lsdb}
        routers:
          - {name: a, tunnels: [{name: theirs, to: z, route: [far]}]}
          - {name: b, form: rfc, te-mib: false}
          - {name: near}
          - {name: mid, form: rfc}
          - {name: far}
          - {name: z}
        links:
          - {ends: [a, near], srlgs: [1], bandwidth: 40G}
          - {ends: [a, mid], unnumbered: true}
          - {ends: [a, far]}
          - {ends: [b, near], metric: 100}
          - {ends: [b, mid], metric: 100}
          - {ends: [near, z], metric: 10, members: 2}
          - {ends: [mid, z], metric: 20}
          - {ends: [far, z], metric: 30}
        """;
    private static final String WINDOWS = "mplste-planning:maintenance";
    private static final String DETOURS = "mplste-detours:detours";
    private static final List<String> ORIGINAL = List.of("a-near near-z", "a-near near-z", "b-near near-z");

    private RestconfClient restconf;
    private IntentFixture fixture;
    private Lab lab;

    @BeforeAll
    void start(final RestconfClient client) throws IOException {
        restconf = client;
        fixture = new IntentFixture(client, Topology.parse(NETWORK));
        lab = fixture.lab();
        lab.routers().forEach(router -> fixture.add(router.name()));
        fixture.apply("a", "'tunnel':[" + tunnel("large", 6) + "," + tunnel("small", 5) + "]");
        fixture.apply("b", "'tunnel':[" + tunnel("t", 3) + "]");
        pollAll();
        assertThat(routes()).isEqualTo(ORIGINAL);
    }

    @AfterEach
    void allAreBackAndNoneWasEverDown() {
        restconf.delete(WINDOWS);
        await().atMost(IntentFixture.TIMEOUT).untilAsserted(() -> {
            pollAll();
            assertThat(routes()).isEqualTo(ORIGINAL);
            assertThat(restconf.get(DETOURS)).isEmpty();
        });
        pollAll();
        assertThat(tunnels()).map(LabTunnel::transitions).containsOnly(1L);
    }

    @AfterAll
    void stop() throws IOException {
        fixture.close();
    }

    @Test
    void aLinkIsDrainedAsPreviewedAndPathsReturnOnceItIsBack() throws IOException, InterruptedException {
        final var parts = "'link':['" + linkId("near", "z") + "']";
        put("link", parts, 3600, 7200);
        final var preview = await().until(() -> status("link"), status -> status.has("move"));
        assertThat(preview.path("state").asText()).isEqualTo("scheduled");
        assertThat(moves(preview)).containsExactly("a large a mid z", "a small a far z", "b t b mid z");
        assertThat(routes()).isEqualTo(ORIGINAL);

        try (var events = new EventStream(restconf)) {
            put("link", parts, 0, 7200);
            assertThat(computePath().at("/path/0/link").toString()).doesNotContain(linkId("near", "z"));
            assertThat(moves(awaitState("link", "drained"))).isEqualTo(moves(preview));
            assertThat(routes()).containsExactly("a-mid mid-z", "a-far far-z", "b-mid mid-z");

            lab.failLink("near-z");
            pollAll();
            restconf.call("mplste-planning:end-maintenance", json("{'window':'link'}"));
            assertThat(awaitState("link", "restoring").path("warning").toString()).contains("not back");

            lab.restoreLink("near-z");
            pollAll();
            awaitState("link", "ended");
            assertThat(routes()).isEqualTo(ORIGINAL);
            await().untilAsserted(() -> assertThat(events.of("maintenance-changed"))
                .containsExactly("link started", "link modified", "link ended", "link modified"));
        }
    }

    @Test
    void anSrlgIsDrainedBetweenTheStartAndTheEnd() {
        put("srlg", "'srlg':[1]", 1, 3600);
        awaitState("srlg", "drained");
        assertThat(routes()).containsExactly("a-mid mid-z", "a-far far-z", "b-near near-z");

        put("srlg", "'srlg':[1]", -60, 1);
        awaitState("srlg", "ended");
        assertThat(routes()).isEqualTo(ORIGINAL);
    }

    @Test
    void routersAreDrainedAndWhatCannotMoveIsStranded() {
        put("near", "'node':['near','typo']", 0, 3600);
        assertThat(awaitState("near", "drained").path("warning").toString()).contains("no node 'typo'");
        assertThat(routes()).containsExactly("a-mid mid-z", "a-far far-z", "b-mid mid-z");

        pollAll();
        put("far", "'node':['far']", 60, 3600);
        final var status = await().until(() -> status("far"), found -> found.has("clash"));
        assertThat(status.path("stranded")).map(path -> path.path("name").asText() + " " + path.path("cause").asText())
            .containsExactly("small no-route", "theirs not-routed");
        assertThat(status.path("move")).isEmpty();
        assertThat(status.at("/clash/0/reason").asText()).contains("strand path main of tunnel small on a");
        assertThat(restconf.call("mplste-paths:compute-path", json("{'source':'b','destination':'z',"
            + "'avoid-node':['mid']}")).at("/no-path/reason").asText()).isEqualTo("maintenance");
    }

    @Test
    void onlyAsManyLeaveABundleAsItsOtherMemberCannotHold() {
        put("member", "'member':[{'device':'near','name':'xe-z.1'}]", 0, 3600);
        assertThat(moves(awaitState("member", "drained"))).containsExactly("a large a mid z");

        lab.failMember("near-z", 1);
        pollAll();
        assertThat(moves(awaitState("member", "drained"))).containsExactly("a large a mid z");
        assertThat(routes()).containsExactly("a-mid mid-z", "a-near near-z", "b-near near-z");
        lab.restoreLink("near-z");
        pollAll();
    }

    @Test
    void writesAreValidatedAndWhatWasReadCanBePutBack() {
        assertRefused(window("w", "'srlg':[1]", 60, 60), "is not after its start");
        assertRefused(window("w", "'description':'none'", 60, 120), "it names nothing");
        assertRefused("{'name':'w','srlg':[1],'start':'2027-02-30T01:00:00Z','end':'2027-03-09T01:00:00Z'}",
            "no such time as 2027-02-30T01:00:00Z");
        assertRefused(IntStream.rangeClosed(0, 200).mapToObj(number -> window("w" + number, "'srlg':[1]", 60, 120))
            .collect(Collectors.joining(",")), "the limit is 200");

        put("w", "'srlg':[1]", 3600, 7200);
        final var read = restconf.send("GET", "data/" + WINDOWS + "/window=w", "").text();
        assertThat(read).contains("scheduled");
        restconf.put(WINDOWS + "/window=w", read);
        for (var name : List.of("w", "unknown")) {
            assertThat(restconf.send("POST", "operations/mplste-planning:end-maintenance",
                json("{'input':{'window':'" + name + "'}}")).status()).isEqualTo(400);
        }
    }

    @Test
    void anExportCarriesAWindowAndTheRoutesToReturnTo() {
        put("w", "'node':['near']", 0, 3600);
        awaitState("w", "drained");
        await().until(() -> restconf.get(DETOURS).findValues("move").isEmpty());
        final var export = restconf.call("mplste-backup:export", "{}");
        List.of("mplste-devices:devices", IntentFixture.INTENT, WINDOWS).forEach(restconf::delete);
        await().atMost(IntentFixture.TIMEOUT).until(() -> restconf.get(DETOURS).isEmpty()
            && restconf.get("mplste-ownership:ownership").isEmpty());
        List.of("mplste-secrets:secrets", "mplste-intent:audit-log").forEach(restconf::delete);

        restconf.call("mplste-backup:import", export.toString());

        pollAll();
        assertThat(awaitState("w", "drained").path("move")).hasSize(3);
        assertThat(routes()).containsExactly("a-mid mid-z", "a-far far-z", "b-mid mid-z");
    }

    private String tunnel(final String name, final int gigabits) {
        return "{'name':'" + name + "','destination':'" + lab.router("z").id()
            + "','path':[{'name':'main','bandwidth':'" + gigabits + "000000000','compute':{}}]}";
    }

    private List<LabTunnel> tunnels() {
        return List.of(lab.router("a").tunnel("large"), lab.router("a").tunnel("small"),
            lab.router("b").tunnel("t"));
    }

    private List<String> routes() {
        return tunnels().stream().map(tunnel -> String.join(" ", tunnel.route())).toList();
    }

    private void pollAll() {
        lab.routers().forEach(router -> restconf.poll(router.name()));
    }

    /** Its start and end are in seconds from now. */
    private static String window(final String name, final String parts, final int start, final int end) {
        final var now = Instant.now();
        return "{'name':'" + name + "'," + parts + ",'start':'" + now.plusSeconds(start) + "','end':'"
            + now.plusSeconds(end) + "'}";
    }

    private void put(final String name, final String parts, final int start, final int end) {
        restconf.put(WINDOWS + "/window=" + name, json("{'window':[" + window(name, parts, start, end) + "]}"));
    }

    private JsonNode status(final String window) {
        return restconf.get(WINDOWS + "/window=" + window + "/status");
    }

    private JsonNode awaitState(final String window, final String state) {
        return await().atMost(IntentFixture.TIMEOUT).until(() -> status(window),
            status -> state.equals(status.path("state").asText()));
    }

    private static List<String> moves(final JsonNode status) {
        return RestconfClient.entries(status.path("move")).map(move -> move.path("device").asText() + " "
            + move.path("name").asText() + " " + RestconfClient.entries(move.at("/to/router")).map(JsonNode::asText)
                .collect(Collectors.joining(" "))).toList();
    }

    private void assertRefused(final String windows, final String cause) {
        final var reply = restconf.send("PUT", "data/" + WINDOWS, json("{'" + WINDOWS + "':{'window':[" + windows
            + "]}}"));
        assertThat(reply.status()).as(reply.text()).isEqualTo(400);
        assertThat(IntentFixture.message(reply)).contains(cause);
    }

    private JsonNode computePath() {
        return restconf.call("mplste-paths:compute-path", json("{'source':'a','destination':'z'}"));
    }

    private String linkId(final String from, final String to) {
        return RestconfClient.entries(restconf.get("mplste-ted:ted").path("link"))
            .filter(link -> link.path("source").asText().equals(lab.router(from).id())
                && link.path("destination").asText().equals(lab.router(to).id()))
            .findFirst().orElseThrow().path("id").asText();
    }
}
