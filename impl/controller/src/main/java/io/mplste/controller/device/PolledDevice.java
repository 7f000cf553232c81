/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.device;

import static java.util.concurrent.CompletableFuture.completedFuture;

import io.mplste.common.concurrent.CompletableFutures;
import io.mplste.common.text.LogSanitizer;
import io.mplste.spi.ConnectionConfig;
import io.mplste.spi.DeviceConnection;
import io.mplste.spi.DeviceHandler;
import io.mplste.spi.DeviceSnapshot;
import io.mplste.spi.DeviceUnavailableException;
import io.mplste.spi.ReadScope;
import io.mplste.spi.Southbound;
import io.mplste.spi.StateKind;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.DeviceSettings;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.Reachability.State;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.device.Status;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A device that this member polls: its connection, its reads, and what follows each of them. */
final class PolledDevice implements ManagedDevice, DeviceHandler {
    private static final Logger LOG = LoggerFactory.getLogger(PolledDevice.class);

    /** What a device needs of the inventory that it is in. */
    interface Owner {
        /** Whether this member may poll and write the device at this instant. */
        boolean isLocal(String device);

        /** See {@link DeviceHandler#onChanged}. */
        void onChanged(String device, StateKind kind);

        /** See {@link DeviceListener#onRead}. */
        CompletableFuture<Void> onRead(ManagedDevice device, DeviceView before, DeviceView after);
    }

    /** A view, and the end of what the listeners do about it. */
    private record ReadResult(DeviceView view, CompletableFuture<Void> listenersDone) {
    }

    private final String name;
    private final Owner owner;
    private final Executor workers;
    private final DeviceConnection connection;
    private final DevicePublisher publisher;
    private final ReadQueue<ReadResult> reads;
    private final PollSchedule schedule;
    /** Orders what is published and what listeners hear. */
    private final Object publishing = new Object();
    /** The polls on request that have not ended. Until they have, it is open whether the device is a TED source. */
    private final AtomicInteger requestedPolls = new AtomicInteger();

    private volatile ConnectionConfig config;
    private volatile DeviceView view;
    private volatile PollHistory history = PollHistory.NONE;
    private volatile @Nullable String nodeId;
    private volatile @Nullable Status status;
    private volatile boolean tedSource;
    private volatile boolean stopped;

