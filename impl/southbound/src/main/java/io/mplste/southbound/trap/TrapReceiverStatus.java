/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.trap;

import com.google.common.net.InetAddresses;
import io.mplste.common.concurrent.NamedExecutors;
import io.mplste.common.datastore.OperationalStore;
import io.mplste.common.text.YangTimestamps;
import io.mplste.snmp.DroppedSender;
import io.mplste.snmp.NotificationReceiver;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.yang.types.rev130715.Counter64;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.Devices;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.TrapReceiver;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.TrapReceiverBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.trap.receiver.DroppedSenderBuilder;
import org.opendaylight.yangtools.yang.binding.InstanceIdentifier;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.Uint16;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.snmp4j.smi.OctetString;

/** Keeps this member's entry of {@code trap-receiver} current, and has its dropped senders logged. */
final class TrapReceiverStatus implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(TrapReceiverStatus.class);
    private static final int INTERVAL_SECONDS = 1;

    private final ScheduledExecutorService timer = NamedExecutors.timer("mplste-traps-status");
    private final DroppedSenderLog log = new DroppedSenderLog(sender -> LOG.warn("Dropped a trap from {}", sender));
    private final NotificationReceiver receiver;
    private final OperationalStore store;
    private final TrapReceiver fixed;
    private final InstanceIdentifier<TrapReceiver> path;
    private Optional<List<DroppedSender>> published = Optional.empty();
    private CompletableFuture<Void> write = CompletableFuture.completedFuture(null);
    private boolean closed;

    TrapReceiverStatus(final NotificationReceiver receiver, final OctetString engineId, final String member,
            final OperationalStore store) {
        this.receiver = receiver;
        this.store = store;
        fixed = new TrapReceiverBuilder().setMember(member)
            .setAddress(InetAddresses.toAddrString(receiver.address().getAddress()))
            .setPort(Uint16.valueOf(receiver.address().getPort()))
            .setEngineId(HexFormat.of().formatHex(engineId.getValue())).build();
        path = InstanceIdentifier.create(Devices.class).child(TrapReceiver.class, fixed.key());
        timer.scheduleWithFixedDelay(this::update, 0, INTERVAL_SECONDS, TimeUnit.SECONDS);
    }

    @Override
    public synchronized void close() {
        closed = true;
        timer.shutdownNow();
        store.delete(path);
    }

    private synchronized void update() {
        final var senders = receiver.droppedSenders();
        log.report(senders, Instant.now());
        final boolean outdated = write.isCompletedExceptionally() || !published.equals(Optional.of(senders));
        if (outdated && write.isDone() && !closed) {
            published = Optional.of(senders);
            write = store.put(path, new TrapReceiverBuilder(fixed).setDroppedSender(senders.stream()
                .map(sender -> new DroppedSenderBuilder().setAddress(InetAddresses.toAddrString(sender.address()))
                    .setReason(sender.reason()).setCount(new Counter64(Uint64.valueOf(sender.count())))
                    .setLastDropped(YangTimestamps.of(sender.lastDropped())).build())
                .collect(BindingMap.toMap())).build());
        }
    }
}
