/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.snmp4j.smi.OID;

/**
 * An IS-IS LSP as a router serves it, read by the layouts of ISO 10589 and RFC 5305 without the lab's encoder.
 *
 * @param tlvs each TLV as its type, a colon and its value in hex
 */
record ServedLsp(long sequence, int checksum, int attributes, boolean purged, List<String> tlvs) {
    private static final HexFormat HEX = HexFormat.of();

    /** The LSPs of any of the three MIBs, by level and ID, as in {@code 2/1920000020010000}. Checks each checksum. */
    static SortedMap<String, ServedLsp> of(final LabRouter router) {
        final var lsps = switch (router.spec().mibs().isisMib()) {
            case NOKIA -> fromPdus(router);
            case CISCO -> fromTables(router, "ciiLSP");
            default -> fromTables(router, "isisLSP");
        };
        lsps.forEach((id, lsp) -> lsp.verifyChecksum(id.substring(2)));
        return lsps;
    }

    private static SortedMap<String, ServedLsp> fromPdus(final LabRouter router) {
        final var lsps = new TreeMap<String, ServedLsp>();
        for (var cell : router.walk("tmnxIsisLSPBuff").values()) {
            final byte[] octets = HEX.parseHex(hex(cell));
            final var pdu = ByteBuffer.wrap(octets);
            assertThat(cell).matches("0x831b0100(12|14)010000.*");
            assertThat((int) pdu.getShort(8)).isEqualTo(octets.length);
            lsps.put((octets[4] == 18 ? "1/" : "2/") + HEX.formatHex(octets, 12, 20),
                new ServedLsp(pdu.getInt(20), pdu.getChar(24), octets[26], pdu.getShort(10) == 0,
                    split(HEX.formatHex(octets, 27, octets.length))));
        }
        return lsps;
    }

    private static SortedMap<String, ServedLsp> fromTables(final LabRouter router, final String prefix) {
        final var cells = router.walk(prefix + "SummaryTable");
        cells.putAll(router.walk(prefix + "TLVTable"));
        final var lsps = new TreeMap<String, ServedLsp>();
        router.walk(prefix + "Seq").forEach((cell, sequence) -> {
            final var index = cell.substring(cell.indexOf('.'));
            final var arcs = new OID(index.substring(1));
            final var tlvs = IntStream.iterate(1, number -> number + 1).mapToObj(number -> index + "." + number)
                .takeWhile(row -> cells.containsKey(prefix + "TLVType" + row))
                .map(row -> cells.get(prefix + "TLVType" + row) + ":" + hex(cells.get(prefix + "TLVValue" + row)));
            lsps.put(arcs.get(0) + "/" + HEX.formatHex(arcs.toByteArray(), arcs.size() - 8, arcs.size()),
                new ServedLsp(Long.parseLong(sequence), Integer.parseInt(cells.get(prefix + "Checksum" + index)),
                    Integer.parseInt(cells.get(prefix + "Attributes" + index)),
                    "1".equals(cells.get(prefix + "ZeroLife" + index)), tlvs.toList()));
        });
        return lsps;
    }

    private static String hex(final String cell) {
        return cell.startsWith("0x") ? cell.substring(2) : HEX.formatHex(cell.getBytes(StandardCharsets.US_ASCII));
    }

    private static List<String> split(final String hex) {
        final var tlvs = new ArrayList<String>();
        int start = 0;
        while (start < hex.length()) {
            final int end = start + 4 + 2 * HexFormat.fromHexDigits(hex, start + 2, start + 4);
            tlvs.add(HexFormat.fromHexDigits(hex, start, start + 2) + ":" + hex.substring(start + 4, end));
            start = end;
        }
        return tlvs;
    }

    private void verifyChecksum(final String id) {
        final var text = new StringBuilder("%s%08x%04x%02x".formatted(id, sequence, checksum, attributes));
        for (var tlv : tlvs) {
            final var parts = tlv.split(":", 2);
            text.append("%02x%02x%s".formatted(Integer.parseInt(parts[0]), parts[1].length() / 2, parts[1]));
        }
        long sum = 0;
        long sumOfSums = 0;
        for (byte octet : HEX.parseHex(text)) {
            sum += Byte.toUnsignedInt(octet);
            sumOfSums += sum;
        }
        assertThat(purged ? checksum : sum % 255 + sumOfSums % 255).as("the checksum of %s", id).isZero();
    }

    /** The entries of TLV 22: each one's neighbour ID and metric in hex, and then its sub-TLVs. */
    List<List<String>> neighbours() {
        final var neighbours = new ArrayList<List<String>>();
        for (var tlv : tlvs) {
            int start = "22:".length();
            while (tlv.startsWith("22:") && start < tlv.length()) {
                final int end = start + 22 + 2 * HexFormat.fromHexDigits(tlv, start + 20, start + 22);
                neighbours.add(Stream.concat(
                    Stream.of(tlv.substring(start, start + 14), tlv.substring(start + 14, start + 20)),
                    split(tlv.substring(start + 22, end)).stream()).toList());
                start = end;
            }
        }
        return neighbours;
    }

    int length() {
        return 27 + tlvs.stream().mapToInt(tlv -> 2 + tlv.split(":", 2)[1].length() / 2).sum();
    }
}
