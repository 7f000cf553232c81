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
import io.mplste.southbound.row.RenderException;
import io.mplste.southbound.row.WritableTable;
import java.util.Collection;
import java.util.List;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemKind;
import org.opendaylight.yangtools.yang.binding.DataObject;

/**
 * Says which rows one kind of item needs in one form of a MIB. It only declares them: the planner works out what to
 * create, change and destroy, in which order, and how to roll it back. Renderers keep no state.
 *
 * @param <T> the type of the items
 */
public abstract class ItemRenderer<T extends DataObject> {
    private final ItemKind kind;
    private final Class<T> type;

    protected ItemRenderer(final ItemKind kind, final Class<T> type) {
        this.kind = kind;
        this.type = type;
    }

    final ItemKind kind() {
        return kind;
    }

    /** As {@link #render}, for a caller that knows the item only by its kind. */
    final void castAndRender(final DataObject item, final DesiredRowsBuilder rows) throws RenderException {
        render(type.cast(item), rows);
    }

    /** Whether the router serves this form. Of the renderers of one kind, the first that is served is used. */
    public abstract boolean isServed(MibSnapshot snapshot);

    /** The tables that it writes, in the order in which rows are created. They are destroyed in reverse. */
    public abstract List<WritableTable> tables(MibSchema schema);

    /** The other tables that it looks at, or that the agent changes in turn. They are read again after its SETs. */
    public List<MibTable> reads(final MibSchema schema) {
        return List.of();
    }

    /**
     * Declares all rows of an item. An {@link IllegalArgumentException}, which is how the codec refuses a value, fails
     * the item just as a {@link RenderException} does.
     */
    public abstract void render(T item, DesiredRowsBuilder rows) throws RenderException;

    /** The names of the items that the router holds, whoever made them. */
    public abstract Collection<String> names(DeviceTables device);

    /**
     * Describes existing rows as an item, for one of {@link #names}. Rows that {@link #render} looks up by role must be
     * passed to {@link DesiredRowsBuilder#adopt}. The adoption succeeds only if writing the item changes nothing.
     */
    public abstract T adopt(String name, DesiredRowsBuilder rows) throws RenderException;
}
