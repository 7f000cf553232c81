/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.row;

import io.mplste.mib.codec.MibRow;
import io.mplste.mib.dialect.common.InterfaceTable;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.mib.read.ReadState;
import io.mplste.mib.schema.MibSchema;
import io.mplste.mib.schema.MibTable;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.opendaylight.yang.gen.v1.urn.mplste.mib._if.mib.rev261220.mibs.device._if.mib.IfEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib._if.mib.rev261220.mibs.device._if.mib.IfXEntry;
import org.opendaylight.yangtools.yang.binding.DataObject;
import org.opendaylight.yangtools.yang.common.Uint32;

/** A snapshot of one router's tables, with the rules for writing them. It is not thread-safe. */
public final class DeviceTables {
    private final MibSnapshot snapshot;
    private final Map<String, WritableTable> tables = new LinkedHashMap<>();
    private final Map<String, Map<RowId, MibRow>> rows = new HashMap<>();
    private final Map<Class<?>, Object> views = new HashMap<>();

    public DeviceTables(final MibSnapshot snapshot, final List<WritableTable> writable) {
        this.snapshot = snapshot;
        writable.forEach(table -> tables.put(table.table().toString(), table));
    }

    public MibSnapshot snapshot() {
        return snapshot;
    }

    public MibSchema schema() {
        return snapshot.schema();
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
    public long ifIndex(final String name) throws RenderException {
        return findInterface(name).orElseThrow(() -> new RenderException("The router has no interface '" + name + "'"));
    }

    public Optional<String> interfaceName(final long ifIndex) {
        return view(InterfaceTable.class, InterfaceTable::of).find(Uint32.valueOf(ifIndex))
            .map(found -> found.getName());
    }

    public Optional<Long> findInterface(final String name) {
        return view(InterfaceTable.class, InterfaceTable::of).ifIndex(name).map(Uint32::toJava);
    }

    /** Whether an interface has another ifIndex in a later snapshot. */
    public boolean isRenumberedIn(final MibSnapshot later) {
        return InterfaceTable.of(later).all().stream().anyMatch(now ->
            findInterface(now.getName()).filter(was -> was != now.getIfIndex().toJava()).isPresent());
    }

    /** The tables of all renderers in use, in the order in which rows are created. */
    public Collection<WritableTable> writable() {
        return tables.values();
    }

    public Optional<WritableTable> writable(final RowId id) {
        return Optional.ofNullable(tables.get(id.table()));
    }

    /** The rules for writing a table. One that no renderer declares has none. */
    public WritableTable writable(final MibTable table) {
        final var declared = tables.get(table.toString());
        return declared != null ? declared : WritableTable.of(table);
    }

    public RowId idOf(final MibRow row) {
        return writable(row.table()).idOf(row);
    }

    /** An existing row of a table that is written. */
    public Optional<MibRow> row(final RowId id) {
        return writable(id).map(table -> rows.computeIfAbsent(id.table(), name -> rows(table.table()).stream()
            .collect(Collectors.toMap(table::idOf, row -> row, (first, second) -> first))).get(id));
    }

    /** Why a table's content is unknown, if its last read failed. */
    public Optional<String> whyUnknown(final MibTable table) {
        final var data = snapshot.table(table);
        return data.state() == ReadState.FAILED ? Optional.of(table + " could not be read: " + data.error().orElse(""))
            : Optional.empty();
    }

    /** The tables that give interfaces their names. */
    public static List<MibTable> interfaceTables(final MibSchema schema) {
        return List.of(schema.table(IfEntry.class), schema.table(IfXEntry.class));
    }
}
