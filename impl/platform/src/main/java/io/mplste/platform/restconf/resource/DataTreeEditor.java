/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.platform.restconf.resource;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeIdentifier;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeIdentifierWithPredicates;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.PathArgument;
import org.opendaylight.yangtools.yang.data.api.schema.DistinctNodeContainer;
import org.opendaylight.yangtools.yang.data.api.schema.MapEntryNode;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNode;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNodeContainer;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNodes;
import org.opendaylight.yangtools.yang.data.api.schema.SystemMapNode;
import org.opendaylight.yangtools.yang.data.spi.node.ImmutableNodes;
import org.opendaylight.yangtools.yang.model.api.ChoiceSchemaNode;
import org.opendaylight.yangtools.yang.model.api.LeafListSchemaNode;
import org.opendaylight.yangtools.yang.model.api.ListSchemaNode;

/** Reads and edits MD-SAL's immutable trees, for any kind of node. Unchanged subtrees keep their identity. */
public final class DataTreeEditor {
    private DataTreeEditor() {
    }

    public static Collection<? extends NormalizedNode> children(final @Nullable NormalizedNode node) {
        return node instanceof NormalizedNodeContainer<?> container ? container.body() : List.of();
    }

    public static @Nullable NormalizedNode child(final @Nullable NormalizedNode node, final PathArgument step) {
        return node == null ? null : NormalizedNodes.getDirectChild(node, step).orElse(null);
    }

    /** The node of a resource in a whole tree. */
    public static @Nullable NormalizedNode get(final NormalizedNode root, final SchemaResource resource) {
        return resource.isRoot() ? root : child(get(root, resource.parent()), resource.step());
    }

    /** The tree with a resource's node replaced, or removed if it is null. Missing parents are created. */
    public static NormalizedNode set(final NormalizedNode root, final SchemaResource resource,
            final @Nullable NormalizedNode node) {
        if (resource.isRoot()) {
            return requireNonNull(node);
        }
        final var parent = get(root, resource.parent());
        if (parent instanceof SystemMapNode map) {
            // This builder shares a large map instead of copying it
            final var builder = ImmutableNodes.builderFactory().newSystemMapBuilder(map);
            return set(root, resource.parent(), (node == null ? builder.withoutChild(
                (NodeIdentifierWithPredicates) resource.step()) : builder.withChild((MapEntryNode) node)).build());
        }
        final var children = byName(parent);
        if (parent == null && resource.parent().step() instanceof NodeIdentifierWithPredicates entry) {
            entry.entrySet().forEach(key ->
                children.put(new NodeIdentifier(key.getKey()), ImmutableNodes.leafNode(key.getKey(), key.getValue())));
        }
        children.compute(resource.step(), (step, old) -> node);
        return set(root, resource.parent(), build(resource.parent(), children.values()));
    }

    /** Merges two nodes. Where both have a leaf, that of {@code update} wins. */
    public static NormalizedNode merge(final SchemaResource resource, final @Nullable NormalizedNode base,
            final NormalizedNode update) {
        if (!(base instanceof DistinctNodeContainer)) {
            return update;
        }
        final var children = byName(base);
        for (var child : children(update)) {
            children.merge(child.name(), child, (old, added) -> merge(resource.child(added.name()), old, added));
        }
        return build(resource, children.values());
    }

    /** An empty list does not exist for a client, nor does a container without presence that holds nothing. */
    public static boolean exists(final SchemaResource resource, final @Nullable NormalizedNode node) {
        return node != null && (!resource.isStructural()
            || children(node).stream().anyMatch(child -> exists(resource.child(child.name()), child)));
    }

    public static NormalizedNode build(final SchemaResource resource,
            final Collection<? extends NormalizedNode> children) {
        if (resource.step() instanceof NodeIdentifierWithPredicates entry) {
            return ImmutableNodes.newMapEntryBuilder().withNodeIdentifier(entry).withValue(cast(children)).build();
        }
        final var name = (NodeIdentifier) resource.step();
        final var schema = resource.schema();
        if (schema instanceof LeafListSchemaNode) {
            return (resource.isUserOrdered() ? ImmutableNodes.newUserLeafSetBuilder()
                : ImmutableNodes.newSystemLeafSetBuilder()).withNodeIdentifier(name).withValue(cast(children)).build();
        } else if (!resource.keys().isEmpty()) {
            return (resource.isUserOrdered() ? ImmutableNodes.newUserMapBuilder()
                : ImmutableNodes.newSystemMapBuilder()).withNodeIdentifier(name).withValue(cast(children)).build();
        } else if (resource.isCollection()) {
            return ImmutableNodes.newUnkeyedListBuilder().withNodeIdentifier(name).withValue(cast(children)).build();
        } else if (schema instanceof ListSchemaNode) {
            return ImmutableNodes.newUnkeyedListEntryBuilder().withNodeIdentifier(name).withValue(cast(children))
                .build();
        }
        return (schema instanceof ChoiceSchemaNode ? ImmutableNodes.newChoiceBuilder()
            : ImmutableNodes.newContainerBuilder()).withNodeIdentifier(name).withValue(cast(children)).build();
    }

    private static Map<PathArgument, NormalizedNode> byName(final @Nullable NormalizedNode node) {
        final var children = new LinkedHashMap<PathArgument, NormalizedNode>();
        children(node).forEach(child -> children.put(child.name(), child));
        return children;
    }

    /** The schema, which chose the builder, also chose the kind of the children. */
    @SuppressWarnings("unchecked")
    private static <T> Collection<T> cast(final Collection<?> children) {
        return (Collection<T>) children;
    }
}
