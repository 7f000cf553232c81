/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.isis;

import io.mplste.te.lsa.InvalidLsaException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** Builds LSPs, in hexadecimal, from the layouts in ISO 10589, RFC 5305 and RFC 5307. */
final class TestLsps {
    static final String A = "00000000000a";
    static final String B = "00000000000b";
    static final String C = "00000000000c";

    private TestLsps() {
    }

    static String tlv(final int type, final String... parts) {
        final var value = String.join("", parts);
        return "%02x%02x".formatted(type, value.length() / 2) + value;
    }

    /** An extended IS reachability TLV with one neighbour, which is a system ID and a pseudonode number. */
    static String wide(final String neighbor, final int metric, final String... subTlvs) {
        final var all = String.join("", subTlvs);
        return tlv(22, neighbor, "%06x%02x".formatted(metric, all.length() / 2), all);
    }

    static String hostName(final String name) {
        return tlv(137, HexFormat.of().formatHex(name.getBytes(StandardCharsets.UTF_8)));
    }

    /** A level 2 PDU. Its checksum is found by trial, so that it owes nothing to the code under test. */
    static byte[] pdu(final String lspId, final long sequence, final int attributes, final String... tlvs) {
        final var body = String.join("", tlvs);
        final var pdu = HexFormat.of().parseHex("831b010014010000%04x04b0%s%08x0000%02x%s"
            .formatted(27 + body.length() / 2, lspId, sequence, attributes, body));
        long plain = 0;
        long weighted = 0;
        for (int i = 12; i < pdu.length; i++) {
            plain += Byte.toUnsignedInt(pdu[i]);
            weighted += (long) (pdu.length - i) * Byte.toUnsignedInt(pdu[i]);
        }
        for (int first = 1; first <= 255; first++) {
            final int second = 255 - (int) ((plain + first) % 255);
            if ((weighted + (long) (pdu.length - 24) * first + (long) (pdu.length - 25) * second) % 255 == 0) {
                pdu[24] = (byte) first;
                pdu[25] = (byte) second;
            }
        }
        return pdu;
    }

    static IsisLsp lsp(final String lspId, final String... tlvs) throws InvalidLsaException {
        return IsisLsp.parse(pdu(lspId, 1, 3, tlvs));
    }
}
