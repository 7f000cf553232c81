/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.common.datastore;

import org.opendaylight.mdsal.binding.api.WriteOperations;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.mdsal.dom.api.DOMDataTreeWriteOperations;
import org.opendaylight.yang.gen.v1.urn.mplste.transactions.rev261224.Markers;
import org.opendaylight.yang.gen.v1.urn.mplste.transactions.rev261224.markers.Marker;
import org.opendaylight.yang.gen.v1.urn.mplste.transactions.rev261224.markers.MarkerBuilder;
import org.opendaylight.yangtools.yang.binding.InstanceIdentifier;
import org.opendaylight.yangtools.yang.common.QName;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeIdentifierWithPredicates;
import org.opendaylight.yangtools.yang.data.spi.node.ImmutableNodes;

/**
 * Forces a conflict between concurrent transactions. The datastore checks only what a transaction puts: neither a read
 * nor a delete ever conflicts. Of two concurrent transactions that mark the same subject, the later one fails.
 *
 * <p>Markers are never deleted, so callers must keep to a bounded set of subjects.
 */
public final class ConflictMarkers {
    private static final InstanceIdentifier<Markers> ROOT = InstanceIdentifier.create(Markers.class);
    private static final QName SUBJECT = QName.create(Marker.QNAME, "subject");

    private ConflictMarkers() {
    }

    public static void mark(final WriteOperations transaction, final LogicalDatastoreType store,
            final String subject) {
        final var marker = new MarkerBuilder().setSubject(subject).build();
        transaction.put(store, ROOT.child(Marker.class, marker.key()), marker);
    }

    public static void mark(final DOMDataTreeWriteOperations transaction, final LogicalDatastoreType store,
            final String subject) {
        final var key = NodeIdentifierWithPredicates.of(Marker.QNAME, SUBJECT, subject);
        transaction.put(store, YangInstanceIdentifier.of(Markers.QNAME, Marker.QNAME).node(key),
            ImmutableNodes.newMapEntryBuilder().withNodeIdentifier(key)
                .withChild(ImmutableNodes.leafNode(SUBJECT, subject)).build());
    }
}
