/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.paths;

import com.google.common.util.concurrent.ListenableFuture;
import io.mplste.controller.cluster.OwnerRpc;
import io.mplste.controller.cluster.OwnerRpcs;
import io.mplste.controller.device.Inventory;
import io.mplste.controller.store.RpcReplies;
import io.mplste.controller.ted.TedView;
import io.mplste.te.audit.NetworkAudit;
import io.mplste.te.failure.FailureReport;
import io.mplste.te.failure.FailureSweep;
import io.mplste.te.graph.InvalidRequestException;
import io.mplste.te.graph.Leaves;
import io.mplste.te.layout.TunnelName;
import io.mplste.te.layout.TunnelRoutes;
import io.mplste.te.path.PathComputation;
import io.mplste.te.trace.PacketTrace;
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
public final class PathService implements TunnelRouter, AutoCloseable {
    private final SearchPool pool = new SearchPool();
    private final PlacedTunnels tunnels;
    private final RouteWatch watch;
    private final OwnerRpc<RerouteInput, RerouteOutput> reroute;
    private final Registration rpcs;

    @Activate
    public PathService(@Reference final RpcProviderService rpcService, @Reference final TedView ted,
            @Reference final Inventory inventory, @Reference final OwnerRpcs owners) {
        final var network = new Snapshots(ted, inventory);
        tunnels = new PlacedTunnels(network);
        watch = new RouteWatch(tunnels, ted, inventory);
        reroute = owners.route(QName.create(RerouteInput.QNAME, "reroute"),
            (Reroute) input -> search(() -> reroute(input)), input -> Stream.ofNullable(input.getDevice()).toList());
        rpcs = rpcService.registerRpcImplementations(
            (ComputePath) input -> search(() -> PathComputation.answer(network.get(), input)),
            (WhatIf) input -> search(() -> FailureReport.answer(network.get(), tunnels.names(), input)),
            (SweepFailures) input -> RpcReplies.reply(() ->
                pool.sweep(() -> FailureSweep.answer(network.get(), tunnels.names(), input))),
            (Trace) input -> search(() -> PacketTrace.answer(network.get(), input)),
            (TunnelRoute) input -> search(() -> TunnelRoutes.answer(network.get(), input)),
            (Audit) input -> search(() -> NetworkAudit.answer(network.get(), input)),
            (Reroute) reroute::invoke);
    }

    @Override
    public Routing route(final Collection<Device> intents) {
        return tunnels.route(intents);
    }

    @Override
    public Routing preview(final Collection<Device> intents) {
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
        watch.close();
        pool.close();
    }

    private <T> ListenableFuture<RpcResult<T>> search(final Supplier<T> work) {
        return RpcReplies.reply(() -> pool.search(work));
    }

    private RerouteOutput reroute(final RerouteInput input) {
        if (input.getDevice() == null || input.getTunnel() == null) {
            throw new InvalidRequestException("Name a device and a tunnel");
        }
        final boolean dryRun = Leaves.isTrue(input.getDryRun());
        final var routes = tunnels.reroute(new TunnelName(input.getDevice(), input.getTunnel()), dryRun);
        if (!dryRun) {
            watch.replan(input.getDevice());
        }
        return routes;
    }
}
