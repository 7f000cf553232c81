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
import io.mplste.mib.dialect.Values;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.TunnelState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.TunnelBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.TunnelId;

/**
 * A tunnel as one MIB form shows it.
 *
 * @param state what is known of it, with the router's name for it, which may be missing or shared
 * @param index tells it from the others of its form
 * @param rows its instances in mplsTunnelTable
 */
record FoundTunnel(TunnelBuilder state, String index, List<TunnelId> rows) {
    FoundTunnel(final TunnelBuilder state, final String index) {
        this(state, index, List.of());
    }

    @Nullable String name() {
        return Values.text(state.getName());
    }

    /** Whether it starts at this router, as far as can be told. */
    boolean isHead() {
        return state.getRole() == null || state.getRole() == TunnelState.Role.Head;
    }

    /** This tunnel, with what it lacks taken from another form's view of it. */
    FoundTunnel completedBy(final FoundTunnel view) {
        final var other = view.state;
        fill(other, TunnelBuilder::getTunnelId, state::setTunnelId);
        fill(other, TunnelBuilder::getSource, state::setSource);
        fill(other, TunnelBuilder::getDestination, state::setDestination);
        fill(other, TunnelBuilder::getAdminStatus, state::setAdminStatus);
        fill(other, TunnelBuilder::getOperStatus, state::setOperStatus);
        fill(other, TunnelBuilder::getTraffic, state::setTraffic);
        fill(other, TunnelBuilder::getPath, state::setPath);
        return new FoundTunnel(state, index, ImmutableList.copyOf(Iterables.concat(rows, view.rows)));
    }

    private <T> void fill(final TunnelBuilder other, final Function<TunnelBuilder, @Nullable T> leaf,
            final Consumer<@Nullable T> setter) {
        if (leaf.apply(state) == null) {
            setter.accept(leaf.apply(other));
        }
    }
}
