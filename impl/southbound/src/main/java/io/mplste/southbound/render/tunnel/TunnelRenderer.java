/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.render.tunnel;

import static java.util.Objects.requireNonNullElse;

import io.mplste.mib.dialect.common.CellConverter;
import io.mplste.mib.dialect.common.RowLookup;
import io.mplste.southbound.plan.DesiredRowsBuilder;
import io.mplste.southbound.plan.ItemRenderer;
import io.mplste.southbound.render.lookup.TunnelRowLookup;
import io.mplste.southbound.row.RenderException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemKind;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemName;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.Tunnel;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.TunnelBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.tunnel.Path;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.tunnel.PathBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.path.intent.Hop;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.path.intent.HopBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.PathState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.TunnelState;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.RouteHop;
import org.opendaylight.yangtools.yang.common.Uint32;

/** What the two tunnel renderers share: describing an existing tunnel as intent. */
abstract sealed class TunnelRenderer extends ItemRenderer<Tunnel> permits TeMibTunnelRenderer, StdTunnelRenderer {
    TunnelRenderer() {
        super(ItemKind.Tunnel, Tunnel.class);
    }

    @Override
    public final Tunnel adopt(final String name, final DesiredRowsBuilder rows) throws RenderException {
        final var found = TunnelTableIndex.of(rows.device()).named(name, TunnelRowLookup.of(rows.device()));
        if (found.getDestination() == null || found.nonnullPath().isEmpty()) {
            throw new RenderException("It has no IP address as its destination, or no path");
        }
        final var paths = new LinkedHashMap<String, Path>();
        for (var path : found.nonnullPath().values()) {
            if (paths.put(nameOf(path), describe(path)) != null) {
                throw new RenderException("Two of its paths are named '" + nameOf(path) + "'");
            }
        }
        final var tunnel = new TunnelBuilder().setName(new ItemName(name)).setSource(found.getSource())
            .setDestination(found.getDestination()).setPath(RowLookup.byKey(paths.values())).build();
        adoptRows(found, tunnel, rows);
        return tunnel;
    }

    /** Adopts the rows of a tunnel, in the roles that rendering its description gives them. */
    abstract void adoptRows(TunnelState found, Tunnel described, DesiredRowsBuilder rows) throws RenderException;

    static String nameOf(final PathState path) {
        return requireNonNullElse(path.getName(), TunnelPathSpec.placeholderName(path.getIndex().toJava()));
    }

    private static Path describe(final PathState path) throws RenderException {
        if (!path.nonnullPathOption().isEmpty() || !path.nonnullExcludedHop().isEmpty()) {
            throw new RenderException("Path '" + nameOf(path)
                + "' has several path options or hops to avoid, which intent cannot describe");
        }
        final var hops = new ArrayList<Hop>();
        final var route = path.getConfiguredRoute();
        for (var hop : route == null ? List.<RouteHop>of() : route.nonnullHop()) {
            if (hop.getAddress() == null && hop.getAsNumber() == null) {
                throw new RenderException("Hop " + (hops.size() + 1) + " of path '" + nameOf(path)
                    + "' shows neither an address nor an AS number");
            }
            hops.add(new HopBuilder(hop).setIndex(Uint32.valueOf(hops.size() + 1))
                .setLoose(HopEncoder.isLoose(hop) ? Boolean.TRUE : null).build());
        }
        return new PathBuilder().setName(new ItemName(nameOf(path))).setType(path.getType())
            .setBandwidth(path.getBandwidth())
            .setSetupPriority(path.getSetupPriority()).setHoldPriority(path.getHoldPriority())
            .setIncludeAny(CellConverter.nonZero(path.getIncludeAny()))
            .setIncludeAll(CellConverter.nonZero(path.getIncludeAll()))
            .setExclude(CellConverter.nonZero(path.getExclude()))
            .setProperty(path.getProperty()).setHop(RowLookup.byKey(hops)).build();
    }
}
