/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.maintenance;

import com.google.common.primitives.Longs;
import io.mplste.api.ServiceException;
import io.mplste.cluster.ClusterService;
import io.mplste.cluster.ControllerCluster;
import io.mplste.common.concurrent.NamedExecutors;
import io.mplste.common.datastore.OperationalStore;
import io.mplste.common.rpc.RpcReplies;
import io.mplste.controller.event.EventPublisher;
import io.mplste.controller.schedule.MaintenanceSchedule;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.opendaylight.mdsal.binding.api.RpcProviderService;
import org.opendaylight.mdsal.binding.dom.codec.api.BindingNormalizedNodeSerializer;
import org.opendaylight.mdsal.dom.api.DOMDataBroker;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.EndMaintenance;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.EndMaintenanceInput;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.EndMaintenanceOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.EndMaintenanceOutputBuilder;
import org.opendaylight.yangtools.concepts.Registration;
import org.opendaylight.yangtools.yang.common.ErrorTag;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs the {@link MaintenanceCoordinator} on the leader whenever something has changed, and serves the RPC. */
@Component(service = {}, immediate = true)
public final class MaintenanceManager implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(MaintenanceManager.class);
    /** For what no listener tells: the reads of other members, and timeouts. */
    private static final Duration INTERVAL = Duration.ofSeconds(2);
    private static final Duration LEAST_REST = Duration.ofMillis(100);
    private static final Duration LONGEST_REST = Duration.ofSeconds(10);
    /** While the network keeps changing, a run is followed by a rest this many times as long. */
    private static final int REST = 4;

    private final ScheduledExecutorService thread = NamedExecutors.timer("mplste-maintenance");
    private final ExecutorService requests = NamedExecutors.serial("mplste-end-maintenance");
    private final ControllerCluster cluster;
    private final OperationalStore operational;
    private final MaintenanceStore store;
    private final Supplier<MaintenanceCoordinator> newTerm;
    private final List<Registration> registrations;
    /** Whether a window is not over, so that changes of the network matter. */
    private volatile boolean busy;
    private volatile boolean urgent;

    // Confined to the thread
    private Optional<MaintenanceCoordinator> coordinator = Optional.empty();

    // Guarded by this
    private Optional<ScheduledFuture<?>> next = Optional.empty();
    private long restedAt = System.nanoTime();
    private CompletableFuture<Void> published = new CompletableFuture<>();

    @Activate
    public MaintenanceManager(@Reference final DOMDataBroker broker,
            @Reference final BindingNormalizedNodeSerializer serializer, @Reference final OperationalStore operational,
            @Reference final RpcProviderService rpcs, @Reference final ClusterService clusters,
            @Reference final MaintenanceSchedule schedule, @Reference final NetworkObserver network,
            @Reference final EventPublisher events) {
        this.operational = operational;
        cluster = clusters.cluster();
        store = new MaintenanceStore(broker, serializer);
        newTerm = () -> new MaintenanceCoordinator(store, network, operational,
            event -> events.onMaintenance(event.window(), event.change(), event.detail()));
        registrations = List.of(schedule.onWindowChange(this::runAtOnce), network.onChange(this::runSoon),
            cluster.onLeaderChange(() -> {
                thread.execute(this::endTerm);
                runAtOnce();
            }),
            rpcs.registerRpcImplementations((EndMaintenance) input ->
                RpcReplies.reply(() -> CompletableFuture.supplyAsync(() -> end(input), requests))));
        runAtOnce();
    }

    @Deactivate
    @Override
    public void close() {
        registrations.forEach(Registration::close);
        requests.shutdownNow();
        synchronized (this) {
            thread.shutdownNow();
        }
        if (cluster.members().size() <= 1) {
            operational.delete(MaintenanceCoordinator.STATUS);
        }
    }

    private EndMaintenanceOutput end(final EndMaintenanceInput input) {
        final var name = input.getWindow();
        if (name == null) {
            throw new ServiceException(ErrorTag.INVALID_VALUE, "Name a window");
        }
        try {
            store.end(name);
        } catch (IOException e) {
            throw new ServiceException(ErrorTag.OPERATION_FAILED, e.getMessage(), e);
        }
        return new EndMaintenanceOutputBuilder().build();
    }

    /** Completes once the status has been published by a run that starts after this call. */
    private synchronized CompletableFuture<Void> runAtOnce() {
        urgent = true;
        runIn(0);
        return published;
    }

    private synchronized void runSoon() {
        if (busy) {
            runIn(restedAt - System.nanoTime());
        }
    }

    private synchronized void runIn(final long nanos) {
        if (!thread.isShutdown() && next.filter(due -> due.getDelay(TimeUnit.NANOSECONDS) <= nanos).isEmpty()) {
            next.ifPresent(due -> due.cancel(false));
            next = Optional.of(thread.schedule(this::run, nanos, TimeUnit.NANOSECONDS));
        }
    }

    private synchronized CompletableFuture<Void> started() {
        final var awaited = published;
        published = new CompletableFuture<>();
        next = Optional.empty();
        urgent = false;
        return awaited;
    }

    private synchronized void finished(final long nanos) {
        final long rest = Longs.constrainToRange(REST * nanos, LEAST_REST.toNanos(), LONGEST_REST.toNanos());
        restedAt = System.nanoTime() + rest;
        if (!urgent) {
            // What asked for a run during this one waits for the rest too
            final boolean asked = next.map(due -> due.cancel(false)).orElse(false);
            next = Optional.empty();
            if (busy) {
                runIn(asked ? rest : Math.max(rest, INTERVAL.toNanos()));
            }
        }
    }

    @SuppressWarnings("checkstyle:IllegalCatch")
    private void run() {
        final var awaited = started();
        final long start = System.nanoTime();
        try {
            if (cluster.isLeader() && coordinator.isEmpty()) {
                operational.invalidateCache();
                coordinator = Optional.of(newTerm.get());
            }
            busy = cluster.isLeader() && coordinator.orElseThrow().run(() -> awaited.complete(null), () -> urgent);
        } catch (IOException | RuntimeException e) {
            LOG.warn("Maintenance windows could not be carried out, and are tried again", e);
            busy = true;
        } finally {
            awaited.complete(null);
            finished(System.nanoTime() - start);
        }
    }

    private void endTerm() {
        coordinator = Optional.empty();
    }
}
