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

import io.mplste.it.harness.ControllerProcess;
import io.mplste.it.harness.SharedController;
import io.mplste.lab.walk.WalkFileReader;
import io.mplste.lab.walk.WalkLab;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.Keys;

/** The IS-IS backbone of an IOS XR walk, in a browser: 109 named routers, 45 of them overloaded, and no bandwidth. */
@Tag("external")
@Tag("reference")
@ExtendWith(SharedController.class)
class IsisBackboneMapIT {
    private static final Path WALK = Path.of(System.getProperty("mplste.shared"), "walks", "iosxr-isis.snmprec");

    @Test
    void showsEveryRouterByNameAndNoBandwidth(final ControllerProcess controller) throws IOException {
        try (var lab = WalkLab.start(WalkFileReader.read(List.of(WALK), false), 0);
             var browser = new DashboardBrowser(controller)) {
            final var restconf = controller.restconf();
            restconf.setCommunity("walk", "public");
            restconf.addDevice("pe1.byens", lab.routers().get(0).port(), "walk", "\"timeout\":30000");
            restconf.poll("pe1.byens");

            browser.open("");
            browser.awaitText(".map h2", "117 nodes");
            eventually(() -> assertThat(browser.legibleNames()).hasSize(109).doesNotHaveDuplicates()
                .contains("cr1.hors", "rr1.arhj").allMatch(name -> Character.isLetter(name.charAt(0))));
            assertThat(browser.nodes(".overload")).hasSize(45).contains("rr1.arhj");
            assertThat(browser.links("*")).isNotEmpty().allMatch(link -> link.endsWith(" unknown"));
            assertThat(browser.links(".one-way")).isEmpty();
            browser.awaitText(".legend", "bandwidth unknown", "overloaded");
            assertThat(restconf.call("mplste-paths:audit", "{}").findValuesAsText("kind")).isEmpty();
            assertThat(browser.texts("#problems li")).noneMatch(problem -> problem.contains("nearly full"));
            browser.screenshot("iosxr-overview");

            browser.press("/", "0100.1000.2002", Keys.ENTER);
            browser.awaitText(".panel", "rr1.arhj", "overload bit");
            browser.click("dr1.arhj");
            browser.awaitText(".panel", "IGP metric 100 Reservable unknown", "IGP only");

            browser.open("path?from=pe1.byens&to=rr1.arhj");
            browser.awaitText(".route", "dr1.arhj → rr1.arhj", "bandwidth unknown");
            browser.awaitText(".panel .notice", "RSVP-TE may not run");
            assertThat(browser.texts(".panel a")).noneMatch(text -> text.startsWith("New tunnel"));
            assertThat(browser.errors()).isEmpty();
        }
    }
}
