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

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import io.mplste.it.harness.RestconfClient;
import io.mplste.it.harness.SharedController;
import io.mplste.lab.LabRouter;
import io.mplste.lab.topology.Topology;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Tunnels whose routes the controller computes, from intent to the hops on the router. */
@ExtendWith(SharedController.class)
class ComputedRouteIT {
    @Test
    void routeIsWrittenAsHopsAndMovesOnlyWhenItFails(final RestconfClient restconf) throws IOException {
        try (var fixture = new IntentFixture(restconf, IntentFixture.triangle())) {
            final var head = fixture.add("pe1", "'on-drift':'report'");
            fixture.add("pe2");
            fixture.add("pe3");

            fixture.apply("pe1", tunnel("t", 1_000_000));

            assertThat(hops(head)).isEqualTo(1);
            assertThat(fixture.stored("pe1").findValues("hop")).isEmpty();
            final long sets = head.setCount();
            restconf.poll("pe1");
            assertThat(fixture.apply("pe1", tunnel("t", 1_000_000))).isEmpty();
            assertThat(head.setCount()).isEqualTo(sets);

            fixture.lab().failLink("pe1-pe2");
            List.of("pe3", "pe2", "pe1").forEach(restconf::poll);
            await().atMost(IntentFixture.TIMEOUT).until(() -> hops(head) == 2);
            restconf.poll("pe1");
            assertThat(fixture.status("pe1").path("state").asText()).isEqualTo("in-sync");

            final var detour = head.configuration();
            fixture.lab().restoreLink("pe1-pe2");
            List.of("pe3", "pe2", "pe1").forEach(restconf::poll);
            assertThat(head.configuration()).isEqualTo(detour);
        }
    }

    @Test
    void tunnelsOfOneChangeDoNotOverbookTogether(final RestconfClient restconf) throws IOException {
        try (var fixture = new IntentFixture(restconf, Topology.parse("""
                {routers: [{name: pe1}, {name: pe2}], links: [{ends: [pe1, pe2], bandwidth: 10G}]}"""))) {
            final var head = fixture.add("pe1");
            fixture.add("pe2");
            final long most = 6_000_000_000L;

            final var reply = fixture.tryApply("pe1", "'tunnel':[" + entry("a", most) + "," + entry("b", most) + "]");

            assertThat(reply.status()).as(reply.text()).isEqualTo(400);
            assertThat(head.setCount()).isZero();
            // The refused change holds no bandwidth
            assertThat(fixture.apply("pe1", tunnel("c", most))).isNotEmpty();
        }
    }

    private static String tunnel(final String name, final long bandwidth) {
        return "'tunnel':[" + entry(name, bandwidth) + "]";
    }

    private static String entry(final String name, final long bandwidth) {
        return "{'name':'" + name + "','destination':'192.0.2.2','path':[{'name':'p','bandwidth':'" + bandwidth
            + "','compute':{}}]}";
    }

    /** The number of hops in the configured route of the tunnel. */
    private static long hops(final LabRouter router) {
        final var tunnel = IntentFixture.indexOf(router, "teTunnelName", "t");
        final var list = Iterables.getOnlyElement(Maps.filterKeys(router.walk("tePathConfiguredRoute"),
            cell -> cell.startsWith("tePathConfiguredRoute." + tunnel + ".")).values());
        return router.walk("tePathHopAddress").keySet().stream()
            .filter(cell -> cell.startsWith("tePathHopAddress." + list + ".")).count();
    }
}
