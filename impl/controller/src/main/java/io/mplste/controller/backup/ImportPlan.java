/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.backup;

import com.google.common.collect.Iterables;
import io.mplste.api.ServiceException;
import io.mplste.common.datastore.TransactionSize;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.opendaylight.yang.gen.v1.urn.mplste.ownership.rev261220.ownership.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.ownership.rev261220.ownership.device.Applied;
import org.opendaylight.yangtools.yang.common.ErrorTag;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;
import org.opendaylight.yangtools.yang.data.api.schema.ContainerNode;
import org.opendaylight.yangtools.yang.data.api.schema.LeafNode;
import org.opendaylight.yangtools.yang.data.api.schema.MapEntryNode;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNode;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNodeContainer;
import org.opendaylight.yangtools.yang.data.api.schema.SystemMapNode;
import org.opendaylight.yangtools.yang.data.spi.node.ImmutableNodes;

/**
 * Divides an import into transactions. Most imports need only one, but the datastore's journal refuses a transaction of
 * more than 16 MiB, and the validation of intent times out after five seconds.
 */
final class ImportPlan {
    /** The target size of a transaction, as {@link #sizeOf} estimates it. */
    static final long STEP_BYTES = 4 << 20;

    /** The approximate stored size of a node's name and type. */
    private static final int NODE_BYTES = 16;

    /** One put. */
    record Write(StoredTree tree, YangInstanceIdentifier path, NormalizedNode data) {
    }

    private final long stepBytes;
    private final List<List<Write>> steps = new ArrayList<>(List.of(new ArrayList<>()));
    private long lastStepBytes;

    private ImportPlan(final long stepBytes) {
        this.stepBytes = stepBytes;
    }

    /** The writes of each transaction. There is at least one, and all devices are in the last. */
    static List<List<Write>> of(final Map<StoredTree, ContainerNode> trees, final long stepBytes) {
        final var plan = new ImportPlan(stepBytes);
        trees.forEach((tree, node) -> {
            if (tree == StoredTree.DEVICES) {
                plan.add(new Write(tree, tree.path(), node), sizeOf(node));
            } else {
                node.body().forEach(child -> plan.addChild(tree, tree.path(), child));
            }
        });
        return plan.steps;
    }

    private void addChild(final StoredTree tree, final YangInstanceIdentifier parent, final NormalizedNode child) {
        final var path = parent.node(child.name());
        if (child instanceof SystemMapNode list) {
            list.body().forEach(entry -> addChild(tree, path, entry));
            return;
        }
        final long size = sizeOf(child);
        // A device's intent is validated as a whole, while its rows and applied items can come a few at a time
        final boolean divide = size > stepBytes && tree == StoredTree.OWNERSHIP;
        if (divide && child instanceof MapEntryNode device && Device.QNAME.equals(device.name().getNodeType())) {
            final var bare = ImmutableNodes.newMapEntryBuilder().withNodeIdentifier(device.name());
            device.body().stream().filter(LeafNode.class::isInstance).forEach(bare::withChild);
            add(new Write(tree, path, bare.build()), NODE_BYTES);
            device.body().stream().filter(part -> !(part instanceof LeafNode))
                .forEach(part -> addChild(tree, path, part));
        } else if (divide && child instanceof ContainerNode items && Applied.QNAME.equals(items.name().getNodeType())) {
            items.body().forEach(part -> addChild(tree, path, part));
        } else {
            add(new Write(tree, path, child), size);
        }
    }

    private void add(final Write write, final long dataBytes) {
        if (dataBytes > TransactionSize.MAX_BYTES / 2 && !new TransactionSize().add(write.path, write.data)) {
            throw new ServiceException(ErrorTag.TOO_BIG, "A part of " + write.tree
                + " that cannot be divided is more than the " + TransactionSize.MAX_MIB
                + " MiB that the datastore takes at once: " + write.path.getLastPathArgument());
        }
        // Intent counts double, so that a step has about as many items to validate as one device may have
        final long size = (write.tree == StoredTree.INTENT ? 2 * dataBytes : dataBytes)
            + (long) NODE_BYTES * write.path.getPathArguments().size();
        if (lastStepBytes > 0 && lastStepBytes + size > stepBytes) {
            steps.add(new ArrayList<>());
            lastStepBytes = 0;
        }
        Iterables.getLast(steps).add(write);
        lastStepBytes += size;
    }

    /** An estimate of the stored size, which is quick for many small nodes. */
    private static long sizeOf(final NormalizedNode node) {
        if (node instanceof NormalizedNodeContainer<?> parent) {
            return NODE_BYTES + parent.body().stream().mapToLong(ImportPlan::sizeOf).sum();
        }
        return NODE_BYTES + (node.body() instanceof byte[] octets ? octets.length
            : node.body().toString().getBytes(StandardCharsets.UTF_8).length);
    }
}
