/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.smi;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.snmp4j.smi.OID;

/** Rows by table, in index order: a router's configuration, or what one of its modules serves. */
public final class AgentRowStore {
    private final Map<String, NavigableMap<OID, AgentRow>> tables = new LinkedHashMap<>();

    public NavigableMap<OID, AgentRow> table(final String table) {
        return tables.getOrDefault(table, Collections.emptyNavigableMap());
    }

    public Collection<AgentRow> of(final String table) {
        return table(table).values();
    }

    public Optional<AgentRow> find(final String table, final OID index) {
        return Optional.ofNullable(table(table).get(index));
    }

    /** The rows whose index starts with a number. */
    public List<AgentRow> under(final String table, final long first) {
        return table(table).tailMap(SmiEncoding.index(first), true).values().stream()
            .takeWhile(row -> row.arc(0) == first).toList();
    }

    public long scalar(final String name) {
        return table(name).get(SmiTable.SCALAR_INDEX).number(name);
    }

    public List<AgentRow> all() {
        return tables.values().stream().flatMap(rows -> rows.values().stream()).toList();
    }

    public void add(final AgentRow row) {
        tables.computeIfAbsent(row.table().name(), name -> new TreeMap<>()).put(row.index(), row);
    }

    public void clear() {
        tables.clear();
    }

    void remove(final SmiTable table, final OID index) {
        tables.computeIfAbsent(table.name(), name -> new TreeMap<>()).remove(index);
    }
}
