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
import com.fasterxml.jackson.databind.node.MissingNode;
import com.google.common.collect.Sets;
import io.mplste.it.harness.RestconfClient;
import io.mplste.it.harness.SharedController;
import io.mplste.lab.topology.Topology;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each dry run is compared with what audit, tunnel-route and the lab tell after the change has really been made. */
@ExtendWith(SharedController.class)
class DryRunEffectIT {
    private static final String NETWORK = """
        routers:
          - name: a
            FORM
            tunnels: [{name: theirs, to: c, bandwidth: 2G}]
            pseudowires: [{name: cust, id: 100, peer: c, tunnels: [theirs]}]
            ftn-rules: [{name: their-rule, destination: 198.51.100.0/25, tunnel: theirs}]
            ftn-maps: {ge0: [their-rule]}
          - {name: b}
          - {name: c}
          - {name: d}
        links:
          - {ends: [a, b]}
          - {ends: [b, c], srlgs: [7]}
          - {ends: [a, d], metric: 20}
          - {ends: [d, c], metric: 20, srlgs: [7], unnumbered: true}
        """;
    private static final String OVER_D = "'hop':[{'index':1,'address':'192.0.2.4'},{'index':2,'address':'192.0.2.3'}]";
    private static final Set<String> NOT_IN_AUDIT = Set.of("tunnel-cannot-come-up", "binding-keeps-tunnel");

    private final RestconfClient restconf;

    DryRunEffectIT(final RestconfClient restconf) {
        this.restconf = restconf;
    }

    @ParameterizedTest
    @ValueSource(strings = {"form: draft", "form: rfc", "te-mib: false"})
    void predictionIsWhatHappens(final String form) throws IOException {
        try (var fixture = new IntentFixture(restconf, Topology.parse(NETWORK.replace("FORM", form)))) {
            List.of("a", "b", "c", "d").forEach(fixture::add);

            assertThat(change(fixture, "'tunnel':["
                + tunnel("free", 3, path("p", 1, "'setup-priority':7"), path("s", 1, "'type':'standby'," + OVER_D))
                + "," + tunnel("routed", 3, path("p", 3, "'compute':{}")) + ","
                + tunnel("large", 3, path("p", 11, OVER_D)) + "," + tunnel("near", 2, path("p", 1, "'exclude':0"))
                + "],'pseudowire':[{'name':'new','id':200,'peer':'192.0.2.3'},"
                + "{'name':'idle','id':300,'peer':'192.0.2.3'}],'pw-binding':[{'pseudowire':'new','tunnel':['near']},"
                + "{'pseudowire':'idle','tunnel':['large']},{'pseudowire':'cust','tunnel':['routed']}],"
                + "'ftn-rule':[" + rule("narrow", "198.51.100.0/26") + "," + rule("other", "203.0.113.0/24")
                + "],'ftn-map':[{'interface':'ge0','rule':['narrow','other']}]"))
                .containsExactlyInAnyOrderElementsOf(Stream.of("shadowed-ftn-rule narrow", "standby-shares-srlg free",
                    "pseudowire-tunnel-down idle", "pseudowire-tunnel-misdirected new", "tunnel-cannot-come-up large",
                    "form: rfc".equals(form) ? null : "binding-keeps-tunnel cust").filter(Objects::nonNull).toList());

            // A moved rule and a new one, a path that grows and one that goes, and a tunnel that gets another tail
            assertThat(change(fixture, "'tunnel':[" + tunnel("free", 3, path("p", 2, "'setup-priority':7")) + ","
                + tunnel("near", 3, path("p", 1, OVER_D)) + "],'ftn-rule':[" + rule("wide", "203.0.112.0/23")
                + "],'ftn-map':[{'interface':'ge0','rule':['wide','other','narrow']}]"))
                .containsExactly("shadowed-ftn-rule other");

            // Another manager puts a rule behind ours, and ours then widens
            assertThat(change(fixture, "'ftn-rule':[" + rule("first", "192.0.2.0/24")
                + "],'ftn-map':[{'interface':'ge1','rule':['first']}]")).isEmpty();
            final var head = fixture.lab().router("a");
            head.set("mplsFTNMapRowStatus." + head.ifIndex("ge1") + "."
                + IntentFixture.indexOf(head, "mplsFTNDescr", "first") + "."
                + IntentFixture.indexOf(head, "mplsFTNDescr", "their-rule") + "=4");
            restconf.poll("a");
            assertThat(change(fixture, "'ftn-rule':[" + rule("first", "198.51.100.0/24") + "]"))
                .containsExactly("shadowed-ftn-rule their-rule");

            assertThat(change(fixture, "'replace':true")).isEmpty();
        }
    }

