/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.paths;

import io.mplste.api.PathService;
import io.mplste.cluster.rpc.DeviceRoutedRpc;
import io.mplste.cluster.rpc.DeviceRpcRouter;
import io.mplste.common.rpc.ServiceCalls;
import io.mplste.te.audit.NetworkAudit;
import io.mplste.te.effect.ChangeEffectAnalysis;
import io.mplste.te.effect.PlannedEdit;
import io.mplste.te.failure.FailureSweep;
import io.mplste.te.failure.WhatIfAnalysis;
import io.mplste.te.path.PathComputation;
import io.mplste.te.trace.PacketTracer;
import io.mplste.te.tunnel.TunnelRouteQuery;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.apply.output.Effect;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.AuditInput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.AuditOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.ComputePathInput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.ComputePathOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.DiagnoseTunnelInput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.DiagnoseTunnelOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.RerouteInput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.RerouteOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.SweepFailuresInput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.SweepFailuresOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.TraceInput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.TraceOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.TunnelRouteInput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.TunnelRouteOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.WhatIfInput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.WhatIfOutput;
import org.opendaylight.yangtools.yang.common.QName;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Computes paths and analyses the network. */
@Component(immediate = true, service = {PathService.class, EffectPredictor.class})
public final class PathManager implements PathService, EffectPredictor, AutoCloseable {
    private final PathSearchPool pool = new PathSearchPool();
    private final NetworkSnapshotSupplier network;
    private final PlacementRequestReader routed;
    private final DeviceRoutedRpc<RerouteInput, RerouteOutput> reroute;
    private final DiagnoseTunnelOperation diagnosis;
    private final DeviceRoutedRpc<DiagnoseTunnelInput, DiagnoseTunnelOutput> diagnose;

    @Activate
    public PathManager(@Reference final NetworkSnapshotSupplier network, @Reference final TunnelRoutingManager tunnels,
            @Reference final PlacementRequestReader routed, @Reference final DiagnoseTunnelOperation diagnosis,
            @Reference final DeviceRpcRouter rpcRouter) {
        this.network = network;
        this.routed = routed;
        this.diagnosis = diagnosis;
        diagnose = rpcRouter.route(QName.create(DiagnoseTunnelInput.QNAME, "diagnose-tunnel"),
            input -> pool.search(() -> diagnosis.diagnose(input)), input -> List.of(input.requireDevice()));
        reroute = rpcRouter.route(QName.create(RerouteInput.QNAME, "reroute"),
            input -> pool.search(() -> tunnels.reroute(input)), input -> Stream.ofNullable(input.getDevice()).toList());
    }

    @Override
    public CompletableFuture<ComputePathOutput> computePath(final ComputePathInput input) {
        return pool.search(() -> PathComputation.computePath(network.get(), input));
    }

    @Override
    public CompletableFuture<WhatIfOutput> whatIf(final WhatIfInput input) {
        return pool.search(() -> WhatIfAnalysis.analyze(network.get(), routed.read(), input));
    }

    @Override
    public CompletableFuture<SweepFailuresOutput> sweepFailures(final SweepFailuresInput input) {
        return pool.sweep(() -> FailureSweep.sweep(network.get(), routed.read(), input));
    }

    @Override
    public CompletableFuture<TraceOutput> trace(final TraceInput input) {
        return pool.search(() -> PacketTracer.trace(network.get(), input));
    }

    @Override
    public CompletableFuture<TunnelRouteOutput> tunnelRoute(final TunnelRouteInput input) {
        return pool.search(() -> TunnelRouteQuery.findRoutes(network.get(), input));
    }

    @Override
    public CompletableFuture<DiagnoseTunnelOutput> diagnoseTunnel(final DiagnoseTunnelInput input) {
        return ServiceCalls.call(() -> pool.search(() -> diagnosis.withDeviceName(input)).thenCompose(diagnose::call));
    }

    @Override
    public CompletableFuture<AuditOutput> audit(final AuditInput input) {
        return pool.search(() -> NetworkAudit.audit(network.get(), input));
    }

    @Override
    public CompletableFuture<RerouteOutput> reroute(final RerouteInput input) {
        return reroute.call(input);
    }

    @Override
    public Effect predict(final List<PlannedEdit> edits) {
        return ChangeEffectAnalysis.analyze(network.get(), edits);
    }

    @Deactivate
    @Override
    public void close() {
        reroute.close();
        diagnose.close();
        pool.close();
    }
}
