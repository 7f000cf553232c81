/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.codec;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableMap;
import io.mplste.mib.schema.MibObject;
import io.mplste.mib.schema.MibTable;
import io.mplste.mib.schema.ValueKind;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yangtools.yang.binding.DataObject;
import org.opendaylight.yangtools.yang.common.QName;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeIdentifier;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeIdentifierWithPredicates;
import org.opendaylight.yangtools.yang.data.api.schema.DataContainerChild;
import org.opendaylight.yangtools.yang.data.api.schema.DataContainerNode;
import org.opendaylight.yangtools.yang.data.api.schema.MapEntryNode;
import org.opendaylight.yangtools.yang.data.spi.node.ImmutableNodes;
import org.snmp4j.smi.OID;

/**
 * One row of any table, or the scalars of a module. Immutable. Its values have the Java types that {@link ValueKind}
 * names; {@link MibCodec#toBinding} gives the typed view.
 */
public final class MibRow {
    private final MibTable table;
    private final int[] index;
    private final boolean regular;
    private final @Nullable Object[] values;
    private volatile @Nullable DataContainerNode node;
    private volatile @Nullable DataObject binding;

    MibRow(final MibTable table, final OID index, final boolean regular, final @Nullable Object[] values) {
        this.table = table;
        this.index = index.getValue();
        this.regular = regular;
        this.values = values;
    }

    /** A row that has only its keys, one per object of {@link MibTable#index()}. */
    public static MibRow ofKeys(final MibTable table, final List<?> keys) {
        return new MibRow(table, IndexCodec.encode(table, keys), true, valuesOfKeys(table, keys));
    }

    /** A row that has only the keys that this index stands for. */
    public static MibRow ofIndex(final MibTable table, final OID index) throws MibDecodingException {
        final var keys = IndexCodec.decode(table, index);
        return new MibRow(table, new OID(index), keys.regular(), valuesOfKeys(table, keys.values()));
    }

    public MibTable table() {
        return table;
    }

    /** What follows a column in the OIDs of this row, exactly as the agent encodes it. */
    public OID index() {
        return new OID(index);
    }

    /** The value of a cell or key; null if the row lacks it. Arrays must not be changed. */
    public @Nullable Object value(final MibObject object) {
        checkInTable(object);
        return values[object.position()];
    }

    public @Nullable Object value(final String name) {
        return value(table.object(name));
    }

    /** Whether both rows have the same value in a cell, or both lack it. */
    public boolean sameValue(final MibObject object, final MibRow other) {
        return Objects.deepEquals(value(object), other.value(object));
    }

    /** This row with one cell, other than a key, set or removed. */
    public MibRow with(final MibObject object, final @Nullable Object value) {
        checkInTable(object);
        checkArgument(!table.index().contains(object), "%s is part of the index", object);
        final var changed = values.clone();
        changed[object.position()] = value;
        return new MibRow(table, index(), regular, changed);
    }

    /** The row as YANG data: a list entry, or for scalars a container. */
    public DataContainerNode node() {
        var result = node;
        if (result == null) {
            final var leaves = table.objects().stream().filter(object -> value(object) != null)
                .<DataContainerChild>map(object -> ImmutableNodes.leafNode(object.id(), value(object))).toList();
            result = table.isScalars()
                ? ImmutableNodes.newContainerBuilder().withNodeIdentifier(NodeIdentifier.create(table.qname()))
                    .withValue(leaves).build()
                : ImmutableNodes.newMapEntryBuilder().withNodeIdentifier(key()).withValue(leaves).build();
            node = result;
        }
        return result;
    }

    /** What tells this row from the others of its YANG list. */
    public NodeIdentifierWithPredicates key() {
        if (node instanceof MapEntryNode entry) {
            return entry.name();
        }
        final var keys = ImmutableMap.<QName, Object>builderWithExpectedSize(table.index().size());
        table.index().forEach(object -> keys.put(object.id().getNodeType(), value(object)));
        return NodeIdentifierWithPredicates.of(table.qname(), keys.build());
    }

    /** Orders the rows of one table as a walk does. */
    public int compareIndex(final MibRow other) {
        return Arrays.compareUnsigned(index, other.index);
    }

    /** Compares the index with the end of an OID, in the order of a walk. */
    int compareIndex(final int[] oid, final int from) {
        return Arrays.compareUnsigned(index, 0, index.length, oid, from, oid.length);
    }

    /** Whether the agent encodes the index as the MIB says. */
    public boolean isRegular() {
        return regular;
    }

    /** The values of a row with the same keys and no other cell. */
    @Nullable Object[] blankValues() {
        final var blank = new Object[values.length];
        table.index().forEach(object -> blank[object.position()] = values[object.position()]);
        return blank;
    }

    /** The row with the same index and these values; this very row if it has them already. */
    MibRow withValues(final @Nullable Object[] replacement) {
        return Arrays.deepEquals(values, replacement) ? this : new MibRow(table, index(), regular, replacement);
    }

    DataObject binding(final Supplier<DataObject> factory) {
        var result = binding;
        if (result == null) {
            result = factory.get();
            binding = result;
        }
        return result;
    }

    private void checkInTable(final MibObject object) {
        checkArgument(object.position() < values.length && table.objects().get(object.position()) == object,
            "%s is not an object of %s", object, table);
    }

    private static @Nullable Object[] valuesOfKeys(final MibTable table, final List<?> keys) {
        final var placed = new Object[table.objects().size()];
        for (int i = 0; i < keys.size(); i++) {
            placed[table.index().get(i).position()] = keys.get(i);
        }
        return placed;
    }

    @Override
    public boolean equals(final @Nullable Object other) {
        return other instanceof MibRow row && table == row.table && Arrays.equals(index, row.index)
            && Arrays.deepEquals(values, row.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(index) * 31 + Arrays.deepHashCode(values);
    }

    @Override
    public String toString() {
        return table.objects().stream().filter(object -> value(object) != null && !table.index().contains(object))
            .map(object -> object + "=" + (value(object) instanceof byte[] octets
                ? "0x" + HexFormat.of().formatHex(octets) : value(object)))
            .collect(Collectors.joining(", ", table.name() + "." + index().toDottedString() + " {", "}"));
    }
}
