/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.mplste.mib.schema.MibObject;
import io.mplste.mib.schema.MibSyntax;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.snmp4j.smi.Counter32;
import org.snmp4j.smi.Gauge32;
import org.snmp4j.smi.Integer32;
import org.snmp4j.smi.IpAddress;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.Variable;

class ValueCodecTest {
    /** The tags of RFC 2578. */
    private static final Map<MibSyntax, Integer> TAGS = Map.of(MibSyntax.INTEGER32, 0x02, MibSyntax.OCTET_STRING, 0x04,
        MibSyntax.BITS, 0x04, MibSyntax.OBJECT_IDENTIFIER, 0x06, MibSyntax.IP_ADDRESS, 0x40, MibSyntax.COUNTER32, 0x41,
        MibSyntax.UNSIGNED32, 0x42, MibSyntax.TIME_TICKS, 0x43, MibSyntax.COUNTER64, 0x46);

    record Cell(MibObject object, Object value) {
    }

    @Provide
    Arbitrary<MibObject> objects() {
        return SchemaArbitraries.objects();
    }

    @Provide
    Arbitrary<Cell> cells() {
        return objects().flatMap(object -> SchemaArbitraries.value(object).map(value -> new Cell(object, value)));
    }

    @Provide
    Arbitrary<Variable> variables() {
        return SchemaArbitraries.variables();
    }

    @Property(seed = "1", tries = 3000, edgeCases = EdgeCasesMode.NONE)
    void valuesSurviveARoundTripInTheirOwnType(@ForAll("cells") final Cell cell) throws MibDecodingException {
        final var wire = ValueEncoder.encode(cell.object(), cell.value());

        assertThat(wire.getSyntax()).isEqualTo(TAGS.get(cell.object().syntax()));
        assertThat(ValueDecoder.decode(cell.object(), wire)).isEqualTo(cell.value());
    }

    @Property(seed = "2", tries = 5000, edgeCases = EdgeCasesMode.NONE)
    void anyValueIsReadWithoutLossOrRefused(@ForAll("objects") final MibObject object,
            @ForAll("variables") final Variable wire) {
        try {
            if (ValueDecoder.decode(object, wire) instanceof Number number) {
                assertThat(number.longValue()).isEqualTo(object.isUnsigned() && wire instanceof Integer32
                    ? Integer.toUnsignedLong(wire.toInt()) : wire.toLong());
            }
        } catch (MibDecodingException e) {
            assertThat(e).hasMessageStartingWith(wire.getSyntaxString());
        }
    }

    @Property(seed = "3")
    void anyOctetsGiveTextThatXmlCanHold(@ForAll final byte[] octets) {
        assertThat(DisplayStringDecoder.decode(octets))
            .matches("[\\t\\n\\r\\x20-\\x7e\\xa0-\\ud7ff\\ue000-\\ufffd\\x{10000}-\\x{10ffff}]*");
    }

    static Stream<Arguments> converted() {
        return Stream.of(
            Arguments.of("mplsFTNIndexNext", new Integer32(7), Uint32.valueOf(7)),
            Arguments.of("mplsFTNMatchedOctets", new Counter32(4_000_000_000L), Uint64.valueOf(4_000_000_000L)),
            Arguments.of("tePathExclude", new Gauge32(0x8000_0001L), Uint32.valueOf(0x8000_0001L)),
            Arguments.of("teTunnelState", new Gauge32(2), "up"),
            Arguments.of("tePathProperties", OctetString.fromHexString("88"), Set.of("recordRoute", "fastReroute")),
            Arguments.of("tePathProperties", new OctetString(), Set.of()),
            Arguments.of("ospfRouterId", new OctetString("192.0.2.1"), "192.0.2.1"),
            Arguments.of("ospfRouterId", new IpAddress("192.0.2.1"), "192.0.2.1"),
            Arguments.of("ifName", OctetString.fromHexString("4b:f6:6c:6e:00:00"), "Köln"),
            Arguments.of("ifName", OctetString.fromHexString("4b:c3:b6:1b"), "Kö␛"));
    }

    @ParameterizedTest
    @MethodSource("converted")
    void anotherTypeIsConvertedWhenNothingIsLost(final String name, final Variable wire, final Object value)
            throws MibDecodingException {
        assertThat(ValueDecoder.decode(object(name), wire)).isEqualTo(value);
    }

    static Stream<Arguments> refused() {
        return Stream.of(
            Arguments.of("tePathBandwidth", new Integer32(-1), "-1 is out of range"),
            Arguments.of("teTunnelState", new Integer32(9), "9 is not a listed value"),
            Arguments.of("mplsTunnelTEDistProto", new OctetString("other(0)"), "0x6f74686572283029 sets bits"),
            Arguments.of("pwMplsPeerLdpID", OctetString.fromHexString("01:02"), "0x0102 has 2 octets, not 6"),
            Arguments.of("ifName", new Integer32(5), "5 is not of type OctetString"));
    }

    @ParameterizedTest
    @MethodSource("refused")
    void whatDoesNotFitIsRefusedWithItsRawValue(final String name, final Variable wire, final String message) {
        assertThatThrownBy(() -> ValueDecoder.decode(object(name), wire)).isInstanceOf(MibDecodingException.class)
            .hasMessageContaining(message);
    }

    @Test
    void limitsCountOctetsAndNotCharacters() {
        assertThatThrownBy(() -> ValueEncoder.encode(object("teTunnelName"), "ö".repeat(17)))
            .hasMessage("teTunnelName takes 1 to 32 octets, not 34");
    }

    private static MibObject object(final String name) {
        return SchemaArbitraries.tables().stream().flatMap(table -> table.findObject(name).stream()).findFirst()
            .orElseThrow();
    }
}
