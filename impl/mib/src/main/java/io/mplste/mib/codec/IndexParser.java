/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.codec;

import com.google.common.primitives.Ints;
import io.mplste.mib.schema.MibTable;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.snmp4j.smi.OID;

/** Finds the ways in which one index can be parsed. Each instance is used for one call. */
final class IndexParser {
    /** Two candidates already make an index ambiguous. A few more show whether all of them lack a prefix. */
    private static final int MAX_CANDIDATES = 8;

    private final MibTable table;
    private final int[] arcs;
    private final Object[] keys;
    private final List<Candidate> candidates = new ArrayList<>(1);
    private Mode mode = Mode.REGULAR;

    private enum Mode {
        REGULAR,
        EXTENDED,
        OTHER_PREFIXES
    }

    /** The keys, whether a length prefix had to be assumed missing, and what was left over. */
    record Candidate(List<Object> keys, boolean lacksPrefix, OID appended) {
    }

    IndexParser(final MibTable table, final OID index) {
        this.table = table;
        arcs = index.getValue();
        keys = new Object[table.index().size()];
    }

    /** The keys of an index that is encoded as the MIB says. */
    @Nullable List<Object> regular() {
        return parse(Mode.REGULAR).isEmpty() ? null : candidates.get(0).keys();
    }

    /** The keys of a regular index that has extra sub-identifiers appended. */
    @Nullable Candidate extended() {
        return parse(Mode.EXTENDED).isEmpty() ? null : candidates.get(0);
    }

    /** The candidates with length prefixes added or left out, and nothing appended. */
    List<Candidate> withOtherPrefixes() {
        return parse(Mode.OTHER_PREFIXES);
    }

    private List<Candidate> parse(final Mode wanted) {
        mode = wanted;
        field(0, 0, false);
        return candidates;
    }

    private void field(final int field, final int at, final boolean lacksPrefix) {
        if (field == keys.length) {
            if (at == arcs.length || mode == Mode.EXTENDED) {
                candidates.add(new Candidate(List.of(keys), lacksPrefix, new OID(arcs, at, arcs.length - at)));
            }
            return;
        }
        if (candidates.size() >= MAX_CANDIDATES) {
            return;
        }

        final var object = table.index().get(field);
        final boolean string = IndexCodec.isString(object);
        if (!string && at < arcs.length) {
            next(field, ValueDecoder.number(object, Integer.toUnsignedLong(arcs[at])), at + 1, lacksPrefix);
        }
        if (string || mode == Mode.OTHER_PREFIXES && object.isRouterId()) {
            string(field, at, lacksPrefix);
        }
    }

    private void string(final int field, final int at, final boolean lacksPrefix) {
        final boolean prefixed = IndexCodec.hasPrefix(table, field);
        if (at < arcs.length && (prefixed || mode == Mode.OTHER_PREFIXES)) {
            next(field, octets(field, at + 1, arcs[at]), at + 1 + arcs[at], lacksPrefix);
        }
        if (!prefixed) {
            final int length = IndexCodec.fixedLength(table.index().get(field)).orElse(arcs.length - at);
            next(field, octets(field, at, length), at + length, lacksPrefix);
        } else if (mode == Mode.OTHER_PREFIXES) {
            for (int length = 1; length <= arcs.length - at; length++) {
                next(field, octets(field, at, length), at + length, true);
            }
        }
    }

    private void next(final int field, final @Nullable Object key, final int at, final boolean lacksPrefix) {
        if (key != null) {
            keys[field] = key;
            field(field + 1, at, lacksPrefix);
        }
    }

    /** The key that these sub-identifiers encode, one octet each; null if they are no valid key. */
    private @Nullable Object octets(final int field, final int from, final int length) {
        final var object = table.index().get(field);
        final var sizes = mode == Mode.REGULAR ? object.size() : object.usualSize();
        if (length < 0 || length > arcs.length - from || !sizes.contains(length)
                || IndexCodec.fixedLength(object).orElse(length) != length) {
            return null;
        }
        final var octets = new byte[length];
        for (int i = 0; i < length; i++) {
            if (arcs[from + i] >>> Byte.SIZE != 0) {
                return null;
            }
            octets[i] = (byte) arcs[from + i];
        }
        return switch (object.kind()) {
            case TEXT -> isPlausibleText(field, octets, from) ? DisplayStringDecoder.decode(octets) : null;
            case IP_ADDRESS -> ValueDecoder.dotted(octets);
            case UINT32 -> Uint32.fromIntBits(Ints.fromByteArray(octets));
            default -> octets;
        };
    }

    /** Text without a prefix that starts with its own length, or with any control character, most likely has one. */
    private boolean isPlausibleText(final int field, final byte[] octets, final int from) {
        if (octets.length == 0 || mode == Mode.REGULAR && IndexCodec.hasPrefix(table, field)) {
            return true;
        }
        final int first = arcs[from];
        return first >= ' ' || mode != Mode.OTHER_PREFIXES && first != octets.length - 1;
    }
}
