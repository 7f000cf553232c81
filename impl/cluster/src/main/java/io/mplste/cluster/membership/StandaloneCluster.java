/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cluster.membership;

import static java.util.concurrent.CompletableFuture.failedFuture;

import com.google.common.collect.Sets;
import io.mplste.api.ServiceException;
import io.mplste.cluster.ControllerCluster;
import io.mplste.cluster.MessageCodec;
import io.mplste.cluster.RequestChannel;
import io.mplste.common.concurrent.ListenerList;
import io.mplste.common.concurrent.NamedExecutors;
import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import org.opendaylight.yangtools.concepts.Registration;
import org.opendaylight.yangtools.yang.common.ErrorTag;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The cluster of a standalone controller: every device is local, and every request is a plain call. It holds no lease,
 * so if another node does join, it stops all devices until it is restarted.
 */
final class StandaloneCluster implements ControllerCluster, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(StandaloneCluster.class);

    private final Supplier<Set<String>> otherNodes;
    private final AtomicReference<Set<String>> joined = new AtomicReference<>(Set.of());
    private final ListenerList<DeviceHost> hosts = new ListenerList<>();
    private final ListenerList<Runnable> leaderListeners = new ListenerList<>();
    private final ScheduledExecutorService timer = NamedExecutors.timer("mplste-cluster");

    /** The supplier is called before every SET, so it must not block. */
    StandaloneCluster(final Supplier<Set<String>> otherNodes) {
        this.otherNodes = otherNodes;
        timer.scheduleWithFixedDelay(this::stopDevicesIfJoined, 1, 1, TimeUnit.SECONDS);
    }

    @Override
    public String self() {
        return "member-1";
    }

    @Override
    public boolean isClustered() {
        return false;
    }

    @Override
    public Set<String> members() {
        return Sets.union(Set.of(self()), joined.get());
    }

    @Override
    public Optional<String> leader() {
        return isAlone() ? Optional.of(self()) : Optional.empty();
    }

    @Override
    public boolean isLocal(final String device) {
        return isAlone();
    }

    @Override
    public boolean isResponsibleFor(final String device) {
        return isAlone();
    }

    @Override
    public String ownerOf(final String device) {
        return self();
    }

    @Override
    public <T> CompletableFuture<T> withLocalDevices(final Collection<String> devices,
            final Supplier<CompletableFuture<T>> work) {
        return isAlone() ? work.get() : failedFuture(new ServiceException(ErrorTag.RESOURCE_DENIED,
            "This controller was started alone, and another has joined it: restart it as a member of the cluster"));
    }

    @Override
    public <Q, R> RequestChannel<Q, R> openChannel(final String topic, final MessageCodec<Q> requests,
            final MessageCodec<R> replies, final Function<Q, CompletableFuture<R>> handler) {
        return new RequestChannel<>() {
            @Override
            public CompletableFuture<R> send(final String member, final Q request) {
                return handler.apply(request);
            }

            @Override
            public void close() {
                // Nothing was registered
            }
        };
    }

    @Override
    public Registration registerDeviceHost(final DeviceHost host) {
        return hosts.add(host);
    }

    @Override
    public Registration onLeaderChange(final Runnable listener) {
        return leaderListeners.add(listener);
    }

    @Override
    public void close() {
        timer.shutdownNow();
    }

    private boolean isAlone() {
        return joined.updateAndGet(seen -> seen.isEmpty() ? otherNodes.get() : seen).isEmpty();
    }

    private void stopDevicesIfJoined() {
        if (!isAlone()) {
            LOG.error("This controller was started alone, and {} joined it. It polls and writes no device until it is"
                + " restarted as a member of the cluster", joined.get());
            hosts.notifyEach(host -> host.names().forEach(host::startOrStop));
            leaderListeners.notifyEach(Runnable::run);
            timer.shutdown();
        }
    }
}
