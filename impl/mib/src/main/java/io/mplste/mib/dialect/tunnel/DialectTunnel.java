/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.tunnel;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import io.mplste.mib.dialect.common.CellConverter;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.TunnelState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.TunnelBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.TunnelId;

/**
 * A tunnel as one MIB form shows it.
 *
 * @param state what is known of it, with the router's name for it, which may be missing or shared
 * @param index tells it from the others of its form
 * @param configured its rows in mplsTunnelTable that someone configured
 * @param signalled its rows there that the router makes and replaces
 */
record DialectTunnel(TunnelBuilder state, String index, List<TunnelId> configured, List<TunnelId> signalled) {
    DialectTunnel(final TunnelBuilder state, final String index) {
        this(state, index, List.of(), List.of());
    }

    @Nullable String name() {
        return CellConverter.text(state.getName());
    }

    List<TunnelId> rows() {
        return concat(configured, signalled);
    }

    /** Whether it starts at this router, as far as can be told. */
    boolean isHead() {
        return state.getRole() == null || state.getRole() == TunnelState.Role.Head;
    }

    /** This tunnel, with what it lacks taken from another MIB's view of it. */
    DialectTunnel mergedWith(final DialectTunnel view) {
        final var other = view.state;
        LeafMerger.fill(state.getTunnelId(), other.getTunnelId(), state::setTunnelId);
        LeafMerger.fill(state.getSource(), other.getSource(), state::setSource);
        LeafMerger.fill(state.getDestination(), other.getDestination(), state::setDestination);
        LeafMerger.fill(state.getAdminStatus(), other.getAdminStatus(), state::setAdminStatus);
        LeafMerger.fill(state.getOperStatus(), other.getOperStatus(), state::setOperStatus);
        LeafMerger.fill(state.getKind(), other.getKind(), state::setKind);
        // Junos updates its counters only periodically. Its own MIB says so, and its counters survive re-signalling
        if (state.getTraffic() == null || other.getTraffic() != null && other.getTraffic().getPeriodic() != null) {
            state.setTraffic(other.getTraffic());
        }
        if (state.getUnlistedPaths() != null && other.getPath() != null) {
            JuniperTunnelReader.addOtherPaths(state, other.getPath().values());
        }
        LeafMerger.fill(state.getPath(), other.getPath(), state::setPath);
        return new DialectTunnel(state, index, concat(configured, view.configured), concat(signalled, view.signalled));
    }

    private static List<TunnelId> concat(final List<TunnelId> one, final List<TunnelId> other) {
        return ImmutableList.copyOf(Iterables.concat(one, other));
    }
}
