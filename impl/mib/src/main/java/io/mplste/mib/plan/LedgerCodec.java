/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.plan;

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

/** Between a {@link Ledger} and its stored form. */
final class LedgerCodec {
    private LedgerCodec() {
    }

    static Ledger decode(final Device stored) {
        final var claims = new LinkedHashMap<RowId, Claim>();
        stored.nonnullRow().values().forEach(row -> claims.put(new RowId(row.getTable(), row.getIndex()), claim(row)));
        return new Ledger(claims, stored.nonnullInterface().values().stream()
            .collect(Collectors.toMap(entry -> entry.getIfIndex().toJava(), Interface::getName)),
            Items.of(stored.nonnullApplied()));
    }

    static Device encode(final String name, final Ledger ledger) {
        return new DeviceBuilder().setName(name)
            .setRow(ledger.claims().entrySet().stream().map(entry -> row(entry.getKey(), entry.getValue()))
                .collect(BindingMap.toMap()))
            .setInterface(ledger.interfaces().entrySet().stream().map(entry -> new InterfaceBuilder()
                .setIfIndex(Uint32.valueOf(entry.getKey())).setName(entry.getValue()).build())
                .collect(BindingMap.toMap()))
            .setApplied(ledger.appliedItems().isEmpty() ? null : new AppliedBuilder(ledger.applied()).build())
            .build();
    }

    private static Claim claim(final Row row) {
        return new Claim(new ItemId(row.getItemKind(), row.getItemName()), row.getRole(),
            !Boolean.TRUE.equals(row.getUnconfirmed()), Marks.of(row.nonnullMark().values()),
            Marks.of(row.nonnullFormer().nonnullMark().values()),
            Optional.ofNullable(row.getAnchor())
                .filter(anchor -> anchor.getTable() != null && anchor.getIndex() != null)
                .map(anchor -> new Claim.Anchor(new RowId(anchor.getTable(), anchor.getIndex()),
                    Marks.of(anchor.nonnullMark().values()))),
            Optional.ofNullable(row.getBorrowed()).map(borrowed -> Marks.of(borrowed.nonnullOriginal().values())));
    }

    private static Row row(final RowId id, final Claim claim) {
        final var row = new RowBuilder().setTable(id.table()).setIndex(id.index()).setItemKind(claim.item().kind())
            .setItemName(claim.item().name()).setRole(claim.role()).setMark(marks(claim.marks()));
        if (!claim.confirmed()) {
            row.setUnconfirmed(true);
        }
        if (!claim.former().isEmpty()) {
            row.setFormer(new FormerBuilder().setMark(marks(claim.former())).build());
        }
        claim.anchor().ifPresent(anchor -> row.setAnchor(new AnchorBuilder().setTable(anchor.id().table())
            .setIndex(anchor.id().index()).setMark(marks(anchor.marks())).build()));
        claim.originals().ifPresent(originals -> row.setBorrowed(new BorrowedBuilder()
            .setOriginal(originals.cells().entrySet().stream()
                .map(cell -> new OriginalBuilder().setObject(cell.getKey()).setValue(cell.getValue()).build())
                .collect(BindingMap.toMap()))
            .build()));
        return row.build();
    }

    private static Map<MarkKey, Mark> marks(final Marks marks) {
        return marks.cells().entrySet().stream()
            .map(cell -> new MarkBuilder().setObject(cell.getKey()).setValue(cell.getValue()).build())
            .collect(BindingMap.toMap());
    }
}