    /** Makes a dry run and then the change, compares the two, and returns the predicted findings. */
    private List<String> change(final IntentFixture fixture, final String items) {
        final var auditBefore = audit();
        final var reservedBefore = reserved(fixture);
        final long sets = fixture.lab().router("a").setCount();

        final var effect = fixture.call("apply", "{'dry-run':true,'device':[" + IntentFixture.device("a", items) + "]}")
            .path("effect");

        assertThat(fixture.lab().router("a").setCount()).isEqualTo(sets);
        assertThat(effect.path("warning")).isEmpty();
        effect.path("route").forEach(route -> assertThat(route.at("/before/link")).isEqualTo(links(route)));
        assertThat(fixture.call("apply", "{'device':[" + IntentFixture.device("a", items) + "]}").has("effect"))
            .isFalse();
        List.of("d", "c", "b", "a").forEach(restconf::poll);

        effect.path("route").forEach(route -> assertThat(route.at("/after/link")).isEqualTo(links(route)));
        final var predicted = new HashMap<>(reservedBefore);
        effect.path("link").forEach(link -> {
            final var ends = link.path("source").asText() + "-" + link.path("destination").asText();
            assertThat(predicted.put(ends, link.path("reserved-after").asLong()))
                .isEqualTo(link.path("reserved-before").asLong());
        });
        assertThat(predicted).isEqualTo(reserved(fixture));
        assertThat(RestconfClient.entries(effect.path("finding"))
            .filter(finding -> !NOT_IN_AUDIT.contains(finding.path("kind").asText())))
            .containsExactlyInAnyOrderElementsOf(Sets.difference(audit(), auditBefore));
        return RestconfClient.entries(effect.path("finding"))
            .map(finding -> finding.path("kind").asText() + " " + finding.path("subject").asText()).toList();
    }

    /** The links of a path that is up; a missing node for any other. */
    private JsonNode links(final JsonNode route) {
        final var reply = restconf.send("POST", "operations/mplste-paths:tunnel-route",
            "{\"input\":{\"device\":\"a\",\"tunnel\":" + route.path("tunnel") + "}}");
        return RestconfClient.entries(reply.json().path("mplste-paths:output").path("path"))
            .filter(path -> path.path("name").equals(route.path("path")))
            .filter(path -> !"down".equals(path.path("status").asText()))
            .map(path -> path.path("link")).findFirst().orElse(MissingNode.getInstance());
    }

    private Set<JsonNode> audit() {
        return RestconfClient.entries(restconf.call("mplste-paths:audit", "{}").path("finding"))
            .collect(Collectors.toSet());
    }

    /** By the two routers of each direction. */
    private static Map<String, Long> reserved(final IntentFixture fixture) {
        final var reserved = new HashMap<String, Long>();
        fixture.lab().routers().forEach(router -> router.reservedBandwidth().forEach((link, bandwidth) ->
            reserved.put(router.name() + "-" + link.replace(router.name(), "").replace("-", ""), bandwidth)));
        return reserved;
    }

    private static String tunnel(final String name, final int tail, final String... paths) {
        return "{'name':'" + name + "','destination':'192.0.2." + tail + "','path':[" + String.join(",", paths) + "]}";
    }

    private static String path(final String name, final long gigabits, final String more) {
        return "{'name':'" + name + "','bandwidth':'" + gigabits * 1_000_000_000 + "'," + more + "}";
    }

    private static String rule(final String name, final String destination) {
        return "{'name':'" + name + "','destination':'" + destination + "','tunnel':'near'}";
    }
}
