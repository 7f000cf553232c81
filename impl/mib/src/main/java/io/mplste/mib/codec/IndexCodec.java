/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.codec;

import static com.google.common.base.Preconditions.checkArgument;

import io.mplste.mib.schema.MibObject;
import io.mplste.mib.schema.MibSyntax;
import io.mplste.mib.schema.MibTable;
import java.util.List;
import java.util.OptionalInt;
import org.snmp4j.smi.OID;

/** Turns the index of a row into the values of its keys and back, after RFC 2578, section 7.7. */
final class IndexCodec {
    static final int MAX_OID_LENGTH = 128;

    private IndexCodec() {
    }

    /**
     * The keys that an index stands for.
     *
     * @param values one per object of {@link MibTable#index()}
     * @param regular whether the agent encoded the index as the MIB says
     */
    record Keys(List<Object> values, boolean regular) {
        Keys {
            values = List.copyOf(values);
        }
    }

    /**
     * Encodes keys, one per object of {@link MibTable#index()}.
     *
     * @throws IllegalArgumentException naming the object, if the MIB does not allow a value
     */
    static OID encode(final MibTable table, final List<?> keys) {
        checkArgument(keys.size() == table.index().size(), "The index of %s is %s", table, table.index());
        final var index = new OID();
        if (table.isScalars()) {
            return index.append(0);
        }
        for (int i = 0; i < keys.size(); i++) {
            final var object = table.index().get(i);
            if (isString(object)) {
                final var octets = ValueEncoder.octets(object, keys.get(i));
                if (hasPrefix(table, i)) {
                    index.append(octets.length);
                }
                for (byte octet : octets) {
                    index.append(Byte.toUnsignedInt(octet));
                }
            } else {
                index.appendUnsigned(ValueEncoder.number(object, keys.get(i)));
            }
        }
        return index;
    }

    /**
     * Decodes an index. One with a length prefix too many or too few, or with sub-identifiers appended, is accepted
     * when it can be read in one way only.
     */
    static Keys decode(final MibTable table, final OID index) throws MibDecodingException {
        if (table.isScalars()) {
            return new Keys(List.of(), true);
        }
        if (index.size() > MAX_OID_LENGTH) {
            throw new MibDecodingException("is longer than an OID may be");
        }
        final var regular = new IndexParser(table, index).regular();
        if (regular != null) {
            return new Keys(regular, true);
        }

        final var extended = new IndexParser(table, index).extended();
        final var others = new IndexParser(table, index).withOtherPrefixes();
        if (others.isEmpty() && extended == null) {
            throw new MibDecodingException("does not fit " + table.index());
        }
        final boolean zeroAppended = extended != null && extended.appended().equals(new OID().append(0));
        // Length prefixes that match are evidence, so the candidate that explains the most of them wins
        if (others.isEmpty() || zeroAppended && others.stream().allMatch(IndexParser.Candidate::lacksPrefix)) {
            return new Keys(extended.keys(), false);
        }
        if (others.size() == 1 && (extended == null || !zeroAppended && !others.get(0).lacksPrefix())) {
            return new Keys(others.get(0).keys(), false);
        }
        throw new MibDecodingException("is malformed, and can be read in several ways");
    }

    static boolean isString(final MibObject object) {
        return object.syntax() == MibSyntax.OCTET_STRING || object.syntax() == MibSyntax.IP_ADDRESS;
    }

    static OptionalInt fixedLength(final MibObject object) {
        return object.syntax() == MibSyntax.OCTET_STRING ? object.size().single() : OptionalInt.of(Integer.BYTES);
    }

    static boolean hasPrefix(final MibTable table, final int field) {
        return fixedLength(table.index().get(field)).isEmpty()
            && !(table.isImplied() && field == table.index().size() - 1);
    }
}
