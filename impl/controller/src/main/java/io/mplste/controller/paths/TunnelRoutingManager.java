/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.paths;

import io.mplste.api.TedService;
import io.mplste.controller.device.DeviceInventory;
import io.mplste.controller.schedule.MaintenanceSchedule;
import io.mplste.te.graph.InvalidRequestException;
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.graph.OptionalLeaves;
import io.mplste.te.optimize.PathMove;
import io.mplste.te.tunnel.TunnelName;
import java.util.Collection;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.intent.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.RerouteInput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.RerouteOutput;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Routes tunnels for intent, and has their head ends read when the routes must change. */
@Component(immediate = true, service = {TunnelRouter.class, TunnelRoutingManager.class})
public final class TunnelRoutingManager implements TunnelRouter, AutoCloseable {
    private final TunnelPlacementRegistry tunnels;
    private final RouteReviewer reviewer;

    @Activate
    public TunnelRoutingManager(@Reference final NetworkSnapshotSupplier network, @Reference final TedService ted,
            @Reference final DeviceInventory inventory, @Reference final MaintenanceSchedule maintenance) {
        tunnels = new TunnelPlacementRegistry(network, maintenance::moves);
        reviewer = new RouteReviewer(tunnels, ted, inventory, maintenance);
    }

    @Override
    public RoutingResult route(final Collection<Device> intents) {
        return tunnels.route(intents);
    }

    @Override
    public RoutingResult preview(final Collection<Device> intents) {
        return tunnels.preview(intents);
    }

    @Override
    public RoutingResult assign(final Collection<Device> intents, final Collection<PathMove> moves) {
        return tunnels.assign(intents, moves);
    }

    @Override
    public void forget(final String device) {
        tunnels.forget(device);
    }

    @Override
    public NetworkSnapshot network() {
        return tunnels.network();
    }

    @Deactivate
    @Override
    public void close() {
        reviewer.close();
    }

    /** For a device of this member. */
    RerouteOutput reroute(final RerouteInput input) {
        if (input.getDevice() == null || input.getTunnel() == null) {
            throw new InvalidRequestException("Name a device and a tunnel");
        }
        final boolean dryRun = OptionalLeaves.isTrue(input.getDryRun());
        final var routes = tunnels.reroute(new TunnelName(input.getDevice(), input.getTunnel()), dryRun);
        if (!dryRun) {
            reviewer.replan(input.getDevice());
        }
        return routes;
    }
}
