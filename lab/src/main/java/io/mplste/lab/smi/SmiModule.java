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
record SmiModule(String name, OID root, Map<String, SmiTable> tables, Map<String, OID> notifications) {
    private static final Map<String, SmiModule> LOADED = new ConcurrentHashMap<>();

    static SmiModule named(final String name) {
        return LOADED.computeIfAbsent(name, SmiModule::load);
    }

    private static SmiModule load(final String name) {
        try (var stream = SmiModule.class.getResourceAsStream(name + ".txt")) {
            return parse(name, new String(stream.readAllBytes(), StandardCharsets.US_ASCII).lines()
                .map(line -> line.strip().split(" ")).toList());
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read the definition of " + name, e);
        }
    }

    private static SmiModule parse(final String name, final List<String[]> lines) {
        final var mib = new SmiModule(name, new OID(lines.get(0)[1]), new LinkedHashMap<>(), new HashMap<>());
        var declaring = "";
        var holding = "";
        for (var words : lines.subList(1, lines.size())) {
            switch (words[0]) {
                case "table", "scalar", "augment" -> {
                    declaring = words[1];
                    holding = words[words.length - 1];
                    mib.tables.computeIfAbsent(holding, table -> new SmiTable(name, table));
                }
                case "index" -> mib.tables.get(holding).add(
                    new SmiIndexPart(SmiSyntax.valueOf(words[2].toUpperCase(Locale.ROOT)), SmiRanges.parse(words[3])));
                case "column" -> mib.tables.get(holding).add(SmiColumn.parse(declaring, words));
                case "notification" -> mib.notifications.put(words[2], new OID(words[1]));
                default -> throw new IllegalStateException(name + ": unknown line " + words[0]);
            }
        }
        return mib;
    }
}
