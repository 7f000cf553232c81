/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.isis;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.mplste.fuzz.FuzzTarget;
import io.mplste.mib.dialect.ted.OspfLsaFuzzTarget;
import io.mplste.spi.DeviceTed;
import io.mplste.te.lsa.InvalidLsaException;
import io.mplste.te.ted.FuzzedDatabases;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;

/**
 * The IS-IS LSPs of both levels: each as it comes, and again with its length and checksum put right. They are merged
 * into a TED, together with the OSPF links of the same routers.
 */
public final class IsisLspFuzzTarget implements FuzzTarget {
    private static final int TYPE_AT = 4;
    private static final int LENGTH_AT = 8;
    private static final int ID_AT = 12;
    private static final int CHECKSUM_AT = 24;
    private static final int HEADER_LENGTH = 27;
    private static final int LEVEL_1 = 18;
    private static final int LEVEL_2 = 20;
    private static final String A = "192000002001";
    private static final String B = "192000002002";
    private static final String C = "192000002003";
    /** 1.25e8 bytes/s. */
    private static final String GIGABIT = "4cee6b28";

    private final DeviceTed ospf = OspfLsaFuzzTarget.sampleArea();

    @Override
    public List<byte[]> seeds() {
        final var first = tlv(134, "c0000201") + tlv(137, "7231") + tlv(132, "c0000201") + tlv(1, "03490001");
        final var second = tlv(134, "c0000202") + tlv(137, "7232");
        final var addresses = tlv(6, "c6336401") + tlv(8, "c6336402");
        final var back = wide(A + "00", tlv(6, "c6336402"), tlv(8, "c6336401"), tlv(33, "000005dc"));
        final var purge = lsp(LEVEL_2, B + "0000", 3);
        return List.of(
            FuzzedDatabases.join(lsp(LEVEL_2, A + "0000", 3, first),
                lsp(LEVEL_2, A + "0001", 3, tlv(138, B + "00", "01", "c6336401", "c6336402", "0000000a"),
                    wide(B + "00", addresses, tlv(3, "80000001"), tlv(4, "0000000700000009"), tlv(9, GIGABIT),
                        tlv(10, GIGABIT), tlv(11, GIGABIT.repeat(8)), tlv(14, "8000000100000002"), tlv(18, "000007"),
                        tlv(20, "1200"), tlv(21, "01020000", GIGABIT.repeat(8), "00000000", "05dc"),
                        tlv(22, "00000000", GIGABIT), tlv(33, "000005dc"), tlv(34, "0000057800000708"),
                        tlv(35, "00000096"), tlv(36, "00000001"))),
                lsp(LEVEL_2, B + "0000", 3, second, back)),
            FuzzedDatabases.join(lsp(LEVEL_1, A + "0000", 1, first, narrow(A + "01")),
                lsp(LEVEL_1, A + "0100", 1, narrow(A + "00"), wide(B + "00")),
                lsp(LEVEL_1, B + "0000", 7, second, narrow(C + "00"), wide(A + "01", tlv(6, "c6336402"))),
                lsp(LEVEL_1, C + "0000", 1, narrow(B + "00"), tlv(242, "c000020300"))),
            FuzzedDatabases.join(lsp(LEVEL_1, A + "0000", 3, first, wide(B + "00", addresses)),
                lsp(LEVEL_2, A + "0000", 3, first, wide(B + "00"), wide(B + "00", tlv(4, "0000000100000002"))),
                lsp(LEVEL_2, B + "0000", 3, second, back), ByteBuffer.wrap(purge).putShort(10, (short) 0).array()));
    }

    @Override
    public List<String> words() {
        return List.of(FuzzedDatabases.SEPARATOR);
    }

    @Override
    public boolean accepts(final byte[] input) {
        final var levels = List.of(new IsisDatabase(1, 0), new IsisDatabase(2, 0));
        boolean accepted = true;
        for (var pdu : FuzzedDatabases.split(input)) {
            add(new IsisDatabase(1, 0), pdu);
            accepted &= pdu.length >= HEADER_LENGTH && add(levels.get(pdu[TYPE_AT] == LEVEL_1 ? 0 : 1), sealed(pdu));
        }
        final var isis = new DeviceTed.Builder();
        final var warnings = new ArrayList<String>();
        levels.forEach(level -> level.addTo(isis, (lsp, problem) -> warnings.add(problem)));
        assertTrue(FuzzedDatabases.mergeAndSearch(isis.build()).nonnullLink().size() + warnings.size()
            <= input.length / 2);
        FuzzedDatabases.mergeAndSearch(isis.build(), ospf);
        return accepted;
    }

    private static boolean add(final IsisDatabase database, final byte[] pdu) {
        try {
            database.add(IsisLsp.parse(pdu));
            return true;
        } catch (InvalidLsaException e) {
            database.addDamaged(Arrays.copyOfRange(pdu, Math.min(ID_AT, pdu.length), Math.min(ID_AT + 8, pdu.length)));
            return false;
        }
    }

    /** Fills in the length and the checksum, by the closed form in RFC 905, annex B. */
    private static byte[] sealed(final byte[] pdu) {
        final var result = ByteBuffer.wrap(pdu.clone()).putShort(LENGTH_AT, (short) pdu.length)
            .putShort(CHECKSUM_AT, (short) 0).array();
        long plain = 0;
        long weighted = 0;
        for (int i = ID_AT; i < result.length; i++) {
            plain += Byte.toUnsignedInt(result[i]);
            weighted += (long) (result.length - i) * Byte.toUnsignedInt(result[i]);
        }
        result[CHECKSUM_AT] = (byte) Math.floorMod((result.length - CHECKSUM_AT - 1) * plain - weighted, 255);
        result[CHECKSUM_AT + 1] = (byte) Math.floorMod(weighted - (result.length - CHECKSUM_AT) * plain, 255);
        return result;
    }

    private static byte[] lsp(final int type, final String id, final int attributes, final String... tlvs) {
        return HexFormat.of().parseHex(
            "831b0100%02x010000000004b0%s000000010000%02x%s".formatted(type, id, attributes, String.join("", tlvs)));
    }

    private static String narrow(final String neighbour) {
        return tlv(2, "00", "0a808080", neighbour);
    }

    private static String wide(final String neighbour, final String... subTlvs) {
        // The sub-TLVs follow the metric's last octet as a value follows its type
        return tlv(22, neighbour, "0000", tlv(10, subTlvs));
    }

    private static String tlv(final int type, final String... parts) {
        final var value = String.join("", parts);
        return "%02x%02x%s".formatted(type, value.length() / 2, value);
    }
}
