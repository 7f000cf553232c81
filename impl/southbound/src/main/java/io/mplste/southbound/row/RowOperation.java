/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.row;

import io.mplste.mib.codec.MibRow;
import io.mplste.mib.codec.ValueEncoder;
import io.mplste.mib.schema.MibInstance;
import io.mplste.mib.schema.MibObject;
import io.mplste.spi.ItemDifference;
import java.util.List;
import java.util.Optional;

/**
 * A change of one row. Both sides have the same index, and hold only the cells that are concerned.
 *
 * @param before empty if the row is created
 * @param after empty if the row is destroyed
 */
public record RowOperation(Optional<MibRow> before, Optional<MibRow> after) {
    /** Creates an active row that survives a restart, unless the row itself says otherwise. */
    public static RowOperation create(final MibRow row) {
        var defaults = RowCells.withStatus(RowCells.keysOnly(row), RowCells.ACTIVE);
        for (var object : row.table().polled()) {
            if (RowCells.isStorageType(object) && object.access().isWritable()) {
                defaults = defaults.with(object, "nonVolatile");
            }
        }
        return new RowOperation(Optional.empty(), Optional.of(RowCells.overlay(defaults, row)));
    }

    /** Destroys a row. Pass every cell that a rollback needs to recreate it. */
    public static RowOperation destroy(final MibRow row) {
        return new RowOperation(Optional.of(row), Optional.empty());
    }

    /** Activates a row. Its rollback sets notInService, since a manager may not set notReady. */
    public static RowOperation activate(final MibRow row) {
        return update(RowCells.withStatus(row, RowCells.NOT_IN_SERVICE),
            RowCells.withStatus(RowCells.keysOnly(row), RowCells.ACTIVE));
    }

    /** Writes these cells to a row. */
    public static RowOperation update(final MibRow row, final MibRow cells) {
        return new RowOperation(Optional.of(RowCells.only(row, object -> cells.value(object) != null)),
            Optional.of(RowCells.overlay(RowCells.keysOnly(row), cells)));
    }

    public RowOperation inverse() {
        return new RowOperation(after, before);
    }

    public boolean isCreation() {
        return before.isEmpty();
    }

    public boolean isDestruction() {
        return after.isEmpty();
    }

    /** Whether it takes an existing row out of service. */
    public boolean isDeactivation() {
        return before.isPresent() && after.isPresent()
            && row().table().rowStatus().map(row()::value).filter(RowCells.NOT_IN_SERVICE::equals).isPresent();
    }

    /** Whether it creates, activates or destroys an active row, unlike an edit or the creation of an unused row. */
    public boolean addsOrRemovesActiveRow() {
        return row().table().rowStatus().map(row()::value).filter(RowCells.ACTIVE::equals).isPresent();
    }

    /** The row as it is afterwards, or as it was if it is destroyed. */
    public MibRow row() {
        return after.or(() -> before).orElseThrow();
    }

    /** Whether the row, as read, is what this operation leaves. Cells that the agent does not show prove nothing. */
    public boolean isApplied(final Optional<MibRow> found) {
        return after.isEmpty() || found.isEmpty() ? after.isEmpty() && found.isEmpty()
            : RowCells.columns(row()).stream()
                .filter(object -> !isCreation() || RowCells.isContent(object) && object.access().isWritable())
                .allMatch(object -> found.orElseThrow().value(object) == null && isCreation()
                    || row().sameValue(object, found.orElseThrow()));
    }

    public List<ItemDifference> differences() {
        final var shown = isCreation() || isDestruction() ? row().table().rowStatus().stream().toList()
            : RowCells.columns(row());
        return shown.stream().map(object -> new ItemDifference(
            new MibInstance(row().table(), object, row().index()).toString(), display(after, object),
            display(before, object))).toList();
    }

    private static Optional<String> display(final Optional<MibRow> side, final MibObject object) {
        return side.map(row -> row.value(object)).map(value -> ValueEncoder.display(object, value));
    }
}
