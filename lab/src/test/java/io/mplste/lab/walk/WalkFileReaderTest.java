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

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.snmp4j.smi.Counter32;
import org.snmp4j.smi.Counter64;
import org.snmp4j.smi.Gauge32;
import org.snmp4j.smi.Integer32;
import org.snmp4j.smi.IpAddress;
import org.snmp4j.smi.Null;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.Opaque;
import org.snmp4j.smi.TimeTicks;
import org.snmp4j.smi.Variable;

class WalkFileReaderTest {
    private static final String COLUMN = "1.3.6.1.2.1.122.1.2.1.1.2.7";
    private static final String NAME_LINE = ".1.3.6.1.2.1.1.5.0 = STRING: \"pe1\"\n";
    private static final String TEXT = NAME_LINE + """
        .1.3.6.1.2.1.1.6.0 = STRING: "Rack 1
        Row 2"
        .1.3.6.1.2.1.2.1.0 = INTEGER: 3
        .1.3.6.1.2.1.14.4.1.8.1 = Hex-STRING: 00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F\s
        10 11\s
        """;
    private static final String SNMPREC = """
        1.3.6.1.2.1.1.5.0|4|pe1
        1.3.6.1.2.1.1.6.0|4x|5261636b20310a526f772032
        1.3.6.1.2.1.2.1.0|2|3
        1.3.6.1.2.1.14.4.1.8.1|4x|000102030405060708090a0b0c0d0e0f1011
        """;

    @TempDir
    private Path folder;

    static Stream<Arguments> values() {
        return Stream.of(
            Arguments.of(" = INTEGER: up(1)", new Integer32(1)),
            Arguments.of(" = INTEGER: -5 seconds", new Integer32(-5)),
            Arguments.of(" = INTEGER: 12.34", new Integer32(1234)),
            Arguments.of(" = Gauge32: 4294967295 kilobits per second", new Gauge32(4_294_967_295L)),
            Arguments.of(" = Gauge32: 7 100 milliseconds", new Gauge32(7)),
            Arguments.of(" = Counter32: 8 frames seen\n      at this level", new Counter32(8)),
            Arguments.of(" = Counter64: 18446744073709551615", new Counter64(-1)),
            Arguments.of(" = Wrong Type (should be Gauge32 or Unsigned32): INTEGER: 9", new Integer32(9)),
            Arguments.of(" = Timeticks: (8640001) 1 day, 0:00:00.01", new TimeTicks(8_640_001)),
            Arguments.of(" = 8640001", new TimeTicks(8_640_001)),
            Arguments.of(" = OID: iso.3.6.1.4.1.9", new OID("1.3.6.1.4.1.9")),
            Arguments.of(" = OID: ccitt.0", new OID("0.0")),
            Arguments.of(" = IpAddress: 192.0.2.1", new IpAddress("192.0.2.1")),
            Arguments.of(" = Network Address: C0:00:02:01", new IpAddress("192.0.2.1")),
            Arguments.of(" = \"\"", new OctetString()),
            Arguments.of(" = STRING: ", new OctetString()),
            Arguments.of(" = STRING: \"a \\\"b\\\" \\\\ = c\"", new OctetString("a \"b\" \\ = c")),
            Arguments.of(" = STRING: \"a\r\n\n# b\"", new OctetString("a\r\n\n# b")),
            Arguments.of(" = STRING: first\n second", new OctetString("first\n second")),
            Arguments.of(" = STRING: \"gold\" customer", new OctetString("\"gold\" customer")),
            Arguments.of(" = STRING: 192.0.2.1", new OctetString("192.0.2.1")),
            Arguments.of(" = STRING: \"Nnk(\" bps", octets("4e6e6b28")),
            Arguments.of(" = Hex-STRING: 4F 5F 84 76  Byte per seconds", octets("4f5f8476")),
            Arguments.of(" = STRING: 0:a0:a5:61:e9:1d", octets("00a0a561e91d")),
            Arguments.of(" = STRING: 2026-12-24,13:30:15.0,+1:0", octets("07ea0c180d1e0f002b0100")),
            Arguments.of(" = BITS: 90 00 fastReroute(0) isPinned(3) ", octets("9000")),
            Arguments.of(" = BITS: 00 20 10 ", octets("0020")),
            Arguments.of(" = Opaque: Float: 1.500000", new Opaque(HexFormat.of().parseHex("9f78043fc00000"))),
            Arguments.of(" = NULL", new Null()),
            Arguments.of("|4|a|b", new OctetString("a|b")),
            Arguments.of("|4e|a\\x00\\n", octets("61000a")),
            Arguments.of("|64|192.0.2.1", new IpAddress("192.0.2.1")),
            Arguments.of("|64x|c0000201", new IpAddress("192.0.2.1")),
            Arguments.of("|6|1.3.6.1", new OID("1.3.6.1")),
            Arguments.of("|67|12", new TimeTicks(12)));
    }

