/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.trace;

import com.google.common.base.Splitter;
import com.google.common.net.InetAddresses;
import io.mplste.te.graph.InvalidRequestException;
import io.mplste.te.graph.OptionalLeaves;
import java.math.BigInteger;
import java.net.Inet4Address;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpPrefix;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.TraceInput;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.AddressRange;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.PacketMatch;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.PortRange;

/**
 * The packets of one address family whose header fields each lie in a range. IPv6 addresses are numbered above those of
 * IPv4, so that the families never overlap.
 */
public final class PacketSet {
    private static final BigInteger FIRST_V6 = BigInteger.ONE.shiftLeft(32);
    private static final FieldRange V4 = new FieldRange(BigInteger.ZERO, FIRST_V6.subtract(BigInteger.ONE));
    private static final FieldRange V6 = new FieldRange(FIRST_V6, V4.max().add(BigInteger.ONE.shiftLeft(128)));
    private static final int MAX_PORT = 65_535;
    private static final int MAX_PROTOCOL = 255;
    private static final int MAX_DSCP = 63;
    private static final int MAX_EXP = 7;

    /** Destination, source, destination port, source port, protocol, DSCP and EXP. */
    private final List<FieldRange> fields;

    private PacketSet(final List<FieldRange> fields) {
        this.fields = fields;
    }

    /** What a rule matches: one set for each family that it can match at all. */
    public static List<PacketSet> matchedBy(final PacketMatch rule) {
        return Stream.of(V4, V6).map(family -> List.of(
                addresses(family, rule.getDestination(), rule.getDestinationRange()),
                addresses(family, rule.getSource(), rule.getSourceRange()),
                ports(rule.getDestinationPort()), ports(rule.getSourcePort()), field(rule.getProtocol(), MAX_PROTOCOL),
                field(rule.getDscp(), MAX_DSCP), field(rule.getExp(), MAX_EXP)))
            .filter(fields -> fields.stream().noneMatch(FieldRange::isEmpty)).map(PacketSet::new).toList();
    }

    /** The packets that a header may stand for: a field that it leaves out can have any value. */
    static PacketSet of(final TraceInput header) {
        final var destination = point(header.getDestination());
        final var family = V4.contains(destination) ? V4 : V6;
        final var source = header.getSource() == null ? family : point(header.getSource());
        if (!family.contains(source)) {
            throw new InvalidRequestException("The source and the destination are of different address families");
        }
        return new PacketSet(List.of(destination, source, field(header.getDestinationPort(), MAX_PORT),
            field(header.getSourcePort(), MAX_PORT), field(header.getProtocol(), MAX_PROTOCOL),
            field(header.getDscp(), MAX_DSCP), field(header.getExp(), MAX_EXP)));
    }

    public boolean overlaps(final PacketSet other) {
        for (int field = 0; field < fields.size(); field++) {
            if (!fields.get(field).overlaps(other.fields.get(field))) {
                return false;
            }
        }
        return true;
    }

    public boolean contains(final PacketSet other) {
        return IntStream.range(0, fields.size()).allMatch(field -> fields.get(field).contains(other.fields.get(field)));
    }

    /** What is left without the other set, in pieces that do not overlap. */
    public List<PacketSet> without(final PacketSet other) {
        if (!overlaps(other)) {
            return List.of(this);
        }
        final var pieces = new ArrayList<PacketSet>();
        final var core = new ArrayList<>(fields);
        for (int field = 0; field < fields.size(); field++) {
            final var own = fields.get(field);
            final var cut = other.fields.get(field);
            for (var side : List.of(own.below(cut), own.above(cut))) {
                if (!side.isEmpty()) {
                    core.set(field, side);
                    pieces.add(new PacketSet(List.copyOf(core)));
                }
            }
            core.set(field, own.intersection(cut));
        }
        return pieces;
    }

    private static FieldRange addresses(final FieldRange family, final @Nullable IpPrefix prefix,
            final @Nullable AddressRange range) {
        if (prefix != null) {
            final var text = prefix.stringValue();
            final int slash = text.indexOf('/');
            final var own = text.indexOf(':') < 0 ? V4 : V6;
            final int hostBits = (V4.equals(own) ? 32 : 128) - Integer.parseInt(text.substring(slash + 1));
            final var first = number(text.substring(0, slash)).shiftRight(hostBits).shiftLeft(hostBits).add(own.min());
            return new FieldRange(first, first.add(BigInteger.ONE.shiftLeft(hostBits)).subtract(BigInteger.ONE))
                .intersection(family);
        }
        if (range == null || range.getMin() == null && range.getMax() == null) {
            return family;
        }
        return new FieldRange(point(Objects.requireNonNullElse(range.getMin(), range.getMax())).min(),
            point(Objects.requireNonNullElse(range.getMax(), range.getMin())).max()).intersection(family);
    }

    private static FieldRange point(final IpAddress address) {
        final var text = Splitter.on('%').splitToList(address.stringValue()).get(0);
        final var number = number(text).add(text.indexOf(':') < 0 ? V4.min() : V6.min());
        return new FieldRange(number, number);
    }

    private static BigInteger number(final String address) {
        if (!InetAddresses.isInetAddress(address)) {
            throw new InvalidRequestException("'" + address + "' is not an IP address");
        }
        final var parsed = InetAddresses.forString(address);
        final var number = InetAddresses.toBigInteger(parsed);
        // The JDK reads ::ffff:a.b.c.d as the IPv4 address within it
        return parsed instanceof Inet4Address && address.indexOf(':') >= 0
            ? number.add(BigInteger.valueOf(0xffff).shiftLeft(32)) : number;
    }

    private static FieldRange ports(final @Nullable PortRange range) {
        return range == null ? FieldRange.of(0, MAX_PORT)
            : FieldRange.of(OptionalLeaves.number(range.getMin(), 0), OptionalLeaves.number(range.getMax(), MAX_PORT));
    }

    private static FieldRange field(final @Nullable Number value, final int max) {
        return FieldRange.of(OptionalLeaves.number(value, 0), OptionalLeaves.number(value, max));
    }
}
