/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.device;

import static java.util.concurrent.CompletableFuture.completedFuture;

import com.google.common.collect.ImmutableSet;
import io.mplste.common.text.LogSanitizer;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.mib.schema.MibSchema;
import io.mplste.mib.schema.MibTable;
import io.mplste.snmp.Credentials;
import io.mplste.snmp.SessionStatistics;
import io.mplste.snmp.SnmpSession;
import io.mplste.snmp.SnmpTarget;
import io.mplste.southbound.connection.GuardedSession;
import io.mplste.southbound.connection.HostLookup;
import io.mplste.southbound.connection.SnmpConnectionConfig;
import io.mplste.southbound.connection.SnmpDeviceReader;
import io.mplste.spi.ReadScope;
import java.net.InetAddress;
import java.time.Duration;
import java.util.Collection;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.DeviceSettings;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.Reachability.State;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.device.Status;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One device: its session, its reads, and what follows each of them. */
final class PolledDevice implements ManagedDevice {
    private static final Logger LOG = LoggerFactory.getLogger(PolledDevice.class);

    private static final Duration LOOKUP_TIMEOUT = Duration.ofSeconds(5);

    /** A view, and the end of what the listeners do about it. */
    private record Outcome(DeviceView view, CompletableFuture<Void> settled) {
    }

    private final String name;
    private final PollScheduler services;
    private final ReadQueue<Outcome> reads;
    private final PollSchedule schedule;
    private final SnmpDeviceReader reader;
    private final DevicePublisher publisher;
    private final HostLookup host = new HostLookup();
    /** Orders what is published and what listeners hear. Never taken while holding this device's own lock. */
    private final Object announcing = new Object();

    private volatile SnmpConnectionConfig access;
    private volatile DeviceView view;
    private volatile @Nullable SnmpSession session;
    private volatile @Nullable String nodeId;
    private volatile @Nullable Status status;
    private volatile boolean tedSource;
    private volatile boolean stopped;
    private boolean configured;
    private SessionStatistics ofClosedSessions = new SessionStatistics(0, 0);

