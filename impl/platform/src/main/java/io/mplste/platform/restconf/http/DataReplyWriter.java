/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.platform.restconf.http;

import com.google.common.collect.Comparators;
import com.google.gson.stream.JsonWriter;
import io.mplste.platform.restconf.resource.BodyEncoding;
import io.mplste.platform.restconf.resource.DataTreeEditor;
import io.mplste.platform.restconf.resource.LeafValueParser;
import io.mplste.platform.restconf.resource.SchemaResource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import javax.servlet.http.HttpServletResponse;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeIdentifier;
import org.opendaylight.yangtools.yang.data.api.schema.ChoiceNode;
import org.opendaylight.yangtools.yang.data.api.schema.ContainerNode;
import org.opendaylight.yangtools.yang.data.api.schema.DataContainerNode;
import org.opendaylight.yangtools.yang.data.api.schema.LeafNode;
import org.opendaylight.yangtools.yang.data.api.schema.LeafSetEntryNode;
import org.opendaylight.yangtools.yang.data.api.schema.LeafSetNode;
import org.opendaylight.yangtools.yang.data.api.schema.MapEntryNode;
import org.opendaylight.yangtools.yang.data.api.schema.MapNode;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNode;
import org.opendaylight.yangtools.yang.data.api.schema.SystemLeafSetNode;
import org.opendaylight.yangtools.yang.data.api.schema.SystemMapNode;
import org.opendaylight.yangtools.yang.data.api.schema.UnkeyedListEntryNode;
import org.opendaylight.yangtools.yang.data.api.schema.UnkeyedListNode;
import org.opendaylight.yangtools.yang.data.api.schema.stream.NormalizedNodeStreamWriter;
import org.opendaylight.yangtools.yang.data.codec.gson.JSONNormalizedNodeStreamWriter;
import org.opendaylight.yangtools.yang.data.codec.xml.XMLStreamNormalizedNodeStreamWriter;
import org.opendaylight.yangtools.yang.data.spi.node.ImmutableNodes;

/** Streams data into a reply, as far as {@code fields}, {@code depth} and {@code with-defaults} select it. */
public record DataReplyWriter(FieldSelection fields, int maxDepth, Defaults defaults) {
    /** The modes of RFC 6243. */
    public enum Defaults { EXPLICIT, TRIM, REPORT_ALL }

    /** The datastore keeps no order, and clients that compare a reply with what they wrote need a fixed one. */
    private static final Comparator<NormalizedNode> BY_KEY = Comparator.comparing(DataReplyWriter::keysOf,
        Comparators.lexicographical(DataReplyWriter::compareKeys));

    public static DataReplyWriter ofAll() {
        return new DataReplyWriter(FieldSelection.all(), Integer.MAX_VALUE, Defaults.EXPLICIT);
    }

    public void write(final SchemaResource resource, final NormalizedNode node, final RestconfExchange exchange)
            throws IOException {
        if (resource.isEntry()) {
            write(resource.parent(), DataTreeEditor.build(resource.parent(), List.of(node)), exchange);
            return;
        }
        final var parent = resource.dataParent().toStack().toInference();
        final var out = exchange.startReply(HttpServletResponse.SC_OK);
        if (exchange.replyEncoding() == BodyEncoding.JSON) {
            final var json = new JsonWriter(out);
            json.setIndent(exchange.isPretty() ? "  " : "");
            try (var writer = JSONNormalizedNodeStreamWriter.createExclusiveWriter(resource.databind().jsonCodecs(),
                    parent, null, json)) {
                writeNode(writer, resource, node, fields, 1);
            }
            return;
        }
        try (var writer = XMLStreamNormalizedNodeStreamWriter.create(exchange.xmlWriter(out), parent)) {
            writeNode(writer, resource, node, fields, 1);
        }
        out.close();
    }

