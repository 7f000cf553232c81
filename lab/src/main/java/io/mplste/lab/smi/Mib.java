/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.smi;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.snmp4j.smi.OID;

/** One MIB module's objects, read from the resource that tools/mib_facts.py prints. */
record Mib(String name, OID root, Map<String, Table> tables, Map<String, OID> notifications) {
    private static final Map<String, Mib> LOADED = new ConcurrentHashMap<>();

    static Mib named(final String name) {
        return LOADED.computeIfAbsent(name, Mib::load);
    }

    private static Mib load(final String name) {
        try (var stream = Mib.class.getResourceAsStream(name + ".txt")) {
            return parse(name, new String(stream.readAllBytes(), StandardCharsets.US_ASCII).lines()
                .map(line -> line.strip().split(" ")).toList());
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read the definition of " + name, e);
        }
    }

    private static Mib parse(final String name, final List<String[]> lines) {
        final var mib = new Mib(name, new OID(lines.get(0)[1]), new LinkedHashMap<>(), new HashMap<>());
        var declaring = "";
        var holding = "";
        for (var words : lines.subList(1, lines.size())) {
            switch (words[0]) {
                case "table", "scalar", "augment" -> {
                    declaring = words[1];
                    holding = words[words.length - 1];
                    mib.tables.computeIfAbsent(holding, table -> new Table(name, table));
                }
                case "index" -> mib.tables.get(holding).add(
                    new IndexPart(Syntax.valueOf(words[2].toUpperCase(Locale.ROOT)), Ranges.parse(words[3])));
                case "column" -> mib.tables.get(holding).add(Column.parse(declaring, words));
                case "notification" -> mib.notifications.put(words[2], new OID(words[1]));
                default -> throw new IllegalStateException(name + ": unknown line " + words[0]);
            }
        }
        return mib;
    }
}
