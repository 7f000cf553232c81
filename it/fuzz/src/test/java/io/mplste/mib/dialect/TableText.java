/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect;

import com.google.common.base.CharMatcher;
import com.google.common.base.Joiner;
import com.google.common.base.Splitter;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.Streams;
import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import io.mplste.mib.codec.MibSamples;
import io.mplste.mib.codec.MibWarningCollector;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.mib.read.TestMibs;
import io.mplste.mib.schema.MibObject;
import io.mplste.mib.schema.MibSyntax;
import io.mplste.mib.schema.MibTable;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.snmp4j.smi.AssignableFromByteArray;
import org.snmp4j.smi.Counter64;
import org.snmp4j.smi.Integer32;
import org.snmp4j.smi.Null;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.SMIConstants;
import org.snmp4j.smi.Variable;
import org.snmp4j.smi.VariableBinding;

/**
 * Rows as text that survives mutation. A line has the number of a table, an index, and the cells in the order of the
 * polled columns, with bars between them. What cannot be read is an absent cell, and costs no other.
 */
final class TableText {
    private static final Splitter FIELDS = Splitter.on('|');
    private static final String HEX = "~";
    private static final CharMatcher PLAIN = CharMatcher.inRange(' ', '{');

    private final List<MibTable> tables = MibSamples.tables();

    String write(final List<VariableBinding> cells) {
        final var rows = new LinkedHashMap<String, String[]>();
        for (var cell : cells) {
            TestMibs.schema().locate(cell.getOid()).filter(at -> at.table().polled().contains(at.object()))
                .ifPresent(at -> rows.computeIfAbsent(tables.indexOf(at.table()) + "|" + at.index().toDottedString(),
                    row -> new String[at.table().polled().size()])[at.table().polled().indexOf(at.object())] =
                        write(cell.getVariable()));
        }
        return rows.entrySet().stream().map(row -> row.getKey() + "|" + Joiner.on('|').useForNull("")
            .join(row.getValue())).collect(Collectors.joining("\n"));
    }

    private static String write(final Variable value) {
        return switch (value.getSyntax()) {
            case SMIConstants.SYNTAX_OCTET_STRING, SMIConstants.SYNTAX_IPADDRESS -> {
                final var octets = ((AssignableFromByteArray) value).toByteArray();
                final var text = new String(octets, StandardCharsets.ISO_8859_1);
                yield !text.isEmpty() && PLAIN.matchesAllOf(text) ? text : HEX + HexFormat.of().formatHex(octets);
            }
            case SMIConstants.SYNTAX_OBJECT_IDENTIFIER -> ((OID) value).toDottedString();
            // These follow the lab's clock, and a seed must not
            case SMIConstants.SYNTAX_TIMETICKS, SMIConstants.SYNTAX_COUNTER32, SMIConstants.SYNTAX_COUNTER64 -> "100";
            default -> Long.toString(value.toLong());
        };
    }

    /** The snapshot of an agent that has these rows. */
    MibSnapshot read(final String text) {
        final var codec = TestMibs.codec();
        final var cells = LinkedListMultimap.<MibTable, VariableBinding>create();
        for (var line : Splitter.on('\n').split(text)) {
            final var fields = FIELDS.splitToList(line);
            final var number = Ints.tryParse(fields.get(0));
            if (number != null && fields.size() > 2) {
                final var table = tables.get(Math.floorMod(number, tables.size()));
                final var index = oid(fields.get(1));
                Streams.forEachPair(table.polled().stream(), fields.stream().skip(2), (object, field) -> cells.put(
                    table, new VariableBinding(codec.schema().oid(table, object).append(index), value(object, field))));
            }
        }
        var snapshot = MibSnapshot.empty(codec);
        for (var table : cells.keySet()) {
            snapshot = snapshot.withRows(table, codec.decode(table, cells.get(table), new MibWarningCollector()));
        }
        return snapshot;
    }

    private static Variable value(final MibObject object, final String field) {
        if (field.isEmpty()) {
            return Null.noSuchInstance;
        }
        return switch (object.syntax()) {
            case OCTET_STRING, BITS, IP_ADDRESS -> new OctetString(octets(field));
            case OBJECT_IDENTIFIER -> oid(field);
            default -> Optional.ofNullable(Longs.tryParse(field)).<Variable>map(number ->
                number < 0 && object.syntax() != MibSyntax.COUNTER64 ? new Integer32(number.intValue())
                    : new Counter64(number)).orElse(Null.noSuchInstance);
        };
    }

    private static byte[] octets(final String field) {
        if (!field.startsWith(HEX)) {
            return field.getBytes(StandardCharsets.ISO_8859_1);
        }
        final var octets = new byte[(field.length() - 1) / 2];
        for (int i = 0; i < octets.length; i++) {
            octets[i] = (byte) (Character.digit(field.charAt(2 * i + 1), 16) << 4
                | Character.digit(field.charAt(2 * i + 2), 16));
        }
        return octets;
    }

    private static OID oid(final String dotted) {
        return new OID(Splitter.on('.').splitToStream(dotted).map(Longs::tryParse).filter(Objects::nonNull)
            .mapToInt(Long::intValue).toArray());
    }
}