    private void writeNode(final NormalizedNodeStreamWriter writer, final SchemaResource resource,
            final NormalizedNode node, final FieldSelection selection, final int depth) throws IOException {
        if (!start(writer, node)) {
            return;
        }
        // Selected nodes and their ancestors all have depth 1
        final int childDepth = resource.isTransparent() || !selection.isWhole() ? depth : depth + 1;
        if (childDepth <= maxDepth) {
            for (var child : childrenOf(resource, node)) {
                final var childSelection = resource.isCollection() || child instanceof ChoiceNode ? selection
                    : selection.of(child.name().getNodeType());
                if (childSelection != null && isShown(resource, child)) {
                    writeNode(writer, resource.child(child.name()), child, childSelection, childDepth);
                }
            }
        }
        writer.endNode();
    }

    /** Keys come first, as XML demands. */
    private Collection<? extends NormalizedNode> childrenOf(final SchemaResource resource, final NormalizedNode node) {
        if ((node instanceof SystemMapNode || node instanceof SystemLeafSetNode) && !resource.isReadOnly()) {
            return DataTreeEditor.children(node).stream().sorted(BY_KEY).toList();
        } else if (!(node instanceof DataContainerNode)
                || resource.keys().isEmpty() && defaults != Defaults.REPORT_ALL) {
            return DataTreeEditor.children(node);
        }
        final var keys = resource.keys();
        final var children = new ArrayList<NormalizedNode>();
        keys.forEach(key -> children.add(DataTreeEditor.child(node, new NodeIdentifier(key))));
        for (var child : DataTreeEditor.children(node)) {
            if (!keys.contains(child.name().getNodeType())) {
                children.add(child);
            }
        }
        if (defaults == Defaults.REPORT_ALL) {
            resource.dataChildren()
                .filter(leaf -> leaf.parent() == resource && !leaf.isReadOnly()
                    && DataTreeEditor.child(node, leaf.step()) == null)
                .forEach(leaf -> LeafValueParser.defaultOf(leaf)
                    .ifPresent(value -> children.add(ImmutableNodes.leafNode(leaf.schema().getQName(), value))));
        }
        return children;
    }

    private static Iterable<Object> keysOf(final NormalizedNode entry) {
        return entry instanceof MapEntryNode keyed ? keyed.name().values() : List.of(entry.body());
    }

    private static int compareKeys(final Object left, final Object right) {
        return left instanceof Number first && right instanceof Number second
            ? Double.compare(first.doubleValue(), second.doubleValue()) : left.toString().compareTo(right.toString());
    }

    private boolean isShown(final SchemaResource parent, final NormalizedNode child) {
        if (child instanceof LeafNode) {
            return defaults != Defaults.TRIM || parent.keys().contains(child.name().getNodeType())
                || LeafValueParser.defaultOf(parent.child(child.name())).filter(child.body()::equals).isEmpty();
        }
        return !(child instanceof LeafSetNode || child instanceof MapNode) || !DataTreeEditor.children(child).isEmpty();
    }

    /** Opens a node, unless it is of a kind that no module here has. */
    private static boolean start(final NormalizedNodeStreamWriter writer, final NormalizedNode node)
            throws IOException {
        final int size = NormalizedNodeStreamWriter.UNKNOWN_SIZE;
        if (node instanceof LeafNode<?> leaf) {
            writer.startLeafNode(leaf.name());
            writer.scalarValue(leaf.body());
        } else if (node instanceof LeafSetEntryNode<?> entry) {
            writer.startLeafSetEntryNode(entry.name());
            writer.scalarValue(entry.body());
        } else if (node instanceof MapEntryNode entry) {
            writer.startMapEntryNode(entry.name(), size);
        } else if (node instanceof ContainerNode container) {
            writer.startContainerNode(container.name(), size);
        } else if (node instanceof MapNode list) {
            writer.startMapNode(list.name(), size);
        } else if (node instanceof LeafSetNode<?> list) {
            writer.startLeafSet(list.name(), size);
        } else if (node instanceof UnkeyedListNode list) {
            writer.startUnkeyedList(list.name(), size);
        } else if (node instanceof UnkeyedListEntryNode entry) {
            writer.startUnkeyedListItem(entry.name(), size);
        } else if (node instanceof ChoiceNode choice) {
            writer.startChoiceNode(choice.name(), size);
        } else {
            return false;
        }
        return true;
    }
}
