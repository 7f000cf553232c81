/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.planning;

import io.mplste.api.InventoryService;
import io.mplste.api.ServiceException;
import io.mplste.cluster.ControllerCluster;
import io.mplste.common.rpc.ServiceCalls;
import io.mplste.controller.intent.RouteMover;
import io.mplste.controller.schedule.MaintenanceSchedule;
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.graph.OptionalLeaves;
import io.mplste.te.optimize.OptimizationPlan;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.OptimizeInput;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.OptimizeOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.OptimizeOutputBuilder;
import org.opendaylight.yangtools.yang.common.ErrorTag;

/** Optimises on a fresh TED, and has the moves made by this member, which borrows the head ends from the others. */
final class CommitOperation {
    private static final int DEFAULT_SIGNALLING_SECONDS = 90;

    private final AtomicBoolean running = new AtomicBoolean();
    private final Function<OptimizeInput, CompletableFuture<OptimizationPlan>> planner;
    private final Supplier<NetworkSnapshot> network;
    private final InventoryService inventory;
    private final RouteMover mover;
    private final MaintenanceSchedule maintenance;
    private final ControllerCluster cluster;

    CommitOperation(final Function<OptimizeInput, CompletableFuture<OptimizationPlan>> planner,
            final Supplier<NetworkSnapshot> network, final InventoryService inventory, final RouteMover mover,
            final MaintenanceSchedule maintenance, final ControllerCluster cluster) {
        this.planner = planner;
        this.network = network;
        this.inventory = inventory;
        this.mover = mover;
        this.maintenance = maintenance;
        this.cluster = cluster;
    }

    /** Does not block. */
    CompletableFuture<OptimizeOutput> commit(final OptimizeInput input) {
        if (!running.compareAndSet(false, true)) {
            return CompletableFuture.failedFuture(
                new ServiceException(ErrorTag.RESOURCE_DENIED, "Another optimisation is being committed"));
        }
        return ServiceCalls.call(() -> readTed().thenCompose(done -> planner.apply(input))
            .thenCompose(plan -> carryOut(plan, input))).whenComplete((output, failure) -> running.set(false));
    }

    private CompletableFuture<OptimizeOutput> carryOut(final OptimizationPlan plan, final OptimizeInput input) {
        if (maintenance.moves().isMoving(Instant.now())) {
            // The plan does not know of the room that those moves are about to take
            throw new ServiceException(ErrorTag.RESOURCE_DENIED,
                "A maintenance window is moving tunnels. Nothing was sent: try again when it has finished");
        }
        if (input.getPlanId() != null && !input.getPlanId().equals(plan.output().getPlanId())) {
            throw new ServiceException(ErrorTag.RESOURCE_DENIED, "The moves are no longer those of that plan-id,"
                + " because the network or the input has changed, or the time limit cut a search short. Nothing was"
                + " sent: optimise again, and look at the new moves");
        }
        final var output = new OptimizeOutputBuilder(plan.output()).setCommitted(true).build();
        if (plan.steps().isEmpty()) {
            return CompletableFuture.completedFuture(output);
        }
        final var request = new RouteMover.MoveRequest(plan.steps(),
            Duration.ofSeconds(OptionalLeaves.number(input.getSignallingTimeout(), DEFAULT_SIGNALLING_SECONDS)),
            Duration.ofSeconds(OptionalLeaves.number(input.getStepInterval(), 0)),
            () -> network.get().graph(), input.getComment());
        return cluster.withLocalDevices(request.devices(), () -> mover.move(request))
            .thenCompose(done -> readTed()).thenApply(done -> output);
    }

    /** A source that cannot be read leaves its part of the TED stale, and nothing moves onto stale links. */
    private CompletableFuture<Void> readTed() {
        return CompletableFuture.allOf(inventory.deviceNames().stream()
            .filter(name -> inventory.status(name).filter(status -> OptionalLeaves.isTrue(status.getTedSource()))
                .isPresent())
            .map(name -> inventory.poll(name).handle((polled, failure) -> name))
            .toArray(CompletableFuture<?>[]::new));
    }
}
