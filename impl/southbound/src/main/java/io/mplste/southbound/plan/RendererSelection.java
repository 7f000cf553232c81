/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.plan;

import io.mplste.mib.read.MibSnapshot;
import io.mplste.mib.schema.MibSchema;
import io.mplste.mib.schema.MibTable;
import io.mplste.southbound.row.DeviceTables;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemKind;

/** The renderers in use for one router: for each kind of item, the first whose MIB the router serves. */
final class RendererSelection {
    private final MibSnapshot snapshot;
    private final Map<ItemKind, ItemRenderer<?>> renderers = new EnumMap<>(ItemKind.class);

    RendererSelection(final MibSnapshot snapshot, final List<ItemRenderer<?>> candidates) {
        this.snapshot = snapshot;
        candidates.stream().filter(renderer -> renderer.isServed(snapshot))
            .forEach(renderer -> renderers.putIfAbsent(renderer.kind(), renderer));
    }

    Optional<ItemRenderer<?>> forKind(final ItemKind kind) {
        return Optional.ofNullable(renderers.get(kind));
    }

    /** A new view of the router, in which the tables of these renderers are writable. */
    DeviceTables newDeviceTables() {
        return new DeviceTables(snapshot,
            renderers.values().stream().flatMap(renderer -> renderer.tables(snapshot.schema()).stream()).toList());
    }

    /** The tables that must have been read to write items of one kind. */
    static List<MibTable> tablesOf(final ItemRenderer<?> renderer, final MibSchema schema) {
        final var all = new LinkedHashSet<>(renderer.reads(schema));
        for (var table : renderer.tables(schema)) {
            all.add(table.table());
            table.nextFreeScalar().ifPresent(scalar -> all.add(schema.module(table.table()).scalars()));
        }
        return List.copyOf(all);
    }
}
