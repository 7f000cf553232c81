/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.smi;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.snmp4j.smi.OID;

/** Changes to a router's configuration that can be rolled back as a whole. They show in the rows at once. */
public final class AgentTransaction {
    private record Key(SmiTable table, OID index) {
    }

    private final AgentRowStore rows;
    private final Map<Key, Optional<AgentRow>> originals = new LinkedHashMap<>();
    private final List<AgentRow> deferred = new ArrayList<>();

    public AgentTransaction(final AgentRowStore rows) {
        this.rows = rows;
    }

    public void put(final AgentRow row) {
        remember(row);
        rows.add(row);
    }

    public void remove(final AgentRow row) {
        remember(row);
        rows.remove(row.table(), row.index());
    }

    /** Sets a new row aside, for its module to put in place once the deletions are done. */
    public void defer(final AgentRow row) {
        remove(row);
        deferred.add(row);
    }

    public List<AgentRow> deferred() {
        return List.copyOf(deferred);
    }

    private void remember(final AgentRow row) {
        originals.computeIfAbsent(new Key(row.table(), row.index()), key -> rows.find(key.table.name(), key.index));
    }

    /** The changes so far in some tables, in the order in which the rows were first touched. */
    public List<AgentRowChange> changes(final String... tables) {
        final var wanted = List.of(tables);
        return originals.entrySet().stream()
            .filter(entry -> wanted.contains(entry.getKey().table.name()))
            .map(entry -> new AgentRowChange(entry.getKey().table, entry.getKey().index, entry.getValue(),
                rows.find(entry.getKey().table.name(), entry.getKey().index)))
            .filter(change -> change.before().isPresent() || change.after().isPresent())
            .toList();
    }

    /** The changes that leave a row in place. */
    public List<AgentRowChange> writes(final String... tables) {
        return changes(tables).stream().filter(change -> !change.isDestruction()).toList();
    }

    /** The rows that were destroyed, as they were. */
    public List<AgentRow> destroyed(final String table) {
        return changes(table).stream().filter(AgentRowChange::isDestruction).map(AgentRowChange::row).toList();
    }

    public boolean touches(final String... tables) {
        return !changes(tables).isEmpty();
    }

    public void rollBack() {
        originals.forEach((key, row) -> row.ifPresentOrElse(rows::add, () -> rows.remove(key.table, key.index)));
        originals.clear();
    }
}
