/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.paths;

import com.google.common.util.concurrent.ListenableFuture;
import io.mplste.cluster.rpc.DeviceRoutedRpc;
import io.mplste.cluster.rpc.DeviceRpcRouter;
import io.mplste.common.rpc.RpcReplies;
import io.mplste.controller.device.DeviceInventory;
import io.mplste.controller.ted.TedView;
import io.mplste.te.audit.NetworkAudit;
import io.mplste.te.failure.FailureSweep;
import io.mplste.te.failure.WhatIfAnalysis;
import io.mplste.te.graph.InvalidRequestException;
import io.mplste.te.graph.OptionalLeaves;
import io.mplste.te.path.PathComputation;
import io.mplste.te.trace.PacketTracer;
import io.mplste.te.tunnel.TunnelName;
import io.mplste.te.tunnel.TunnelRouteQuery;
import java.util.Collection;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.opendaylight.mdsal.binding.api.RpcProviderService;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.intent.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.Audit;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.ComputePath;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.Reroute;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.RerouteInput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.RerouteOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.SweepFailures;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.Trace;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.TunnelRoute;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.WhatIf;
import org.opendaylight.yangtools.concepts.Registration;
import org.opendaylight.yangtools.yang.common.QName;
import org.opendaylight.yangtools.yang.common.RpcResult;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Serves the RPCs of mplste-paths, and routes tunnels for intent. */
@Component(immediate = true, service = TunnelRouter.class)
public final class PathManager implements TunnelRouter, AutoCloseable {
    private final PathSearchPool pool = new PathSearchPool();
    private final TunnelPlacementRegistry tunnels;
    private final RouteReviewer reviewer;
    private final DeviceRoutedRpc<RerouteInput, RerouteOutput> reroute;
    private final Registration rpcs;

    @Activate
    public PathManager(@Reference final RpcProviderService rpcService, @Reference final TedView ted,
            @Reference final DeviceInventory inventory, @Reference final DeviceRpcRouter owners) {
        final var network = new NetworkSnapshotSupplier(ted, inventory);
        tunnels = new TunnelPlacementRegistry(network);
        reviewer = new RouteReviewer(tunnels, ted, inventory);
        reroute = owners.route(QName.create(RerouteInput.QNAME, "reroute"),
            (Reroute) input -> search(() -> reroute(input)), input -> Stream.ofNullable(input.getDevice()).toList());
        rpcs = rpcService.registerRpcImplementations(
            (ComputePath) input -> search(() -> PathComputation.computePath(network.get(), input)),
            (WhatIf) input -> search(() -> WhatIfAnalysis.analyze(network.get(), tunnels.names(), input)),
            (SweepFailures) input -> RpcReplies.reply(() ->
                pool.sweep(() -> FailureSweep.sweep(network.get(), tunnels.names(), input))),
            (Trace) input -> search(() -> PacketTracer.trace(network.get(), input)),
            (TunnelRoute) input -> search(() -> TunnelRouteQuery.findRoutes(network.get(), input)),
            (Audit) input -> search(() -> NetworkAudit.audit(network.get(), input)),
            (Reroute) reroute::invoke);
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
    public void forget(final String device) {
        tunnels.forget(device);
    }

    @Deactivate
    @Override
    public void close() {
        rpcs.close();
        reroute.close();
        reviewer.close();
        pool.close();
    }

    private <T> ListenableFuture<RpcResult<T>> search(final Supplier<T> work) {
        return RpcReplies.reply(() -> pool.search(work));
    }

    private RerouteOutput reroute(final RerouteInput input) {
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
