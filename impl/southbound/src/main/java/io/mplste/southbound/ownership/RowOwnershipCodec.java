/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.ownership;

import io.mplste.southbound.row.RowFingerprint;
import io.mplste.southbound.row.RowId;
import io.mplste.spi.IntentItemId;
import io.mplste.spi.IntentItems;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.opendaylight.yang.gen.v1.urn.mplste.ownership.rev261220.marks.Mark;
import org.opendaylight.yang.gen.v1.urn.mplste.ownership.rev261220.marks.MarkBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.ownership.rev261220.marks.MarkKey;
import org.opendaylight.yang.gen.v1.urn.mplste.ownership.rev261220.ownership.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.ownership.rev261220.ownership.DeviceBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.ownership.rev261220.ownership.device.AppliedBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.ownership.rev261220.ownership.device.Interface;
import org.opendaylight.yang.gen.v1.urn.mplste.ownership.rev261220.ownership.device.InterfaceBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.ownership.rev261220.ownership.device.Row;
import org.opendaylight.yang.gen.v1.urn.mplste.ownership.rev261220.ownership.device.RowBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.ownership.rev261220.ownership.device.row.AnchorBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.ownership.rev261220.ownership.device.row.BorrowedBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.ownership.rev261220.ownership.device.row.FormerBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.ownership.rev261220.ownership.device.row.borrowed.OriginalBuilder;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.Uint32;

/** Converts between a {@link RowOwnership} and its stored form. */
final class RowOwnershipCodec {
    private RowOwnershipCodec() {
    }

    static RowOwnership decode(final Device stored) {
        final var ownedRows = new LinkedHashMap<RowId, OwnedRow>();
        stored.nonnullRow().values()
            .forEach(row -> ownedRows.put(new RowId(row.getTable(), row.getIndex()), decodeRow(row)));
        return new RowOwnership(ownedRows, stored.nonnullInterface().values().stream()
            .collect(Collectors.toMap(entry -> entry.getIfIndex().toJava(), Interface::getName)),
            IntentItems.of(stored.nonnullApplied()));
    }

    static Device encode(final String name, final RowOwnership ownership) {
        return new DeviceBuilder().setName(name)
            .setRow(ownership.ownedRows().entrySet().stream().map(entry -> encodeRow(entry.getKey(), entry.getValue()))
                .collect(BindingMap.toMap()))
            .setInterface(ownership.interfaces().entrySet().stream().map(entry -> new InterfaceBuilder()
                .setIfIndex(Uint32.valueOf(entry.getKey())).setName(entry.getValue()).build())
                .collect(BindingMap.toMap()))
            .setApplied(ownership.appliedItems().isEmpty() ? null : new AppliedBuilder(ownership.applied()).build())
            .build();
    }

    private static OwnedRow decodeRow(final Row row) {
        return new OwnedRow(new IntentItemId(row.getItemKind(), row.getItemName()), row.getRole(),
            !Boolean.TRUE.equals(row.getUnconfirmed()), RowFingerprint.of(row.nonnullMark().values()),
            RowFingerprint.of(row.nonnullFormer().nonnullMark().values()),
            Optional.ofNullable(row.getAnchor())
                .filter(anchor -> anchor.getTable() != null && anchor.getIndex() != null)
                .map(anchor -> new OwnedRow.Anchor(new RowId(anchor.getTable(), anchor.getIndex()),
                    RowFingerprint.of(anchor.nonnullMark().values()))),
            Optional.ofNullable(row.getBorrowed())
                .map(borrowed -> RowFingerprint.of(borrowed.nonnullOriginal().values())));
    }

    private static Row encodeRow(final RowId id, final OwnedRow ownedRow) {
        final var row = new RowBuilder().setTable(id.table()).setIndex(id.index()).setItemKind(ownedRow.item().kind())
            .setItemName(ownedRow.item().name()).setRole(ownedRow.role()).setMark(encodeCells(ownedRow.fingerprint()));
        if (!ownedRow.confirmed()) {
            row.setUnconfirmed(true);
        }
        if (!ownedRow.previousFingerprint().isEmpty()) {
            row.setFormer(new FormerBuilder().setMark(encodeCells(ownedRow.previousFingerprint())).build());
        }
        ownedRow.anchor().ifPresent(anchor -> row.setAnchor(new AnchorBuilder().setTable(anchor.id().table())
            .setIndex(anchor.id().index()).setMark(encodeCells(anchor.fingerprint())).build()));
        ownedRow.originals().ifPresent(originals -> row.setBorrowed(new BorrowedBuilder()
            .setOriginal(originals.cells().entrySet().stream()
                .map(cell -> new OriginalBuilder().setObject(cell.getKey()).setValue(cell.getValue()).build())
                .collect(BindingMap.toMap()))
            .build()));
        return row.build();
    }

    private static Map<MarkKey, Mark> encodeCells(final RowFingerprint fingerprint) {
        return fingerprint.cells().entrySet().stream()
            .map(cell -> new MarkBuilder().setObject(cell.getKey()).setValue(cell.getValue()).build())
            .collect(BindingMap.toMap());
    }
}
