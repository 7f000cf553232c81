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
import io.mplste.lab.topology.Topology;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/**
 * Optimising, draining and diagnosing in a browser. From a to z there are two ways of 10 Gbit/s. The controller routes
 * t and u, of 4 Gbit/s each, and only reads the tunnel back, of 1 Gbit/s. All start on the cheaper way, through near.
 */
@Tag("external")
@ExtendWith(SharedController.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class PlanningPagesIT {
    private static final String NETWORK = """
        defaults: {ted: lsdb}
        routers:
          - {name: a}
          - {name: near}
          - {name: far}
          - {name: z, tunnels: [{name: back, to: a, bandwidth: 1G, route: [near]}]}
        links:
          - {ends: [a, near]}
          - {ends: [near, z]}
          - {ends: [a, far], metric: 50, members: 2, bandwidth: 5G}
          - {ends: [far, z], metric: 50}
        """;
    private static final String MARKUP = "<img src=x>/w";

    private final RestconfClient restconf;
    private final DashboardBrowser browser;
    private Lab lab;

    PlanningPagesIT(final ControllerProcess controller) {
        restconf = controller.restconf();
        browser = new DashboardBrowser(controller);
    }

    @BeforeEach
    void start() throws IOException {
        lab = Lab.start(Topology.parse(NETWORK));
        restconf.setCommunity("lab", "private");
        lab.routers().forEach(router -> restconf.addDevice(router.name(), router.port(), "lab", "\"poll-interval\":2"));
        pollAll();
        restconf.call("mplste-intent:apply",
            "{\"device\":[{\"name\":\"a\",\"tunnel\":[" + tunnel("t") + "," + tunnel("u") + "]}]}");
        pollAll();
        browser.open("");
        browser.reload();
        eventually(() -> assertThat(browser.links("*")).contains("a near 80%", "near z 80%"));
    }

    @AfterEach
    void stop(final TestInfo test) throws IOException {
        browser.screenshot(test.getTestMethod().orElseThrow().getName());
        List.of("mplste-planning:maintenance", "mplste-devices:devices", "mplste-intent:intent",
            "mplste-ownership:ownership").forEach(restconf::delete);
        eventually(() -> assertThat(restconf.get("mplste-ted:ted").path("link")).isEmpty());
        lab.close();
        assertThat(browser.errors()).isEmpty();
    }

    @AfterAll
    void closeTheBrowser() {
        browser.close();
    }

    private void pollAll() {
        lab.routers().forEach(router -> restconf.poll(router.name()));
    }

    private String tunnel(final String name) {
        return "{\"name\":\"" + name + "\",\"destination\":\"" + lab.router("z").id()
            + "\",\"path\":[{\"name\":\"main\",\"bandwidth\":\"4000000000\",\"compute\":{}}]}";
    }

    private void awaitReservedTowardsFar(final long gigabits) {
        eventually(() -> assertThat(lab.router("a").reservedBandwidth().getOrDefault("a-far", 0L))
            .isEqualTo(gigabits * 1_000_000_000));
    }

    @Test
    void showsAPlanOnTwoMapsAndCommitsItOnlyOnceConfirmed() {
        final long sets = lab.router("a").setCount();
        browser.open("optimize");
        browser.choose("Tunnels that may move", "Routed here");
        browser.click("Optimise");
        browser.awaitText("#figures", "before 80%", "after 40%", "Paths that move 1");
        assertThat(browser.links(0, "*")).contains("a near 80%", "a far 0%");
        assertThat(browser.links(1, "*")).contains("a near 40%", "a far 40%");

        browser.awaitText("#moves", "4 Gb/s a → near → z a → far → z");
        browser.clickIn("#moves tbody button");
        eventually(() -> assertThat(browser.links(1, ".routed")).containsOnly("a far 40%", "far z 40%"));
        assertThat(browser.links(0, ".routed")).containsOnly("a near 80%", "near z 80%");

        browser.fill("Max moves", "1");
        browser.awaitText("#verdict", "The form has changed");
        assertThat(browser.texts("#verdict button")).isEmpty();
        browser.click("Optimise");
        browser.click("Commit");
        browser.fill("Comment", "Level the load");
        assertThat(lab.router("a").setCount()).isEqualTo(sets);
        browser.click("Move the tunnels");
        browser.awaitText("#verdict", "1 path moved");
        awaitReservedTowardsFar(4);
        assertThat(restconf.get("mplste-intent:audit-log").findValuesAsText("comment")).contains("Level the load");
    }

    @Test
    void placesPlannedDemandsAndNamesWhatDoesNotFit(@TempDir final Path folder) throws IOException {
        browser.open("optimize");
        browser.click("Planned demands");
        browser.fill("Or paste", "from,to,bw\nz,a,lots");
        browser.awaitText("main [role=alert]", "Line 2, column 3");

        browser.upload("CSV file", Files.writeString(folder.resolve("plan.csv"),
            "name;from;to;bw\nsmall;z;a;2,5\n" + MARKUP + ";a;z;7\n", StandardCharsets.UTF_16));
        browser.choose("Unit", "Gbit/s");
        browser.awaitText("summary", "2 demands, 9.5 Gb/s in all");
        browser.choose("Tunnels that may move", "None");
        browser.click("Optimise");
        browser.click("Does not fit");
        // Through far no member is large enough, and through near there is no room
        browser.awaitText("#unplaced tbody tr", MARKUP + " 7 Gb/s");
        browser.awaitText("#unplaced tbody a", "near");
        browser.click("Demands");
        browser.awaitText("#demands tbody tr", "small 2.5 Gb/s z → ");
    }

    @Test
    void letsAReadOnlyLoginPlanButChangeNothing(final ControllerProcess controller) throws IOException {
        try (var ssh = KarafShell.to(controller.sshPort())) {
            ssh.ok("mplste:set-login --role read-only planner", "only-planning-here");
        }
        try (var viewer = new DashboardBrowser(controller, "planner", "only-planning-here")) {
            viewer.open("optimize?movable=routed");
            viewer.click("Optimise");
            viewer.click("Commit");
            viewer.click("Move the tunnels");
            viewer.awaitText("#verdict [role=alert]", "admin role");
            viewer.open("schedule?node=near");
            enterWindow(viewer, "denied", "2020-01-01T00:00");
            viewer.click("Drain now");
            viewer.awaitText("main [role=alert]", "admin role");
        }
        awaitReservedTowardsFar(0);
    }

    private static void enterWindow(final DashboardBrowser page, final String name, final String start) {
        page.fill("Name", name);
        page.setTime("Start", start);
        page.setTime("End", "2099-01-01T03:00");
        page.click("Schedule…");
    }

    @Test
    void schedulesAWindowButNeverOverAnother() {
        browser.open("router/near");
        browser.click("Schedule maintenance");
        enterWindow(browser, MARKUP, "2099-01-01T01:00");
        browser.click("Schedule it");
        browser.awaitText(".heading", MARKUP, "scheduled");
        browser.awaitText("#moves tbody tr", "t a · main a → far → z", "u a · main");
        browser.awaitText("#stranded tbody tr", "back z", "not routed here");
        assertThat(browser.nodes(".drained")).containsExactly("⊘ near");

        browser.open("what-if");
        eventually(() -> assertThat(browser.strings("return [...document.querySelector('#parts').options]"
            + ".map(option => option.value);")).contains("te-far.1 on a"));
        browser.fill("Click the map", "te-far.1 on a" + Keys.ENTER);
        browser.awaitText("#loads tbody tr", "a → far 10 Gb/s, then 5 Gb/s");
        assertThat(browser.nodes(".drained")).isEmpty();
        browser.click("Schedule maintenance");
        enterWindow(browser, MARKUP, "2099-01-01T02:00");
        browser.click("Schedule it");
        browser.awaitText("main [role=alert]", "There is already a window named");

        browser.open("maintenance");
        browser.awaitText("#windows tbody tr", MARKUP + " scheduled near 1 Jan 2099", "01:00");
        browser.click(MARKUP);
        browser.click("Delete…");
        browser.click("Delete it");
        browser.awaitText("main", "No maintenance is scheduled.");
        awaitReservedTowardsFar(0);
    }

    @Test
    void followsAWindowUntilItIsEndedEarly() {
        browser.open("links");
        browser.click("a → near");
        browser.click("Schedule maintenance");
        enterWindow(browser, "splice", "2020-01-01T00:00");
        browser.click("Drain now");
        browser.awaitText("main", "The work would still hit 1 path");
        awaitReservedTowardsFar(8);

        browser.open("");
        eventually(() -> assertThat(browser.links(".drained")).containsExactly("a near ⊘ 10%"));
        browser.awaitText(".events", "splice");
        browser.click("splice");
        browser.click("End early…");
        browser.click("End it now");
        browser.awaitText(".heading .badge", "ended");
        awaitReservedTowardsFar(0);
    }

    @Test
    void showsWhatAChangeAndAFailureDoToTheLinks() {
        browser.open("new/tunnel?router=a&destination=z&bandwidth=3G");
        browser.fill("Name", "v");
        browser.click("Dry run");
        browser.awaitText("#routes tbody tr", "a → far → z 3 Gb/s");
        browser.awaitText("#loads tbody tr", "a → far 10 Gb/s 0% 0 b/s reserved 30% 3 Gb/s reserved");
        assertThat(browser.texts("#plan h2")).containsExactly("What it means", "What is sent to the router");

        browser.open("what-if?node=near");
        browser.awaitText("#loads tbody tr", "a → near 10 Gb/s 80% 8 Gb/s reserved lost", "80% 8 Gb/s reserved\n");
        assertThat(browser.links(".band-3")).containsOnly("a far 80%", "far z 80%");
    }

    @Test
    void explainsATunnelThatIsDown() {
        browser.open("tunnel/z/back");
        browser.awaitText(".route", "z → near → a");
        lab.failLink("near-z");
        pollAll();
        browser.awaitText("main", "Why is it down?");
        browser.open("");
        browser.click("Fault: Tunnel back is down");
        browser.awaitText("#causes", "A hop has left the TED");
        browser.awaitText(".route", "A route that would work z → far → a", "Its last route z → near → a");
        browser.reload();
        eventually(() -> assertThat(browser.links(".gone")).containsExactly("near z gone"));

        lab.restoreLink("near-z");
        browser.awaitText("#causes", "It is up on its primary path.");
    }
}
