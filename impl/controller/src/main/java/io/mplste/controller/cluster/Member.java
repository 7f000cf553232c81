/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.cluster;

import static java.util.concurrent.CompletableFuture.completedFuture;

import com.google.common.base.Ticker;
import com.google.common.util.concurrent.ListenableFuture;
import io.mplste.controller.support.Listeners;
import io.mplste.controller.support.Workers;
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

/** This controller as one member of a cluster. Its leader is the holder of one of OpenDaylight's cluster singletons. */
final class Member implements Cluster, ClusterSingletonService, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Member.class);
    private static final Duration ROUND = Duration.ofMillis(250);
    private static final Tenant NOBODY = new Tenant() {
        @Override
        public Set<String> names() {
            return Set.of();
        }

        @Override
        public CompletableFuture<?> follow(final String device) {
            return completedFuture(null);
        }
    };

    private final String name;
    private final ScheduledExecutorService thread = Workers.timer("mplste-cluster");
    private final Listeners<Runnable> leaderListeners = new Listeners<>();
    private final Steward steward;
    private final Mailbox mailbox;
    private final List<Registration> registrations;
    private final DeviceLoans loans;

    private volatile Roster roster = Roster.EMPTY;
    private volatile Tenant tenant = NOBODY;
    private Optional<Long> announcedTerm = Optional.empty();

    /** The limit is how long a request waits for its devices to come to this member. */
    Member(final String name, final DataBroker broker, final ClusterSingletonServiceProvider singletons,
            final Duration holdLimit) {
        this.name = name;
        final var records = new DatastoreRecords(broker, thread);
        steward = new Steward(name, records, Ticker.systemTicker());
        loans = new DeviceLoans(steward, () -> tenant, thread, holdLimit);
        mailbox = new Mailbox(name, broker, steward.lease());
        registrations = List.of(records.watch(latest -> roster = latest), mailbox,
            singletons.registerClusterSingletonService(this));
        thread.scheduleWithFixedDelay(this::round, 0, ROUND.toMillis(), TimeUnit.MILLISECONDS);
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
        return roster.members().keySet();
    }

    @Override
    public Optional<String> leader() {
        return roster.leader().map(member -> member.getName());
    }

    @Override
    public boolean isLocal(final String device) {
        return steward.custody().holds(device);
    }

    @Override
    public boolean answersFor(final String device) {
        return steward.custody().answersFor(device);
    }

    @Override
    public String memberOf(final String device) {
        return roster.home(device).map(member -> member.getName()).orElse(name);
    }

    @Override
    public <T> CompletableFuture<T> holding(final Collection<String> devices,
            final Supplier<CompletableFuture<T>> work) {
        final var borrowed = isLeader()
            ? devices.stream().filter(device -> !memberOf(device).equals(name) || devices.size() > 1).toList()
            : List.<String>of();
        return loans.hold(devices, borrowed, work);
    }

    @Override
    public <Q, R> Channel<Q, R> open(final String topic, final Codec<Q> requests, final Codec<R> replies,
            final Function<Q, CompletableFuture<R>> handler) {
        final var served =
            mailbox.serve(topic, bytes -> handler.apply(requests.decode(bytes)).thenApply(replies::encode));
        return new Channel<>() {
            @Override
            public CompletableFuture<R> ask(final String member, final Q request) {
                final var entry = roster.members().get(member);
                return member.equals(name) ? handler.apply(request)
                    : mailbox.ask(member, entry == null ? 0 : entry.getIncarnation(), topic, requests.encode(request))
                        .thenApply(replies::decode);
            }

            @Override
            public void close() {
                served.close();
            }
        };
    }

    @Override
    public Registration host(final Tenant newTenant) {
        tenant = newTenant;
        return () -> tenant = NOBODY;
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
        thread.execute(() -> steward.lead(true));
    }

    @Override
    public ListenableFuture<?> closeServiceInstance() {
        return com.google.common.util.concurrent.Futures.submit(() -> steward.lead(false),
            thread.isShutdown() ? Runnable::run : thread);
    }

    @Override
    public void close() {
        registrations.forEach(Registration::close);
        tenant = NOBODY;
        CompletableFuture.supplyAsync(steward::resign, thread).thenCompose(resigned -> resigned)
            .handle((done, failure) -> null).completeOnTimeout(null, 5, TimeUnit.SECONDS).join();
        thread.shutdownNow();
    }

    @SuppressWarnings("checkstyle:IllegalCatch")
    private void round() {
        try {
            final var now = roster;
            // A member that cannot run devices must not be given any
            if (tenant != NOBODY) {
                steward.round(now, tenant);
            }
            loans.endWaits();
            mailbox.giveUp((member, incarnation) -> steward.lease().current().isEmpty()
                || !now.members().containsKey(member)
                || !now.members().get(member).getIncarnation().equals(incarnation));
            final var term = now.leader().map(leader -> leader.getLeadingSince());
            if (!term.equals(announcedTerm)) {
                announcedTerm = term;
                LOG.info("The leader of the cluster is {}", leader().orElse("being chosen"));
                leaderListeners.tell(Runnable::run);
            }
        } catch (RuntimeException e) {
            // An exception would end the rounds for good
            LOG.error("A round of the cluster failed", e);
        }
    }
}
