/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.bench;

import com.fasterxml.jackson.databind.JsonNode;
import io.mplste.lab.LabRouter;
import io.mplste.lab.smi.AgentSchema;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.snmp4j.smi.OID;

/**
 * What the controller read from one router, by column: the work that a peer has to do too.
 *
 * @param values each column's values, in no order
 */
record PolledCells(AgentSchema schema, Map<AgentSchema.ServedColumn, List<JsonNode>> values) {
    // Readable columns that the controller takes from the index, and so does not walk
    private static final Set<String> KEYS = Set.of("ifIndex", "ospfLsdbAreaId", "ospfLsdbType", "ospfLsdbLsid",
        "ospfLsdbRouterId", "pwMplsTeMappingPwIndex", "pwMplsNonTeMappingPwIndex");

    static PolledCells of(final JsonNode tables, final LabRouter router) {
        final var mibs = router.spec().mibs();
        final var schema = new AgentSchema(mibs.modules(), mibs.roots());
        final var values =
            new TreeMap<AgentSchema.ServedColumn, List<JsonNode>>(Comparator.comparing(AgentSchema.ServedColumn::oid));
        mibs.modules().stream().flatMap(module -> schema.columns(module).stream())
            .filter(served -> !KEYS.contains(served.column().name()))
            .forEach(served -> values.put(served, tables.findValues(served.column().name())));
        values.values().removeIf(List::isEmpty);
        return new PolledCells(schema, values);
    }

    int count() {
        return values.values().stream().mapToInt(List::size).sum();
    }

    List<String> scalars() {
        return values.keySet().stream().filter(served -> served.table().isScalar())
            .map(served -> served.oid().toDottedString() + ".0").toList();
    }

    /** The fewest subtrees that hold the table cells and no others: a whole table wherever all of it was read. */
    List<String> subtrees() {
        return values.keySet().stream().filter(served -> !served.table().isScalar())
            .map(served -> values.keySet().containsAll(schema.columns(served.column().table())) ? served.oid().trim()
                : served.oid())
            .map(OID::toDottedString).distinct().toList();
    }
}
