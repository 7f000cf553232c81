/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.recordings;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A walk of a real router, read straight from its snmprec file by numeric OID, without any code of the product. */
public final class SnmprecFile {
    static final String ENDING = ".snmprec";

    private final List<String> lines;

    public SnmprecFile(final Path folder, final String name) throws IOException {
        lines = Files.readAllLines(folder.resolve(name + ENDING), StandardCharsets.ISO_8859_1);
    }

    /** A folder of the reference material. */
    public static Path folder(final String name) {
        return Path.of(System.getProperty("mplste.shared"), name);
    }

    /** The names of all recordings in a folder, which are also their communities. */
    static List<String> names(final Path folder) throws IOException {
        try (var files = Files.list(folder)) {
            return files.map(file -> folder.relativize(file).toString()).filter(file -> file.endsWith(ENDING))
                .map(file -> file.replace(ENDING, "")).sorted().toList();
        }
    }

    /** The values below an OID, in the file's order, by the rest of their OIDs. An octet is one character. */
    public Map<String, String> below(final String oid) {
        final var prefix = oid + ".";
        final var cells = new LinkedHashMap<String, String>();
        lines.stream().filter(line -> line.startsWith(prefix)).map(line -> line.split("\\|", 3))
            .forEach(fields -> cells.put(fields[0].substring(prefix.length()), fields[1].endsWith("x")
                ? new String(HexFormat.of().parseHex(fields[2]), StandardCharsets.ISO_8859_1) : fields[2]));
        return cells;
    }

    /** The value at an OID, or null. */
    String at(final String oid) {
        final int dot = oid.lastIndexOf('.');
        return below(oid.substring(0, dot)).get(oid.substring(dot + 1));
    }

    /** The IPv4 address that the first four of these octets spell. */
    public static String dotted(final String octets) {
        return octets.chars().limit(4).mapToObj(Integer::toString).collect(Collectors.joining("."));
    }

    /** The IPv4 address that this decimal number stands for. */
    static String dottedNumber(final String number) {
        return IntStream.of(24, 16, 8, 0).mapToObj(shift -> Long.toString(Long.parseLong(number) >> shift & 0xff))
            .collect(Collectors.joining("."));
    }

    /** These octets as 32-bit numbers in network order. */
    static List<Long> words(final String octets) {
        return IntStream.range(0, octets.length() / 4).mapToObj(word -> octets.substring(4 * word, 4 * word + 4)
            .chars().asLongStream().reduce(0, (high, low) -> high << 8 | low)).toList();
    }
}
