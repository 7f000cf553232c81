/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpPrefix;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.Percentage;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.PriorityBandwidths;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.priority.bandwidths.BandwidthKey;
import org.opendaylight.yangtools.yang.binding.EnumTypeObject;
import org.opendaylight.yangtools.yang.binding.ScalarTypeObject;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.opendaylight.yangtools.yang.common.Uint8;

/** Formats the values of the YANG models for display. */
public final class CellFormat {
    public static final String ABSENT = "-";

    private CellFormat() {
    }

    public static String text(final Object value) {
        if (value == null) {
            return ABSENT;
        } else if (value instanceof Boolean flag) {
            return flag ? "yes" : "no";
        } else if (value instanceof EnumTypeObject constant) {
            return constant.getName();
        } else if (value instanceof IpAddress address) {
            return address.stringValue();
        } else if (value instanceof IpPrefix prefix) {
            return prefix.stringValue();
        } else if (value instanceof ScalarTypeObject<?> scalar) {
            return text(scalar.getValue());
        } else if (value instanceof byte[] octets) {
            return HexFormat.ofDelimiter(":").formatHex(octets);
        } else if (value instanceof Collection<?> values) {
            return values.isEmpty() ? ABSENT : values.stream().map(CellFormat::text).collect(Collectors.joining(", "));
        }
        return value.toString();
    }

    public static String mask(final Uint32 mask) {
        return mask == null ? ABSENT : "0x" + Long.toHexString(mask.toJava());
    }

    public static String percent(final Percentage value) {
        return value == null ? ABSENT : value.getValue().decimalValue().stripTrailingZeros().toPlainString() + "%";
    }

    /** The values of an unordered leaf-list, sorted; none for null. */
    public static <T extends Comparable<T>> List<T> sorted(final Collection<T> values) {
        return values == null ? List.of() : values.stream().sorted().toList();
    }

    /** The entries of a list, in the order of a key. */
    public static <T, K extends Comparable<K>> List<T> sorted(final Map<?, T> entries,
            final Function<? super T, K> key) {
        return entries.values().stream().sorted(Comparator.comparing(key)).toList();
    }

    /** As in "1 tunnel" or "2 tunnels". */
    public static String count(final Number count, final String noun) {
        return count + " " + noun + (count.longValue() == 1 ? "" : "s");
    }

    public static Uint64 unreserved(final PriorityBandwidths link, final Uint8 priority) {
        final var entry = link.nonnullBandwidth().get(new BandwidthKey(priority));
        return entry == null ? null : entry.getUnreserved();
    }

    public static Uint64 maxLsp(final PriorityBandwidths link, final Uint8 priority) {
        final var entry = link.nonnullBandwidth().get(new BandwidthKey(priority));
        return entry == null ? null : entry.getMaxLsp();
    }
}
