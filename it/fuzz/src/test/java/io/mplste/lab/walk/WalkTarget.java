/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.walk;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.CharMatcher;
import io.mplste.fuzz.FuzzTarget;
import io.mplste.snmp.WireValues;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A walk file in any format. Every value that is served must survive the wire, and no message holds an escape. */
public final class WalkTarget implements FuzzTarget {
    private static final Path FILE = Path.of("pe1.walk");
    private static final CharMatcher CONTROL = CharMatcher.javaIsoControl().and(CharMatcher.noneOf("\r\n"));
    private static final List<String> SEEDS = List.of("""
        # mplste: device pe1
        # mplste: router-id 192.0.2.1
        # mplste: mib-root TE-MIB 1.3.6.1.3.9
        # mplste: no-such-instance 1.3.6.1.3.9.1.0
        # mplste: failed TE-MIB::teTunnelTable timeout
        1.3.6.1.2.1.1.5.0|4|pe1.example.net
        """, """
        1.3.6.1.3.1|2|-5
        1.3.6.1.3.2|4x|00ff
        1.3.6.1.3.3|4e|a\\n\\x0a
        1.3.6.1.3.4|6|1.3.6.1
        1.3.6.1.3.5|64|192.0.2.1
        1.3.6.1.3.6|64x|c0000201
        1.3.6.1.3.7|70|18446744073709551615
        1.3.6.1.3.8|68x|9f78
        1.3.6.1.3.9|5|
        1.3.6.1.3.10|67|7
        """, """
        $ snmpbulkwalk -v2c -c public -On pe1
        .1.3.6.1.2.1.1.1.0 = STRING: "one \\"two\\"
        three"
        .1.3.6.1.2.1.1.2.0 = OID: .1.3.6.1.4.1.32473
        .1.3.6.1.2.1.1.3.0 = Timeticks: (4711) 0:00:47.11
        iso.3.6.1.2.1.1.5.0 = STRING: pe1
        .1.3.6.1.2.1.1.6.0 = ""
        Timeout: No Response from pe1
        """, """
        .1.3.6.1.3.1 = INTEGER: up(1)
        .1.3.6.1.3.2 = Gauge32: 1.25 kilobits
          per second
        .1.3.6.1.3.3 = Hex-STRING: 00 01
        02 03  octets
        .1.3.6.1.3.4 = BITS: 80 40 one(0) 9
        .1.3.6.1.3.5 = Wrong Type (should be Gauge32): Counter64: 7
        """, """
        .1.3.6.1.3.6 = Opaque: Float: 1.5
        .1.3.6.1.3.7 = IpAddress: 192.0.2.1
        .1.3.6.1.3.8 = Network Address: C0:00:02:01
        .1.3.6.1.3.9 = No Such Instance currently exists at this OID
        .1.3.6.1.3.10 = STRING: 2026-1-2,3:4:5.6,+1:0
        """, """
        .1.3.6.1.2.1.2.2.1.6.1 = STRING: 0:0:5e:0:53:1
        .1.3.6.1.3.95.2.4.1.4.1 = STRING: 192.0.2.1
        .1.3.6.1.3.95.2.4.1.6.1 = STRING: 2001:db8:0:0:0:0:0:1
        .1.3.6.1.2.1.181.1.1.1.5.1 = STRING: 192.0.2.1:0
        .1.3.6.1.4.1.2636.3.2.3.1.1.1 = STRING: to-pe2...
        """);

    @Override
    public List<byte[]> seeds() {
        return Stream.concat(SEEDS.stream().map(seed -> seed.getBytes(StandardCharsets.UTF_8)),
            Stream.of("\ufeff.1.3.6.1.3.1 = INTEGER: 1\r\n".getBytes(StandardCharsets.UTF_16LE))).toList();
    }

    @Override
    public List<String> words() {
        return List.of(" = ", "STRING: ", "Hex-STRING: ", "BITS: ", "INTEGER: ", "Counter32: ", "Timeticks: ", "OID: ",
            "Opaque: ", "Double: ", "Int64: ", "UInt64: ", "Counter64: ", "NULL", "No Such Object", "IF-MIB::ifName.1",
            "Timeout: No Response from x\n", "Error: OID not increasing", "\033[0m", "\u00a0", "\ufeff", "\r\n", "  [",
            "|2:numeric|", "|129|", "4294967295", "2147483648", "2.", " bps", "1.3.6.1.2.1.1.5.0|4|");
    }

    @Override
    public boolean accepts(final byte[] input) {
        final RouterWalk walk;
        try {
            final var text = new WalkText(FILE, input);
            final boolean recognised = WalkParser.isWalk(text);
            walk = WalkParser.parse(text, WalkBuilder.MAX_VALUES, recognised);
        } catch (WalkException e) {
            assertFalse(CONTROL.matchesAnyOf(e.getMessage()));
            return false;
        }
        walk.notes().forEach(note -> assertFalse(CONTROL.matchesAnyOf(note)));
        assertTrue(WalkRouterNamer.of(List.of(walk)).get(0).matches("[\\w.-]+"));
        walk.values().forEach((oid, value) -> Stream.of(oid, value).forEach(sent ->
            assertEquals(sent, assertDoesNotThrow(() -> WireValues.decode(WireValues.encode(sent))))));
        return true;
    }
}
