/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.schema;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.MoreCollectors;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.opendaylight.yangtools.yang.common.QName;
import org.opendaylight.yangtools.yang.model.api.ContainerSchemaNode;
import org.opendaylight.yangtools.yang.model.api.ListSchemaNode;
import org.snmp4j.smi.OID;

/** One form of a MIB module. Its OIDs depend on the device, so {@link MibSchema} gives them. */
public final class MibModule {
    private final OID defaultRoot;
    private final ImmutableList<OID> detectionOids;
    private final MibTable scalars;
    private final ImmutableList<MibTable> tables;
    private final ImmutableMap<OID, MibNotification> notifications;
    private final Optional<LsdbTables> lsdb;

    MibModule(final org.opendaylight.yangtools.yang.model.api.Module yang, final ContainerSchemaNode container) {
        final var smi = SmiStatements.of(yang.asEffectiveStatement());
        defaultRoot = new OID(smi.require("root"));
        detectionOids = smi.all("detect").stream().map(OID::new).collect(ImmutableList.toImmutableList());
        scalars = MibTable.ofScalars(container);

        final var name = scalars.module();
        tables = Stream.concat(Stream.of(scalars), container.getChildNodes().stream()
                .filter(ListSchemaNode.class::isInstance)
                .map(list -> MibTable.ofList(name, (ListSchemaNode) list))
                .sorted(Comparator.comparing(MibTable::relativeOid)))
            .collect(ImmutableList.toImmutableList());
        lsdb = tables.stream().flatMap(table -> table.objects().stream().filter(MibObject::isPayload).map(payload ->
            new LsdbTables(table.partOf().map(whole -> findTable(whole).orElseThrow()).orElse(table), table, payload)))
            .collect(MoreCollectors.toOptional());
        notifications = yang.getNotifications().stream().collect(ImmutableMap.toImmutableMap(
            notification -> new OID(SmiStatements.of(notification.asEffectiveStatement()).require("oid")),
            notification -> new MibNotification(name, notification.getQName().getLocalName(),
                notification.getChildNodes().stream().map(leaf -> leaf.getQName().getLocalName()).toList())));
    }

    /** The name, such as {@code TE-MIB}. */
    public String name() {
        return scalars.module();
    }

    /** The name of its container below a device. */
    public QName qname() {
        return scalars.qname();
    }

    public MibTable scalars() {
        return scalars;
    }

    /** The scalars, and then the tables in OID order. */
    public ImmutableList<MibTable> tables() {
        return tables;
    }

    /** The table with this name, such as {@code teTunnelTable}. */
    public Optional<MibTable> findTable(final String name) {
        return tables.stream().filter(table -> table.name().equals(name)).findFirst();
    }

    /** The tables of its link-state database, if it has one. */
    public Optional<LsdbTables> lsdb() {
        return lsdb;
    }

    OID defaultRoot() {
        return defaultRoot;
    }

    ImmutableList<OID> detectionOids() {
        return detectionOids;
    }

    ImmutableMap<OID, MibNotification> notifications() {
        return notifications;
    }

    @Override
    public String toString() {
        return name();
    }
}
