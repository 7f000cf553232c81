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
import io.mplste.it.harness.KarafShell;
import io.mplste.it.harness.RestconfClient;
import io.mplste.it.harness.SharedController;
import io.mplste.lab.Lab;
import io.mplste.lab.LabRouter;
import io.mplste.lab.topology.Topology;
import java.io.IOException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.Keys;

/** An operator's tasks, in a browser, on the demo network. Expected values follow from the lab's demo.yaml. */
@Tag("external")
@ExtendWith(SharedController.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class DashboardIT {
    /** The name under which p5 is in the inventory. */
    private static final String MARKUP = "<img src=x><b>p5</b>";

    private final RestconfClient restconf;
    private final Lab lab;
    private final DashboardBrowser browser;

    DashboardIT(final ControllerProcess controller) throws IOException {
        restconf = controller.restconf();
        lab = Lab.start(Topology.demo());
        lab.sendTrapsTo(controller.trapPort());
        browser = new DashboardBrowser(controller);
    }

    @BeforeAll
    void fillTheInventoryWhileThePageIsOpen() {
        browser.open("");
        browser.awaitText("main", "No routers yet");
        restconf.setCommunity("lab", "private");
        for (var router : lab.routers()) {
            final var name = "p5".equals(router.name()) ? MARKUP : router.name();
            restconf.addDevice(name, router.port(), "lab", "\"poll-interval\":3", "\"on-drift\":\"report\"",
                "\"timeout\":1000");
            restconf.poll(name);
        }
    }

    @BeforeEach
    void startFromAWholeNetwork() {
        browser.open("");
        eventually(() -> assertThat(browser.links("[label != 'gone']")).hasSize(20));
        browser.awaitText(".tile", "Routers 12 all reachable");
    }

    @AfterEach
    void nothingBrokeInThePage(final TestInfo test) throws IOException {
        browser.screenshot(test.getTestMethod().orElseThrow().getName());
        assertThat(browser.errors()).isEmpty();
    }

    @AfterAll
    void stop() throws IOException {
        browser.close();
        lab.close();
    }

    private void awaitRoute(final String... routers) {
        eventually(() -> assertThat(browser.texts(".route")).first().asString()
            .contains(String.join(" → ", routers)));
        assertThat(browser.nodes(".routed")).contains(routers);
        assertThat(browser.links(".routed").size() - browser.links(".alternate").size()).isEqualTo(routers.length - 1);
    }

    @Test
    void coloursLinksByWhatIsReservedAtAPriority() {
        // pe3 reserves 3G of 10G at priority 5, and 500M at the lab's default
        browser.choose("Reserved at priority", "7");
        eventually(() -> assertThat(browser.links(".band-1")).contains("p4 pe3 35%"));
        browser.choose("Reserved at priority", "2");
        eventually(() -> assertThat(browser.links(".band-0")).contains("p4 pe3 0%"));
    }

    @Test
    void showsAFailureAsItHappens() {
        lab.failLink("p1-p2");
        try {
            browser.awaitText("#problems", "Link bundle-p2 is down", "Tunnel to-pe2 is on its standby path");
            eventually(() -> assertThat(browser.links(".gone")).containsExactly("◆ p1 ◆ p2 gone"));
            assertThat(browser.nodes(".troubled")).contains("◆ p1", "◆ p2");
            browser.click("All events");
            browser.awaitText("#events tbody tr", "bundle-p2 p1 down");
        } finally {
            lab.restoreLink("p1-p2");
        }
    }

    @Test
    void showsTheAddressesAndSrlgsOfLinks() {
        browser.open("links");
        // The eighth link of the topology, which the lab numbers from 10.0.0.112
        browser.awaitText("#links tbody tr", "10.0.0.113 101, 202");
    }

    @Test
    void followsTheEventStream() {
        browser.awaitText(".freshness", "Live");
    }

    @Test
    void letsAReadOnlyLoginLookButNotWrite(final ControllerProcess controller) throws IOException {
        try (var ssh = KarafShell.to(controller.sshPort())) {
            ssh.ok("mplste:set-login --role read-only viewer", "only-looking-here");
        }
        try (var viewer = new DashboardBrowser(controller, "viewer", "only-looking-here")) {
            viewer.open("tunnel/pe1/to-pe5");
            viewer.awaitText(".route", "pe1 → p1 → p2 → pe5");
            viewer.open("new/tunnel?router=pe5&destination=pe1");
            viewer.fill("Name", "denied");
            viewer.click("Dry run");
            viewer.awaitText("#plan [role=alert]", "admin role");
        }
    }

    @Test
    void marksWhatASilentRouterLeftAsOld() {
        lab.router("pe6").inject("silent");
        try {
            browser.click("Fault: Router is unreachable");
            browser.awaitText("main .notice", "as it was at");
            browser.open("router/pe6/tunnels");
            browser.awaitText("#tunnels tbody tr", "to-pe5 pe5 last seen up");
        } finally {
            lab.router("pe6").heal();
            restconf.poll("pe6");
        }
    }

    @Test
    void saysWhenTheControllerIsOutOfReach() {
        browser.block("*/rests/*");
        try {
            browser.awaitText(".banner", "The controller does not answer.", "as it was at");
            assertThat(browser.texts(".freshness")).containsExactly("Stale");
            assertThat(browser.nodes("*")).hasSize(12);
        } finally {
            browser.block();
        }
        eventually(() -> assertThat(browser.texts(".banner")).containsExactly(""));
    }

    @Test
    void drawsTheRoutesOfATunnel() {
        browser.open("tunnel/pe1/to-pe2");
        awaitRoute("pe1", "p1", "p2", "p3", "pe2");
        assertThat(browser.links(".alternate")).hasSize(4).anyMatch(link -> link.startsWith("p4 pe1"));
    }

    @Test
    void drawsTheRouteOfAPseudowireAndOfARule() {
        browser.open("pseudowires?pseudowires.filter=cust-a+to-pe1");
        browser.click("cust-a");
        awaitRoute("pe2", "p3", "p2", "p1", "pe1");
        browser.open("ftn-rules");
        browser.click("backup");
        awaitRoute("pe1", "p1", "p2", "pe5");
    }

    @Test
    void computesAPathAndADiversePair() {
        browser.open("path");
        browser.clickMap("pe1");
        browser.awaitText("main", "Now pick the other end.");
        browser.clickMap("pe2");
        awaitRoute("pe1", "p1", "p2", "p3", "pe2");
        browser.awaitText(".route", "Cost 40");

        browser.choose("Find", "A node-diverse pair");
        browser.click("Compute");
        browser.awaitText(".route", "pe1 → p4 → " + MARKUP + " → p6 → pe2 Cost 54");
        browser.reload();
        eventually(() -> assertThat(browser.links(".routed")).hasSize(8));
    }

    @Test
    void findsThePathOfLeastDelayAndOffersToPinATunnelToIt() throws IOException {
        browser.open("path?from=pe1&to=pe2");
        browser.choose("Minimise", "Delay");
        browser.fill("Max delay", "7ms");
        browser.click("Compute");
        browser.click("Try the least delay, 7.3 ms");
        awaitRoute("pe1", "p1", "p6", "pe2");
        browser.awaitText(".route", "delay 7.3 ms");
        browser.screenshot("path-delay");
        browser.click("New tunnel pinned to this path");
        browser.fill("Name", "quick");
        browser.click("Dry run");
        browser.awaitText("#plan", "Nothing has been sent.", "Hop");
    }

    @Test
    void saysWhyThereIsNoPath() {
        browser.open("path?from=pe1&to=pe2&bandwidth=100G");
        browser.awaitText("main [role=alert]", "No path.");
        browser.click("Try the most that fits");
        browser.awaitText(".route", "Path 1");
        browser.fill("Bandwidth", "much");
        browser.click("Compute");
        browser.awaitText("main [role=alert]", "“much” is not a bandwidth");
    }

    @Test
    void showsWhatAFailureWouldHit() {
        browser.open("what-if");
        browser.clickMap("p1", "pe1");
        browser.awaitText("#hit tbody tr", "to-pe2 pe1 · 4 Gb/s on standby");
        assertThat(browser.links(".failed")).containsExactly("p1 pe1 ✕ failed");

        browser.fill("Click the map", "p4 - pe1" + Keys.ENTER);
        browser.awaitText("#hit tbody tr", "to-pe2 pe1 · 4 Gb/s lost");
        browser.awaitText("#lost tbody tr", "cust-b Pseudowire pe1", "video FTN rule pe1");
    }

    @Test
    void ranksTheWorstFailures() {
        browser.open("what-if");
        browser.click("Try every failure");
        eventually(() -> assertThat(browser.texts("#worst tbody tr")).hasSize(8));
    }

    @Test
    void showsAllThatARouterHolds() {
        browser.open("router/p1");
        browser.awaitText("#bundles .depth-0", "bundle-p2 bundle up 30 Gb/s");
        assertThat(browser.texts("#bundles .branch")).containsSequence("bundle-p2", "te-p2.1", "xe-p2.1", "te-p2.2");

        browser.open("router/pe1");
        browser.click("Tunnels");
        browser.choose("Tunnel", "to-pe4");
        browser.awaitText("figure", "Peak");
        assertThat(browser.texts("figure canvas")).hasSize(1);
        browser.click("FTN rules");
        browser.awaitText("tbody tr", "1 video udp to 198.51.100.0/25 port 5004–5005 to-pe4", "2 backup");
        browser.click("Pseudowires");
        browser.awaitText("#pseudowires tbody tr", "cust-b pe4 up 200");
        browser.click("MIBs");
        browser.awaitText("#mibs tbody tr", "TE-MIB ok", "PW-STD-MIB unsupported");
    }

    @Test
    void keepsMarkupInANameAsText() {
        assertThat(browser.nodes("*")).contains(MARKUP);
        browser.open("routers");
        browser.click(MARKUP);
        eventually(() -> assertThat(browser.texts("h1")).containsExactly(MARKUP));
        browser.awaitText("#bundles", "bundle-p6");
        browser.press("/", "<img");
        browser.awaitText("#hits b", MARKUP);
        assertThat(browser.texts("img[src=x], h1 b, #hits b b")).isEmpty();
        browser.press(Keys.ESCAPE);
    }

    @Test
    void keepsSortingAndFilteringInTheLink() {
        browser.open("tunnels");
        browser.fill("Filter tunnels", "to-pe6");
        browser.click("Bandwidth");
        browser.click("Bandwidth");
        browser.reload();
        eventually(() -> assertThat(browser.texts("#tunnels tbody td:nth-child(6)"))
            .containsExactly("7 Gb/s", "500 Mb/s"));
        browser.open("tunnel/pe1/gone");
        browser.awaitText("main", "pe1 has no tunnel named “gone”.");
    }

    @Test
    void worksByKeyboardAlone() {
        browser.press("/", "cust-d", Keys.ARROW_DOWN, Keys.ENTER);
        browser.awaitText("h1", "cust-d");
        browser.press(Keys.TAB);
        assertThat(browser.focusedText()).isEqualTo("pe6");
        browser.press(Keys.TAB, Keys.TAB, Keys.ENTER);
        browser.awaitText("h1", "to-pe5");
        assertThat(browser.address()).endsWith("#/tunnel/pe6/to-pe5");
    }

    @Test
    void createsATunnelARuleAndABindingAndShowsTheirDrift() {
        final var router = lab.router("pe3");
        browser.open("new/tunnel");
        browser.choose("Router", "pe3");
        browser.fill("Name", "spare");
        browser.fill("To", "pe2");
        dryRunAndApply(router, "spare");
        assertThat(router.walk("teTunnelName")).containsValue("spare");

        browser.open("new/ftn-rule?router=pe3");
        browser.fill("Name", "voice");
        browser.fill("Destination prefix", "203.0.113.0/24");
        browser.choose("Send to", "spare");
        browser.choose("Interface", "ge0");
        dryRunAndApply(router, "voice");
        assertThat(router.ftnOrder("ge0")).containsExactly("voice");

        browser.open("new/binding?router=pe3");
        browser.choose("Pseudowire", "cust-c");
        browser.choose("Tunnel", "spare");
        dryRunAndApply(router, "pwVcMplsTeMappingRowStatus");
        browser.click("See it on pe3");
        browser.awaitText("#pseudowires tbody tr", "spare");

        router.set(router.walk("mplsFTNDestAddrMax").firstKey() + "=0xcb007107");
        browser.click("Intent");
        browser.awaitText("#intent tbody tr", "Tunnel spare in sync", "FTN rule voice drifted");
        browser.click("Compare with the router");
        browser.awaitText("#drift tbody tr", "mplsFTNDestAddrMax");
    }

    private void dryRunAndApply(final LabRouter router, final String inThePlan) {
        final var before = router.setCount();
        browser.click("Dry run");
        browser.awaitText("#plan", "Nothing has been sent.", inThePlan);
        assertThat(router.setCount()).isEqualTo(before);
        browser.click("Apply to");
        browser.awaitText("#plan", "Applied and read back");
        assertThat(router.setCount()).isGreaterThan(before);
    }

    @Test
    void appliesNothingThatWasRefusedOrNotReviewed() {
        browser.open("new/tunnel?router=pe5&destination=pe1&setup=3");
        browser.fill("Name", "late");
        browser.choose("Hold priority", "5");
        browser.click("Dry run");
        browser.awaitText("#plan [role=alert]", "priority");

        browser.choose("Hold priority", "3");
        browser.click("Dry run");
        browser.awaitText("#plan button", "Apply to pe5");
        browser.fill("Bandwidth", "1G");
        eventually(() -> assertThat(browser.texts("#plan button")).isEmpty());
        assertThat(lab.router("pe5").setCount()).isZero();
    }
}
