/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.mib;

import io.mplste.cli.ShellFutures;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.mdsal.dom.api.DOMDataBroker;
import org.opendaylight.yangtools.yang.common.QName;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeIdentifier;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeIdentifierWithPredicates;
import org.opendaylight.yangtools.yang.data.api.schema.ContainerNode;
import org.opendaylight.yangtools.yang.data.api.schema.DataContainerNode;
import org.opendaylight.yangtools.yang.data.api.schema.MapEntryNode;
import org.opendaylight.yangtools.yang.data.api.schema.MapNode;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNode;
import org.opendaylight.yangtools.yang.model.api.ContainerSchemaNode;
import org.opendaylight.yangtools.yang.model.api.DataNodeContainer;
import org.opendaylight.yangtools.yang.model.api.DataSchemaNode;
import org.opendaylight.yangtools.yang.model.api.EffectiveModelContext;
import org.opendaylight.yangtools.yang.model.api.LeafSchemaNode;
import org.opendaylight.yangtools.yang.model.api.ListSchemaNode;

/** Reads one router's MIB tables from the datastore. The schema describes them, so the shell knows no MIB. */
final class StoredMibReader {
    static final QName MIBS = QName.create("urn:mplste:mibs", "2026-12-20", "mibs");
    static final QName DEVICE = QName.create(MIBS, "device");

    /** A table and its rows. A module's scalars are a table of one row, named as the module is. */
    record StoredTable(QName module, String name, List<QName> columns, Collection<? extends DataContainerNode> rows,
            List<QName> parents, NormalizedNode node) {
        boolean isScalars() {
            return name.equals(module.getLocalName());
        }

        String fullName() {
            return isScalars() ? name : module.getLocalName() + "::" + name;
        }
    }

    private StoredMibReader() {
    }

    /** The tables that have rows, by module. */
    static List<StoredTable> read(final DOMDataBroker broker, final EffectiveModelContext context,
            final String device) {
        final var path = YangInstanceIdentifier.of(MIBS, DEVICE)
            .node(NodeIdentifierWithPredicates.of(DEVICE, QName.create(MIBS, "name"), device));
        final var modules = (DataNodeContainer) context.findDataTreeChild(MIBS, DEVICE).orElseThrow();
        try (var transaction = broker.newReadOnlyTransaction()) {
            return ShellFutures.await(transaction.read(LogicalDatastoreType.OPERATIONAL, path)).stream()
                .flatMap(entry -> ((MapEntryNode) entry).body().stream())
                .filter(ContainerNode.class::isInstance).map(ContainerNode.class::cast)
                .flatMap(module ->
                    tables((ContainerSchemaNode) modules.getDataChildByName(module.name().getNodeType()), module))
                .sorted(Comparator.comparing(table -> table.module.getLocalName()))
                .toList();
        }
    }

    /** The value in a row; null if the router gave none. */
    static Object value(final DataContainerNode row, final QName column) {
        final var cell = row.childByArg(new NodeIdentifier(column));
        return cell == null ? null : cell.body();
    }

    private static Stream<StoredTable> tables(final ContainerSchemaNode schema, final ContainerNode module) {
        final var name = schema.getQName();
        final var tables = Stream.<StoredTable>builder();
        final var scalars = leaves(schema);
        if (scalars.stream().anyMatch(scalar -> value(module, scalar) != null)) {
            tables.add(
                new StoredTable(name, name.getLocalName(), scalars, List.of(module), List.of(MIBS, DEVICE), module));
        }
        for (var child : schema.getChildNodes()) {
            if (child instanceof ListSchemaNode list
                    && module.childByArg(new NodeIdentifier(list.getQName())) instanceof MapNode rows) {
                tables.add(new StoredTable(name, tableName(list), leaves(list), rows.body(),
                    List.of(MIBS, DEVICE, name), rows));
            }
        }
        return tables.build();
    }

    private static String tableName(final ListSchemaNode list) {
        return list.asEffectiveStatement().getDeclared().declaredSubstatements().stream()
            .filter(statement -> "table".equals(statement.statementDefinition().getStatementName().getLocalName()))
            .map(statement -> statement.rawArgument())
            .findFirst().orElse(list.getQName().getLocalName());
    }

    private static List<QName> leaves(final DataNodeContainer schema) {
        return schema.getChildNodes().stream().filter(LeafSchemaNode.class::isInstance).map(DataSchemaNode::getQName)
            .toList();
    }
}
