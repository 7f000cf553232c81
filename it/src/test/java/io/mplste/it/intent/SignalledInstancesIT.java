/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.intent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.mplste.it.harness.RestconfClient;
import io.mplste.it.harness.SharedController;
import io.mplste.lab.topology.Topology;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Routers that show each LSP beside its configured tunnel, at the head end and along its route. */
@ExtendWith(SharedController.class)
class SignalledInstancesIT {
    private static final Topology SQUARE = Topology.parse("""
        defaults: {form: rfc, te-mib: false}
        routers: [{name: a, tunnels: [{name: theirs, to: c, bandwidth: 100M}]}, {name: b}, {name: c}, {name: d}]
        links: [{ends: [a, b]}, {ends: [b, c]}, {ends: [a, d], metric: 25}, {ends: [d, c]}]
        """);

    @Test
    void writtenAndAdoptedTunnelsStayInSyncWhileTheirLspsAreReplaced(final RestconfClient restconf) throws IOException {
        try (var fixture = new IntentFixture(restconf, SQUARE)) {
            final var head = fixture.add("a");
            fixture.apply("a", "'tunnel':[{'name':'ours','destination':'192.0.2.3','path':[{'name':'main',"
                + "'bandwidth':'1000000'},{'name':'spare','type':'standby','hop':[{'index':1,"
                + "'address':'192.0.2.4','loose':true}]}]}]");
            fixture.call("adopt", "{'device':'a','item':[{'kind':'tunnel','name':'theirs'}]}");
            final long sets = head.setCount();
            final var rows = head.walk("mplsTunnelName");

            head.resignal();
            restconf.poll("a");
            fixture.awaitState("a", "in-sync");
            assertThat(fixture.apply("a", "")).isEmpty();
            assertThat(head.setCount()).isEqualTo(sets);
            assertThat(head.walk("mplsTunnelName")).as("three paths and their LSPs").hasSize(6).isNotEqualTo(rows);
            final var tunnels = restconf.get("mplste-network:network/device=a").path("tunnel");
            assertThat(tunnels).hasSize(2);
            assertThat(RestconfClient.entry(tunnels, "name", "ours").findValuesAsText("status"))
                .containsExactlyInAnyOrder("operational", "ready");

            fixture.apply("a", "'replace':true");
            assertThat(head.walk("MPLS-TE-STD-MIB").keySet()).allMatch(cell -> cell.matches("\\w+\\.0"));
        }
    }

    @Test
    void aTunnelCountsOnceWhetherOrNotItsHeadEndIsRead(final RestconfClient restconf) throws IOException {
        try (var fixture = new IntentFixture(restconf, SQUARE)) {
            fixture.add("b");
            fixture.add("c");
            await().atMost(IntentFixture.TIMEOUT).untilAsserted(() -> assertThat(hitByB(restconf))
                .containsExactly("b theirs 192.0.2.1 rerouted 100000000"));

            fixture.add("a");
            await().atMost(IntentFixture.TIMEOUT).untilAsserted(() -> assertThat(hitByB(restconf))
                .containsExactly("a theirs  rerouted 100000000"));
        }
    }

    private static List<String> hitByB(final RestconfClient restconf) {
        return RestconfClient.entries(restconf.call("mplste-paths:what-if", "{\"node\":[\"192.0.2.2\"]}")
            .path("tunnel")).map(tunnel -> Stream.of("device", "name", "head-end", "outcome", "bandwidth")
                .map(leaf -> tunnel.path(leaf).asText()).collect(Collectors.joining(" ")))
            .toList();
    }
}
