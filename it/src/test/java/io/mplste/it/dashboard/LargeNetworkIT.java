/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.dashboard;

import static io.mplste.it.dashboard.DashboardBrowser.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.mplste.it.harness.ControllerProcess;
import io.mplste.it.harness.RestconfClient;
import io.mplste.it.harness.SharedController;
import io.mplste.lab.Lab;
import io.mplste.lab.topology.Topology;
import java.io.IOException;
import java.time.Duration;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.Keys;

/** The dashboard on 750 routers: 25 rows of 30, joined at every fifth column, each with a tunnel to the next row. */
@Tag("external")
@ExtendWith(SharedController.class)
class LargeNetworkIT {
    private static final int COLUMNS = 30;
    private static final int ROUTERS = 25 * COLUMNS;

    private static Topology grid() {
        final var routers = new StringJoiner(", ");
        final var links = new StringJoiner(", ");
        for (int router = 0; router < ROUTERS; router++) {
            routers.add("{name: r%d, tunnels: [{name: t%1$d, to: r%d, bandwidth: 100M}]}"
                .formatted(router, (router + COLUMNS) % ROUTERS));
            if ((router + 1) % COLUMNS != 0) {
                links.add("{ends: [r%d, r%d]}".formatted(router, router + 1));
            }
            if (router % 5 == 0 && router + COLUMNS < ROUTERS) {
                links.add("{ends: [r%d, r%d]}".formatted(router, router + COLUMNS));
            }
        }
        return Topology.parse("{defaults: {ted: lsdb, spare-ports: 0, spare-te-links: 0}, routers: [%s], links: [%s]}"
            .formatted(routers, links));
    }

    private static void addAll(final RestconfClient restconf, final Lab lab) {
        restconf.setCommunity("lab", "private");
        restconf.put("mplste-devices:devices", lab.routers().stream()
            .map(router -> "{\"name\":\"%s\",\"host\":\"127.0.0.1\",\"port\":%d,\"credentials\":\"lab\"}"
                .formatted(router.name(), router.port()))
            .collect(Collectors.joining(",", "{\"mplste-devices:devices\":{\"device\":[", "]}}")));
        await().atMost(Duration.ofMinutes(10)).pollInterval(Duration.ofSeconds(2)).until(() ->
            restconf.get("mplste-ted:ted?fields=node(device)").findValues("device").size() == ROUTERS);
    }

    @Test
    void findsAndShowsOneThingAmongMany(final ControllerProcess controller) throws IOException {
        try (var lab = Lab.start(grid()); var browser = new DashboardBrowser(controller)) {
            addAll(controller.restconf(), lab);
            browser.open("");
            browser.awaitText(".map h2", "750 nodes, 869 links");
            assertThat(browser.nodes("*")).hasSize(ROUTERS);
            browser.screenshot("large");

            browser.press("/", "t405", Keys.ENTER);
            browser.awaitText(".route", "r405 → r435");

            browser.open("path?from=r0&to=r749");
            browser.awaitText(".route", "53 hops");

            browser.open("routers");
            browser.click("Next");
            browser.awaitText(".toolbar", "51–100 of 750 rows");
            browser.fill("Filter routers", "r749");
            eventually(() -> assertThat(browser.texts("#routers tbody td:first-child")).containsExactly("r749"));
            assertThat(browser.errors()).isEmpty();
        }
    }
}
