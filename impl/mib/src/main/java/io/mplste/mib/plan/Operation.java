/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.plan;

import io.mplste.mib.codec.MibRow;
import io.mplste.mib.codec.ValueEncoder;
import io.mplste.mib.schema.Instance;
import io.mplste.mib.schema.MibObject;
import java.util.List;
import java.util.Optional;

/**
 * A change of one row. Both sides have the same index, and hold only the cells that are concerned.
 *
 * @param before empty if the row is created
 * @param after empty if the row is destroyed
 */
public record Operation(Optional<MibRow> before, Optional<MibRow> after) {
    /** Creates an active row that survives a restart, unless the row itself says otherwise. */
    public static Operation create(final MibRow row) {
        var defaults = Cells.withStatus(Cells.at(row).build(), Cells.ACTIVE);
        for (var object : row.table().polled()) {
            if (Cells.isStorageType(object) && object.access().isWritable()) {
                defaults = defaults.with(object, "nonVolatile");
            }
        }
        return new Operation(Optional.empty(), Optional.of(Cells.overlay(defaults, row)));
    }

    /** Destroys a row, which must hold all that it takes to make it again. */
    public static Operation destroy(final MibRow row) {
        return new Operation(Optional.of(row), Optional.empty());
    }

    /** Puts a row into service. Its undo says notInService, since no manager may say notReady. */
    public static Operation activate(final MibRow row) {
        return update(Cells.withStatus(row, Cells.NOT_IN_SERVICE),
            Cells.withStatus(Cells.at(row).build(), Cells.ACTIVE));
    }

    /** Writes these cells to a row. */
    static Operation update(final MibRow row, final MibRow cells) {
        return new Operation(Optional.of(Cells.only(row, object -> cells.value(object) != null)),
            Optional.of(Cells.overlay(Cells.at(row).build(), cells)));
    }

    public Operation inverse() {
        return new Operation(after, before);
    }

    public boolean isCreation() {
        return before.isEmpty();
    }

    public boolean isDestruction() {
        return after.isEmpty();
    }

    /** Whether it takes an existing row out of service. */
    boolean isPause() {
        return before.isPresent() && after.isPresent()
            && row().table().rowStatus().map(row()::value).filter(Cells.NOT_IN_SERVICE::equals).isPresent();
    }

    /** The row as it is afterwards, or as it was if it is destroyed. */
    public MibRow row() {
        return after.or(() -> before).orElseThrow();
    }

    /** Whether the row, as read, is what this operation leaves. Cells that the agent does not show prove nothing. */
    boolean isDone(final Optional<MibRow> found) {
        return after.isEmpty() || found.isEmpty() ? after.isEmpty() && found.isEmpty()
            : Cells.columns(row()).stream()
                .filter(object -> !isCreation() || Cells.isContent(object) && object.access().isWritable())
                .allMatch(object -> found.orElseThrow().value(object) == null && isCreation()
                    || row().sameValue(object, found.orElseThrow()));
    }

    List<Difference> differences() {
        final var shown = isCreation() || isDestruction() ? row().table().rowStatus().stream().toList()
            : Cells.columns(row());
        return shown.stream().map(object -> new Difference(
            new Instance(row().table(), object, row().index()).toString(), display(after, object),
            display(before, object))).toList();
    }

    private static Optional<String> display(final Optional<MibRow> side, final MibObject object) {
        return side.map(row -> row.value(object)).map(value -> ValueEncoder.display(object, value));
    }
}
