/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.lsp;

import io.mplste.mib.dialect.common.CellConverter;
import io.mplste.mib.dialect.common.RowLookup;
import io.mplste.mib.dialect.tunnel.TunnelCatalog;
import io.mplste.mib.dialect.tunnel.TunnelIdMapper;
import io.mplste.mib.read.MibSnapshot;
import java.math.BigInteger;
import java.util.Optional;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.mpls.lsr.std.mib.rev261220.mibs.device.mpls.lsr.std.mib.MplsXCEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.timetra.mpls.mib.rev261220.mibs.device.timetra.mpls.mib.VRtrMplsLspEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.ForwardingTarget;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.TunnelState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.forwarding.target.TunnelIdBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.pseudowire.state.Outer;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.pseudowire.state.OuterBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.TunnelIndexes;
import org.opendaylight.yangtools.yang.common.Uint32;

/**
 * Resolves where FTN rules and pseudowires send their packets. A target is called dangling only where its table could
 * be read: an agent that hides its tunnels proves nothing about them.
 */
public final class ForwardingTargetResolver {
    private final MibSnapshot snapshot;
    private final TunnelCatalog tunnels;
    private final CrossConnectTable lsps;
    private final boolean tunnelsKnown;
    private final boolean lspsKnown;

    public ForwardingTargetResolver(final MibSnapshot snapshot, final TunnelCatalog tunnels,
            final CrossConnectTable lsps) {
        this.snapshot = snapshot;
        this.tunnels = tunnels;
        this.lsps = lsps;
        tunnelsKnown = TunnelIdMapper.isTableKnown(snapshot);
        lspsKnown = RowLookup.isKnown(snapshot, MplsXCEntry.class);
    }

    /** Where a RowPointer leads. */
    public ForwardingTarget ofPointer(final String pointer) {
        final var row = TunnelIdMapper.pointedAt(snapshot.codec(), pointer);
        if (row.isPresent()) {
            return tunnel(row.orElseThrow(), tunnels.nameOfRow(row.orElseThrow()));
        }
        if (lsps.covers(pointer)) {
            return lsp(lsps.pointedAt(pointer));
        }
        return new OuterBuilder().setDangling(CellConverter.NO_POINTER.equals(pointer) ? Boolean.TRUE : null).build();
    }

    /** The tunnel with these indexes, of which the instance may be out of date or not yet known. */
    public Outer ofTunnel(final TunnelIndexes row) {
        return tunnel(row, tunnels.nameOfRow(row).or(() -> tunnels.nameOfAnyInstance(row)));
    }

    /** The tunnel with this name, for MIBs that refer to it by name, as Juniper's pseudowires do. */
    public Outer ofTunnelName(final String name) {
        return target(tunnels.find(name).map(TunnelState::getName), false).setTunnel(name).build();
    }

    /** The tunnel with this vRtrMplsLspIndex in a Nokia's base router, which alone carries services. */
    public Outer ofNokiaLsp(final Uint32 lspIndex) {
        final var name = tunnels.nameOfNokiaLsp(lspIndex);
        return target(name, RowLookup.isKnown(snapshot, VRtrMplsLspEntry.class)).setTunnel(name.orElse(null)).build();
    }

    /** The LSP with a cross-connect index, which the drafts hold as a number and the RFCs as its octets. */
    public Outer ofCrossConnect(final BigInteger index) {
        return lsp(lsps.withIndex(index));
    }

    private Outer tunnel(final TunnelIndexes row, final Optional<String> name) {
        return target(name, tunnelsKnown).setTunnel(name.orElse(null)).setTunnelId(new TunnelIdBuilder(row).build())
            .build();
    }

    private Outer lsp(final Optional<String> name) {
        return target(name, lspsKnown).setLsp(name.orElse(null)).build();
    }

    private static OuterBuilder target(final Optional<String> name, final boolean tableKnown) {
        return new OuterBuilder().setDangling(name.isPresent() || tableKnown ? Boolean.valueOf(name.isEmpty()) : null);
    }
}
