/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.util.concurrent.AtomicLongMap;
import io.netty.channel.EventLoop;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.snmp4j.PDU;
import org.snmp4j.mp.SnmpConstants;
import org.snmp4j.smi.Counter32;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.VariableBinding;

/** A socket that takes traps and informs, from {@link SnmpClient#listen}. Only accepted informs are acknowledged. */
public final class NotificationReceiver implements AutoCloseable {
    /** Datagrams past this rate are dropped unread, so that a flood cannot starve the polls that share the thread. */
    public static final int MAX_PER_SECOND = 2000;

    private static final int MAX_AWAITING_KEYS = 256;
    private static final Instant BOOTS_EPOCH = Instant.parse("2025-01-01T00:00:00Z");

    private final AtomicLongMap<Reception> counts = AtomicLongMap.create();
    private final Allowance allowance = new Allowance(MAX_PER_SECOND, System::nanoTime);
    private final EventLoop loop;
    private final Workers workers;
    private final Senders senders;
    private final Engine engine;
    private final Consumer<Notification> listener;
    private final CompletableFuture<UdpSocket> socket = new CompletableFuture<>();
    private int awaitingKeys;
    private int reports;

    NotificationReceiver(final EventLoop loop, final Workers workers, final Senders senders,
            final OctetString engineId, final Consumer<Notification> listener) {
        checkArgument(engineId.length() >= 5 && engineId.length() <= 32, "An engine ID has 5 to 32 bytes");
        this.loop = loop;
        this.workers = workers;
        this.senders = senders;
        this.listener = listener;
        // Boots must grow with every start. The seconds on the wall clock do, and need no file.
        final long boots = Duration.between(BOOTS_EPOCH, Instant.now()).toSeconds();
        engine = new Engine(new OctetString(engineId.getValue()), (int) Math.max(1, boots), 0);
    }

    CompletableFuture<NotificationReceiver> bind(final InetSocketAddress address) {
        return UdpSocket.bind(loop, address, this::onDatagram).thenApply(bound -> {
            socket.complete(bound);
            return this;
        });
    }

    /** Where it listens. */
    public InetSocketAddress address() {
        return socket.join().address();
    }

    /** How many datagrams have met this end. */
    public long count(final Reception reception) {
        return counts.get(reception);
    }

    /** Returns once the port is free again. Not to be called from a callback. */
    @Override
    public void close() {
        socket.join().close().awaitUninterruptibly();
        if (!loop.isShuttingDown()) {
            // The kernel's socket outlives the channel until the selector has run once more
            loop.schedule(() -> { }, 1, TimeUnit.MILLISECONDS).awaitUninterruptibly(1, TimeUnit.SECONDS);
        }
    }

    private void onDatagram(final byte[] datagram, final InetSocketAddress source) {
        if (!allowance.take()) {
            counts.incrementAndGet(Reception.OVERLOADED);
            return;
        }
        final Message message;
        try {
            message = Message.decode(datagram);
        } catch (IOException e) {
            counts.incrementAndGet(Reception.MALFORMED);
            return;
        }
        if (message instanceof UsmMessage usm) {
            onUsm(usm, source);
        } else if (message instanceof CommunityMessage v2c) {
            ifKnown(senders.identify(v2c, source), sender -> deliver(sender, v2c.pdu(),
                () -> send(CommunityMessage.encode(v2c.community().getValue(), responseTo(v2c.pdu()), v2c.id()),
                    source)));
        }
    }

    private void onUsm(final UsmMessage message, final InetSocketAddress source) {
        if (message.engine().id().length() == 0) {
            answerDiscovery(message, source);
            return;
        }
        ifKnown(senders.identify(message, source), sender -> {
            if (awaitingKeys >= MAX_AWAITING_KEYS) {
                counts.incrementAndGet(Reception.OVERLOADED);
                return;
            }
            awaitingKeys++;
            workers.localise((Credentials.User) sender.target().credentials(), message.engine().id())
                .thenAcceptAsync(keys -> {
                    awaitingKeys--;
                    authenticate(message, source, sender, keys);
                }, loop);
        });
    }

