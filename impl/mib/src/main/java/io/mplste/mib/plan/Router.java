/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.plan;

import io.mplste.mib.codec.MibRow;
import io.mplste.mib.dialect.Interfaces;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.mib.read.ReadState;
import io.mplste.mib.schema.MibSchema;
import io.mplste.mib.schema.MibTable;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemKind;
import org.opendaylight.yang.gen.v1.urn.mplste.mib._if.mib.rev261220.mibs.device._if.mib.IfEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib._if.mib.rev261220.mibs.device._if.mib.IfXEntry;
import org.opendaylight.yangtools.yang.binding.DataObject;
import org.opendaylight.yangtools.yang.common.Uint32;

/** One router as a plan sees it. It is not safe for use by several threads. */
public final class Router {
    private final MibSnapshot snapshot;
    private final Map<ItemKind, Writer<?>> writers = new EnumMap<>(ItemKind.class);
    private final Map<String, WritableTable> tables = new LinkedHashMap<>();
    private final Map<String, Map<RowId, MibRow>> rows = new HashMap<>();
    private final Map<Class<?>, Object> views = new HashMap<>();

    Router(final MibSnapshot snapshot, final List<Writer<?>> candidates) {
        this.snapshot = snapshot;
        candidates.stream().filter(writer -> writer.isServed(snapshot))
            .forEach(writer -> writers.putIfAbsent(writer.kind(), writer));
        writers.values().forEach(writer -> writer.tables(snapshot.schema())
            .forEach(table -> tables.put(table.table().toString(), table)));
    }

    public MibSnapshot snapshot() {
        return snapshot;
    }

    /** The table whose rows have this type; for the type of a module's container, its scalars. */
    public MibTable table(final Class<? extends DataObject> type) {
        return snapshot.schema().table(type);
    }

    public List<MibRow> rows(final MibTable table) {
        return snapshot.table(table).rows();
    }

    /** The existing row with the same keys. */
    public Optional<MibRow> find(final MibRow keys) {
        return snapshot.table(keys.table()).find(keys);
    }

    /** Something derived from the snapshot, such as an index by name. It is made once per plan. */
    public <V> V view(final Class<V> type, final Function<MibSnapshot, V> maker) {
        return type.cast(views.computeIfAbsent(type, key -> maker.apply(snapshot)));
    }

    /** The ifIndex that an interface has now. */
    public long ifIndex(final String name) throws PlanException {
        return findInterface(name).orElseThrow(() -> new PlanException("The router has no interface '" + name + "'"));
    }

    public Optional<String> interfaceName(final long ifIndex) {
        return view(Interfaces.class, Interfaces::of).find(Uint32.valueOf(ifIndex)).map(found -> found.getName());
    }

    Optional<Long> findInterface(final String name) {
        return view(Interfaces.class, Interfaces::of).ifIndex(name).map(Uint32::toJava);
    }

    /** Whether an interface has another ifIndex in a later snapshot. */
    boolean isRenumberedIn(final MibSnapshot later) {
        return Interfaces.of(later).all().stream().anyMatch(now ->
            findInterface(now.getName()).filter(was -> was != now.getIfIndex().toJava()).isPresent());
    }

    Optional<Writer<?>> writer(final ItemKind kind) {
        return Optional.ofNullable(writers.get(kind));
    }

    /** The tables of all writers in use, in the order in which rows are created. */
    Collection<WritableTable> writable() {
        return tables.values();
    }

    Optional<WritableTable> writable(final RowId id) {
        return Optional.ofNullable(tables.get(id.table()));
    }

    /** How a table is written. One that no writer declares has no rules. */
    WritableTable writable(final MibTable table) {
        final var declared = tables.get(table.toString());
        return declared != null ? declared : WritableTable.of(table);
    }

    RowId idOf(final MibRow row) {
        return writable(row.table()).idOf(row);
    }

    /** An existing row of a table that is written. */
    Optional<MibRow> row(final RowId id) {
        return writable(id).map(table -> rows.computeIfAbsent(id.table(), name -> rows(table.table()).stream()
            .collect(Collectors.toMap(table::idOf, row -> row, (first, second) -> first))).get(id));
    }

    /** Why it is not known what a table holds, if it is not. */
    Optional<String> whyUnknown(final MibTable table) {
        final var data = snapshot.table(table);
        return data.state() == ReadState.FAILED ? Optional.of(table + " could not be read: " + data.error().orElse(""))
            : Optional.empty();
    }

    /** The tables that must be known to write items of one kind. */
    static List<MibTable> tablesOf(final Writer<?> writer, final MibSchema schema) {
        final var all = new LinkedHashSet<>(writer.reads(schema));
        for (var table : writer.tables(schema)) {
            all.add(table.table());
            table.nextFreeScalar().ifPresent(scalar -> all.add(schema.module(table.table()).scalars()));
        }
        return List.copyOf(all);
    }

    /** The tables that give interfaces their names. */
    static List<MibTable> interfaceTables(final MibSchema schema) {
        return List.of(schema.table(IfEntry.class), schema.table(IfXEntry.class));
    }
}
