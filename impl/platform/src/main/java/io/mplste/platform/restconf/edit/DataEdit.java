/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.platform.restconf.edit;

import static io.mplste.platform.restconf.resource.RestconfException.invalidValue;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import io.mplste.platform.restconf.resource.DataTreeEditor;
import io.mplste.platform.restconf.resource.ResourcePathCodec;
import io.mplste.platform.restconf.resource.RestconfException;
import io.mplste.platform.restconf.resource.SchemaResource;
import java.util.ArrayList;
import javax.servlet.http.HttpServletResponse;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yangtools.yang.common.ErrorTag;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeIdentifierWithPredicates;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNode;

/**
 * One edit of the configuration, as RFC 8072 defines it. A plain write is such an edit too.
 *
 * @param id its name in a YANG Patch
 * @param position where an entry of a list that the user orders is to go
 */
public record DataEdit(String id, Operation operation, SchemaResource target, @Nullable NormalizedNode value,
        @Nullable Position position) {
    /** What an edit does. */
    public enum Operation {
        CREATE, DELETE, INSERT, MERGE, MOVE, REPLACE, REMOVE;

        boolean takesValue() {
            return !removes() && this != MOVE;
        }

        boolean removes() {
            return this == DELETE || this == REMOVE;
        }
    }

    /** A position in a list: before or after the entry {@code point}, or without one at the start or the end. */
    public record Position(boolean after, @Nullable SchemaResource point) {
        /** Reads {@code where} (or {@code insert}) and {@code point}, which is a path below {@code base}. */
        public static Position parse(final SchemaResource entry, final String where, final @Nullable String point,
                final SchemaResource base) throws RestconfException {
            final boolean relative = "before".equals(where) || "after".equals(where);
            if (!entry.isEntry() || !entry.isUserOrdered()) {
                throw invalidValue("Only an entry of a list that is ordered by the user has a position").at(entry);
            } else if (!relative && !"first".equals(where) && !"last".equals(where)) {
                throw invalidValue("The position must be first, last, before or after").at(entry);
            } else if (relative == (point == null)) {
                throw invalidValue("A point goes with the positions before and after, which need one").at(entry);
            }
            final var other = point == null ? null
                : ResourcePathCodec.resolve(base, point, HttpServletResponse.SC_BAD_REQUEST);
            if (other != null && (!other.isEntry() || !other.parent().path().equals(entry.parent().path())
                    || other.step().equals(entry.step()))) {
                throw invalidValue("The point must be another entry of the same list").at(entry);
            }
            return new Position("after".equals(where) || "last".equals(where), other);
        }
    }

    public static DataEdit plain(final Operation operation, final SchemaResource target,
            final @Nullable NormalizedNode value) {
        return new DataEdit("", operation, target, value, null);
    }

    public static void checkWritable(final SchemaResource target) throws RestconfException {
        if (target.isReadOnly()) {
            throw invalidValue("The " + target + " is read-only").at(target);
        }
    }

    /** The tree after this edit. */
    public NormalizedNode applyTo(final NormalizedNode root) throws RestconfException {
        final var current = DataTreeEditor.get(root, target);
        final boolean exists = DataTreeEditor.exists(target, current);
        if (exists && (operation == Operation.CREATE || operation == Operation.INSERT)) {
            throw new RestconfException(HttpServletResponse.SC_CONFLICT, ErrorTag.DATA_EXISTS,
                "The " + target + " exists already").at(target);
        } else if (!exists && (operation == Operation.DELETE || operation == Operation.MOVE)) {
            throw RestconfException.absent(target);
        } else if (current == null && operation == Operation.REMOVE) {
            return root;
        }
        checkKeyUnchanged();
        final var next = switch (operation) {
            case MERGE -> DataTreeEditor.merge(target, current, requireNonNull(value));
            case MOVE -> current;
            default -> value;
        };
        return position == null ? DataTreeEditor.set(root, target, next) : insert(root, requireNonNull(next), position);
    }

    private void checkKeyUnchanged() throws RestconfException {
        if (target.parent().step() instanceof NodeIdentifierWithPredicates entry) {
            final var key = entry.getValue(target.schema().getQName());
            if (key != null && (value == null || !key.equals(value.body()))) {
                throw invalidValue("The " + target + " is a key, and cannot change").at(target);
            }
        }
    }

    private NormalizedNode insert(final NormalizedNode root, final NormalizedNode entry, final Position where)
            throws RestconfException {
        final var list = target.parent();
        final var entries = new ArrayList<NormalizedNode>(DataTreeEditor.children(DataTreeEditor.get(root, list)));
        entries.removeIf(other -> other.name().equals(entry.name()));
        final var point = where.point();
        if (point == null) {
            entries.add(where.after() ? entries.size() : 0, entry);
        } else {
            final int index = Iterables.indexOf(entries, other -> other.name().equals(point.step()));
            if (index < 0) {
                throw RestconfException.badRequest(ErrorTag.BAD_ATTRIBUTE,
                    "The point, " + point + ", does not exist").at(point);
            }
            entries.add(where.after() ? index + 1 : index, entry);
        }
        return DataTreeEditor.set(root, list, DataTreeEditor.build(list, entries));
    }
}
