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
final class Recording {
    static final Path FOLDER = Path.of(System.getProperty("mplste.shared"), "recordings");
    static final String ENDING = ".snmprec";

    private final List<String> lines;

    Recording(final String name) throws IOException {
        lines = Files.readAllLines(FOLDER.resolve(name + ENDING), StandardCharsets.ISO_8859_1);
    }

    /** The names of all recordings, which are also their communities. */
    static List<String> names() throws IOException {
        try (var files = Files.list(FOLDER)) {
            return files.map(file -> FOLDER.relativize(file).toString()).filter(file -> file.endsWith(ENDING))
                .map(file -> file.replace(ENDING, "")).sorted().toList();
        }
    }

    /** The values below an OID as the file spells them, in its order, by the rest of their OIDs. */
    Map<String, String> below(final String oid) {
        final var cells = new LinkedHashMap<String, String>();
        lines.stream().filter(line -> line.startsWith(oid + ".")).map(line -> line.split("\\|", 3))
            .forEach(fields -> cells.put(fields[0].substring(oid.length() + 1), fields[2]));
        return cells;
    }

    /** The IPv4 address that the first four of these octets, in hexadecimal, spell. */
    static String dotted(final String hex) {
        return IntStream.range(0, 4).mapToObj(i -> Integer.toString(HexFormat.fromHexDigits(hex, 2 * i, 2 * i + 2)))
            .collect(Collectors.joining("."));
    }
}
