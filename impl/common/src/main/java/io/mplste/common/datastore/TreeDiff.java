/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.common.datastore;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.PathArgument;
import org.opendaylight.yangtools.yang.data.api.schema.ContainerNode;
import org.opendaylight.yangtools.yang.data.api.schema.DataContainerNode;
import org.opendaylight.yangtools.yang.data.api.schema.DistinctNodeContainer;
import org.opendaylight.yangtools.yang.data.api.schema.MapNode;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNode;
import org.opendaylight.yangtools.yang.data.api.schema.SystemMapNode;
import org.opendaylight.yangtools.yang.data.api.schema.UserLeafSetNode;

/** Finds the writes that turn one version of a subtree into the next, down to single rows. */
public final class TreeDiff {
    /** Replaces what is at the path, or deletes it when there is no data. */
    public record Write(YangInstanceIdentifier path, @Nullable NormalizedNode data) {
    }

    private final List<Write> writes = new ArrayList<>();

    private TreeDiff() {
    }

    public static List<Write> between(final YangInstanceIdentifier path, final NormalizedNode before,
            final NormalizedNode after) {
        final var diff = new TreeDiff();
        diff.compare(path, before, after);
        return diff.writes;
    }

    private void compare(final YangInstanceIdentifier path, final @Nullable NormalizedNode before,
            final NormalizedNode after) {
        if (before instanceof SystemMapNode old && after instanceof SystemMapNode now) {
            compareChildren(path, old, now);
        } else if (before instanceof DataContainerNode old && after instanceof DataContainerNode now && !isRow(now)) {
            compareChildren(path, old, now);
        } else if (!after.equals(before) || isReordered(before, after)) {
            writes.add(new Write(path, after));
        }
    }

    private <K extends PathArgument, V extends NormalizedNode> void compareChildren(final YangInstanceIdentifier path,
            final DistinctNodeContainer<K, V> before, final DistinctNodeContainer<K, V> after) {
        for (var child : after.body()) {
            final var old = before.childByArg(keyOf(child));
            // Unchanged tables and rows keep their identity between polls
            if (old != child) {
                compare(path.node(child.name()), old, child);
            }
        }
        for (var child : before.body()) {
            if (after.childByArg(keyOf(child)) == null) {
                writes.add(new Write(path.node(child.name()), null));
            }
        }
    }

    @SuppressWarnings("unchecked")
    private static <K extends PathArgument> K keyOf(final NormalizedNode child) {
        return (K) child.name();
    }

    /** Leaf-lists that are ordered by the user count as equal whatever their order, so equal nodes may still differ. */
    private static boolean isReordered(final @Nullable NormalizedNode before, final NormalizedNode after) {
        if (before instanceof UserLeafSetNode<?> old && after instanceof UserLeafSetNode<?> now) {
            return !Iterables.elementsEqual(old.body(), now.body());
        }
        return before instanceof DataContainerNode old && after instanceof DataContainerNode now
            && now.body().stream().anyMatch(child -> isReordered(old.childByArg(child.name()), child));
    }

    /** A node that holds no table is cheaper to replace than to edit. */
    private static boolean isRow(final DataContainerNode node) {
        return node.body().stream().noneMatch(child -> child instanceof MapNode || child instanceof ContainerNode);
    }
}
