/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.ted;

import io.mplste.common.datastore.OperationalStore;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.opendaylight.mdsal.binding.dom.codec.api.BindingNormalizedNodeSerializer;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.Ted;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.TedBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Link;
import org.opendaylight.yangtools.yang.binding.InstanceIdentifier;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeIdentifier;
import org.opendaylight.yangtools.yang.data.api.schema.ContainerNode;
import org.opendaylight.yangtools.yang.data.api.schema.MapEntryNode;
import org.opendaylight.yangtools.yang.data.spi.node.ImmutableNodes;

/** Puts the TED in the datastore, in its own tree and in network-topology. Not thread-safe. */
final class TedWriter {
    private static final InstanceIdentifier<Ted> TED = InstanceIdentifier.create(Ted.class);

    private final OperationalStore store;
    private final BindingNormalizedNodeSerializer serializer;

    /** Serializing is the costly part, and from one TED to the next nearly all links stay the same. */
    private Map<Link, MapEntryNode> serialized = Map.of();

    TedWriter(final OperationalStore store, final BindingNormalizedNodeSerializer serializer) {
        this.store = store;
        this.serializer = serializer;
    }

    CompletableFuture<Void> write(final Ted ted) {
        final var links = new HashMap<Link, MapEntryNode>();
        for (var link : ted.nonnullLink().values()) {
            final var known = serialized.get(link);
            links.put(link, known != null ? known
                : (MapEntryNode) serializer.toNormalizedDataObject(TED.child(Link.class, link.key()), link).node());
        }
        serialized = links;

        final var rest = serializer.toNormalizedDataObject(TED, new TedBuilder(ted).setLink(Map.of()).build());
        final var whole = ImmutableNodes.builderFactory().newContainerBuilder((ContainerNode) rest.node());
        if (!links.isEmpty()) {
            whole.withChild(ImmutableNodes.newSystemMapBuilder().withNodeIdentifier(NodeIdentifier.create(Link.QNAME))
                .withValue(links.values()).build());
        }
        return CompletableFuture.allOf(store.put(rest.path(), whole.build()),
            store.put(NetworkTopologyMapper.PATH, NetworkTopologyMapper.of(ted)));
    }

    void delete() {
        store.delete(TED);
        store.delete(NetworkTopologyMapper.PATH);
    }
}
