/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.codec;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import io.mplste.mib.schema.MibInstance;
import io.mplste.mib.schema.MibObject;
import io.mplste.mib.schema.MibSchema;
import io.mplste.mib.schema.MibTable;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.mdsal.binding.dom.codec.api.BindingNormalizedNodeSerializer;
import org.opendaylight.yang.gen.v1.urn.mplste.mibs.rev261220.Mibs;
import org.opendaylight.yangtools.yang.binding.DataObject;
import org.opendaylight.yangtools.yang.common.QName;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.VariableBinding;

/**
 * The one codec for all tables: from varbinds to {@link MibRow}s, and from those to the generated bindings or back to
 * varbinds. Immutable, and bound to the roots of one device. Wherever it takes the type of a row, it also takes that of
 * a module's container, which stands for its scalars.
 */
public final class MibCodec {
    private static final QName DEVICE = QName.create(Mibs.QNAME, "device").intern();
    private static final QName NAME = QName.create(Mibs.QNAME, "name").intern();
    /** The serializer wants a whole path, but no row depends on the name of its device. */
    private static final YangInstanceIdentifier ANY_DEVICE = devicePath("");

    private final MibSchema schema;
    private final BindingNormalizedNodeSerializer serializer;

    public MibCodec(final MibSchema schema, final BindingNormalizedNodeSerializer serializer) {
        this.schema = requireNonNull(schema);
        this.serializer = requireNonNull(serializer);
    }

    /** The path of {@code mplste-mibs:mibs/device=name}. */
    public static YangInstanceIdentifier devicePath(final String name) {
        return YangInstanceIdentifier.builder().node(Mibs.QNAME).node(DEVICE).nodeWithKey(DEVICE, NAME, name).build();
    }

    /** The codec for a device with root overrides; see {@link MibSchema#withRoots}. */
    public MibCodec withRoots(final Map<String, String> roots) {
        return new MibCodec(schema.withRoots(roots), serializer);
    }

    public MibSchema schema() {
        return schema;
    }

    /** The OIDs to walk for a table: those of {@link MibTable#polled()}. */
    public List<OID> columnOids(final MibTable table) {
        return table.polled().stream().map(object -> schema.oid(table, object).append(table.indexPrefix())).toList();
    }

    /**
     * Decodes a walk.
     *
     * @param objects the object of each column
     * @param previous the rows of an earlier walk; those that have not changed are returned themselves
     * @return the rows in OID order
     */
    public List<MibRow> decodeWalk(final MibTable table, final List<MibObject> objects,
            final List<List<VariableBinding>> columns, final List<MibRow> previous,
            final MibWarningCollector warnings) {
        final var decoder = new TableDecoder(table, warnings);
        final int entryLength = schema.oid(table).size();
        for (int i = 0; i < columns.size(); i++) {
            final var object = objects.get(i);
            decoder.addColumn(object, entryLength + object.relativeOid().size(), columns.get(i));
        }
        return decoder.decode(previous);
    }

    /**
     * Decodes cells in any order, such as the answer to a GET or the objects of a notification. Those of other tables,
     * and those that the agent lacks, are ignored.
     *
     * @return the rows in OID order
     */
    public List<MibRow> decode(final MibTable table, final Collection<? extends VariableBinding> cells,
            final MibWarningCollector warnings) {
        final var columns = new TreeMap<MibObject, SortedMap<OID, VariableBinding>>(
            Comparator.comparing(MibObject::relativeOid));
        for (var cell : cells) {
            if (!cell.isException()) {
                schema.locate(table, cell.getOid()).ifPresent(instance ->
                    columns.computeIfAbsent(instance.object(), object -> new TreeMap<>()).put(cell.getOid(), cell));
            }
        }
        final var decoder = new TableDecoder(table, warnings);
        columns.forEach((object, column) ->
            decoder.addColumn(object, schema.oid(table, object).size(), List.copyOf(column.values())));
        return decoder.decode(List.of());
    }

    /** The typed view of a row. It is made once, so an unchanged row keeps it from poll to poll. */
    public <T extends DataObject> T toBinding(final MibRow row, final Class<T> type) {
        final var table = row.table();
        return type.cast(row.binding(() -> {
            final var module = ANY_DEVICE.node(QName.create(table.qname(), table.module()));
            final var path = table.isScalars() ? module : module.node(table.qname()).node(row.node().name());
            return serializer.fromNormalizedNode(path, row.node()).getValue();
        }));
    }

    /** The OID of one cell of a row. */
    public OID oid(final MibRow row, final MibObject object) {
        return schema.oid(row.table(), object).append(row.index());
    }

    /** The varbind that sets one cell, which the row must have. It does not ask whether the MIB lets it be written. */
    public NamedVarbind encode(final MibRow row, final MibObject object) {
        final var value = row.value(object);
        checkArgument(value != null, "%s has no value for %s", row, object);
        return new NamedVarbind(new MibInstance(row.table(), object, row.index()),
            new VariableBinding(oid(row, object), ValueEncoder.encode(object, value)),
            ValueEncoder.display(object, value));
    }

    /** The value of a RowPointer to this row: the dotted OID of its first accessible column. */
    public String pointerTo(final MibRow row) {
        return oid(row, row.table().polled().get(0)).toDottedString();
    }

    /** The row, with only its keys, that a RowPointer names; empty if it points elsewhere, nowhere or is malformed. */
    public Optional<MibRow> resolve(final @Nullable String pointer, final MibTable table) {
        final var entry = schema.oid(table);
        final var oid = Optional.ofNullable(pointer).flatMap(ValueEncoder::parseOid)
            .filter(parsed -> parsed.size() > entry.size() + 1 && parsed.startsWith(entry));
        try {
            // Agents point at any column, even one that is not translated
            return oid.isEmpty() ? Optional.empty()
                : Optional.of(MibRow.ofIndex(table, oid.orElseThrow().subOID(entry.size() + 1)));
        } catch (MibDecodingException e) {
            return Optional.empty();
        }
    }

    /** As {@link #resolve(String, MibTable)}, typed: its {@code key()} finds the row in the module. */
    public <T extends DataObject> Optional<T> resolve(final @Nullable String pointer, final Class<T> type) {
        return resolve(pointer, schema.table(type)).map(row -> toBinding(row, type));
    }
}
