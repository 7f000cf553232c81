/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.read;

import com.google.common.collect.Iterators;
import com.google.common.collect.Maps;
import io.mplste.mib.codec.MibCodec;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;
import org.opendaylight.yangtools.yang.data.api.schema.DataContainerChild;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNode;

/**
 * One step that brings a datastore from one snapshot to the next.
 *
 * @param node what to put at the path; empty to delete it
 */
public record MibChange(YangInstanceIdentifier path, Optional<NormalizedNode> node) {
    /**
     * The puts and deletes, to be made in order, that turn one snapshot into another: changed rows and scalars only,
     * and whole tables and modules only where they come or go.
     *
     * @param device the key of the entry in {@code mplste-mibs:mibs/device}, which must exist
     */
    public static List<MibChange> between(final String device, final MibSnapshot before, final MibSnapshot after) {
        final var changes = new ArrayList<MibChange>();
        final var devicePath = MibCodec.devicePath(device);
        for (var now : after.modules()) {
            final var was = before.moduleData(now.name());
            if (was == now) {
                continue;
            }
            final var path = devicePath.node(now.module().qname());
            if (was.hasRows() && now.hasRows()) {
                now.tables().forEach(table -> diffTable(path, was.table(table.table()), table, changes));
            } else if (was.hasRows() || now.hasRows()) {
                changes.add(now.hasRows() ? put(path, now.node()) : delete(path));
            }
        }
        return changes;
    }

    private static void diffTable(final YangInstanceIdentifier module, final TableData was, final TableData now,
            final List<MibChange> changes) {
        if (was.rows().equals(now.rows())) {
            return;
        }
        if (now.table().isScalars() || was.rows().isEmpty() || now.rows().isEmpty()) {
            diff(module, was.nodes(), now.nodes(), changes);
            return;
        }

        final var list = module.node(now.table().qname());
        final var puts = new ArrayList<MibChange>();
        final var old = Iterators.peekingIterator(was.rows().iterator());
        for (var row : now.rows()) {
            while (old.hasNext() && old.peek().compareIndex(row) < 0) {
                changes.add(delete(list.node(old.next().key())));
            }
            if (!(old.hasNext() && old.peek().compareIndex(row) == 0 && old.next().equals(row))) {
                final var node = row.node();
                puts.add(put(list.node(node.name()), node));
            }
        }
        old.forEachRemaining(row -> changes.add(delete(list.node(row.key()))));
        // Puts come last, since a row whose index is now spelt differently is both deleted and put
        changes.addAll(puts);
    }

    private static void diff(final YangInstanceIdentifier parent, final Collection<DataContainerChild> was,
            final Collection<DataContainerChild> now, final List<MibChange> changes) {
        final var old = new HashMap<>(Maps.uniqueIndex(was, DataContainerChild::name));
        for (var child : now) {
            if (!child.equals(old.remove(child.name()))) {
                changes.add(put(parent.node(child.name()), child));
            }
        }
        old.keySet().forEach(name -> changes.add(delete(parent.node(name))));
    }

    private static MibChange put(final YangInstanceIdentifier path, final NormalizedNode node) {
        return new MibChange(path, Optional.of(node));
    }

    private static MibChange delete(final YangInstanceIdentifier path) {
        return new MibChange(path, Optional.empty());
    }
}
