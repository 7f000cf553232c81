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

import com.google.common.collect.Lists;
import io.mplste.it.harness.RestconfClient;
import io.mplste.it.harness.SharedController;
import io.mplste.it.peer.TrafficNetwork;
import io.mplste.lab.Lab;
import io.mplste.lab.LabTunnel;
import io.mplste.lab.topology.Topology;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Commits an optimisation on GEANT with a tunnel for each demand, and holds it against the lab's own books. */
@Tag("external")
@Tag("reference")
@ExtendWith(SharedController.class)
class GeantCommitIT {
    /** What a linear program gives for this matrix. */
    private static final double OPTIMUM = 0.9;

    @Test
    void theLabEndsWithThePredictedReservationsAndNoTunnelEverGoesDown(final RestconfClient restconf)
            throws IOException {
        final var geant = TrafficNetwork.read("Geant2012");
        try (var fixture = new IntentFixture(restconf, Topology.parse(topology(geant)))) {
            final var lab = fixture.lab();
            lab.routers().forEach(router -> fixture.add(router.name()));
            fixture.call("apply", "{'device':[" + IntStream.range(0, geant.nodes().size())
                .mapToObj(head -> intent(geant, lab, head)).collect(Collectors.joining(",")) + "]}");
            assertThat(tunnels(lab)).hasSize(geant.demands().size()).allMatch(LabTunnel::isUp);

            final var reply = restconf.call("mplste-planning:optimize", json("{'commit':true}"));

            assertThat(reply.path("utilization-before").asDouble()).isGreaterThan(0.999);
            assertThat(reply.path("utilization-after").asDouble()).isBetween(OPTIMUM - 0.0001, OPTIMUM * 1.01);
            // The lab admits no LSP without room, so an overbooked link would have taken a tunnel down
            assertThat(tunnels(lab)).allMatch(tunnel -> tunnel.isUp() && tunnel.transitions() == 1);
            assertThat(RestconfClient.entries(reply.path("link"))).hasSameSizeAs(geant.arcs()).allSatisfy(link -> {
                final var ends = List.of(link.path("source").asText(), link.path("destination").asText());
                final var reserved = lab.router(ends.get(0)).reservedBandwidth();
                final long actual = reserved.getOrDefault(String.join("-", ends),
                    reserved.get(String.join("-", Lists.reverse(ends))));
                assertThat(link.path("reserved-after").asLong()).as("%s", link).isEqualTo(actual);
            });
            assertThat(fixture.call("check-sync", "{}").path("in-sync").asBoolean()).isTrue();
        }
    }

    private static List<LabTunnel> tunnels(final Lab lab) {
        return lab.routers().stream().flatMap(router -> router.tunnels().stream()).toList();
    }

    /** Every fourth router has only MPLS-TE-STD-MIB. */
    private static String topology(final TrafficNetwork network) {
        return "routers:\n" + IntStream.range(0, network.nodes().size())
            .mapToObj(router -> "  - {name: r" + router + (router % 4 == 0 ? ", form: rfc, te-mib: false}\n" : "}\n"))
            .collect(Collectors.joining())
            + "links:\n" + network.arcs().stream().filter(arc -> arc.number() % 2 == 0)
                .map(arc -> "  - {ends: [r" + arc.from() + ", r" + arc.to() + "], metric: " + arc.metric()
                    + ", bandwidth: " + arc.capacity() + "}\n")
                .collect(Collectors.joining());
    }

    private static String intent(final TrafficNetwork network, final Lab lab, final int head) {
        return IntentFixture.device("r" + head, network.demands().stream().filter(demand -> demand.from() == head)
            .map(demand -> "{'name':'" + demand.name() + "','destination':'" + lab.router("r" + demand.to()).id()
                + "','path':[{'name':'main','bandwidth':'" + demand.bandwidth() + "','compute':{}}]}")
            .collect(Collectors.joining(",", "'tunnel':[", "]")));
    }
}
