/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.fake;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.CompletableFuture.failedFuture;

import com.google.common.collect.ImmutableSet;
import io.mplste.api.ServiceException;
import io.mplste.spi.ConnectionConfig;
import io.mplste.spi.ConnectionStatus;
import io.mplste.spi.DeviceChange;
import io.mplste.spi.DeviceConnection;
import io.mplste.spi.DeviceCredentials;
import io.mplste.spi.DeviceHandler;
import io.mplste.spi.DeviceOwnership;
import io.mplste.spi.DeviceSnapshot;
import io.mplste.spi.DeviceSnapshot.TedState;
import io.mplste.spi.DeviceUnavailableException;
import io.mplste.spi.IntentItemId;
import io.mplste.spi.OwnershipStore;
import io.mplste.spi.ReadScope;
import io.mplste.spi.StateKind;
import io.mplste.spi.SyncTarget;
import java.time.Duration;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.Reachability;
import org.opendaylight.yang.gen.v1.urn.mplste.recording.rev261224.RecordOutput;
import org.opendaylight.yangtools.concepts.Registration;
import org.opendaylight.yangtools.yang.binding.DataObject;
import org.opendaylight.yangtools.yang.common.ErrorTag;

/** The connection to a {@link FakeRouter}. Every read sees all items; its scope decides only about the TED. */
final class FakeConnection implements DeviceConnection {
    private static final AtomicLong TED_VERSIONS = new AtomicLong();

    private final FakeRouter router;
    private final DeviceHandler handler;
    private final Registration notifications;
    private ConnectionConfig config;
    private TedState tedState = TedState.SKIPPED;
    private long tedVersion = TED_VERSIONS.incrementAndGet();
    private volatile boolean closed;

    FakeConnection(final FakeRouter router, final ConnectionConfig config, final DeviceHandler handler) {
        this.router = router;
        this.config = config;
        this.handler = handler;
        notifications = router.subscribe(handler::onChanged);
    }

    @Override
    public synchronized boolean configure(final ConnectionConfig given) {
        final boolean changed = !given.equals(config);
        config = given;
        return changed;
    }

    @Override
    public synchronized CompletableFuture<DeviceSnapshot> read(final ReadScope scope) {
        final var problem = problem();
        if (problem.isPresent()) {
            return failedFuture(
                new DeviceUnavailableException(Reachability.State.Misconfigured, problem.orElseThrow(), null));
        }
        router.recordRead(scope);
        final Map<IntentItemId, DataObject> items;
        try {
            items = router.read();
        } catch (DeviceUnavailableException e) {
            return failedFuture(e);
        }
        readTed(scope);
        return completedFuture(new FakeSnapshot(router.name(), items,
            Optional.of(Duration.ofMillis(7)).filter(any -> scope.whole()), router.restarts(), tedState, tedVersion));
    }

    @Override
    public Optional<DeviceChange> prepare(final SyncTarget target, final DeviceOwnership ownership,
            final OwnershipStore store) {
        return problem().isPresent() ? Optional.empty() : Optional.of(new FakeChange(router,
            () -> problem().or(handler::writeVeto), target, FakeOwnership.from(ownership), store));
    }

    @Override
    public CompletableFuture<RecordOutput> record(final Collection<String> without) {
        return failedFuture(new ServiceException(ErrorTag.OPERATION_NOT_SUPPORTED, "A map has no answers to record"));
    }

    @Override
    public ConnectionStatus status() {
        return new ConnectionStatus(ImmutableSet.of(), OptionalInt.empty(), 0, 0);
    }

    @Override
    public void close() {
        closed = true;
        notifications.close();
    }

    private void readTed(final ReadScope scope) {
        final boolean covered = scope.kinds().contains(StateKind.TED);
        final var before = tedState;
        if (covered || router.tedState() == TedState.UNSUPPORTED) {
            tedState = router.tedState();
        } else if (scope.whole()) {
            tedState = TedState.SKIPPED;
        }
        if (covered || tedState != before) {
            tedVersion = TED_VERSIONS.incrementAndGet();
        }
    }

    private synchronized Optional<String> problem() {
        if (closed) {
            return Optional.of("The connection is closed");
        }
        return config.credentials() instanceof DeviceCredentials.Unavailable unavailable
            ? Optional.of(unavailable.reason()) : Optional.empty();
    }
}
