/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.ted;

import java.math.BigInteger;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lays out whole level 2 LSPs as the lines of a walk, by the text of each MIB module that serves LSPs. */
enum LspTableForm {
    ISIS_MIB {
        @Override
        Stream<String> lines(final List<byte[]> lsps) {
            return tlvTables("1.3.6.1.2.1.138.1", "", lsps);
        }
    },
    /** Its LSP ID may be empty, so an index has the length too. */
    CISCO {
        @Override
        Stream<String> lines(final List<byte[]> lsps) {
            return tlvTables("1.3.6.1.4.1.9.10.118.1", ".8", lsps);
        }
    },
    NOKIA {
        @Override
        Stream<String> lines(final List<byte[]> lsps) {
            final var root = "1.3.6.1.4.1.6527.3.1.2.88.1";
            return Stream.concat(Stream.of(root + ".11.1.18.1.0|" + octets(lsps.get(0), ID, 6)),
                lsps.stream().flatMap(lsp -> row(root + ".7.1", 2, "1.0.2.8" + index(lsp),
                    "65|" + number(lsp, SEQUENCE, 4), "2|" + number(lsp, CHECKSUM, 2), "2|" + number(lsp, LIFETIME, 2),
                    "2|1", "2|20", "2|1", "2|0", "2|6", "2|" + number(lsp, ATTRIBUTES, 1), "2|" + lsp.length,
                    "2|" + lsp.length, octets(lsp, 0, lsp.length), "2|2")));
        }
    };

    /** Where the fields of an LSP start, by ISO 10589. */
    private static final int LIFETIME = 10;
    private static final int ID = 12;
    private static final int SEQUENCE = 20;
    private static final int CHECKSUM = 24;
    private static final int ATTRIBUTES = 26;
    private static final int TLVS = 27;

    /** The walk of the router that sent the first LSP. */
    abstract Stream<String> lines(List<byte[]> lsps);

    private static Stream<String> tlvTables(final String root, final String idLength, final List<byte[]> lsps) {
        final var rows = Stream.<Stream<String>>builder();
        rows.add(row(root + ".1.1", 1, "0", "2|1", "2|2", octets(lsps.get(0), ID, 6)));
        for (var lsp : lsps) {
            final var index = "2" + idLength + index(lsp);
            final var sequence = "66|" + number(lsp, SEQUENCE, 4);
            final var checksum = "66|" + number(lsp, CHECKSUM, 2);
            rows.add(row(root + ".9.1.1", 3, index, sequence, "2|2", checksum, "66|" + number(lsp, LIFETIME, 2),
                "66|" + lsp.length, "66|" + number(lsp, ATTRIBUTES, 1)));
            for (int at = TLVS, tlv = 1; at < lsp.length; tlv++) {
                final int length = Byte.toUnsignedInt(lsp[at + 1]);
                rows.add(row(root + ".9.2.1", 2, index + "." + tlv, sequence, checksum, "66|" + number(lsp, at, 1),
                    "66|" + length, octets(lsp, at + 2, length)));
                at += 2 + length;
            }
        }
        return rows.build().flatMap(row -> row);
    }

    private static Stream<String> row(final String entry, final int firstColumn, final String index,
            final String... values) {
        return IntStream.range(0, values.length)
            .mapToObj(at -> entry + "." + (firstColumn + at) + "." + index + "|" + values[at]);
    }

    private static String index(final byte[] lsp) {
        return IntStream.range(ID, SEQUENCE).mapToObj(at -> "." + number(lsp, at, 1)).collect(Collectors.joining());
    }

    private static BigInteger number(final byte[] lsp, final int start, final int length) {
        return new BigInteger(1, lsp, start, length);
    }

    private static String octets(final byte[] lsp, final int start, final int length) {
        return "4x|" + HexFormat.of().formatHex(lsp, start, start + length);
    }
}
