/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.paths;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import io.mplste.common.concurrent.NamedExecutors;
import io.mplste.controller.device.DeviceListener;
import io.mplste.controller.device.DeviceView;
import io.mplste.controller.device.ManagedDevice;
import io.mplste.te.diagnosis.HeadEnd;
import io.mplste.te.diagnosis.TunnelHistory;
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.graph.OptionalLeaves;
import io.mplste.te.graph.TeGraph;
import io.mplste.te.tunnel.TunnelName;
import io.mplste.te.tunnel.TunnelResolver;
import io.mplste.te.tunnel.TunnelStateReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Tunnel;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.Ted;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.TedBuilder;

/**
 * Keeps the history of each tunnel that this member's devices head, in memory and for as long as the router shows it.
 * One thread does the work, in batches, so a burst of reads costs one graph. A read that moves no tunnel needs none.
 */
final class TunnelHistoryTracker implements DeviceListener, AutoCloseable {
    private final ExecutorService worker = NamedExecutors.serial("mplste-tunnel-history");
    private final Map<String, Map<String, TunnelHistory>> byDevice = new ConcurrentHashMap<>();
    /** The last state of each device that has been read since the last batch; none if its history ends. */
    private final Map<String, Optional<Device>> pending = new HashMap<>();
    private final Supplier<Ted> ted;
    private final Supplier<TeGraph> graphs;
    private final Function<String, Optional<Device>> states;

    private @Nullable CompletableFuture<Void> nextBatch;
    /** The TED of the last batch, and its graph once that is needed. Only the worker uses them. */
    private Ted lastTed = new TedBuilder().build();
    private Supplier<TeGraph> graph;

    /** {@code states} gives the last state of a device of this member. */
    TunnelHistoryTracker(final Supplier<Ted> ted, final Supplier<TeGraph> graphs,
            final Function<String, Optional<Device>> states) {
        this.ted = ted;
        this.graphs = graphs;
        this.states = states;
        graph = Suppliers.memoize(graphs::get);
    }

    Optional<TunnelHistory> find(final TunnelName tunnel) {
        return Optional.ofNullable(byDevice.getOrDefault(tunnel.device(), Map.of()).get(tunnel.name()));
    }

    @Override
    public CompletionStage<?> onRead(final ManagedDevice device, final DeviceView before, final DeviceView after) {
        return after.isReachable()
            ? observe(device.name(), after.network().filter(state -> !OptionalLeaves.isTrue(state.getTunnelsUnknown())))
            : CompletableFuture.completedFuture(null);
    }

    @Override
    public void onRemoved(final String device) {
        observe(device, Optional.empty());
    }

    @Override
    public CompletionStage<?> onHandedOver(final String device) {
        return observe(device, Optional.empty());
    }

    synchronized CompletableFuture<Void> observe(final String device, final Optional<Device> state) {
        pending.put(device, state);
        return schedule();
    }

    /** Completes when a batch that starts after this call has ended. */
    synchronized CompletableFuture<Void> schedule() {
        var batch = nextBatch;
        if (batch == null) {
            batch = CompletableFuture.runAsync(this::runBatch, worker);
            nextBatch = batch;
        }
        return batch;
    }

    @Override
    public void close() {
        worker.shutdown();
    }

    private synchronized Map<String, Optional<Device>> takePending() {
        final var taken = Map.copyOf(pending);
        pending.clear();
        nextBatch = null;
        return taken;
    }

    private void runBatch() {
        final var read = takePending();
        final boolean topologyChanged = followTed();
        read.forEach((name, state) -> state.ifPresentOrElse(
            device -> byDevice.put(name, located(device, updated(byDevice.get(name), device), false)),
            () -> byDevice.remove(name)));
        if (topologyChanged) {
            byDevice.replaceAll((name, tunnels) ->
                states.apply(name).map(device -> located(device, tunnels, true)).orElse(tunnels));
        }
    }

    /** Tells whether nodes have changed, or links have come or gone. Most changes are of bandwidth alone. */
    private boolean followTed() {
        final var before = lastTed;
        lastTed = ted.get();
        if (lastTed == before) {
            return false;
        }
        graph = Suppliers.memoize(graphs::get);
        return !lastTed.nonnullLink().keySet().equals(before.nonnullLink().keySet())
            || !lastTed.nonnullNode().equals(before.nonnullNode());
    }

    private static Map<String, TunnelHistory> updated(final @Nullable Map<String, TunnelHistory> known,
            final Device device) {
        final var readAt = TunnelHistory.readAt(device);
        return device.nonnullTunnel().values().stream().filter(TunnelStateReader::isHead)
            .collect(ImmutableMap.toImmutableMap(Tunnel::getName, tunnel -> {
                if (known == null) {
                    return TunnelHistory.first(tunnel, readAt);
                }
                final var history = known.get(tunnel.getName());
                return history == null ? TunnelHistory.created(tunnel, readAt) : history.after(tunnel, readAt);
            }));
    }

    private Map<String, TunnelHistory> located(final Device device, final Map<String, TunnelHistory> tunnels,
            final boolean topologyChanged) {
        if (tunnels.values().stream().noneMatch(history -> history.needsLocating(topologyChanged))) {
            return tunnels;
        }
        final var network = new NetworkSnapshot(graph.get(), List.of(device));
        final var head = HeadEnd.of(network, new TunnelResolver(network), device);
        return ImmutableMap.copyOf(Maps.transformValues(tunnels,
            history -> history.needsLocating(topologyChanged) ? history.located(head) : history));
    }
}
