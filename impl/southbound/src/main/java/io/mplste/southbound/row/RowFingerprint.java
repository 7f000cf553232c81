/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.row;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ImmutableSortedMap;
import io.mplste.mib.codec.MibRow;
import io.mplste.mib.schema.MibObject;
import java.util.Collection;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.opendaylight.yang.gen.v1.urn.mplste.ownership.rev261220.Cell;

/** Some cells of a row as text, by column name. They are stored to recognise the row later, or to restore it. */
public record RowFingerprint(ImmutableSortedMap<String, String> cells) {
    public static final RowFingerprint NONE = new RowFingerprint(ImmutableSortedMap.of());

    public static RowFingerprint of(final MibRow row, final Predicate<MibObject> chosen) {
        return new RowFingerprint(RowCells.columns(row).stream().filter(chosen)
            .collect(ImmutableSortedMap.toImmutableSortedMap(Comparator.naturalOrder(), MibObject::name,
                object -> format(requireNonNull(row.value(object))))));
    }

    public static RowFingerprint of(final Collection<? extends Cell> stored) {
        return new RowFingerprint(stored.stream().collect(ImmutableSortedMap.toImmutableSortedMap(
            Comparator.naturalOrder(), Cell::getObject, cell -> Strings.nullToEmpty(cell.getValue()))));
    }

    public boolean isEmpty() {
        return cells.isEmpty();
    }

    public boolean has(final MibObject object) {
        return cells.containsKey(object.name());
    }

    public boolean matches(final MibRow row) {
        return equals(of(row, this::has));
    }

    /** These cells, and those of the others for the remaining columns. */
    public RowFingerprint orElse(final RowFingerprint others) {
        final var all = new TreeMap<>(others.cells);
        all.putAll(cells);
        return new RowFingerprint(ImmutableSortedMap.copyOf(all));
    }

    /** A row with the index of this one, and these cells. */
    public MibRow toRowAt(final MibRow row) {
        final var result = MibRowBuilder.at(row);
        cells.forEach((name, text) -> row.table().findObject(name)
            .ifPresent(object -> result.set(name, parse(object, text))));
        return result.build();
    }

    private static String format(final Object value) {
        if (value instanceof byte[] octets) {
            return HexFormat.of().formatHex(octets);
        }
        return value instanceof Set<?> bits ? bits.stream().map(Object::toString).sorted()
            .collect(Collectors.joining(" ")) : value.toString();
    }

    private static Object parse(final MibObject object, final String text) {
        return switch (object.kind()) {
            case INT32, UINT32, UINT64 -> Long.valueOf(text);
            case BOOLEAN -> Boolean.valueOf(text);
            case BINARY -> HexFormat.of().parseHex(text);
            case BITS -> ImmutableSet.copyOf(Splitter.on(' ').omitEmptyStrings().split(text));
            case ENUMERATION, TEXT, IP_ADDRESS, OBJECT_IDENTIFIER -> text;
        };
    }
}