    /** A device that carries on from the state that another member read last, if one did. */
    PolledDevice(final SnmpConnectionConfig access, final PollScheduler services, final Optional<Device> inherited) {
        this.access = access;
        this.services = services;
        name = access.settings().requireName();
        view = new DeviceView(State.Pending, "", MibSnapshot.empty(services.southbound().codec()), inherited);
        reader = new SnmpDeviceReader(name, services.workers());
        publisher = new DevicePublisher(name, services.store());
        reads = new ReadQueue<>(this::read, services.workers());
        schedule = new PollSchedule(this, () -> request(ReadScope.ROUTINE), services);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public DeviceSettings settings() {
        return access.settings();
    }

    @Override
    public MibSchema schema() {
        return view.mibs().schema();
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
    public Optional<SnmpSession> session() {
        return Optional.ofNullable(session).map(open -> new GuardedSession(open, this::objectionToSet));
    }

    @Override
    public Optional<SnmpTarget> target() {
        return access.target();
    }

    @Override
    public Set<InetAddress> trapSources() {
        return access.traps().sources();
    }

    @Override
    public Optional<Credentials> trapCredentials() {
        return access.traps().credentials();
    }

    @Override
    public CompletableFuture<DeviceView> refresh(final Collection<MibTable> tables) {
        return request(ReadScope.of(tables));
    }

    @Override
    public CompletableFuture<DeviceView> refreshAll() {
        return request(ReadScope.THOROUGH);
    }

    @Override
    public CompletableFuture<DeviceView> refreshTed() {
        return request(ReadScope.ofTed(view.mibs().schema()));
    }

    @Override
    public void setTedSource(final boolean source) {
        final boolean was = tedSource;
        tedSource = source;
        if (source && !was) {
            refreshTed();
        } else if (was && !source) {
            services.workers().execute(this::publish);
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
        synchronized (announcing) {
            final var before = view;
            nodeId = id;
            view = identified(before);
            return view == before ? completedFuture(null) : publish();
        }
    }

    @Override
    public synchronized PollStatistics statistics() {
        final var open = session;
        final var cost = open == null ? ofClosedSessions : ofClosedSessions.plus(open.statistics());
        final var history = reader.history();
        return new PollStatistics(history.polls(), history.failures(), cost.requests(), cost.timeouts(),
            history.duration(), schedule.isOverdue());
    }

    /** Takes on settings and, if they are new, polls with them. */
    void configure(final SnmpConnectionConfig newAccess) {
        synchronized (this) {
            if (configured && access.equals(newAccess)) {
                return;
            }
            if (!configured || !access.target().equals(newAccess.target())) {
                replaceSession(newAccess.target().map(services.southbound().client()::open).orElse(null));
            }
            configured = true;
            access = newAccess;
        }
        publish();
        schedule.start(newAccess.pollInterval());
    }

    /** Reads everything, and waits for all that follows from it. */
    CompletableFuture<DeviceView> pollAndSettle() {
        return reads.submit(ReadScope.WITH_TED).thenCompose(outcome -> outcome.settled.thenApply(done -> outcome.view));
    }

    SnmpConnectionConfig access() {
        return access;
    }

    /** Publishes all of its data again. */
    void republish() {
        publisher.forget();
        publish();
    }

    /** Once this returns, nothing more is published, and no listener hears of this device. */
    void stop() {
        schedule.stop();
        synchronized (announcing) {
            stopped = true;
        }
        replaceSession(null);
    }

    private synchronized void replaceSession(final @Nullable SnmpSession replacement) {
        final var old = session;
        session = replacement;
        if (old != null) {
            ofClosedSessions = ofClosedSessions.plus(old.statistics());
            old.close();
        }
    }

    private Optional<String> objectionToSet() {
        if (!services.cluster().isLocal(name)) {
            return Optional.of("This member no longer has the device");
        }
        return settings().requireMonitorOnly() ? Optional.of("The device is monitor-only") : Optional.empty();
    }

    private CompletableFuture<DeviceView> request(final ReadScope scope) {
        return reads.submit(scope).thenApply(Outcome::view);
    }

    private CompletableFuture<Outcome> read(final ReadScope asked) {
        final SnmpConnectionConfig now;
        final SnmpSession open;
        synchronized (this) {
            now = access;
            open = session;
        }
        final var next = open == null ? completedFuture(reader.failed(view, State.Misconfigured, now.problem()))
            : host.lookUp(open, LOOKUP_TIMEOUT)
                .thenComposeAsync(done -> readFrom(open, now, asked, host.hasMoved(open), true), services.workers());
        // A read that new settings cut short says nothing about the device
        return next.thenComposeAsync(after -> open == session || stopped ? announce(after) : read(asked),
            services.workers());
    }

    private CompletableFuture<DeviceView> readFrom(final SnmpSession open, final SnmpConnectionConfig now, final ReadScope asked,
            final boolean moved, final boolean mayRepeat) {
        if (moved) {
            LOG.info("Device {} has another address now", LogSanitizer.sanitize(name));
            reader.forgetCounters();
        }
        // After an outage or a move nothing that is known can be trusted to be current
        final var scope = view.isReachable() && !moved || asked.ted() ? asked : ReadScope.THOROUGH;
        return reader.read(open, view, now.roots(), scope.selection(tedSource), scope.whole())
            // What two addresses answered must not be published as one router
            .thenCompose(after -> mayRepeat && host.hasMoved(open) ? readFrom(open, now, asked, true, false)
                : completedFuture(after));
    }

    private DeviceView identified(final DeviceView read) {
        return read.withRouterId(
            configuredRouterId().or(() -> Optional.ofNullable(nodeId)).or(read::detectedRouterId).orElse(null));
    }

    private CompletableFuture<Outcome> announce(final DeviceView read) {
        final DeviceView after;
        final DeviceView before;
        final CompletableFuture<Void> published;
        synchronized (announcing) {
            before = view;
            if (stopped) {
                return completedFuture(new Outcome(new DeviceView(State.Misconfigured, "The device has gone",
                    before.mibs(), before.network()), completedFuture(null)));
            }
            after = identified(read);
            view = after;
            published = publish();
        }
        if (before.state() != after.state()) {
            LOG.info("Device {} is {} {}", LogSanitizer.sanitize(name), after.state().getName(), LogSanitizer.sanitize(after.reason()));
        }
        if (after.isReachable()) {
            schedule.onAnswer();
        }
        return published.handleAsync((done, failure) -> {
            synchronized (announcing) {
                return new Outcome(after, stopped ? completedFuture(null)
                    : services.listeners().notifyEachAsync(listener -> listener.onRead(this, before, after)));
            }
        }, services.workers());
    }

    private CompletableFuture<Void> publish() {
        synchronized (announcing) {
            final var warnings = ImmutableSet.<String>builder().addAll(access.warnings());
            host.warning().ifPresent(warnings::add);
            final var open = session;
            final var entry = DeviceStatusEntry.of(this, reader.history(), reader.warnings(), warnings.build(),
                open == null ? OptionalInt.empty() : open.policedRate());
            status = entry.getStatus();
            return stopped ? completedFuture(null) : publisher.publish(view, entry);
        }
    }
}
