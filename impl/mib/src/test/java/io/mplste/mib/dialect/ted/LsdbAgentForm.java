/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.ted;

import io.mplste.mib.read.AgentText;
import io.mplste.mib.read.TestMibs;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.Stream;

/** Spells one small advertisement for each router number as the cells of each MIB that can serve it. */
public enum LsdbAgentForm {
    ISIS("ISIS-MIB", "isisLSPSummaryTable", "isisLSPTLVValue"),
    CISCO("CISCO-IETF-ISIS-MIB", "ciiLSPSummaryTable", "ciiLSPTLVValue"),
    NOKIA("TIMETRA-ISIS-NG-MIB", "tmnxIsisLSPTable", "tmnxIsisLSPBuff"),
    OSPF("OSPF-MIB", "ospfLsdbTable", "ospfLsdbAdvertisement"),
    /** FRR swaps the octets of the sequence number and checksum in their columns. */
    FRR("OSPF-MIB", "ospfLsdbTable", "ospfLsdbAdvertisement");

    private static final HexFormat HEX = HexFormat.of();

    private final String module;
    private final String summaryTable;
    private final String payload;

    LsdbAgentForm(final String module, final String summaryTable, final String payload) {
        this.module = module;
        this.summaryTable = summaryTable;
        this.payload = payload;
    }

    public String module() {
        return module;
    }

    /** The payload column, named as in {@link TestMibs#oid}. */
    public String payload() {
        return module + "::" + payload;
    }

    String payload(final int router) {
        return payload() + '.' + index(router);
    }

    String summaryTable() {
        return module + "::" + summaryTable;
    }

    /** The start of the words of {@link AgentText} for a router's row. */
    String row(final int router) {
        return module + '@' + index(router) + ' ';
    }

    String index(final int router) {
        final var id = "25.32.0.0.32." + router + ".0.0";
        return switch (this) {
            case ISIS -> "2." + id;
            case CISCO -> "2.8." + id;
            case NOKIA -> "1.0.2.8." + id;
            case OSPF, FRR -> "0.0.0.0.10.1.0.0.7.192.0.2." + router;
        };
    }

    /** The cells of a router's link to router 200. The sequence number is also the link's TE metric. */
    public String cells(final int router, final int sequence, final String... moreTlvs) {
        if (this == OSPF || this == FRR) {
            return AgentText.snmprec(row(router) + lsaCells(router, sequence));
        }
        final var tlvs = Stream.concat(Stream.of(moreTlvs), Stream.of(tlv(1, "03490001"),
            tlv(22, "1920000020c800" + "00000a" + "05" + tlv(18, "%06x".formatted(sequence))))).toList();
        final var covered = sealed("1920000020%02x0000%08x000003".formatted(router, sequence) + String.join("", tlvs));
        final int checksum = Integer.parseInt(covered.substring(24, 28), 16);
        if (this == NOKIA) {
            return AgentText.snmprec(row(router) + "tmnxIsisLSPSeq=" + sequence + " tmnxIsisLSPChecksum=" + checksum
                + " tmnxIsisLSPLifetimeRemain=900 tmnxIsisLSPZeroRLT=2 tmnxIsisLSPBuff=0x831b010014010000"
                + "%04x04b0".formatted(12 + covered.length() / 2) + covered);
        }
        final var words = new StringBuilder(row(router))
            .append("#Seq=%d #Checksum=%d #ZeroLife=2 #LifetimeRemain=900 #Attributes=3".formatted(sequence, checksum));
        // Agents also serve this column, which is not translated
        final var lengthColumn = TestMibs.oid(payload()).trim().append(5).toDottedString();
        final var lengths = new StringBuilder();
        for (int i = 0; i < tlvs.size(); i++) {
            lengths.append(lengthColumn + '.' + index(router) + '.' + (i + 1) + "|66|")
                .append(tlvs.get(i).length() / 2 - 2).append('\n');
            words.append(" %s@%s.%d #TLVSeq=%d #TLVType=%d #TLVValue=0x%s".formatted(module, index(router), i + 1,
                sequence, Integer.parseInt(tlvs.get(i).substring(0, 2), 16), tlvs.get(i).substring(4)));
        }
        return lengths + AgentText.snmprec(words.toString().replace("#", this == ISIS ? "isisLSP" : "ciiLSP"));
    }

    /** An authentication TLV with a cleartext password. */
    public static String passwordTlv(final String password) {
        return tlv(10, "01" + HEX.formatHex(password.getBytes(StandardCharsets.US_ASCII)));
    }

    private String lsaCells(final int router, final int sequence) {
        final var lsa = ByteBuffer.wrap(TestLsas.lsa(1, TestLsas.tlv(2, TestLsas.tlv(1, "01"),
            TestLsas.tlv(2, "c00002c8"), TestLsas.tlv(5, "%08x".formatted(sequence)))));
        final var octets = TestLsas.sealed(lsa.put(11, (byte) router).putInt(12, Integer.MIN_VALUE + sequence).array());
        final var columns = ByteBuffer.wrap(octets).order(this == FRR ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        return "ospfLsdbSequence=%d ospfLsdbAge=1 ospfLsdbChecksum=%d ospfLsdbAdvertisement=0x%s".formatted(
            columns.getInt(12), Short.toUnsignedInt(columns.getShort(16)), HEX.formatHex(octets));
    }

    private static String tlv(final int type, final String value) {
        return "%02x%02x".formatted(type, value.length() / 2) + value;
    }

    /** Finds the checksum by trial: it brings both of Fletcher's sums to zero. */
    private static String sealed(final String covered) {
        final var octets = HEX.parseHex(covered);
        final int rest = sums(octets)[0];
        for (int high = 1; high <= 255; high++) {
            octets[12] = (byte) high;
            octets[13] = (byte) (255 - (rest + high) % 255);
            if (Arrays.equals(sums(octets), new int[2])) {
                return HEX.formatHex(octets);
            }
        }
        throw new AssertionError(covered);
    }

    private static int[] sums(final byte[] octets) {
        final var sums = new int[2];
        for (byte octet : octets) {
            sums[0] = (sums[0] + Byte.toUnsignedInt(octet)) % 255;
            sums[1] = (sums[1] + sums[0]) % 255;
        }
        return sums;
    }
}
