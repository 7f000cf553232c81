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
import com.google.common.collect.Maps;
import io.mplste.it.harness.RestconfClient;
import io.mplste.it.harness.SharedController;
import io.mplste.lab.Lab;
import io.mplste.lab.topology.Topology;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The RPCs of mplste-paths on the demo network. Expected costs are summed from its topology file. */
@ExtendWith(SharedController.class)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class PathsIT {
    private static final List<String> HEAD_ENDS = List.of("pe1", "pe2", "pe3", "pe4", "pe5", "pe6");

    private static Lab lab;
    private static RestconfClient restconf;

    @BeforeAll
    static void start(final RestconfClient client) throws IOException {
        restconf = client;
        lab = Lab.start(Topology.demo());
        restconf.setCommunity("lab", "private");
        lab.routers().forEach(router -> restconf.addDevice(router.name(), router.port(), "lab"));
        lab.routers().forEach(router -> restconf.poll(router.name()));
    }

    @AfterAll
    static void stop() throws IOException {
        lab.close();
    }

    @Test
    @Order(1)
    void computesPathsAndPairs() {
        final var path = compute("").path("path").path(0);
        assertThat(path.path("cost").asText()).isEqualTo("40");
        assertThat(texts(path.path("node"))).isEqualTo(ids("pe1", "p1", "p2", "p3", "pe2"));
        assertThat(path.path("link")).hasSize(4);

        assertThat(texts(compute(",\"include-any-group\":[\"silver\"]").at("/path/0/node")))
            .isEqualTo(ids("pe1", "p4", "p5", "p6", "pe2"));
        assertThat(texts(compute(",\"waypoint\":[\"p5\",\"p2\"]").at("/path/0/node")))
            .isEqualTo(ids("pe1", "p4", "p5", "p2", "p3", "pe2"));
        assertThat(compute(",\"k\":5").path("path")).hasSize(5);

        final var pair = compute(",\"diversity\":\"srlg\"");
        assertThat(pair.findValuesAsText("cost")).containsExactly("40", "54");
        assertThat(pair.path("proven").asBoolean()).isTrue();
    }

    @Test
    @Order(1)
    void computesByDelayAndWithinIt() {
        assertThat(compute("").at("/path/0/delay").asText()).isEqualTo("8800");
        assertThat(compute(",\"metric\":\"delay\"").at("/path/0/cost").asText()).isEqualTo("7300");
        assertThat(compute(",\"max-delay\":\"8799\"").at("/path/0/cost").asText()).isEqualTo("65");

        final var why = compute(",\"max-delay\":\"7299\"").path("no-path");
        assertThat(why.path("reason").asText()).isEqualTo("max-delay");
        assertThat(why.path("min-delay").asText()).isEqualTo("7300");
    }

    @Test
    @Order(1)
    void saysWhyThereIsNoPath() {
        final var why = compute(",\"bandwidth\":\"11000000000\",\"setup-priority\":0").path("no-path");
        assertThat(why.path("reason").asText()).isEqualTo("bandwidth");
        assertThat(why.path("max-bandwidth").asText()).isEqualTo("10000000000");
    }

    @ParameterizedTest
    @Order(1)
    @CsvSource(delimiter = '|', textBlock = """
        compute-path | {"source":"pe1","destination":"pe2","k":101}                | between 1 and 100
        compute-path | {"source":"pe1"}                                            | destination
        what-if      | {}                                                          | at least one
        what-if      | {"member":[{"device":"p1","name":"typo"}]}                  | no member 'typo'
        trace        | {"device":"pe1","interface":"typo","destination":"1.2.3.4"} | no interface 'typo'
        tunnel-route | {"device":"pe1","tunnel":"typo"}                            | No tunnel 'typo'
        audit        | {"device":"typo"}                                           | No device 'typo'
        reroute      | {"device":"pe1","tunnel":"to-pe2"}                          | routes no tunnel
        """)
    void refusesBadInput(final String rpc, final String input, final String message) {
        final var reply = restconf.send("POST", "operations/mplste-paths:" + rpc, "{\"input\":" + input + "}");
        assertThat(reply.status()).isEqualTo(400);
        assertThat(reply.json().findPath("error-message").asText()).contains(message);
    }

    @Test
    @Order(1)
    void tracesAPacketIntoItsTunnel() {
        final var trace = restconf.call("mplste-paths:trace", """
            {"device":"pe1","interface":"ge1","destination":"198.51.100.129","protocol":6}""");
        assertThat(trace.at("/rule/name").asText()).isEqualTo("backup");
        assertThat(trace.path("tunnel").asText()).isEqualTo("to-pe5");
        assertThat(texts(trace.at("/route/node"))).isEqualTo(ids("pe1", "p1", "p2", "pe5"));
        assertThat(trace.path("estimated").asBoolean()).isFalse();
    }

    @Test
    @Order(1)
    void laysBothPathsOfATunnel() {
        final var paths = restconf.call("mplste-paths:tunnel-route", "{\"device\":\"pe1\",\"tunnel\":\"to-pe2\"}");
        assertThat(paths.findValuesAsText("name")).containsExactly("north", "south");
        assertThat(texts(paths.at("/path/1/node"))).isEqualTo(ids("pe1", "p4", "p5", "p6", "pe2"));
    }

    @Test
    @Order(1)
    void aFailedRouterTakesItsServices() {
        final var impact = restconf.call("mplste-paths:what-if", "{\"node\":[\"pe4\"]}");
        assertThat(entries(impact.path("pseudowire")).map(PathsIT::name)).containsExactly("pe1 cust-b", "pe4 cust-b");
        assertThat(entries(impact.path("ftn-rule")).map(PathsIT::name)).containsExactly("pe1 video");
        assertThat(impact.path("unplaced-tunnels").asInt()).isZero();
    }

    @Test
    @Order(1)
    void theSweepTriesEverySingleFailure() {
        final var sweep = restconf.call("mplste-paths:sweep-failures", "{\"limit\":1000}");
        // 20 links, 12 routers, 20 SRLGs and 13 members
        assertThat(sweep.path("examined").asInt()).isEqualTo(65);
        assertThat(entries(sweep.path("failure")).map(failure -> failure.path("lost-tunnels").asInt()).toList())
            .isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(entry(sweep.path("failure"), "node", lab.router("pe4").id()).path("lost-tunnels").asInt())
            .isEqualTo(3);
    }

    @Test
    @Order(2)
    void failingALinkHitsExactlyTheTunnelsThatWereNamed() {
        int hits = 0;
        for (var link : lab.links()) {
            final var ends = ids(link.split("-"));
            final var id = tedLink(ends).orElseThrow();
            final var before = routes();
            final var forecast = restconf.call("mplste-paths:what-if", "{\"link\":[\"" + id + "\"]}").path("tunnel");

            lab.failLink(link);
            HEAD_ENDS.forEach(restconf::poll);

            final var after = routes();
            assertThat(entries(forecast).map(PathsIT::name)).as("hit by %s: %s", link, forecast)
                .containsExactlyInAnyOrderElementsOf(Maps.difference(before, after).entriesDiffering().keySet());
            assertThat(entries(forecast).filter(tunnel -> tunnel.path("outcome").asText().matches("lost|pinned"))
                .map(PathsIT::name)).as("lost by %s: %s", link, forecast)
                .containsExactlyInAnyOrderElementsOf(before.keySet().stream()
                    .filter(tunnel -> !before.get(tunnel).isEmpty() && after.get(tunnel).isEmpty()).toList());
            hits += forecast.size();

            lab.restoreLink(link);
            HEAD_ENDS.forEach(restconf::poll);
            await().pollDelay(Duration.ZERO).atMost(Duration.ofMinutes(1)).until(() -> tedLink(ends).isPresent());
        }
        assertThat(hits).isGreaterThan(lab.links().size());
    }

    /** The hops on which each tunnel's traffic runs, as its head end records them; none while it is down. */
    private static Map<String, List<String>> routes() {
        final var routes = new TreeMap<String, List<String>>();
        for (var device : HEAD_ENDS) {
            entries(restconf.get("mplste-network:network/device=" + device).path("tunnel"))
                .filter(tunnel -> "head".equals(tunnel.path("role").asText("head")))
                .forEach(tunnel -> routes.put(device + " " + tunnel.path("name").asText(),
                    entry(tunnel.path("path"), "status", "operational").path("recorded-route")
                        .findValuesAsText("address")));
        }
        return routes;
    }

    private static Optional<String> tedLink(final List<String> ends) {
        return entries(restconf.get("mplste-ted:ted").path("link"))
            .filter(link -> ends.equals(List.of(link.path("source").asText(), link.path("destination").asText())))
            .map(link -> link.path("id").asText()).findFirst();
    }

    private static JsonNode compute(final String constraints) {
        return restconf.call("mplste-paths:compute-path",
            "{\"source\":\"192.0.2.1\",\"destination\":\"pe2\"" + constraints + "}");
    }

    private static String name(final JsonNode item) {
        return item.path("device").asText() + " " + item.path("name").asText();
    }

    private static List<String> texts(final JsonNode list) {
        return entries(list).map(JsonNode::asText).toList();
    }

    private static List<String> ids(final String... routers) {
        return Arrays.stream(routers).map(name -> lab.router(name).id()).toList();
    }
}
