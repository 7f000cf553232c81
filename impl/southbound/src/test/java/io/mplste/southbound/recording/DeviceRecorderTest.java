/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.mplste.lab.Lab;
import io.mplste.lab.topology.Topology;
import io.mplste.lab.walk.RouterWalk;
import io.mplste.lab.walk.WalkFileReader;
import io.mplste.lab.walk.WalkLab;
import io.mplste.mib.dialect.DeviceStateReader;
import io.mplste.mib.dialect.ted.LsdbAgentForm;
import io.mplste.mib.read.TestMibs;
import io.mplste.snmp.Credentials;
import io.mplste.snmp.Limits;
import io.mplste.snmp.Secret;
import io.mplste.snmp.SnmpClient;
import io.mplste.snmp.SnmpSession;
import io.mplste.snmp.SnmpTarget;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.DeviceSettings;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.device.settings.MibRootBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.DeviceBuilder;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;
import org.snmp4j.smi.OID;

class DeviceRecorderTest {
    private static final String SYSTEM = "1.3.6.1.2.1.1.3.0|67|100\n1.3.6.1.2.1.1.5.0|4|pe1\n";
    private static final DeviceSettings SETTINGS = new DeviceBuilder().setName("pe1").build();

    private final SnmpClient client = new SnmpClient();
    private final DeviceRecorder recorder = new DeviceRecorder(TestMibs.codec(), Runnable::run, 1);

    @TempDir
    private Path folder;