    private void answerDiscovery(final UsmMessage message, final InetSocketAddress source) {
        if (!senders.isKnownAddress(source.getAddress())) {
            counts.incrementAndGet(Reception.UNKNOWN_SENDER);
        } else if (message.isReportable()) {
            report(message, source, SnmpConstants.usmStatsUnknownEngineIDs, UsmKeys.NONE);
        } else {
            counts.incrementAndGet(Reception.MALFORMED);
        }
    }

    private void authenticate(final UsmMessage message, final InetSocketAddress source, final UdpSession sender,
            final UsmKeys keys) {
        final var stamp = message.engine();
        final boolean toThisEngine = stamp.id().equals(engine.id());
        if (message.level() != SecurityLevel.PLAIN) {
            if (!message.isSignedWith(keys) || sender.engine()
                    .filter(known -> known.id().equals(stamp.id()) && stamp.isBehind(known)).isPresent()) {
                counts.incrementAndGet(Reception.UNAUTHENTICATED);
                return;
            }
            if (toThisEngine && !stamp.isInStepWith(engine)) {
                report(message, source, SnmpConstants.usmStatsNotInTimeWindows, keys);
                return;
            }
        }
        final ScopedPdu scoped;
        try {
            scoped = message.open(keys);
        } catch (IOException e) {
            counts.incrementAndGet(
                message.level() == SecurityLevel.ENCRYPTED ? Reception.UNAUTHENTICATED : Reception.MALFORMED);
            return;
        }
        final var pdu = scoped.pdu();
        if (pdu.type() == PDU.INFORM && !toThisEngine) {
            report(message, source, SnmpConstants.usmStatsUnknownEngineIDs, UsmKeys.NONE);
            return;
        }
        deliver(sender, pdu, () -> send(new UsmEnvelope(engine, message.user(), message.level(), keys).seal(
            message.id(), pdu.id(), new ScopedPdu(scoped.contextEngineId(), scoped.contextName(), responseTo(pdu))),
            source));
    }

    private void deliver(final UdpSession sender, final Pdu pdu, final Runnable acknowledge) {
        final var type = pdu.bindings().stream()
            .filter(binding -> SnmpConstants.snmpTrapOID.equals(binding.getOid()))
            .map(VariableBinding::getVariable).filter(OID.class::isInstance).map(OID.class::cast).findFirst();
        if (type.isEmpty() || pdu.type() != PDU.TRAP && pdu.type() != PDU.INFORM) {
            counts.incrementAndGet(Reception.MALFORMED);
            return;
        }
        counts.incrementAndGet(Reception.ACCEPTED);
        listener.accept(new Notification(sender.target(), type.orElseThrow(), pdu.bindings()));
        if (pdu.type() == PDU.INFORM) {
            acknowledge.run();
        }
    }

    /** Tells the sender of an inform this engine's ID and clock, so that it can try again. */
    private void report(final UsmMessage message, final InetSocketAddress source, final OID counter,
            final UsmKeys keys) {
        final var level = keys == UsmKeys.NONE ? SecurityLevel.PLAIN : SecurityLevel.AUTHENTICATED;
        final var pdu = Pdu.request(PDU.REPORT,
            List.of(new VariableBinding(counter, new Counter32(Integer.toUnsignedLong(++reports)))));
        send(new UsmEnvelope(engine, message.user(), level, keys)
            .seal(message.id(), requestIdOf(message, keys), new ScopedPdu(engine.id(), new OctetString(), pdu)),
            source);
    }

    private static int requestIdOf(final UsmMessage message, final UsmKeys keys) {
        try {
            return message.open(keys).pdu().id();
        } catch (IOException e) {
            // RFC 3412 section 7.1: zero where the request cannot be read
            return 0;
        }
    }

    private void ifKnown(final Senders.Verdict verdict, final Consumer<UdpSession> action) {
        if (verdict instanceof Senders.Known known) {
            action.accept(known.session());
        } else if (verdict instanceof Senders.Refused refused) {
            counts.incrementAndGet(refused.reason());
        }
    }

    private static Pdu responseTo(final Pdu inform) {
        return Pdu.request(PDU.RESPONSE, inform.bindings());
    }

    private void send(final byte[] datagram, final InetSocketAddress destination) {
        socket.thenAccept(bound -> bound.send(datagram, destination));
    }
}
