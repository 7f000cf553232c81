/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Maps;
import com.google.common.collect.SetMultimap;
import com.google.common.util.concurrent.AtomicLongMap;
import io.mplste.snmp.message.CommunityMessage;
import io.mplste.snmp.message.ScopedPdu;
import io.mplste.snmp.message.SnmpMessage;
import io.mplste.snmp.message.SnmpPdu;
import io.mplste.snmp.transport.HostNameResolver;
import io.mplste.snmp.transport.UdpSocket;
import io.mplste.snmp.trap.DropReason;
import io.mplste.snmp.trap.DroppedSenderTable;
import io.mplste.snmp.trap.TrapRateLimiter;
import io.mplste.snmp.trap.TrapSender;
import io.mplste.snmp.trap.TrapSourceResolver;
import io.mplste.snmp.usm.UsmEngineState;
import io.mplste.snmp.usm.UsmKeys;
import io.mplste.snmp.usm.UsmMessage;
import io.mplste.snmp.usm.UsmMessageEncoder;
import io.mplste.snmp.usm.UsmSecurityLevel;
import io.netty.channel.EventLoop;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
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
    /** The most targets to which one notification is credited, so that one datagram cannot have a network read. */
    public static final int MAX_FITTING = 256;

    private static final int MAX_AWAITING_KEYS = 256;
    private static final Instant BOOTS_EPOCH = Instant.parse("2025-01-01T00:00:00Z");

    private final AtomicLongMap<Reception> counts = AtomicLongMap.create();
    private final TrapRateLimiter allowance = new TrapRateLimiter(MAX_PER_SECOND, System::nanoTime);
    private final DroppedSenderTable dropped = new DroppedSenderTable(InstantSource.system());
    private final EventLoop loop;
    private final HostNameResolver workers;
    private final TrapSourceResolver senders;
    private final UsmEngineState engine;
    private final Set<OctetString> formerEngineIds;
    private final Consumer<Notification> listener;
    private final CompletableFuture<UdpSocket> socket = new CompletableFuture<>();
    private int awaitingKeys;
    private int reports;

    NotificationReceiver(final EventLoop loop, final HostNameResolver workers, final TrapSourceResolver senders,
            final OctetString engineId, final Collection<OctetString> formerEngineIds,
            final Consumer<Notification> listener) {
        checkArgument(engineId.length() >= 5 && engineId.length() <= 32, "An engine ID has 5 to 32 bytes");
        this.loop = loop;
        this.workers = workers;
        this.senders = senders;
        this.formerEngineIds = Set.copyOf(formerEngineIds);
        this.listener = listener;
        // Boots must grow with every start. The seconds on the wall clock do, and need no file.
        final long boots = Duration.between(BOOTS_EPOCH, Instant.now()).toSeconds();
        engine = new UsmEngineState(new OctetString(engineId.getValue()), (int) Math.max(1, boots), 0);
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

    /** The latest 100 addresses from which a datagram was dropped within the last day, the most recent last. */
    public List<DroppedSender> droppedSenders() {
        return dropped.list();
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

    void onDatagram(final byte[] datagram, final InetSocketAddress source) {
        if (!allowance.tryAcquire()) {
            drop(source, DropReason.TOO_FAST);
            return;
        }
        final SnmpMessage message;
        try {
            message = SnmpMessage.decode(datagram);
        } catch (IOException e) {
            drop(source, DropReason.UNREADABLE);
            return;
        }
        if (message instanceof UsmMessage usm) {
            onUsm(usm, source);
        } else if (message instanceof CommunityMessage community) {
            onCommunity(community, source);
        }
    }

    private void onCommunity(final CommunityMessage message, final InetSocketAddress source) {
        final var candidates = senders.candidates(source);
        final var matching = TrapSourceResolver.withCommunity(candidates, message);
        if (matching.isEmpty()) {
            drop(source, candidates.isEmpty() ? DropReason.UNKNOWN_ADDRESS : DropReason.WRONG_COMMUNITY);
        } else {
            deliver(matching, message.pdu(), source,
                response -> CommunityMessage.encode(message.community().getValue(), response, message.id()));
        }
    }

    private void onUsm(final UsmMessage message, final InetSocketAddress source) {
        if (message.engine().id().length() == 0) {
            answerDiscovery(message, source);
            return;
        }
        final var candidates = senders.candidates(message, source);
        final var users = TrapSourceResolver.byUser(candidates, message);
        final int count = users.keySet().size();
        if (count == 0) {
            drop(source, candidates.isEmpty() ? DropReason.UNKNOWN_ADDRESS : DropReason.WRONG_USER);
        } else if (count > MAX_FITTING) {
            drop(source, DropReason.TOO_MANY_DEVICES);
        } else if (awaitingKeys >= MAX_AWAITING_KEYS) {
            drop(source, DropReason.KEYS_BUSY);
        } else {
            awaitingKeys += count;
            final var keys = Maps.toMap(users.keySet(), user -> workers.localize(user, message.engine().id()));
            // A task of the loop has its failure logged, where a stage of the future would keep it to itself
            CompletableFuture.allOf(keys.values().toArray(CompletableFuture<?>[]::new))
                .whenComplete((done, failure) -> loop.execute(() -> {
                    awaitingKeys -= count;
                    authenticate(message, source, users, user -> keys.get(user).join());
                }));
        }
    }

    private void answerDiscovery(final UsmMessage message, final InetSocketAddress source) {
        if (!senders.isKnown(source.getAddress())) {
            drop(source, DropReason.UNKNOWN_ADDRESS);
        } else if (message.isReportable()) {
            report(message, source, SnmpConstants.usmStatsUnknownEngineIDs, UsmKeys.NONE);
        } else {
            drop(source, DropReason.UNREADABLE);
        }
    }

    /** Devices at one address may have users of one name with different passwords, so each user is tried. */
    private void authenticate(final UsmMessage message, final InetSocketAddress source,
            final SetMultimap<Credentials.User, TrapSender> users, final Function<Credentials.User, UsmKeys> keysOf) {
        final boolean plain = message.level() == UsmSecurityLevel.PLAIN;
        var failure = DropReason.WRONG_DIGEST;
        for (var user : users.keySet()) {
            final var keys = keysOf.apply(user);
            if (!plain && !message.isSignedWith(keys)) {
                continue;
            }
            if (!plain && isAddressedHere(message) && !message.engine().isSynchronizedWith(engineFor(message))) {
                report(message, source, SnmpConstants.usmStatsNotInTimeWindows, keys);
                return;
            }
            try {
                onAuthentic(message, source, message.scopedPdu(keys), keys, List.copyOf(users.get(user)));
                return;
            } catch (IOException e) {
                failure = message.level() == UsmSecurityLevel.ENCRYPTED ? DropReason.WRONG_PRIVACY : DropReason.UNREADABLE;
            }
        }
        drop(source, failure);
    }

    private void onAuthentic(final UsmMessage message, final InetSocketAddress source, final ScopedPdu scoped,
            final UsmKeys keys, final List<TrapSender> matching) {
        final var pdu = scoped.pdu();
        if (pdu.type() == PDU.INFORM && !isAddressedHere(message)) {
            drop(source, DropReason.WRONG_ENGINE);
            report(message, source, SnmpConstants.usmStatsUnknownEngineIDs, UsmKeys.NONE);
        } else if (message.level() != UsmSecurityLevel.PLAIN && isOld(message.engine(), matching) && !isRestart(pdu)) {
            drop(source, DropReason.OLD_CLOCK);
        } else {
            deliver(matching, pdu, source, response ->
                new UsmMessageEncoder(engineFor(message), message.user(), message.level(), keys).encode(message.id(), pdu.id(),
                    new ScopedPdu(scoped.contextEngineId(), scoped.contextName(), response)));
        }
    }

    /** Whether the clock is behind for every sender that knows this engine. */
    private static boolean isOld(final UsmEngineState stamp, final List<TrapSender> matching) {
        final var known = matching.stream().flatMap(sender -> sender.engine().stream())
            .filter(seen -> seen.id().equals(stamp.id())).toList();
        return !known.isEmpty() && known.stream().allMatch(stamp::isBehind);
    }

    /** Some agents forget their boots when they restart, so these two are taken whatever their clock says. */
    private static boolean isRestart(final SnmpPdu pdu) {
        return typeOf(pdu).filter(type -> type.equals(SnmpConstants.coldStart) || type.equals(SnmpConstants.warmStart))
            .isPresent();
    }

    private static Optional<OID> typeOf(final SnmpPdu pdu) {
        return pdu.valueOf(SnmpConstants.snmpTrapOID, OID.class);
    }

    private void deliver(final List<TrapSender> matching, final SnmpPdu pdu, final InetSocketAddress source,
            final Function<SnmpPdu, byte[]> encoder) {
        final var type = typeOf(pdu);
        if (type.isEmpty() || pdu.type() != PDU.TRAP && pdu.type() != PDU.INFORM) {
            drop(source, DropReason.UNREADABLE);
            return;
        }
        final var credited = senders.byAgentAddress(matching, pdu);
        if (credited.size() > MAX_FITTING) {
            drop(source, DropReason.TOO_MANY_DEVICES);
            return;
        }
        final var bindings = List.copyOf(pdu.bindings());
        credited.forEach(sender -> listener.accept(new Notification(sender.target(), type.orElseThrow(), bindings)));
        counts.incrementAndGet(Reception.ACCEPTED);
        if (pdu.type() == PDU.INFORM) {
            send(encoder.apply(SnmpPdu.request(PDU.RESPONSE, bindings)), source);
        }
    }

    private void drop(final InetSocketAddress source, final DropReason reason) {
        dropped.add(source.getAddress(), reason);
        counts.incrementAndGet(reason.reception());
    }

    private boolean isAddressedHere(final UsmMessage message) {
        return message.engine().id().equals(engineFor(message).id());
    }

    /** This receiver's engine, under the former ID if the message uses one. */
    private UsmEngineState engineFor(final UsmMessage message) {
        final var id = message.engine().id();
        return formerEngineIds.contains(id) ? new UsmEngineState(id, engine.boots(), engine.now()) : engine;
    }

    /** Tells the sender of an inform this engine's ID and clock, so that it can try again. */
    private void report(final UsmMessage message, final InetSocketAddress source, final OID counter,
            final UsmKeys keys) {
        final var level = keys == UsmKeys.NONE ? UsmSecurityLevel.PLAIN : UsmSecurityLevel.AUTHENTICATED;
        final var own = engineFor(message);
        final var pdu = SnmpPdu.request(PDU.REPORT,
            List.of(new VariableBinding(counter, new Counter32(Integer.toUnsignedLong(++reports)))));
        send(new UsmMessageEncoder(own, message.user(), level, keys)
            .encode(message.id(), requestIdOf(message, keys), new ScopedPdu(own.id(), new OctetString(), pdu)), source);
    }

    private static int requestIdOf(final UsmMessage message, final UsmKeys keys) {
        try {
            return message.scopedPdu(keys).pdu().id();
        } catch (IOException e) {
            // RFC 3412 section 7.1: zero where the request cannot be read
            return 0;
        }
    }

    private void send(final byte[] datagram, final InetSocketAddress destination) {
        socket.thenAccept(bound -> bound.send(datagram, destination));
    }
}