    @AfterEach
    void close() {
        client.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"pe1", "pe2", "p1", "p2"})
    void recordingOfALabRouterReplaysToTheSameTables(final String router) throws IOException {
        try (var lab = Lab.start(Topology.demo())) {
            lab.pause();
            assertReplaysTheSame(open(lab.router(router).port()));
        }
    }

    @Test
    @Tag("external")
    @Tag("reference")
    void recordingsOfRealRoutersReplayToTheSameTables() throws IOException {
        final var shared = Path.of(System.getProperty("mplste.shared"));
        final var files = Stream.of("walks/junos-mx240-froh.snmpwalk", "walks/timos_7705.snmprec",
            "walks/iosxr-isis.snmprec", "walks/frr-isis.snmprec",
            "walks/cisco-n5000.snmprec", "recordings/iosxr_asr9010.snmprec", "recordings/ios-7206VXR.snmprec",
            "recordings/dcrs-5980-28t-dc.snmprec").map(shared::resolve).toList();
        try (var lab = WalkLab.start(WalkFileReader.read(files, false), 0)) {
            for (var router : lab.routers()) {
                assertReplaysTheSame(open(router.port()));
            }
        }
    }

    @Test
    void oddValuesSurvive() throws IOException {
        try (var lab = serve(SYSTEM + """
                1.3.6.1.2.1.1.1.0|4x|20610a7c00ff20
                1.3.6.1.2.1.2.2.1.2.1|4x|6765302020
                1.3.6.1.2.1.2.2.1.3.1|2|-1
                1.3.6.1.2.1.31.1.1.1.6.1|70|18446744073709551615
                """)) {
            assertReplaysTheSame(open(lab.routers().get(0).port()));
        }
    }

    /** Each secret is the successor of something that a poll asks for, or lies where a mib-root points. */
    @Test
    void holdsNoSecretThatTheAgentGivesAway() throws IOException {
        try (var lab = serve(SYSTEM + """
                1.3.6.1.2.1.14.7.1.16.192.0.2.1.0|4|secret-ospf
                1.3.6.1.4.1.9.9.96.1.1.1.1.8.1|4|secret-ftp
                1.3.6.1.6.3.15.1.2.2.1.3.1.1.6.115.101.99.114.101.116|4|secret-user
                1.3.6.1.6.3.18.1.1.1.2.115.101.99.114.101.116|4|secret-community
                """)) {
            final var session = open(lab.routers().get(0).port());
            final var misled = new DeviceBuilder(SETTINGS).setMibRoot(BindingMap.of(
                new MibRootBuilder().setName("PW-MPLS-STD-MIB").setRoot("1.3.6.1.6.3.18").build())).build();
            for (var settings : List.of(SETTINGS, misled)) {
                assertThat(recorder.record(settings, session, Set.of()).join().getSnmprec()).contains("|4|pe1")
                    .doesNotContain("secret", "115.101.99", "736563726574");
            }
            assertReplaysTheSame(session);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"ISIS", "CISCO", "NOKIA"})
    void holdsNoIsisPasswordAndStillReplays(final LsdbAgentForm form) throws IOException {
        final var tlv = LsdbAgentForm.passwordTlv("secret");
        final var cells = (form.cells(1, 1, tlv) + form.cells(2, 1, tlv).replace("03490001", "03490002")).lines()
            .map(line -> TestMibs.oid(line.substring(0, line.indexOf('|'))) + line.substring(line.indexOf('|')) + '\n');
        try (var lab = serve(SYSTEM + cells.collect(Collectors.joining()))) {
            final var session = open(lab.routers().get(0).port());
            assertThat(recorder.record(SETTINGS, session, Set.of()).join().getSnmprec())
                .contains("03490001", TestMibs.oid(form.payload()).toDottedString())
                .doesNotContain("secret", "736563726574");
            assertReplaysTheSame(session);
        }
    }

    @Test
    void carriesTheSettingsThatAReplayNeeds() throws IOException {
        final var settings = new DeviceBuilder().setName("edge\n1.3.6.1|2|1").setRouterId("192.0.2.9").setMibRoot(
            BindingMap.of(new MibRootBuilder().setName("TE-MIB").setRoot("1.3.6.1.3.9").build())).build();
        try (var lab = serve(SYSTEM + "1.3.6.1.3.9.1.1.3.0|66|5")) {
            final var output = recorder.record(settings, open(lab.routers().get(0).port()), Set.of()).join();
            assertThat(output.getSnmprec()).startsWith("# " + output.getNotice()).contains("names and addresses");
            final var walk = read(output.getSnmprec());
            assertThat(walk.settings().routerId()).contains("192.0.2.9");
            assertThat(walk.settings().mibRoots()).isEqualTo(Map.of("TE-MIB", "1.3.6.1.3.9"));
            assertThat(walk.values()).hasSize(3).containsKey(new OID("1.3.6.1.3.9.1.1.3.0"));
        }
    }

    @Test
    void isBoundedAndCanLeaveAModuleOut() throws IOException {
        try (var lab = serve(SYSTEM + IntStream.rangeClosed(1, 1100)
                .mapToObj(row -> "1.3.6.1.2.1.2.2.1.2." + row + "|4|" + "x".repeat(1000) + "\n")
                .collect(Collectors.joining()))) {
            final var session = open(lab.routers().get(0).port());
            assertThatThrownBy(() -> recorder.record(SETTINGS, session, Set.of()).join())
                .hasMessageContaining("larger than the limit of 1 MiB");
            assertThat(recorder.record(SETTINGS, session, Set.of("IF-MIB")).join().getSnmprec())
                .contains("|4|pe1", "Without the tables of IF-MIB").doesNotContain("xxx");
            assertThatThrownBy(() -> recorder.record(SETTINGS, session, Set.of("IF")))
                .hasMessageContaining("There is no MIB module IF;");
        }
    }

    @Test
    void namesATableThatCannotBeRead() throws IOException {
        try (var lab = serve(SYSTEM + "1.3.6.1.2.1.2.2.1.2.1|4|a\n1.3.6.1.2.1.2.2.1.2.2|4|b")) {
            final var output = recorder.record(SETTINGS, open(lab.routers().get(0).port(), 1), Set.of()).join();
            assertThat(output.getFailedTable()).containsExactly("IF-MIB::ifTable");
            assertThat(read(output.getSnmprec()).notes()).singleElement().asString().contains("IF-MIB::ifTable");
        }
    }

    private void assertReplaysTheSame(final SnmpSession original) throws IOException {
        final var output = recorder.record(SETTINGS, original, Set.of()).join();
        assertThat(output.getFailedTable()).isNull();
        try (var replay = serve(output.getSnmprec())) {
            final var expected = TestMibs.read(original);
            final var actual = TestMibs.read(open(replay.routers().get(0).port()));
            for (var module : expected.modules()) {
                assertThat(actual.moduleData(module.name()).state()).as(module.name()).isEqualTo(module.state());
                assertThat(actual.moduleData(module.name()).node()).as(module.name()).isEqualTo(module.node());
                module.tables().forEach(data ->
                    assertThat(actual.table(data.table())).hasToString(data.toString()));
            }
            assertThat(DeviceStateReader.read(actual).state()).isEqualTo(DeviceStateReader.read(expected).state());
        }
    }

    private RouterWalk read(final String text) throws IOException {
        return WalkFileReader.read(List.of(Files.writeString(folder.resolve("walk"), text)), false).get(0);
    }

    private WalkLab serve(final String text) throws IOException {
        return WalkLab.start(List.of(read(text)), 0);
    }

    private SnmpSession open(final int port) {
        return open(port, Limits.DEFAULT.maxRows());
    }

    private SnmpSession open(final int port, final int maxRows) {
        return client.open(new SnmpTarget("127.0.0.1", port, new Credentials.Community(Secret.of("public")),
            Limits.DEFAULT.withTimeout(Duration.ofSeconds(30)).withMaxRows(maxRows), Set.of()));
    }
}
