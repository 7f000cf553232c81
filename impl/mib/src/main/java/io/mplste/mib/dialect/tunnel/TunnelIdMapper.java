/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.tunnel;

import io.mplste.mib.codec.MibCodec;
import io.mplste.mib.dialect.common.RowLookup;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.te.address.IpAddresses;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.Ipv4Address;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.TunnelId;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.TunnelIdBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.TunnelIndexes;
import org.opendaylight.yangtools.yang.common.Uint32;

/** The indexes of mplsTunnelTable, which each version of the MIB encodes differently. */
public final class TunnelIdMapper {
    private TunnelIdMapper() {
    }

    /** The row that a RowPointer names, in any form of the table; empty if it points elsewhere. */
    public static Optional<TunnelId> pointedAt(final MibCodec codec, final @Nullable String pointer) {
        return codec.resolve(pointer, StdTunnelReader.ROW).map(StdTunnelReader::id)
            .or(() -> codec.resolve(pointer, CiscoTunnelReader.ROW).map(CiscoTunnelReader::id))
            .or(() -> codec.resolve(pointer, Draft04TunnelReader.ROW).map(Draft04TunnelReader::id));
    }

    /** Whether some form of the table has been read, so that a row which it lacks does not exist. */
    public static boolean isTableKnown(final MibSnapshot snapshot) {
        return Stream.of(StdTunnelReader.ROW, CiscoTunnelReader.ROW, Draft04TunnelReader.ROW)
            .anyMatch(row -> RowLookup.isKnown(snapshot, row));
    }

    static TunnelId of(final Uint32 index, final Uint32 instance, final Uint32 ingress, final @Nullable Uint32 egress) {
        return new TunnelIdBuilder().setIndex(index).setInstance(instance).setIngress(IpAddresses.ipv4(ingress))
            .setEgress(egress == null ? null : IpAddresses.ipv4(egress)).build();
    }

    /** Whether an end is 0.0.0.0, by which a configured row leaves it to the router. */
    static boolean isZero(final @Nullable Ipv4Address end) {
        return end != null && Uint32.ZERO.equals(IpAddresses.number(end));
    }

    static boolean hasZeroEnd(final TunnelIndexes row) {
        return isZero(row.getIngress()) || isZero(row.getEgress());
    }

    /** Whether the other row has each end that this one states. */
    static boolean covers(final TunnelIndexes row, final TunnelIndexes other) {
        return (isZero(row.getIngress()) || Objects.equals(row.getIngress(), other.getIngress()))
            && (isZero(row.getEgress()) || Objects.equals(row.getEgress(), other.getEgress()));
    }

    static TunnelId withoutInstance(final TunnelIndexes row) {
        return new TunnelIdBuilder(row).setInstance(null).build();
    }
}
