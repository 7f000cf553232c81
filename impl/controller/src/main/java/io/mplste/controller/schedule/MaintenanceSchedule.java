/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.schedule;

import static org.opendaylight.mdsal.common.api.LogicalDatastoreType.CONFIGURATION;

import com.google.common.collect.Comparators;
import io.mplste.cluster.ClusterService;
import io.mplste.cluster.ControllerCluster;
import io.mplste.common.concurrent.ListenerList;
import io.mplste.common.concurrent.NamedExecutors;
import io.mplste.te.failure.DrainResolver;
import io.mplste.te.graph.Drain;
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.maintenance.DetourFollower;
import io.mplste.te.maintenance.MaintenanceWindow;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.opendaylight.mdsal.binding.api.DataTreeIdentifier;
import org.opendaylight.mdsal.binding.dom.codec.api.BindingNormalizedNodeSerializer;
import org.opendaylight.mdsal.dom.api.DOMDataBroker;
import org.opendaylight.yang.gen.v1.urn.mplste.detours.rev261220.Detours;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.Maintenance;
import org.opendaylight.yangtools.concepts.Registration;
import org.opendaylight.yangtools.yang.binding.InstanceIdentifier;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Follows the stored windows and moves, so that any thread can ask what is drained without reading the datastore. */
@Component(service = MaintenanceSchedule.class, immediate = true)
public final class MaintenanceSchedule implements AutoCloseable {
    /** Time for a commit to reach the other members, which hear of it with the datastore's next heartbeat. */
    private static final Duration REPLICATION_LAG = Duration.ofMillis(750);
    /** How long a commit that this member validated counts for more than what its listener has heard. */
    private static final Duration LISTENER_LAG = Duration.ofSeconds(5);
    /** The timer looks at the clock this often, since the clock may be set. */
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(10);

    private final ScheduledExecutorService thread = NamedExecutors.timer("mplste-schedule");
    private final ListenerList<Supplier<CompletionStage<?>>> windowListeners = new ListenerList<>();
    private final ListenerList<Runnable> moveListeners = new ListenerList<>();
    private final ControllerCluster cluster;
    private final List<Registration> registrations;
    private volatile List<MaintenanceWindow> windows = List.of();
    private volatile DetourFollower moves = new DetourFollower(Map.of());

    // Confined to the thread
    private Optional<Maintenance> heard = Optional.empty();
    private Optional<Maintenance> committed = Optional.empty();
    private long committedAt;
    private StoredDetours detours = StoredDetours.NONE;
    private List<MaintenanceWindow> inForce = List.of();
    private Future<?> timer = CompletableFuture.completedFuture(null);

    @Activate
    public MaintenanceSchedule(@Reference final DataBroker broker, @Reference final DOMDataBroker domBroker,
            @Reference final BindingNormalizedNodeSerializer serializer, @Reference final ClusterService clusters) {
        cluster = clusters.cluster();
        registrations = List.of(new WindowCommitCohort(serializer, this::onCommit, thread).register(domBroker),
            broker.registerDataListener(
                DataTreeIdentifier.of(CONFIGURATION, InstanceIdentifier.create(Maintenance.class)),
                tree -> thread.execute(() -> onWindows(Optional.ofNullable(tree)))),
            broker.registerDataListener(DataTreeIdentifier.of(CONFIGURATION, InstanceIdentifier.create(Detours.class)),
                tree -> thread.execute(() -> onDetours(StoredDetours.of(tree)))));
    }

    /** What the windows that are in force at this instant drain in a network that has nothing drained. */
    public Drain drain(final NetworkSnapshot network) {
        final var now = Instant.now();
        final var parts = windows.stream().filter(window -> window.isInForce(now))
            .map(window -> window.parts(network.graph())).toList();
        return parts.isEmpty() ? Drain.NONE : new DrainResolver(network).drain(parts);
    }

    /** The moves that head ends are to make. */
    public DetourFollower moves() {
        return moves;
    }

    /**
     * Calls the listener, which must not block, when a window is written, starts or ends. The writer's reply waits
     * briefly for the stage that it returns.
     */
    public Registration onWindowChange(final Supplier<CompletionStage<?>> listener) {
        return windowListeners.add(listener);
    }

    /** Calls the listener, which must not block, when the {@link #moves()} may have changed. */
    public Registration onMoveChange(final Runnable listener) {
        return moveListeners.add(listener);
    }

    @Deactivate
    @Override
    public void close() {
        registrations.forEach(Registration::close);
        thread.shutdownNow();
    }

    private CompletableFuture<?> onCommit(final Maintenance tree) {
        committed = Optional.of(tree);
        committedAt = System.nanoTime();
        return CompletableFuture.allOf(refresh(), new CompletableFuture<>().completeOnTimeout(true,
            cluster.isClustered() ? REPLICATION_LAG.toMillis() : 0, TimeUnit.MILLISECONDS));
    }

    private void onWindows(final Optional<Maintenance> tree) {
        heard = tree;
        if (detours.complete(tree.orElse(null)).equals(windows)) {
            committed = Optional.empty();
        }
        refresh();
    }

    private void onDetours(final StoredDetours stored) {
        detours = stored;
        moves = new DetourFollower(stored.paths());
        refresh();
        moveListeners.notifyEach(Runnable::run);
    }

    private CompletableFuture<Void> refresh() {
        committed = committed.filter(any -> System.nanoTime() - committedAt < LISTENER_LAG.toNanos());
        final var now = Instant.now();
        final var latest = detours.complete(committed.or(() -> heard).orElse(null));
        final var started = latest.stream().filter(window -> window.isInForce(now)).toList();
        final boolean changed = !latest.equals(windows) || !started.equals(inForce);
        windows = latest;
        inForce = started;

        timer.cancel(false);
        final var next = latest.stream().flatMap(window -> Stream.of(window.start(), window.end()))
            .filter(now::isBefore).reduce(now.plus(committed.isPresent() ? LISTENER_LAG : LONGEST_WAIT),
                Comparators::min);
        timer = thread.schedule(this::refresh, Duration.between(now, next).toMillis() + 1, TimeUnit.MILLISECONDS);
        return changed ? windowListeners.notifyEachAsync(Supplier::get) : CompletableFuture.completedFuture(null);
    }
}