    @ParameterizedTest
    @MethodSource("values")
    void readsEachSpellingOfAValue(final String rest, final Variable expected) throws IOException {
        final var values = read(COLUMN + rest + "\n" + NAME_LINE).values();
        assertThat(values).hasSize(2).containsEntry(new OID(COLUMN), expected);
        assertThat(values.get(new OID(COLUMN)).getSyntax()).isEqualTo(expected.getSyntax());
    }

    @Test
    void undoesTheDisplayHintsOfColumnsThatTheControllerReads() throws IOException {
        assertThat(read("""
            .1.3.6.1.2.1.181.1.1.1.5.1 = STRING: 192.0.2.1:3
            .1.3.6.1.4.1.2636.3.2.5.1.1.97.46.98 = STRING: a.b...
            """).values().values()).containsExactly(octets("c00002010003"), octets("612e62000000"));
    }

    static Stream<byte[]> savedForms() {
        return Stream.concat(Stream.of(TEXT, TEXT.replace("\n", "\r\n"), TEXT.replace('\n', '\r'), TEXT.strip(),
                "\ufeff" + TEXT, TEXT.replace(".1.3.6", "iso.3.6"), TEXT.replace(".1.3.6", "1.3.6"),
                TEXT.replace(" = ", "\u00a0= "), TEXT.replace("STRING", "\033[01;31m\033[KSTRING\033[m\033[K"),
                "me@host:~$ snmpwalk -v2c -c public -On pe1\nMIB search path: /usr/share/snmp/mibs\n" + TEXT
                    + ".1.3.6.1.3 = No Such Object available on this agent at this OID\n"
                    + ".1.3.6.1.2.1.14.4.1.8.1 = No more variables left in this MIB View\nEnd of MIB\n",
                TEXT + TEXT, SNMPREC.replace("\n", "\r\n"), "# A comment\n\n" + SNMPREC)
                .map(text -> text.getBytes(StandardCharsets.UTF_8)),
            Stream.of(("\ufeff" + TEXT.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_16LE)));
    }

