/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.ted;

import java.util.HexFormat;

/** Builds LSAs, in hexadecimal, from the layouts in RFC 2328, RFC 3630 and RFC 4203. */
final class TestLsas {
    /** 1.25e9 bytes/s. */
    static final String TEN_GIGABITS = "4e9502f9";
    /** 1.25e8 bytes/s. */
    static final String ONE_GIGABIT = "4cee6b28";
    /** A point-to-point link to 192.0.2.2, with every sub-TLV and one that is unknown. */
    static final String FULL_LINK = tlv(2, tlv(1, "01"), tlv(2, "c0000202"), tlv(3, "c6336401", "c6336405"),
        tlv(4, "c6336402"), tlv(5, "fffffffe"), tlv(6, TEN_GIGABITS), tlv(7, TEN_GIGABITS),
        tlv(8, TEN_GIGABITS.repeat(7), ONE_GIGABIT), tlv(9, "80000001"), tlv(11, "00000007", "00000009"),
        tlv(14, "12000000"), tlv(32_770, "abcdef"),
        tlv(15, "01020000", ONE_GIGABIT.repeat(8), "00000000", "05dc0000"), tlv(16, "0000000a", "f0000000"));

    private TestLsas() {
    }

    static String tlv(final int type, final String... parts) {
        final var value = String.join("", parts);
        return "%04x%04x".formatted(type, value.length() / 2) + value + "0".repeat(-value.length() & 7);
    }

    /** The TE LSA 1.0.0.7 of 192.0.2.1. */
    static byte[] lsa(final int age, final String body) {
        return lsa(age, 10, "01000007", "c0000201", body);
    }

    static byte[] lsa(final int age, final int type, final String id, final String router, final String body) {
        return sealed(HexFormat.of().parseHex(
            "%04x42%02x%s%s800000050000%04x".formatted(age, type, id, router, 20 + body.length() / 2) + body));
    }

    /** Fills in the checksum, by the closed form in RFC 905, annex B. */
    static byte[] sealed(final byte[] lsa) {
        final var result = lsa.clone();
        result[16] = 0;
        result[17] = 0;
        long plain = 0;
        long weighted = 0;
        for (int i = 2; i < result.length; i++) {
            plain += Byte.toUnsignedInt(result[i]);
            weighted += (long) (result.length - i) * Byte.toUnsignedInt(result[i]);
        }
        result[16] = (byte) Math.floorMod((result.length - 17) * plain - weighted, 255);
        result[17] = (byte) Math.floorMod(weighted - (result.length - 16) * plain, 255);
        return result;
    }
}
