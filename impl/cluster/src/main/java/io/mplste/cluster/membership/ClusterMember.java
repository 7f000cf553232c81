/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cluster.membership;

import static java.util.concurrent.CompletableFuture.completedFuture;

import com.google.common.base.Ticker;
import com.google.common.util.concurrent.Futures;
import com.google.common.util.concurrent.ListenableFuture;
import io.mplste.cluster.ControllerCluster;
import io.mplste.cluster.MessageCodec;
import io.mplste.cluster.RequestChannel;
import io.mplste.cluster.messaging.DatastoreMessageBus;
import io.mplste.cluster.state.ClusterState;
import io.mplste.cluster.state.DatastoreClusterStateStore;
import io.mplste.common.concurrent.ListenerList;
import io.mplste.common.concurrent.NamedExecutors;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.opendaylight.mdsal.singleton.api.ClusterSingletonService;
import org.opendaylight.mdsal.singleton.api.ClusterSingletonServiceProvider;
import org.opendaylight.mdsal.singleton.api.ServiceGroupIdentifier;
import org.opendaylight.yangtools.concepts.Registration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** This controller as a member of a cluster. The leader is the member that runs the cluster singleton "mplste". */
final class ClusterMember implements ControllerCluster, ClusterSingletonService, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(ClusterMember.class);
    private static final Duration TICK_INTERVAL = Duration.ofMillis(250);
    private static final DeviceHost NO_HOST = new DeviceHost() {
        @Override
        public Set<String> names() {
            return Set.of();
        }

        @Override
        public CompletableFuture<?> startOrStop(final String device) {
            return completedFuture(null);
        }
    };

    private final String name;
    private final ScheduledExecutorService thread = NamedExecutors.timer("mplste-cluster");
    private final ListenerList<Runnable> leaderListeners = new ListenerList<>();
    private final MembershipManager membership;
    private final DatastoreMessageBus bus;
    private final List<Registration> registrations;
    private final DeviceReservations reservations;

    private volatile ClusterState state = ClusterState.EMPTY;
    private volatile DeviceHost host = NO_HOST;
    private Optional<Long> announcedTerm = Optional.empty();

    /** The timeout is how long a request waits for its devices to become local. */
    ClusterMember(final String name, final DataBroker broker, final ClusterSingletonServiceProvider singletons,
            final Duration reservationTimeout) {
        this.name = name;
        final var store = new DatastoreClusterStateStore(broker, thread);
        membership = new MembershipManager(name, store, Ticker.systemTicker());
        reservations = new DeviceReservations(membership, () -> host, thread, reservationTimeout);
        bus = new DatastoreMessageBus(name, broker, membership.lease());
        registrations = List.of(store.watch(latest -> state = latest), bus,
            singletons.registerClusterSingletonService(this));
        thread.scheduleWithFixedDelay(this::tick, 0, TICK_INTERVAL.toMillis(), TimeUnit.MILLISECONDS);
    }

    @Override
    public String self() {
        return name;
    }

    @Override
    public boolean isClustered() {
        return true;
    }

    @Override
    public Set<String> members() {
        return state.members().keySet();
    }

    @Override
    public Optional<String> leader() {
        return state.leader().map(member -> member.getName());
    }

    @Override
    public boolean isLocal(final String device) {
        return membership.assigner().isLocal(device);
    }

    @Override
    public boolean isResponsibleFor(final String device) {
        return membership.assigner().isResponsibleFor(device);
    }

    @Override
    public String ownerOf(final String device) {
        return state.preferredOwner(device).map(member -> member.getName()).orElse(name);
    }

    @Override
    public <T> CompletableFuture<T> withLocalDevices(final Collection<String> devices,
            final Supplier<CompletableFuture<T>> work) {
        final var borrowed = isLeader()
            ? devices.stream().filter(device -> !ownerOf(device).equals(name) || devices.size() > 1).toList()
            : List.<String>of();
        return reservations.runWhenLocal(devices, borrowed, work);
    }

    @Override
    public <Q, R> RequestChannel<Q, R> openChannel(final String topic, final MessageCodec<Q> requests,
            final MessageCodec<R> replies, final Function<Q, CompletableFuture<R>> handler) {
        final var served = bus.serve(topic, bytes -> handler.apply(requests.decode(bytes)).thenApply(replies::encode));
        return new RequestChannel<>() {
            @Override
            public CompletableFuture<R> send(final String member, final Q request) {
                final var entry = state.members().get(member);
                return member.equals(name) ? handler.apply(request)
                    : bus.send(member, entry == null ? 0 : entry.getIncarnation(), topic, requests.encode(request))
                        .thenApply(replies::decode);
            }

            @Override
            public void close() {
                served.close();
            }
        };
    }

    @Override
    public Registration registerDeviceHost(final DeviceHost newHost) {
        host = newHost;
        return () -> host = NO_HOST;
    }

    @Override
    public Registration onLeaderChange(final Runnable listener) {
        return leaderListeners.add(listener);
    }

    @Override
    public ServiceGroupIdentifier getIdentifier() {
        return new ServiceGroupIdentifier("mplste");
    }

    @Override
    public void instantiateServiceInstance() {
        thread.execute(() -> membership.setLeader(true));
    }

    @Override
    public ListenableFuture<?> closeServiceInstance() {
        return Futures.submit(() -> membership.setLeader(false), thread.isShutdown() ? Runnable::run : thread);
    }

    @Override
    public void close() {
        registrations.forEach(Registration::close);
        host = NO_HOST;
        CompletableFuture.supplyAsync(membership::leave, thread).thenCompose(left -> left)
            .handle((done, failure) -> null).completeOnTimeout(null, 5, TimeUnit.SECONDS).join();
        thread.shutdownNow();
    }

    @SuppressWarnings("checkstyle:IllegalCatch")
    private void tick() {
        try {
            final var now = state;
            // A member that cannot run devices must not be given any
            if (host != NO_HOST) {
                membership.tick(now, host);
            }
            reservations.startReadyWork();
            bus.failRequestsTo((member, incarnation) -> membership.lease().current().isEmpty()
                || !now.members().containsKey(member)
                || !now.members().get(member).getIncarnation().equals(incarnation));
            final var term = now.leader().map(leader -> leader.getLeadingSince());
            if (!term.equals(announcedTerm)) {
                announcedTerm = term;
                LOG.info("The leader of the cluster is {}", leader().orElse("being chosen"));
                leaderListeners.notifyEach(Runnable::run);
            }
        } catch (RuntimeException e) {
            // An exception would cancel all later ticks
            LOG.error("A round of the cluster failed", e);
        }
    }
}
