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
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.snmp4j.CommunityTarget;
import org.snmp4j.PDU;
import org.snmp4j.Snmp;
import org.snmp4j.mp.SnmpConstants;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.TimeTicks;
import org.snmp4j.smi.UdpAddress;
import org.snmp4j.smi.VariableBinding;
import org.snmp4j.transport.DefaultUdpTransportMapping;

/** What only some routers tell, in a browser. The lab's routers do not, so these are walks. */
@Tag("external")
@Tag("reference")
@ExtendWith(SharedController.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class RouterDetailsIT {
    private static final String UP_TIME = "1.3.6.1.2.1.1.3.0|67|900000\n";
    /** RFC 3812: a tunnel with two path options, of which the second keeps off a router. */
    private static final String OPTIONS = UP_TIME + """
        TE.2.1.5.ROW|4|choosy
        TE.2.1.10.ROW|2|1
        TE.2.1.20.ROW|66|1
        TE.2.1.21.ROW|66|1
        TE.2.1.34.ROW|2|1
        TE.2.1.35.ROW|2|1
        TE.4.1.4.1.1.1|2|1
        TE.4.1.4.1.2.1|2|1
        TE.4.1.5.1.1.1|4x|c0000202
        TE.4.1.5.1.2.1|4x|c0000204
        TE.4.1.10.1.1.1|2|2
        TE.4.1.11.1.1.1|2|1
        TE.4.1.11.1.2.1|2|2
        """.replace("TE", "1.3.6.1.2.1.10.166.3.2").replace("ROW", "1.0.3221225985.3221225987");
    /** Nokia: a bypass, up for two hours, with auto-bandwidth and a path that is out of service. */
    private static final String NOKIA = UP_TIME + """
        MPLS.1.1.4.1.1|4|detour
        MPLS.1.1.5.1.1|2|2
        MPLS.1.1.6.1.1|2|2
        MPLS.1.1.9.1.1|2|4
        MPLS.2.1.8.1.1|66|720000
        MPLS.4.1.3.1.1.1.1.1|2|2
        MPLS.4.1.3.1.1.2.1.1|2|4
        MPLS.4.1.6.1.1.1.1.1|2|100
        MPLS.4.1.8.1.1.1.1.1|2|2
        MPLS.4.1.17.1.1.1.1.1|2|2
        MPLS.4.1.17.1.1.2.1.1|2|3
        MPLS.4.1.18.1.1.1.1.1|2|2
        MPLS.4.1.18.1.1.2.1.1|2|3
        MPLS.4.1.31.1.1.1.1.1|2|800
        """.replace("MPLS", "1.3.6.1.4.1.6527.3.1.2.6");
    /** Makes oedipus-wotan a bypass, through mplsPathInfoType. */
    private static final String BYPASS =
        "1.3.6.1.4.1.2636.3.2.5.1.18.111.101.100.105.112.117.115.45.119.111.116.97.110|2|5\n";

    private final ControllerProcess controller;
    private final DashboardBrowser browser;
    private WalkLab lab;

    RouterDetailsIT(final ControllerProcess controller) {
        this.controller = controller;
        browser = new DashboardBrowser(controller);
    }

    @BeforeAll
    void addTheWalks(@TempDir final Path folder) throws IOException {
        final var walks = Path.of(System.getProperty("mplste.shared"), "walks");
        lab = WalkLab.start(WalkFileReader.read(List.of(Files.writeString(folder.resolve("rfc"), OPTIONS),
            Files.writeString(folder.resolve("nokia"), NOKIA), walks.resolve("junos-mx240-froh.snmprec"),
            Files.writeString(folder.resolve("junos"),
                Files.readString(walks.resolve("junos-m10i-oedipus.snmprec")) + BYPASS)), false), 0);
        controller.restconf().setCommunity("lab", "public");
        for (var router : lab.routers()) {
            controller.restconf().addDevice(router.name(), router.port(), "lab");
            controller.restconf().poll(router.name());
        }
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

    @Test
    void showsPathOptionsAndExcludedHops() {
        browser.open("tunnel/rfc/choosy");
        browser.awaitText(".path", "Option 1 192.0.2.2 (loose)", "Option 2 any route, excluding 192.0.2.4");
    }

    @Test
    void showsKindTimeInStateAndWhatWasConfigured() {
        browser.open("tunnel/nokia/detour");
        browser.awaitText("main", "Kind bypass", "In this state for 2 h 0 min");
        browser.awaitText(".path", "Bandwidth 800 Mb/s Configured bandwidth 100 Mb/s", "secondary disabled");
    }

    @Test
    void whatIfListsBypassesApart() {
        browser.open("what-if?node=oedipus");
        browser.awaitText("#lost tbody tr", "oedipus-wotan Bypass tunnel oedipus");
        assertThat(browser.texts("#hit tbody td:first-child a")).contains("froh-wotan").doesNotContain("oedipus-wotan");
    }

    @Test
    void whatIfSaysWhichOutcomesAreAssumed() {
        browser.open("path?from=froh&to=oedipus");
        browser.click("→");
        browser.click("What if it fails?");
        eventually(() -> assertThat(browser.texts("#hit tbody tr")).filteredOn(row -> row.startsWith("wotan-froh"))
            .singleElement().asString().contains("assumed"));
    }

    @Test
    void showsARoutersWarning() {
        controller.restconf().addDevice("careless", lab.routers().get(1).port(), "lab",
            "\"trap-credentials\":\"forgotten\"");
        browser.open("");
        browser.awaitText("#problems", "Router needs attention", "forgotten");
        browser.open("router/careless");
        browser.awaitText("main .notice", "forgotten");
    }

    @Test
    void showsWhoseTrapsWereDropped() throws IOException {
        try (var snmp = new Snmp(new DefaultUdpTransportMapping(new UdpAddress("127.0.0.1/0")))) {
            final var target = new CommunityTarget<>(new UdpAddress("127.0.0.1/" + controller.trapPort()),
                new OctetString("stranger"));
            target.setVersion(SnmpConstants.version2c);
            snmp.send(new PDU(PDU.TRAP, List.of(new VariableBinding(SnmpConstants.sysUpTime, new TimeTicks(1)),
                new VariableBinding(SnmpConstants.snmpTrapOID, SnmpConstants.coldStart))), target);
        }
        browser.open("");
        browser.click("Warning: Traps from");
        browser.awaitText("#dropped tbody tr", "127.0.0.1");
    }
}