    /** A device that carries on from the state that another member read last, if one did. */
    PolledDevice(final ConnectionConfig config, final Optional<Device> inherited, final Owner owner,
            final Southbound southbound, final PollScheduler scheduler, final DevicePublisher publisher) {
        this.config = config;
        this.owner = owner;
        this.publisher = publisher;
        name = config.settings().requireName();
        workers = scheduler.workers();
        view = new DeviceView(State.Pending, "", Optional.empty(), inherited);
        reads = new ReadQueue<>(this::read, workers);
        schedule = new PollSchedule(this, () -> refresh(ReadScope.ROUTINE), scheduler);
        connection = southbound.connect(config, this, workers);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public DeviceSettings settings() {
        return config.settings();
    }

    @Override
    public Optional<Device> network() {
        return view.network();
    }

    @Override
    public Optional<Status> status() {
        return Optional.ofNullable(status);
    }

    @Override
    public DeviceView view() {
        return view;
    }

    @Override
    public DeviceConnection connection() {
        return connection;
    }

    @Override
    public CompletableFuture<DeviceView> refresh(final ReadScope scope) {
        return reads.submit(scope).thenApply(ReadResult::view);
    }

    @Override
    public CompletableFuture<DeviceView> poll() {
        requestedPolls.incrementAndGet();
        return reads.submit(ReadScope.WITH_TED)
            .thenCompose(result -> result.listenersDone.thenApply(done -> result.view))
            .whenComplete((done, failure) -> requestedPolls.decrementAndGet());
    }

    @Override
    public void setTedSource(final boolean source) {
        final boolean was = tedSource;
        tedSource = source;
        if (source && !was) {
            refresh(ReadScope.of(StateKind.TED));
        } else if (was && !source) {
            workers.execute(this::publish);
        }
    }

    @Override
    public boolean isTedSource() {
        return tedSource;
    }

    @Override
    public CompletableFuture<Void> setNodeId(final @Nullable String id) {
        if (Objects.equals(nodeId, id)) {
            return completedFuture(null);
        }
        synchronized (publishing) {
            final var before = view;
            nodeId = id;
            view = withRouterId(before);
            return view == before ? completedFuture(null) : publish();
        }
    }

    @Override
    public PollStatistics statistics() {
        final var cost = connection.status();
        final var polls = history;
        return new PollStatistics(polls.polls(), polls.failures(), cost.requests(), cost.timeouts(), polls.duration(),
            schedule.isOverdue());
    }

    @Override
    public void onChanged(final StateKind kind) {
        owner.onChanged(name, kind);
    }

    @Override
    public Optional<String> writeVeto() {
        if (!owner.isLocal(name)) {
            return Optional.of("This member no longer has the device");
        }
        return settings().requireMonitorOnly() ? Optional.of("The device is monitor-only") : Optional.empty();
    }

    /** Publishes its status, and polls now and at each interval. */
    void start() {
        publish();
        schedule.start(Duration.ofSeconds(settings().requirePollInterval().toJava()));
    }

    /** Takes on settings and, if they are new, polls with them. */
    void configure(final ConnectionConfig newConfig) {
        config = newConfig;
        if (connection.configure(newConfig)) {
            start();
        }
    }

    ConnectionConfig config() {
        return config;
    }

    /** Publishes all of its data again. */
    void republish() {
        publisher.forget();
        publish();
    }

    /** Once this returns, nothing more is published, and no listener hears of this device. */
    void stop() {
        schedule.stop();
        synchronized (publishing) {
            stopped = true;
        }
        connection.close();
    }

    private CompletableFuture<ReadResult> read(final ReadScope asked) {
        final boolean ted = requestedPolls.get() > 0 || tedSource
            || asked.whole() && asked.kinds().contains(StateKind.TED);
        // After an outage nothing that is known can be trusted to be current
        final var needed = view.isReachable() ? asked : ReadScope.THOROUGH;
        return connection.read(needed.whole() ? needed.asPoll(ted) : needed)
            .handle((snapshot, failure) -> failure == null ? succeeded(snapshot) : failed(failure))
            .thenComposeAsync(this::publishRead, workers);
    }

    private DeviceView succeeded(final DeviceSnapshot snapshot) {
        history = snapshot.pollDuration().map(history::succeeded).orElse(history);
        return new DeviceView(State.Reachable, "", Optional.of(snapshot), Optional.of(snapshot.state()));
    }

    private DeviceView failed(final Throwable failure) {
        history = history.failed();
        final var cause = CompletableFutures.cause(failure);
        if (cause instanceof DeviceUnavailableException unavailable) {
            return view.stale(unavailable.state(), String.valueOf(unavailable.getMessage()));
        }
        LOG.error("Could not read {}", LogSanitizer.sanitize(name), failure);
        return view.stale(State.Unreachable, "The controller failed: " + cause);
    }

    private DeviceView withRouterId(final DeviceView read) {
        return read.withRouterId(
            configuredRouterId().or(() -> Optional.ofNullable(nodeId)).or(read::detectedRouterId).orElse(null));
    }

    private CompletableFuture<ReadResult> publishRead(final DeviceView read) {
        final DeviceView after;
        final DeviceView before;
        final CompletableFuture<Void> published;
        synchronized (publishing) {
            before = view;
            if (stopped) {
                return completedFuture(new ReadResult(new DeviceView(State.Misconfigured, "The device has gone",
                    before.snapshot(), before.network()), completedFuture(null)));
            }
            after = withRouterId(read);
            view = after;
            published = publish();
        }
        if (before.state() != after.state()) {
            LOG.info("Device {} is {} {}", LogSanitizer.sanitize(name), after.state().getName(),
                LogSanitizer.sanitize(after.reason()));
        }
        if (after.isReachable()) {
            schedule.onAnswer();
        }
        return published.handleAsync((done, failure) -> {
            synchronized (publishing) {
                return new ReadResult(after, stopped ? completedFuture(null) : owner.onRead(this, before, after));
            }
        }, workers);
    }

    private CompletableFuture<Void> publish() {
        synchronized (publishing) {
            final var entry = DeviceStatusEntry.of(this, history, connection.status());
            status = entry.getStatus();
            return stopped ? completedFuture(null) : publisher.publish(view, entry);
        }
    }
}
