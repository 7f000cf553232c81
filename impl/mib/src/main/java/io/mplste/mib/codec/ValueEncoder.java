/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.codec;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Splitter;
import com.google.common.net.InetAddresses;
import io.mplste.mib.schema.MibObject;
import io.mplste.mib.schema.ValueKind;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HexFormat;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.snmp4j.smi.Counter32;
import org.snmp4j.smi.Counter64;
import org.snmp4j.smi.Gauge32;
import org.snmp4j.smi.Integer32;
import org.snmp4j.smi.IpAddress;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.TimeTicks;
import org.snmp4j.smi.Variable;

/** Turns one YANG value into exactly the type that the MIB gives it. */
public final class ValueEncoder {
    private static final Pattern DOTTED =
        Pattern.compile("\\d{1,10}(\\.\\d{1,10}){1," + (IndexCodec.MAX_OID_LENGTH - 1) + "}");

    private ValueEncoder() {
    }

    /**
     * Encodes a value of the Java type that {@link ValueKind} names.
     *
     * @throws IllegalArgumentException naming the object, if the MIB does not allow the value
     */
    public static Variable encode(final MibObject object, final Object value) {
        return switch (object.syntax()) {
            case INTEGER32 -> new Integer32(integer32(object, number(object, value)));
            case UNSIGNED32 -> new Gauge32(number(object, value));
            case COUNTER32 -> new Counter32(number(object, value));
            case TIME_TICKS -> new TimeTicks(number(object, value));
            case COUNTER64 -> new Counter64(((Uint64) value).longValue());
            case IP_ADDRESS -> new IpAddress(octets(object, value));
            case OCTET_STRING -> new OctetString(octets(object, value));
            case BITS -> new OctetString(bits(object, (Set<?>) value));
            case OBJECT_IDENTIFIER -> parseOid((String) value).orElseThrow(
                () -> new IllegalArgumentException(object + " takes a dotted OID, not '" + value + "'"));
        };
    }

    /** A value as an operator would write it, such as {@code createAndGo(4)} or {@code 0xc0000201}. */
    public static String display(final MibObject object, final Object value) {
        return switch (object.kind()) {
            case BOOLEAN, ENUMERATION -> value + "(" + number(object, value) + ")";
            case BINARY -> "0x" + HexFormat.of().formatHex((byte[]) value);
            case BITS -> object.labels().values().stream().filter(((Set<?>) value)::contains)
                .collect(Collectors.joining(", ", "{", "}"));
            default -> value.toString();
        };
    }

    static Optional<OID> parseOid(final String dotted) {
        return Optional.of(dotted).filter(text -> DOTTED.matcher(text).matches()
            && Splitter.on('.').splitToStream(text).allMatch(arc -> Long.parseLong(arc) >>> Integer.SIZE == 0))
            .map(OID::new);
    }

    static long number(final MibObject object, final Object value) {
        if (value instanceof Boolean truth) {
            return truth ? 1 : 2;
        }
        if (value instanceof Number number) {
            checkArgument(object.range().contains(number.longValue()), "%s takes %s, not %s", object, object.range(),
                number);
            return number.longValue();
        }
        return label(object, value);
    }

    static byte[] octets(final MibObject object, final Object value) {
        if (object.kind() == ValueKind.IP_ADDRESS) {
            final var address = InetAddresses.forString((String) value).getAddress();
            checkArgument(address.length == Integer.BYTES, "%s takes an IPv4 address, not %s", object, value);
            return address;
        }
        final var octets = value instanceof String text ? text.getBytes(StandardCharsets.UTF_8) : (byte[]) value;
        checkArgument(object.size().contains(octets.length), "%s takes %s octets, not %s", object, object.size(),
            octets.length);
        return octets;
    }

    static int bitsLength(final MibObject object) {
        return Collections.max(object.labels().keySet()) / Byte.SIZE + 1;
    }

    private static int integer32(final MibObject object, final long number) {
        checkArgument(number <= Integer.MAX_VALUE || object.isUnsigned(), "%s takes at most %s, not %s", object,
            Integer.MAX_VALUE, number);
        return (int) number;
    }

    private static byte[] bits(final MibObject object, final Set<?> names) {
        final var octets = new byte[bitsLength(object)];
        for (var name : names) {
            final int bit = label(object, name);
            octets[bit / Byte.SIZE] |= (byte) (0x80 >> bit % Byte.SIZE);
        }
        return octets;
    }

    private static int label(final MibObject object, final Object name) {
        final var number = object.labels().inverse().get(name);
        checkArgument(number != null, "%s takes %s, not %s", object, object.labels().values(), name);
        return number;
    }
}
