/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.codec;

import com.google.common.collect.ImmutableSet;
import io.mplste.mib.schema.MibObject;
import io.mplste.mib.schema.ValueKind;
import java.util.HexFormat;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.snmp4j.smi.Counter64;
import org.snmp4j.smi.Integer32;
import org.snmp4j.smi.IpAddress;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.SMIConstants;
import org.snmp4j.smi.TimeTicks;
import org.snmp4j.smi.UnsignedInteger32;
import org.snmp4j.smi.Variable;

/** Turns one value from an agent into YANG data. Another type than the MIB's is accepted when nothing is lost. */
final class ValueDecoder {
    private static final int SHOWN_OCTETS = 32;
    private static final int IPV4_LENGTH = 4;

    private ValueDecoder() {
    }

    /**
     * Decodes a value.
     *
     * @return a value of the Java type that {@link ValueKind} names; null for an empty string where the MIB allows
     *     none, which is how agents say that they have no value
     * @throws MibDecodingException showing the raw value
     */
    static @Nullable Object decode(final MibObject object, final Variable value) throws MibDecodingException {
        return switch (object.kind()) {
            case INT32, UINT32, UINT64, BOOLEAN, ENUMERATION -> {
                if (value instanceof Counter64 counter && object.kind() == ValueKind.UINT64) {
                    yield Uint64.fromLongBits(counter.getValue());
                }
                final var number = number(object, integer(object, value));
                if (number == null) {
                    throw invalid(value, object.labels().isEmpty() && object.kind() != ValueKind.BOOLEAN
                        ? "is out of range" : "is not a listed value");
                }
                yield number;
            }
            case BITS -> bits(object, value);
            case TEXT -> DisplayStringDecoder.decode(octets(object, value));
            case BINARY -> binary(object, value);
            case IP_ADDRESS -> ipAddress(object, value);
            case OBJECT_IDENTIFIER -> {
                if (value instanceof OID oid) {
                    yield oid.toDottedString();
                }
                throw wrongType(object, value);
            }
        };
    }

    /** A number as the object holds it; null if the object cannot have it. */
    static @Nullable Object number(final MibObject object, final long number) {
        return switch (object.kind()) {
            case INT32 -> number == (int) number ? Integer.valueOf((int) number) : null;
            case UINT32 -> number >>> Integer.SIZE == 0 ? Uint32.fromIntBits((int) number) : null;
            case UINT64 -> number >= 0 ? Uint64.fromLongBits(number) : null;
            case BOOLEAN -> number == 1 || number == 2 ? Boolean.valueOf(number == 1) : null;
            default -> number == (int) number ? object.labels().get((int) number) : null;
        };
    }

    static String dotted(final byte[] address) {
        return Byte.toUnsignedInt(address[0]) + "." + Byte.toUnsignedInt(address[1]) + "."
            + Byte.toUnsignedInt(address[2]) + "." + Byte.toUnsignedInt(address[3]);
    }

    static MibDecodingException invalid(final Variable value, final String why) {
        final String shown;
        if (value instanceof OctetString string) {
            final var octets = string.getValue();
            shown = "0x" + HexFormat.of().formatHex(octets, 0, Math.min(octets.length, SHOWN_OCTETS))
                + (octets.length > SHOWN_OCTETS ? "..." : "");
        } else if (value instanceof OID oid) {
            shown = oid.toDottedString();
        } else {
            shown = value instanceof TimeTicks ticks ? Long.toString(ticks.getValue()) : value.toString();
        }
        return new MibDecodingException(value.getSyntaxString() + " " + shown + " " + why);
    }

    private static long integer(final MibObject object, final Variable value) throws MibDecodingException {
        if (value instanceof Integer32 signed) {
            return object.isUnsigned() ? Integer.toUnsignedLong(signed.getValue()) : signed.getValue();
        }
        if (value instanceof UnsignedInteger32 unsigned) {
            return unsigned.getValue();
        }
        if (value instanceof Counter64 counter) {
            return counter.getValue() < 0 ? Long.MAX_VALUE : counter.getValue();
        }
        throw wrongType(object, value);
    }

    private static byte[] octets(final MibObject object, final Variable value) throws MibDecodingException {
        // Opaque is an OctetString too, but only to Java
        if (value instanceof OctetString string && value.getSyntax() == SMIConstants.SYNTAX_OCTET_STRING) {
            return string.getValue();
        }
        if (value instanceof IpAddress address && object.kind() != ValueKind.TEXT && object.kind() != ValueKind.BITS) {
            return address.toByteArray();
        }
        throw wrongType(object, value);
    }

    private static @Nullable Object binary(final MibObject object, final Variable value) throws MibDecodingException {
        final var octets = octets(object, value);
        if (object.size().contains(octets.length)) {
            return octets;
        }
        if (octets.length == 0) {
            return null;
        }
        throw invalid(value, "has " + octets.length + " octets, not " + object.size());
    }

    private static @Nullable String ipAddress(final MibObject object, final Variable value)
            throws MibDecodingException {
        final var octets = octets(object, value);
        if (octets.length == 0) {
            return null;
        }
        return dotted(InetAddressValidator.withLength(octets, IPV4_LENGTH)
            .orElseThrow(() -> invalid(value, "is not an IPv4 address")));
    }

    private static Set<String> bits(final MibObject object, final Variable value) throws MibDecodingException {
        final var octets = octets(object, value);
        for (int i = ValueEncoder.bitsLength(object); i < octets.length; i++) {
            if (octets[i] != 0) {
                throw invalid(value, "sets bits that are not listed");
            }
        }
        // The spare bits of the last octet are to be ignored (RFC 3417, section 8)
        final var names = ImmutableSet.<String>builder();
        object.labels().forEach((bit, name) -> {
            if (bit / Byte.SIZE < octets.length && (octets[bit / Byte.SIZE] & 0x80 >> bit % Byte.SIZE) != 0) {
                names.add(name);
            }
        });
        return names.build();
    }

    private static MibDecodingException wrongType(final MibObject object, final Variable value) {
        return invalid(value, "is not of type " + object.syntax());
    }
}
