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
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.opendaylight.yangtools.yang.common.QName;
import org.opendaylight.yangtools.yang.model.api.ContainerSchemaNode;
import org.opendaylight.yangtools.yang.model.api.DataNodeContainer;
import org.opendaylight.yangtools.yang.model.api.DataSchemaNode;
import org.opendaylight.yangtools.yang.model.api.LeafSchemaNode;
import org.opendaylight.yangtools.yang.model.api.ListSchemaNode;
import org.snmp4j.smi.OID;

/**
 * A table of a MIB module. The scalars of a module count as one more table, with no index and at most one row, so that
 * the same code reads and writes both. Tables compare by identity.
 */
public final class MibTable {
    private final String module;
    private final String name;
    private final QName qname;
    private final OID relativeOid;
    private final ImmutableMap<String, MibObject> byName;
    private final ImmutableList<MibObject> index;
    private final ImmutableList<MibObject> polled;
    private final boolean implied;
    private final boolean alwaysRead;
    private final Optional<String> lastChanged;
    private final Optional<String> partOf;
    private final Optional<String> copyOf;

    private MibTable(final String module, final String name, final DataSchemaNode node, final List<QName> keys,
            final SmiStatements smi) {
        this.module = module;
        this.name = name;
        qname = node.getQName();
        relativeOid = smi.find("oid").map(OID::new).orElseGet(OID::new);
        implied = smi.has("implied");
        alwaysRead = keys.isEmpty() || smi.has("always-read");
        lastChanged = smi.find("last-changed");
        partOf = smi.find("part-of");
        copyOf = smi.find("copy-of");

        final var objects = new ArrayList<MibObject>();
        for (var child : ((DataNodeContainer) node).getChildNodes()) {
            if (child instanceof LeafSchemaNode leaf) {
                objects.add(new MibObject(leaf, objects.size()));
            }
        }
        byName = Maps.uniqueIndex(objects, MibObject::name);
        index = keys.stream().map(key -> object(key.getLocalName())).collect(ImmutableList.toImmutableList());

        // An index is known from the OID, so it is asked for only where the table has nothing else to read
        final var readable = objects.stream().filter(object -> object.access().isReadable() && !object.isOnDemand())
            .sorted(Comparator.comparing(MibObject::relativeOid)).toList();
        final var beyondIndex = readable.stream().filter(object -> !index.contains(object)).toList();
        polled = ImmutableList.copyOf(beyondIndex.isEmpty() ? readable : beyondIndex);
    }

    static MibTable ofList(final String module, final ListSchemaNode list) {
        final var smi = SmiStatements.of(list.asEffectiveStatement());
        return new MibTable(module, smi.require("table"), list, list.getKeyDefinition(), smi);
    }

    static MibTable ofScalars(final ContainerSchemaNode container) {
        return new MibTable(container.getQName().getLocalName(), "scalars", container, List.of(),
            SmiStatements.of(container.asEffectiveStatement()));
    }

    /** The name of its module, such as {@code TE-MIB}. */
    public String module() {
        return module;
    }

    /** The MIB's own name, such as {@code teTunnelTable}; or {@code scalars}. */
    public String name() {
        return name;
    }

    /** The name of the YANG list; for scalars, of the module's container. */
    public QName qname() {
        return qname;
    }

    public boolean isScalars() {
        return index.isEmpty();
    }

    /** Every leaf of a row, the index included. */
    public ImmutableList<MibObject> objects() {
        return byName.values().asList();
    }

    /** The object with this name, which must exist. */
    public MibObject object(final String objectName) {
        return findObject(objectName).orElseThrow(
            () -> new IllegalArgumentException(this + " has no object " + objectName));
    }

    public Optional<MibObject> findObject(final String objectName) {
        return Optional.ofNullable(byName.get(objectName));
    }

    /** The objects that make up the index, in order. */
    public ImmutableList<MibObject> index() {
        return index;
    }

    /** The objects that a poll asks for, in OID order. */
    public ImmutableList<MibObject> polled() {
        return polled;
    }

    public Optional<MibObject> rowStatus() {
        return objects().stream().filter(MibObject::isRowStatus).findFirst();
    }

    /** Whether the last index goes without a length prefix. */
    public boolean isImplied() {
        return implied;
    }

    /** The name of the scalar that tells when any cell last changed. */
    public Optional<String> lastChanged() {
        return lastChanged;
    }

    /** Whether it is read even where the other tables of its module are left out, as scalars are. */
    public boolean isAlwaysRead() {
        return alwaysRead;
    }

    /** What the index of every row that is read starts with; mostly nothing. */
    public OID indexPrefix() {
        return isScalars() ? new OID() : index.get(0).only();
    }

    /** The name of the module whose link-state database this table repeats. */
    public Optional<String> copyOf() {
        return copyOf;
    }

    Optional<String> partOf() {
        return partOf;
    }

    OID relativeOid() {
        return relativeOid;
    }

    @Override
    public String toString() {
        return module + "::" + name;
    }
}
