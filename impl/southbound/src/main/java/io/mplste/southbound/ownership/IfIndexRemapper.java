/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.ownership;

import io.mplste.mib.codec.MibDecodingException;
import io.mplste.mib.codec.MibRow;
import io.mplste.mib.schema.MibObject;
import io.mplste.southbound.row.DeviceTables;
import io.mplste.southbound.row.MibRowBuilder;
import io.mplste.southbound.row.RowCells;
import io.mplste.southbound.row.RowFingerprint;
import io.mplste.southbound.row.RowId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.snmp4j.smi.OID;

/**
 * Moves owned rows to the ifIndexes that their interfaces have now, after the router has renumbered them.
 *
 * @param storedNames the interface name of each ifIndex when the ownership was stored
 */
record IfIndexRemapper(DeviceTables device, Map<Long, String> storedNames) {
    /** The owned rows at their current indexes, without those whose ifIndex now belongs to another interface. */
    Map<RowId, OwnedRow> remap(final Map<RowId, OwnedRow> ownedRows) {
        if (storedNames.keySet().stream().allMatch(ifIndex -> currentIfIndex(ifIndex).equals(Optional.of(ifIndex)))) {
            return ownedRows;
        }
        final var moved = new LinkedHashMap<RowId, OwnedRow>();
        ownedRows.forEach((id, ownedRow) -> remap(id).ifPresent(to -> moved.put(to, ownedRow.renumbered(
            ownedRow.anchor().map(anchor ->
                new OwnedRow.Anchor(remap(anchor.id()).orElse(anchor.id()), anchor.fingerprint())),
            ownedRow.originals().map(originals -> remap(id, originals))))));
        return moved;
    }

    private Optional<RowId> remap(final RowId id) {
        final var row = keysOf(id);
        if (row.isEmpty()) {
            return Optional.of(id);
        }
        final var table = row.orElseThrow().table();
        final var keys = new ArrayList<>(RowCells.keys(row.orElseThrow()));
        for (var key : interfacesOf(row.orElseThrow()).toList()) {
            final var ifIndex = currentIfIndex(RowCells.number(row.orElseThrow(), key.name()));
            if (ifIndex.isEmpty()) {
                return Optional.empty();
            }
            keys.set(table.index().indexOf(key), ifIndex.orElseThrow());
        }
        return Optional.of(RowId.of(MibRowBuilder.of(table, keys.toArray()).build()));
    }

    private RowFingerprint remap(final RowId id, final RowFingerprint originals) {
        return keysOf(id).map(originals::toRowAt).map(row -> {
            final var moved = MibRowBuilder.at(row).setAll(row);
            interfacesOf(row).filter(originals::has).map(MibObject::name)
                .forEach(column -> moved.set(column, currentIfIndex(RowCells.number(row, column)).orElse(0L)));
            return RowFingerprint.of(moved.build(), originals::has);
        }).orElse(originals);
    }

    /** The names of the interfaces whose ifIndexes occur in the keys and original cells of these rows. */
    Map<Long, String> namesIn(final Map<RowId, OwnedRow> ownedRows) {
        final var names = new HashMap<Long, String>();
        ownedRows.forEach((id, ownedRow) -> keysOf(id).map(ownedRow.originals().orElse(RowFingerprint.NONE)::toRowAt)
            .ifPresent(row -> interfacesOf(row).map(object -> RowCells.number(row, object.name()))
                .forEach(ifIndex -> device.interfaceName(ifIndex)
                    .or(() -> Optional.ofNullable(storedNames.get(ifIndex)))
                    .ifPresent(name -> names.put(ifIndex, name)))));
        return names;
    }

    private Stream<MibObject> interfacesOf(final MibRow row) {
        return device.writable(row.table()).interfaceObjects().stream().filter(object -> row.value(object) != null);
    }

    private Optional<Long> currentIfIndex(final long ifIndex) {
        final var name = storedNames.get(ifIndex);
        // A missing interface, as when its card is pulled, keeps its rows until another takes its ifIndex
        return name == null ? Optional.of(ifIndex) : device.findInterface(name)
            .or(() -> Optional.of(ifIndex).filter(old -> device.interfaceName(old).isEmpty()));
    }

    private Optional<MibRow> keysOf(final RowId id) {
        final var table = device.writable(id).filter(found -> !found.interfaceObjects().isEmpty());
        try {
            return table.isEmpty() ? Optional.empty()
                : Optional.of(MibRow.ofIndex(table.orElseThrow().table(), new OID(id.index())));
        } catch (MibDecodingException e) {
            return Optional.empty();
        }
    }
}
