/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.walk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Sets;
import io.mplste.lab.Lab;
import io.mplste.lab.topology.Topology;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;

/** Reads what net-snmp really prints. Needs Debian's snmp, and the reference material. */
@Tag("external")
@Tag("reference")
class NetSnmpWalksTest {
    private static final Path SHARED = Path.of(System.getProperty("mplste.shared"));
    private static final String FROH = "walks/junos-mx240-froh";
    private static final String WITH_MIBS = "-On -m ALL -M " + Stream.of("ietf", "draft", "vendor")
        .map(set -> SHARED.resolve("mibs").resolve(set).toString()).collect(Collectors.joining(":"));

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({
        "snmpwalk -On -m :, recordings/dcrs-5980-28t-dc",
        "snmpbulkwalk -m :, " + FROH,
        "snmpbulkwalk -Onx -m :, " + FROH,
        "snmpbulkwalk -Ont0 -m :, walks/timos-whole",
        "snmpbulkwalk -On -m :, walks/cisco-n5000",
    })
    void textGivesTheValuesThatWereServed(final String command, final String name) throws Exception {
        final var served = read(SHARED.resolve(name + ".snmprec"));
        assertThat(differences(read(walk(served, command)), served)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {FROH, "recordings/iosxr_asr9010", "walks/cisco-n5000"})
    void labelsUnitsAndDisplayHintsAreUndone(final String name) throws Exception {
        final var served = read(SHARED.resolve(name + ".snmprec"));
        assertThat(differences(read(walk(served, "snmpbulkwalk " + WITH_MIBS)), served)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"pe1", "pe2"})
    void bandwidthsOfBothFormsSurviveTheirUnits(final String router) throws Exception {
        try (var lab = Lab.start(Topology.demo())) {
            lab.pause();
            final int port = lab.router(router).port();
            final var hex = read(walk(port, "snmpbulkwalk -Onx -m :"));
            final var printed = walk(port, "snmpbulkwalk " + WITH_MIBS);
            assertThat(Files.readString(printed)).containsPattern("Hex-STRING: .*  (bps|Byte per seconds)");
            assertThat(differences(read(printed), hex)).allMatch(oid -> oid.startsWith("1.3.6.1.2.1.11."));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"-OS", "-Os", "-Of"})
    void symbolicNamesAreRefusedWithAdvice(final String option) throws Exception {
        final var file = walk(read(SHARED.resolve("walks/frr-ospf-te-delay.snmprec")),
            "snmpbulkwalk " + WITH_MIBS.replace("-On", option));
        assertThatThrownBy(() -> read(file)).hasMessageContainingAll("written with names", "-On");
    }

    /** The converter of the .snmprec emptied most MAC addresses, and only it has Juniper's RSVP MIB. */
    @Test
    void bothFormsOfOneRoutersWalkGiveTheSameCells() throws WalkException {
        final var text = read(SHARED.resolve(FROH + ".snmpwalk"));
        final var snmprec = read(SHARED.resolve(FROH + ".snmprec"));
        assertThat(text.values()).hasSize(11_799)
            .containsEntry(new OID("1.3.6.1.2.1.2.2.1.6.1"), OctetString.fromHexString("00:a0:a5:61:e9:1d"));
        assertThat(differences(text, snmprec)).allMatch(oid -> oid.startsWith("1.3.6.1.2.1.2.2.1.6.")
            ? new OctetString().equals(snmprec.values().get(new OID(oid)))
            : oid.startsWith("1.3.6.1.4.1.2636.3.30.") && !text.values().containsKey(new OID(oid)));
    }

    private static List<String> differences(final RouterWalk one, final RouterWalk other) {
        return Sets.union(one.values().keySet(), other.values().keySet()).stream().filter(oid -> {
            final var left = one.values().get(oid);
            final var right = other.values().get(oid);
            return left == null || right == null || left.getSyntax() != right.getSyntax() || !left.equals(right);
        }).map(OID::toDottedString).toList();
    }

    private static RouterWalk read(final Path file) throws WalkException {
        return WalkFileReader.read(List.of(file), false).get(0);
    }

    private Path walk(final RouterWalk served, final String command) throws IOException, InterruptedException {
        try (var lab = WalkLab.start(List.of(served), 0)) {
            return walk(lab.routers().get(0).port(), command);
        }
    }

    /** Standard error goes into the file too, as users' redirections often have it. */
    private Path walk(final int port, final String command) throws IOException, InterruptedException {
        final var file = Files.createTempFile(folder, "walk", ".txt");
        final var words = (command + " -v2c -c public -t 30 127.0.0.1:" + port + " .1").split(" ");
        assertThat(new ProcessBuilder(words).redirectErrorStream(true).redirectOutput(file.toFile()).start().waitFor())
            .isZero();
        return file;
    }
}
