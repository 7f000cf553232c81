/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.tunnel;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import com.google.common.primitives.Ints;
import io.mplste.mib.dialect.common.RowLookup;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.te.address.IpAddresses;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.path.state.ComputedRouteBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.path.state.ConfiguredRouteBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.path.state.RecordedRouteBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.route.Hop;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.route.HopBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.PathBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.smi.rev261220.TeHopAddressType;
import org.opendaylight.yangtools.yang.binding.DataObject;
import org.opendaylight.yangtools.yang.binding.EnumTypeObject;
import org.opendaylight.yangtools.yang.common.Uint32;

/** Builds hops and routes. A hop that cannot be read stays in its route without an address, so that the gap shows. */
final class RouteMapper {
    private RouteMapper() {
    }

    /** The hop lists of a table. A list that does not exist is empty. */
    static <K, T extends DataObject> ListMultimap<K, Hop> lists(final MibSnapshot snapshot, final Class<T> type,
            final Function<T, K> list, final Function<T, Hop> hop) {
        return Multimaps.transformValues(RowLookup.group(snapshot, type, list), hop::apply);
    }

    static PathBuilder set(final PathBuilder path, final List<Hop> configured, final List<Hop> computed,
            final List<Hop> recorded) {
        return path
            .setConfiguredRoute(configured.isEmpty() ? null
                : new ConfiguredRouteBuilder().setHop(List.copyOf(configured)).build())
            .setComputedRoute(computed.isEmpty() ? null
                : new ComputedRouteBuilder().setHop(List.copyOf(computed)).build())
            .setRecordedRoute(recorded.isEmpty() ? null
                : new RecordedRouteBuilder().setHop(List.copyOf(recorded)).build());
    }

    /** A hop of the RFCs, which hold AS numbers and interface IDs as four octets. */
    static Hop hop(final @Nullable TeHopAddressType type, final byte @Nullable [] address,
            final byte @Nullable [] asNumber, final byte @Nullable [] interfaceId,
            final @Nullable EnumTypeObject strictOrLoose) {
        final var hop = new HopBuilder().setLoose(isLoose(strictOrLoose));
        if (type == TeHopAddressType.Asnumber) {
            hop.setAsNumber(number(asNumber));
        } else if (type == TeHopAddressType.Unnum) {
            hop.setAddress(IpAddresses.specified(address)).setInterfaceId(number(interfaceId));
        } else {
            hop.setAddress(address(type, address));
        }
        return hop.build();
    }

    /** A hop of the drafts, which have a column for each kind of address. */
    static Hop draftHop(final @Nullable EnumTypeObject type, final @Nullable IpAddress ipv4,
            final byte @Nullable [] ipv6, final @Nullable Uint32 asNumber,
            final @Nullable EnumTypeObject strictOrLoose) {
        final var hop = new HopBuilder().setLoose(isLoose(strictOrLoose));
        return switch (type == null ? "ipV4" : type.getName()) {
            case "ipV4" -> hop.setAddress(ipv4).build();
            case "ipV6" -> hop.setAddress(IpAddresses.specified(ipv6)).build();
            case "asNumber" -> hop.setAsNumber(asNumber).build();
            default -> hop.build();
        };
    }

    /** The value of a TeHopAddress, if it is an IP address. */
    static @Nullable IpAddress address(final @Nullable TeHopAddressType type, final byte @Nullable [] octets) {
        return type == TeHopAddressType.Ipv4 || type == TeHopAddressType.Ipv6 ? IpAddresses.specified(octets) : null;
    }

    /** By name, since RFC 3970 numbers the two the other way round than all other forms. */
    private static @Nullable Boolean isLoose(final @Nullable EnumTypeObject type) {
        return Optional.ofNullable(type).map(EnumTypeObject::getName).filter(name -> !"unknown".equals(name))
            .map("loose"::equals).orElse(null);
    }

    private static @Nullable Uint32 number(final byte @Nullable [] octets) {
        return octets == null || octets.length != Integer.BYTES ? null : Uint32.fromIntBits(Ints.fromByteArray(octets));
    }
}
