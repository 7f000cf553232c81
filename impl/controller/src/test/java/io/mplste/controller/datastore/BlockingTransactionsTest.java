/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.datastore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.google.common.util.concurrent.Futures;
import com.google.common.util.concurrent.SettableFuture;
import io.mplste.common.datastore.ConflictMarkers;
import io.mplste.common.datastore.InMemoryBroker;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.mdsal.common.api.TransactionCommitFailedException;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.Devices;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.DeviceKey;
import org.opendaylight.yang.gen.v1.urn.mplste.transactions.rev261224.Markers;
import org.opendaylight.yangtools.yang.binding.InstanceIdentifier;
import org.opendaylight.yangtools.yang.common.QName;
import org.opendaylight.yangtools.yang.data.spi.node.ImmutableNodes;

class BlockingTransactionsTest {
    private static final InstanceIdentifier<Markers> MARKERS = InstanceIdentifier.create(Markers.class);

    private final InMemoryBroker broker = new InMemoryBroker();
    private final AtomicInteger attempts = new AtomicInteger();

    @Test
    void changeThatCollidesIsMadeAgain() throws IOException {
        broker.beforeNextCommit(() -> {
            final var rival = broker.peer().binding().newWriteOnlyTransaction();
            ConflictMarkers.mark(rival, LogicalDatastoreType.CONFIGURATION, "a");
            Futures.getUnchecked(rival.commit());
        });

        commit();

        assertThat(attempts).hasValue(2);
    }

    @Test
    void interruptDoesNotHideACommitThatLands() throws IOException {
        broker.onNextCommit(commit -> {
            Thread.currentThread().interrupt();
            return Futures.submitAsync(commit::get, CompletableFuture.delayedExecutor(50, TimeUnit.MILLISECONDS));
        });

        try {
            commit();
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }

        assertThat(broker.read(LogicalDatastoreType.CONFIGURATION, MARKERS)).isPresent();
    }

    @Test
    void interruptedWaitWithoutAnAnswerClaimsNothing() {
        broker.onNextCommit(commit -> {
            Thread.currentThread().interrupt();
            return SettableFuture.create();
        });

        final var failure = catchThrowable(this::commit);

        assertThat(Thread.interrupted()).isTrue();
        assertThat(failure).isInstanceOf(UnconfirmedCommitException.class).hasMessageContaining("may have stored");
    }

    @Test
    void timeoutInTheDatastoreClaimsNothing() {
        broker.onNextCommit(commit -> Futures.immediateFailedFuture(
            new TransactionCommitFailedException("commit failed", new TimeoutException("No answer"))));

        assertThatThrownBy(this::commit).isInstanceOf(UnconfirmedCommitException.class);
        assertThat(attempts).hasValue(1);
    }

    @Test
    void changeThatExpiredInTheQueueOfItsShardIsMadeAgain() throws IOException {
        broker.onNextCommit(commit -> Futures.immediateFailedFuture(new TransactionCommitFailedException("canCommit",
            new TimeoutException("Backend timeout in state CAN_COMMIT_PENDING after 15003ms"))));

        commit();

        assertThat(broker.read(LogicalDatastoreType.CONFIGURATION, MARKERS)).isPresent();
    }

    @Test
    void invalidDataIsCertainlyNotStored() {
        final var device = InstanceIdentifier.create(Devices.class).child(Device.class, new DeviceKey("absent"));
        final var host = QName.create(Devices.QNAME, "host");

        assertThatThrownBy(() -> BlockingTransactions.commit(broker.dom(), transaction -> transaction.put(
            LogicalDatastoreType.CONFIGURATION, broker.serializer().toYangInstanceIdentifier(device).node(host),
            ImmutableNodes.leafNode(host, "r1"))))
            .isInstanceOf(IOException.class).isNotInstanceOf(UnconfirmedCommitException.class);
    }

    private void commit() throws IOException {
        BlockingTransactions.commit(broker.dom(), transaction -> {
            attempts.incrementAndGet();
            ConflictMarkers.mark(transaction, LogicalDatastoreType.CONFIGURATION, "a");
        });
    }
}
