/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.smi;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.snmp4j.smi.OID;

/** The definition of a table, with the columns of the tables that augment it. */
public final class SmiTable {
    static final OID SCALAR_INDEX = SmiEncoding.index(0);

    private final String module;
    private final String name;
    private final List<SmiIndexPart> parts = new ArrayList<>();
    private final List<SmiColumn> columns = new ArrayList<>();
    private final Map<String, Integer> positions = new HashMap<>();

    SmiTable(final String module, final String name) {
        this.module = module;
        this.name = name;
    }

    void add(final SmiIndexPart part) {
        parts.add(part);
    }

    void add(final SmiColumn column) {
        positions.put(column.name(), columns.size());
        columns.add(column);
    }

    public String module() {
        return module;
    }

    public String name() {
        return name;
    }

    public boolean isScalar() {
        return parts.isEmpty();
    }

    public List<SmiIndexPart> parts() {
        return Collections.unmodifiableList(parts);
    }

    public List<SmiColumn> columns() {
        return Collections.unmodifiableList(columns);
    }

    SmiColumn column(final String column) {
        return columns.get(position(column));
    }

    /** The table's RowStatus or StorageType column. */
    Optional<SmiColumn> columnOf(final SmiSyntax syntax) {
        return columns.stream().filter(column -> column.syntax() == syntax).findFirst();
    }

    int position(final String column) {
        return requireNonNull(positions.get(column), () -> name + " has no column " + column);
    }

    /** Cuts an index into its parts; empty when no row could ever have this index. */
    public Optional<List<OID>> split(final OID index) {
        if (isScalar()) {
            return index.equals(SCALAR_INDEX) ? Optional.of(List.of(index)) : Optional.empty();
        }
        final var pieces = new ArrayList<OID>();
        int start = 0;
        for (var part : parts) {
            if (start >= index.size() || start + part.arcs(index, start) > index.size()) {
                return Optional.empty();
            }
            final var piece = new OID(index.getValue(), start, (int) part.arcs(index, start));
            if (!part.allows(piece)) {
                return Optional.empty();
            }
            pieces.add(piece);
            start += piece.size();
        }
        return start == index.size() ? Optional.of(pieces) : Optional.empty();
    }
}