    @ParameterizedTest
    @MethodSource("savedForms")
    void theWayAFileWasSavedChangesNoValue(final byte[] content) throws IOException {
        final var file = Files.write(folder.resolve("saved.txt"), content);
        assertThat(WalkFileReader.isWalk(file)).isTrue();
        final var walk = WalkFileReader.read(List.of(file), false).get(0);
        assertThat(walk.values().values()).containsExactly(new OctetString("pe1"), new OctetString("Rack 1\nRow 2"),
            new Integer32(3), octets("000102030405060708090a0b0c0d0e0f1011"));
        assertThat(walk.notes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        SNMPv2-MIB::sysDescr.0 = STRING: x           # Walk again with numbers: snmpbulkwalk
        SNMPv2-SMI::mib-2.10.166.3.1.0 = Gauge32: 1  # written with names
        sysDescr.0 = STRING: x                       # written with names
        .iso.org.dod.internet.mgmt.1 = INTEGER: 1    # written with names
        .1.3.6.1.2.1.1.2.0 = OID: IF-MIB::ifIndex    # written with names
        .1.3.6.1.2.1.1.1.0 "x"                       # -Oq
        .1.3.6.1.2.1.1.1.0 = Hex-STRING: 41 42   [AB] # -OT
        .1.3.6.1.2.1.1.1.0 = Hex-STRING: 41 4        # not pairs of hex digits
        .1.3.6.1.2.1.1.1.0 = STRING: "cut            # no closing quote
        .1.3.6.1.2.1.1.1.0 = Gauge32: 4294967296     # out of range
        .1.3.6.1.2.1.1.1.0 = Gauge32: 1,000          # not a whole number
        .1.3.6.1.2.1.1.1.0 = Gauge32: 1 000          # not a whole number
        .1.3.6.1.2.1.1.1.0 = IpAddress: 192.0.2.256  # not an IPv4 address
        .1.3.6.1.2.1.1.1.0 = Colour: red             # no type 'COLOUR'
        1.3.6.1.2.1.1.1.0|4                          # two bars
        1.3.6.1.2.1.1.1.0|99|1                       # no type with the tag 99
        1.3.6.1.2.1.1.1.0|67:numeric|rate=100        # variation module 'numeric'
        Dear support,                                # neither
        """)
    void namesALineThatCannotBeRead(final String line, final String cause) throws IOException {
        final var file = write("bad.txt", NAME_LINE + line + "\n.1.3.6.1.2.1.2.1.0 = INTEGER: 3\n");
        assertThatThrownBy(() -> WalkFileReader.read(List.of(file), false)).isInstanceOf(WalkException.class)
            .hasMessageStartingWith(file + ":2: ").hasMessageContainingAll(cause, "--skip-bad-lines");
        final var rest = WalkFileReader.read(List.of(file), true).get(0);
        assertThat(rest.values()).hasSize(2);
        assertThat(rest.notes().get(0)).startsWith(file + ":2: ");
    }

    /** Work that grew with the square of these lengths would take hours. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        'Gauge32: '       # 1                              # 1000000 # '!'   # not a whole number
        'IpAddress: '     # 1                              # 1000000 # .1    # not an IPv4 address
        'Opaque: Float: ' # 1                              # 1000000 # /00/  # not pairs of hex digits
        'STRING: "a"'     # ' '                            # 1000000 # x     # more than 64000 octets
        'STRING: "a'      # /                              # 1100000 # 'b"'  # more than 64000 octets
        'STRING: '        # a-Timeout: No Response from x/ # 100000  # a     # more than 64000 octets
        """)
    void aLongValueIsRefused(final String start, final String piece, final int times, final String end,
            final String cause) throws IOException {
        final var file = write("long.txt", NAME_LINE + (".1.3.6.1.3.1 = " + start + piece.repeat(times) + end)
            .replace('/', '\n') + "\n.1.3.6.1.2.1.2.1.0 = INTEGER: 3\n");
        final var rest = WalkFileReader.read(List.of(file), true).get(0);
        assertThat(rest.values()).hasSize(2);
        assertThat(rest.notes()).anyMatch(note -> note.contains(cause));
    }

    @Test
    void saysWhereAWalkEndedEarly() throws IOException {
        assertThat(read(NAME_LINE + "Timeout: No Response from 192.0.2.1\n").notes()).singleElement().asString()
            .contains(":2: ", "stopped answering");
    }

    @Test
    void namesTheFaultsOfAllFilesAtOnce() throws IOException {
        final var files = List.of(folder.resolve("absent"), folder, write("empty", ""),
            Files.write(folder.resolve("packed"), new byte[] {0x1f, (byte) 0x8b, 8, 0}),
            write("two", NAME_LINE + NAME_LINE.replace("pe1", "pe2")), write("noise", "?\n".repeat(500)));
        assertThatThrownBy(() -> WalkFileReader.read(files, true)).hasMessageContainingAll("absent: no such file",
            "this is a folder", "empty: holds no values", "packed: this file is compressed",
            "two:2: a second router", "noise: 490 more lines");
    }

    @Test
    void topologyIsNoWalk() throws IOException {
        assertThat(WalkFileReader.isWalk(write("net.yaml", "routers:\n- name: pe1\n  roots: {TE-MIB: 1.3.6.1.3.9}\n")))
            .isFalse();
    }

    @Test
    void routersGetDistinctNamesThatAreSafeInAUrl() throws IOException {
        final var files = List.of(write("a", "1.3.6.1.2.1.1.5.0|4|pe1.example.net"),
            write("b", "1.3.6.1.2.1.1.5.0|4|p1.east"), write("c", "1.3.6.1.2.1.1.5.0|4|p1.west"),
            write("my core.txt", "1.3.6.1.2.1.1.5.0|4|<private>"),
            write("e", "# mplste:device edge\n1.3.6.1.2.1.1.5.0|4|pe9"));
        assertThat(WalkRouterNamer.of(WalkFileReader.read(files, false)))
            .containsExactly("pe1", "p1.east", "p1.west", "my-core", "edge");
    }

    private RouterWalk read(final String text) throws IOException {
        return WalkFileReader.read(List.of(write("walk.txt", text)), false).get(0);
    }

    private Path write(final String name, final String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static OctetString octets(final String hex) {
        return new OctetString(HexFormat.of().parseHex(hex));
    }
}
