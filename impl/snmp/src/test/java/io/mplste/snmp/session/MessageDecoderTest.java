/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.mplste.snmp.TestMib;
import io.mplste.snmp.message.BerCodec;
import io.mplste.snmp.message.CommunityMessage;
import io.mplste.snmp.message.ScopedPdu;
import io.mplste.snmp.message.SnmpPdu;
import io.mplste.snmp.usm.UsmKeys;
import io.mplste.snmp.usm.UsmMessage;
import io.mplste.snmp.usm.UsmMessageEncoder;
import java.io.IOException;
import java.util.HexFormat;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snmp4j.PDU;
import org.snmp4j.smi.OctetString;

class MessageDecoderTest {
    private static final HexFormat HEX = HexFormat.of();
    private static final SnmpPdu SAMPLE = SnmpPdu.read(PDU.RESPONSE, TestMib.columns(1, 3));

    @ParameterizedTest
    @CsvSource({
        "4005c000020100, OctetString, c0:00:02:01:00",
        "4000, OctetString, ''",
        "02050080000000, Gauge32, 2147483648",
        "41050100000000, Counter64, 4294967296",
        "0205ff00000000, Opaque, 02:05:ff:00:00:00:00",
        "0200, Opaque, 02:00",
        "470101, Opaque, 47:01:01",
    })
    void oneMalformedValueCostsNoOther(final String value, final String type, final String text) throws IOException {
        final var oid = HEX.parseHex("06012b");
        final var pdu = BerCodec.wrap(PDU.RESPONSE, HEX.parseHex("020101020100020100"),
            BerCodec.sequence(BerCodec.sequence(oid, HEX.parseHex(value)),
                BerCodec.sequence(oid, HEX.parseHex("020107"))));

        final var bindings = SnmpPdu.decode(BerCodec.reader(pdu)).bindings();

        final var salvaged = bindings.get(0).getVariable();
        assertThat(salvaged.getClass().getSimpleName()).isEqualTo(type);
        assertThat(salvaged instanceof OctetString octets ? octets.toHexString() : salvaged.toString()).isEqualTo(text);
        assertThat(bindings.get(1).getVariable().toInt()).isEqualTo(7);
    }

    @Property(seed = "1", tries = 3000)
    void aDamagedMessageIsReadOrRefused(@ForAll final boolean version3,
            @ForAll @Size(min = 1, max = 4) final Map<@IntRange(max = 127) Integer, Byte> damage) {
        final var empty = new OctetString();
        final var datagram = version3 ? UsmMessageEncoder.DISCOVERY.encode(1, 1, new ScopedPdu(empty, empty, SAMPLE))
            : CommunityMessage.encode(new byte[3], SAMPLE, 1);
        damage.forEach((position, value) -> datagram[position % datagram.length] = value);

        final var failure = catchThrowable(() -> {
            if (MessageDecoder.decode(datagram) instanceof UsmMessage message) {
                message.scopedPdu(UsmKeys.NONE);
            }
        });

        assertThat(failure == null || failure instanceof IOException).as("%s", failure).isTrue();
    }
}
