/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent;

import io.mplste.controller.datastore.BlockingTransactions;
import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.mdsal.dom.api.DOMDataBroker;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.Intent;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.intent.Device;
import org.opendaylight.yangtools.yang.common.QName;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;
import org.opendaylight.yangtools.yang.data.api.schema.MapEntryNode;
import org.opendaylight.yangtools.yang.data.api.schema.MapNode;
import org.opendaylight.yangtools.yang.data.api.schema.SystemMapNode;
import org.opendaylight.yangtools.yang.data.spi.node.ImmutableNodes;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Removes entries of intent that an apply has left without items. A delete would also remove what a client has written
 * meanwhile, so the whole list is put back without them, which collides with such a write.
 */
final class EmptyIntentEntries {
    /** Past this, writing the list would hold up other writers, and an entry without items does no harm. */
    static final int MAX_ITEMS_REWRITTEN = 10_000;

    private static final Logger LOG = LoggerFactory.getLogger(EmptyIntentEntries.class);
    private static final YangInstanceIdentifier LIST = YangInstanceIdentifier.of(Intent.QNAME, Device.QNAME);
    private static final QName NAME = QName.create(Device.QNAME, "name");

    private EmptyIntentEntries() {
    }

    /** Blocks. The apply has been stored by now, so a failure is only logged. */
    static void remove(final DOMDataBroker broker, final Set<String> devices) {
        try {
            BlockingTransactions.commit(broker, transaction -> BlockingTransactions.read(transaction, LIST)
                .flatMap(list -> without((SystemMapNode) list, devices))
                .ifPresent(rest -> transaction.put(LogicalDatastoreType.CONFIGURATION, LIST, rest)));
        } catch (IOException e) {
            LOG.warn("Entries of intent that have no items are left in place", e);
        }
    }

    private static Optional<SystemMapNode> without(final SystemMapNode list, final Set<String> devices) {
        final var rest = list.body().stream()
            .filter(entry -> !devices.contains(entry.name().getValue(NAME, String.class)) || itemsIn(entry) > 0)
            .toList();
        return rest.size() == list.size()
            || rest.size() + rest.stream().mapToLong(EmptyIntentEntries::itemsIn).sum() > MAX_ITEMS_REWRITTEN
            ? Optional.empty()
            : Optional.of(ImmutableNodes.newSystemMapBuilder().withNodeIdentifier(list.name()).withValue(rest).build());
    }

    private static long itemsIn(final MapEntryNode entry) {
        return entry.body().stream().filter(child -> !NAME.equals(child.name().getNodeType()))
            .mapToLong(child -> child instanceof MapNode items ? items.size() : 1).sum();
    }
}
