/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.backup;

import io.mplste.controller.datastore.BlockingTransactions;
import java.util.Optional;
import java.util.stream.Stream;
import org.opendaylight.mdsal.dom.api.DOMDataTreeReadOperations;
import org.opendaylight.yang.gen.v1.urn.mplste.detours.rev261220.Detours;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.Devices;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.AuditLog;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.Intent;
import org.opendaylight.yang.gen.v1.urn.mplste.ownership.rev261220.Ownership;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.Maintenance;
import org.opendaylight.yang.gen.v1.urn.mplste.secrets.rev261220.Secrets;
import org.opendaylight.yangtools.yang.common.QName;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeIdentifier;
import org.opendaylight.yangtools.yang.data.api.schema.ContainerNode;
import org.opendaylight.yangtools.yang.data.spi.node.ImmutableNodes;

/**
 * The trees that mplste keeps in the configuration datastore, in the order of an import. Devices come last, since no
 * router is read or written before it is in the inventory.
 */
enum StoredTree {
    SECRETS("mplste-secrets", Secrets.QNAME),
    AUDIT_LOG("mplste-intent", AuditLog.QNAME),
    INTENT("mplste-intent", Intent.QNAME),
    OWNERSHIP("mplste-ownership", Ownership.QNAME),
    MAINTENANCE("mplste-planning", Maintenance.QNAME),
    DETOURS("mplste-detours", Detours.QNAME),
    DEVICES("mplste-devices", Devices.QNAME);

    private final String module;
    private final QName qname;

    StoredTree(final String module, final QName qname) {
        this.module = module;
        this.qname = qname;
    }

    static Optional<StoredTree> named(final QName name) {
        return Stream.of(values()).filter(tree -> tree.qname.equals(name)).findFirst();
    }

    YangInstanceIdentifier path() {
        return YangInstanceIdentifier.of(qname);
    }

    ContainerNode empty() {
        return ImmutableNodes.newContainerBuilder().withNodeIdentifier(new NodeIdentifier(qname)).build();
    }

    /** The tree, unless it is empty. It blocks. */
    Optional<ContainerNode> read(final DOMDataTreeReadOperations transaction) {
        return BlockingTransactions.read(transaction, path()).map(ContainerNode.class::cast)
            .filter(node -> !node.isEmpty());
    }

    /** Its name in JSON and in a RESTCONF path. */
    @Override
    public String toString() {
        return module + ":" + qname.getLocalName();
    }
}
