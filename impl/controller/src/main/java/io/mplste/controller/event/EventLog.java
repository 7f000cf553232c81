/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.event;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static org.opendaylight.mdsal.common.api.LogicalDatastoreType.OPERATIONAL;

import io.mplste.common.concurrent.CompletableFutures;
import io.mplste.common.concurrent.NamedExecutors;
import io.mplste.common.text.YangTimestamps;
import io.mplste.controller.datastore.BlockingTransactions;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import org.opendaylight.mdsal.binding.dom.codec.api.BindingNormalizedNodeSerializer;
import org.opendaylight.mdsal.dom.api.DOMDataBroker;
import org.opendaylight.mdsal.dom.api.DOMDataTreeReadWriteTransaction;
import org.opendaylight.yang.gen.v1.urn.mplste.events.rev261220.Events;
import org.opendaylight.yang.gen.v1.urn.mplste.events.rev261220.events.Event;
import org.opendaylight.yang.gen.v1.urn.mplste.events.rev261220.events.EventBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.events.rev261220.events.EventKey;
import org.opendaylight.yangtools.yang.binding.InstanceIdentifier;
import org.opendaylight.yangtools.yang.common.QName;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;
import org.opendaylight.yangtools.yang.data.spi.node.ImmutableNodes;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Numbers events and keeps the latest in the datastore, which gives a whole cluster one sequence. */
final class EventLog implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(EventLog.class);
    private static final int HISTORY = 1000;
    private static final int MAX_WAITING = 100_000;
    private static final YangInstanceIdentifier LAST =
        YangInstanceIdentifier.of(Events.QNAME, QName.create(Events.QNAME, "last-sequence"));

    private final DOMDataBroker broker;
    private final BindingNormalizedNodeSerializer serializer;
    private final ExecutorService writer = NamedExecutors.serial("mplste-event-log");
    private final BlockingQueue<EventBuilder> waiting = new LinkedBlockingQueue<>(MAX_WAITING);

    EventLog(final DOMDataBroker broker, final BindingNormalizedNodeSerializer serializer) {
        this.broker = broker;
        this.serializer = serializer;
    }

    /** Completes once the events can be read. */
    CompletableFuture<Void> append(final List<DetectedChange> detected) {
        if (detected.isEmpty()) {
            return completedFuture(null);
        }
        final var time = YangTimestamps.of(Instant.now());
        final long dropped = detected.stream()
            .map(change -> new EventBuilder().setTime(time).setSubject(change.subject()).setDevice(change.device())
                .setName(change.name()).setChange(change.change()).setDetail(change.detail()))
            .filter(event -> !waiting.offer(event)).count();
        if (dropped > 0) {
            LOG.warn("{} events are lost, since {} wait for the datastore already", dropped, MAX_WAITING);
        }
        return CompletableFuture.runAsync(this::drain, writer);
    }

    @Override
    public void close() {
        writer.shutdownNow();
    }

    private void drain() {
        final var batch = new ArrayList<EventBuilder>();
        while (waiting.drainTo(batch, HISTORY) > 0) {
            try {
                BlockingTransactions.commit(broker, transaction -> write(transaction, batch));
            } catch (IOException e) {
                LOG.warn("{} events may be lost", batch.size(), e);
            }
            batch.clear();
        }
    }

    private void write(final DOMDataTreeReadWriteTransaction transaction, final List<EventBuilder> batch) {
        long last = CompletableFutures.toCompletable(transaction.read(OPERATIONAL, LAST)).join()
            .map(leaf -> ((Uint64) leaf.body()).longValue()).orElse(0L);
        for (var event : batch) {
            last++;
            final var node = serializer.toNormalizedDataObject(path(last), event.withKey(key(last)).build());
            transaction.put(OPERATIONAL, node.path(), node.node());
            if (last > HISTORY) {
                transaction.delete(OPERATIONAL, serializer.toYangInstanceIdentifier(path(last - HISTORY)));
            }
        }
        transaction.put(OPERATIONAL, LAST,
            ImmutableNodes.leafNode(LAST.getLastPathArgument().getNodeType(), Uint64.valueOf(last)));
    }

    private static EventKey key(final long number) {
        return new EventKey(Uint64.valueOf(number));
    }

    private static InstanceIdentifier<Event> path(final long number) {
        return InstanceIdentifier.create(Events.class).child(Event.class, key(number));
    }
}
