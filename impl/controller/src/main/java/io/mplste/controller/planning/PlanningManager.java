/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.planning;

import io.mplste.api.InventoryService;
import io.mplste.api.PlanningService;
import io.mplste.api.ServiceException;
import io.mplste.cluster.ClusterService;
import io.mplste.cluster.ControllerCluster;
import io.mplste.cluster.RequestChannel;
import io.mplste.cluster.rpc.DeviceRpcRouter;
import io.mplste.common.concurrent.NamedExecutors;
import io.mplste.common.rpc.ServiceCalls;
import io.mplste.controller.intent.RouteMover;
import io.mplste.controller.paths.NetworkSnapshotSupplier;
import io.mplste.controller.paths.PlacementRequestReader;
import io.mplste.controller.schedule.MaintenanceSchedule;
import io.mplste.te.graph.InvalidRequestException;
import io.mplste.te.optimize.NetworkOptimizer;
import io.mplste.te.optimize.OptimizationPlan;
import io.mplste.te.placement.PlacementRequest;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Semaphore;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.OptimizeInput;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.OptimizeOutput;
import org.opendaylight.yangtools.yang.common.ErrorTag;
import org.opendaylight.yangtools.yang.common.QName;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Runs optimisations on the member that is asked, and commits on the cluster's leader, one at a time. */
@Component(service = PlanningService.class, immediate = true)
public final class PlanningManager implements PlanningService, AutoCloseable {
    /** An optimisation takes a core and much memory, so few run at once. */
    private static final int THREADS = 2;
    private static final int MAX_REQUESTS = 16;

    private final ExecutorService workers = NamedExecutors.pool("mplste-optimize", THREADS);
    private final Semaphore permits = new Semaphore(MAX_REQUESTS);
    private final NetworkSnapshotSupplier network;
    private final PlacementRequestReader routedTunnels;
    private final InventoryService inventory;
    private final ControllerCluster cluster;
    private final RequestChannel<OptimizeInput, OptimizeOutput> commits;

    @Activate
    public PlanningManager(@Reference final NetworkSnapshotSupplier network,
            @Reference final PlacementRequestReader routedTunnels, @Reference final InventoryService inventory,
            @Reference final RouteMover mover, @Reference final MaintenanceSchedule maintenance,
            @Reference final ClusterService clusters, @Reference final DeviceRpcRouter rpcRouter) {
        this.network = network;
        this.routedTunnels = routedTunnels;
        this.inventory = inventory;
        cluster = clusters.cluster();
        final var commit = new CommitOperation(this::plan, network, inventory, mover, maintenance, cluster);
        commits = rpcRouter.openChannel(QName.create(OptimizeInput.QNAME, "optimize"), commit::commit);
    }

    @Override
    public CompletableFuture<OptimizeOutput> optimize(final OptimizeInput input) {
        return ServiceCalls.call(() -> {
            if (Boolean.TRUE.equals(input.getCommit())) {
                return commits.send(cluster.leader().orElseThrow(() -> new ServiceException(ErrorTag.RESOURCE_DENIED,
                    "The cluster is choosing its leader: try again")), input);
            }
            return plan(input).thenApply(OptimizationPlan::output);
        });
    }

    @Deactivate
    @Override
    public void close() {
        commits.close();
        workers.shutdownNow();
    }

    private CompletableFuture<OptimizationPlan> plan(final OptimizeInput input) {
        if (!permits.tryAcquire()) {
            throw new ServiceException(ErrorTag.RESOURCE_DENIED,
                MAX_REQUESTS + " optimisations are under way; try again later");
        }
        return CompletableFuture.supplyAsync(() -> {
            try {
                return NetworkOptimizer.optimize(network.get(),
                    routedTunnels.read().stream().filter(this::isWritable).toList(), input);
            } catch (InvalidRequestException e) {
                throw new ServiceException(ErrorTag.INVALID_VALUE, e.getMessage(), e);
            } finally {
                permits.release();
            }
        }, workers);
    }

    private boolean isWritable(final PlacementRequest request) {
        return inventory.settings(request.name().device()).filter(settings -> !settings.requireMonitorOnly())
            .isPresent();
    }
}
