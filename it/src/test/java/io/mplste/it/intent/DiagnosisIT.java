/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.intent;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.mplste.it.harness.RestconfClient;
import io.mplste.it.harness.SharedController;
import io.mplste.lab.topology.Topology;
import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each cause, produced in the lab. Tunnels lead from a to c, over b or at a greater cost over d. Links have 10G. */
@ExtendWith(SharedController.class)
class DiagnosisIT {
    private static final String NETWORK = """
        admin-groups: {gold: 1, red: 2}
        routers:
          - name: a
            te-mib: %s
            tunnels:
              - {name: pinned, to: c, bandwidth: 4G, hold-priority: 7, route: [b, c]}
              - {name: guarded, to: c, paths: [{name: north, route: [b, c]}, {name: south, route: [d, c]}]}
              - {name: large, to: c, bandwidth: 12G, route: [d, c]}
              - {name: picky, to: c, exclude: [red], route: [d, c]}
          - {name: b}
          - {name: c}
          - {name: d}
        links:
          - {ends: [a, b]}
          - {ends: [b, c]}
          - {ends: [a, d], metric: 20}
          - {ends: [d, c], metric: 20, groups: [red]}
        """;

    private final RestconfClient restconf;

    DiagnosisIT(final RestconfClient restconf) {
        this.restconf = restconf;
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void tunnelsThatAreOnlyRead(final boolean teMib) throws IOException {
        try (var fixture = start(teMib)) {
            assertThat(summary("pinned")).isEqualTo("up [] last a,b,c working ");
            assertThat(summary("large")).isEqualTo("down [bandwidth 2000000000, bandwidth 2000000000] last  working ");
            assertThat(summary("picky")).isEqualTo("down [affinity] last  working a,b,c");
            // Only TE-MIB has the names of groups
            assertThat(message("picky")).contains("from d to c", teMib ? "group red" : "group ");

            final var failed = Instant.now().truncatedTo(ChronoUnit.SECONDS);
            fixture.lab().failLink("b-c");
            pollAll();
            assertThat(summary("pinned")).isEqualTo("down [missing-hop] last a,b,c working a,d,c");
            assertThat(message("pinned")).contains("from b to c (10.0.0.18)");
            assertThat(Instant.parse(diagnose("pinned").path("since").asText())).isBetween(failed, Instant.now());
            assertThat(summary("guarded")).isEqualTo("off-primary [missing-hop] last a,b,c working a,d,c");

            fixture.lab().restoreLink("b-c");
            pollAll();
            assertThat(summary("guarded")).startsWith("up []");
            fixture.apply("b", "'tunnel':[{'name':'voice','destination':'192.0.2.3','path':[{'name':'p',"
                + "'bandwidth':'7000000000','setup-priority':2,'hold-priority':2}]}]");
            pollAll();
            assertThat(summary("pinned")).isEqualTo("down [preempted 1000000000] last a,b,c working a,d,c");
            assertThat(message("pinned")).contains("from b to c", "voice of b");
        }
    }

    @Test
    void tunnelsOfIntent() throws IOException {
        try (var fixture = start(true)) {
            fixture.put("a", "'tunnel':[{'name':'lost','destination':'192.0.2.99','path':[{'name':'p'}]},"
                + routed("unwritten", "'bandwidth':'9000000000','compute':{'avoid-node':['d']}") + ","
                + routed("short", "'compute':{'max-hops':1}") + ","
                + routed("kept", "'exclude-group':['red'],'compute':{}") + "]");
            fixture.awaitState("a", "failed");
            pollAll();

            assertThat(summary("lost")).isEqualTo("down [unknown-tail] last  working ");
            assertThat(summary("unwritten"))
                .isEqualTo("down [bandwidth 3000000000, bandwidth 3000000000] last  working ");
            assertThat(summary("short")).isEqualTo("down [no-route] last  working ");

            fixture.lab().failLink("a-b");
            pollAll();
            assertThat(summary("kept")).isEqualTo("down [missing-hop, affinity] last a,b,c working ");

            final var head = fixture.lab().router("a");
            head.set("teTunnelRowStatus." + IntentFixture.indexOf(head, "teTunnelName", "guarded") + "=2");
            restconf.poll("a");
            assertThat(summary("guarded")).startsWith("down [shut-down]");

            assertThat(restconf.call("mplste-paths:diagnose-tunnel", input("192.0.2.1", "guarded")))
                .isEqualTo(diagnose("guarded"));
            assertThat(Stream.of(input("a", "none"), input("a", ""), input("none", "kept")).map(input ->
                restconf.send("POST", "operations/mplste-paths:diagnose-tunnel", "{\"input\":" + input + "}").status()))
                .containsOnly(400);
        }
    }

    private IntentFixture start(final boolean teMib) throws IOException {
        final var fixture = new IntentFixture(restconf, Topology.parse(NETWORK.replace("%s", String.valueOf(teMib))));
        List.of("a", "b", "c", "d").forEach(fixture::add);
        return fixture;
    }

    private static String routed(final String name, final String path) {
        return "{'name':'" + name + "','destination':'192.0.2.3','path':[{'name':'p'," + path + "}]}";
    }

    private void pollAll() {
        List.of("d", "c", "b", "a").forEach(restconf::poll);
    }

    private static String input(final String device, final String tunnel) {
        return IntentFixture.json("{'device':'" + device + "','tunnel':'" + tunnel + "'}");
    }

    private JsonNode diagnose(final String tunnel) {
        return restconf.call("mplste-paths:diagnose-tunnel", input("a", tunnel));
    }

    private String message(final String tunnel) {
        return diagnose(tunnel).at("/cause/0/message").asText();
    }

    private String summary(final String tunnel) {
        final var reply = diagnose(tunnel);
        return reply.path("state").asText() + " " + RestconfClient.entries(reply.path("cause"))
            .map(cause -> (cause.path("kind").asText() + " " + cause.path("shortfall").asText()).strip()).toList()
            + " last " + routers(reply.path("last-route")) + " working " + routers(reply.path("working-route"));
    }

    private static String routers(final JsonNode route) {
        return RestconfClient.entries(route.path("router")).map(JsonNode::asText).collect(Collectors.joining(","));
    }
}
