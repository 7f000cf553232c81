/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp.trap;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Maps;
import com.google.common.collect.SetMultimap;
import com.google.common.util.concurrent.AtomicLongMap;
import io.mplste.snmp.Credentials;
import io.mplste.snmp.DroppedSender;
import io.mplste.snmp.Notification;
import io.mplste.snmp.NotificationReceiver;
import io.mplste.snmp.Reception;
import io.mplste.snmp.message.CommunityMessage;
import io.mplste.snmp.message.ScopedPdu;
import io.mplste.snmp.message.SnmpMessage;
import io.mplste.snmp.message.SnmpPdu;
import io.mplste.snmp.session.MessageDecoder;
import io.mplste.snmp.usm.UsmEngineState;
import io.mplste.snmp.usm.UsmKeyCache;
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
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.snmp4j.PDU;
import org.snmp4j.mp.SnmpConstants;
import org.snmp4j.smi.Counter32;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.VariableBinding;

/**
 * Decodes, authenticates and delivers traps and informs, and acknowledges the informs that it accepts. Confined to the
 * event loop, except for the statistics.
 */
public final class TrapProcessor {
    private static final int MAX_AWAITING_KEYS = 256;
    private static final Instant BOOTS_EPOCH = Instant.parse("2025-01-01T00:00:00Z");

    private final AtomicLongMap<Reception> counts = AtomicLongMap.create();
    private final TrapRateLimiter rateLimiter =
        new TrapRateLimiter(NotificationReceiver.MAX_PER_SECOND, System::nanoTime);
    private final DroppedSenderTable dropped = new DroppedSenderTable(InstantSource.system());
    private final EventLoop loop;
    private final UsmKeyCache keyCache;
    private final TrapSourceResolver senders;
    private final UsmEngineState engine;
    private final Set<OctetString> formerEngineIds;
    private final Consumer<Notification> listener;
    private final BiConsumer<byte[], InetSocketAddress> replySender;
    private int awaitingKeys;
    private int reports;

    public TrapProcessor(final EventLoop loop, final UsmKeyCache keyCache, final TrapSourceResolver senders,
            final OctetString engineId, final Collection<OctetString> formerEngineIds,
            final Consumer<Notification> listener, final BiConsumer<byte[], InetSocketAddress> replySender) {
        checkArgument(engineId.length() >= 5 && engineId.length() <= 32, "An engine ID has 5 to 32 bytes");
        this.loop = loop;
        this.keyCache = keyCache;
        this.senders = senders;
        this.formerEngineIds = Set.copyOf(formerEngineIds);
        this.listener = listener;
        this.replySender = replySender;
        // Boots must grow with every start. The seconds on the wall clock do, and need no file.
        final long boots = Duration.between(BOOTS_EPOCH, Instant.now()).toSeconds();
        engine = new UsmEngineState(new OctetString(engineId.getValue()), (int) Math.max(1, boots), 0);
    }

    public long count(final Reception reception) {
        return counts.get(reception);
    }

    public List<DroppedSender> droppedSenders() {
        return dropped.list();
    }

    public void onDatagram(final byte[] datagram, final InetSocketAddress source) {
        if (!rateLimiter.tryAcquire()) {
            drop(source, DropReason.TOO_FAST);
            return;
        }
        final SnmpMessage message;
        try {
            message = MessageDecoder.decode(datagram);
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
        final var matching = senders.withCommunity(candidates, message);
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
        } else if (count > NotificationReceiver.MAX_FITTING) {
            drop(source, DropReason.TOO_MANY_DEVICES);
        } else if (awaitingKeys >= MAX_AWAITING_KEYS) {
            drop(source, DropReason.KEYS_BUSY);
        } else {
            awaitingKeys += count;
            final var keys = Maps.toMap(users.keySet(), user -> keyCache.localize(user, message.engine().id()));
            // The loop logs the failure of a task, whereas a stage of the future would swallow it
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
                failure = message.level() == UsmSecurityLevel.ENCRYPTED ? DropReason.WRONG_PRIVACY
                    : DropReason.UNREADABLE;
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
        } else if (message.level() != UsmSecurityLevel.PLAIN && isOutsideTimeWindow(message.engine(), matching)
                && !isRestart(pdu)) {
            drop(source, DropReason.OLD_CLOCK);
        } else {
            deliver(matching, pdu, source, response ->
                new UsmMessageEncoder(engineFor(message), message.user(), message.level(), keys).encode(message.id(),
                    pdu.id(), new ScopedPdu(scoped.contextEngineId(), scoped.contextName(), response)));
        }
    }

    /** Whether the clock is behind for every sender that knows this engine. */
    private static boolean isOutsideTimeWindow(final UsmEngineState received, final List<TrapSender> matching) {
        final var known = matching.stream().flatMap(sender -> sender.engine().stream())
            .filter(seen -> seen.id().equals(received.id())).toList();
        return !known.isEmpty() && known.stream().allMatch(received::isBehind);
    }

    /** Some agents forget their boots when they restart, so coldStart and warmStart skip the time check. */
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
        final var origins = senders.byAgentAddress(matching, pdu);
        if (origins.size() > NotificationReceiver.MAX_FITTING) {
            drop(source, DropReason.TOO_MANY_DEVICES);
            return;
        }
        final var bindings = List.copyOf(pdu.bindings());
        origins.forEach(sender -> listener.accept(new Notification(sender.target(), type.orElseThrow(), bindings)));
        counts.incrementAndGet(Reception.ACCEPTED);
        if (pdu.type() == PDU.INFORM) {
            replySender.accept(encoder.apply(SnmpPdu.request(PDU.RESPONSE, bindings)), source);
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
        final var datagram = new UsmMessageEncoder(own, message.user(), level, keys)
            .encode(message.id(), requestIdOf(message, keys), new ScopedPdu(own.id(), new OctetString(), pdu));
        replySender.accept(datagram, source);
    }

    private static int requestIdOf(final UsmMessage message, final UsmKeys keys) {
        try {
            return message.scopedPdu(keys).pdu().id();
        } catch (IOException e) {
            // RFC 3412 section 7.1: zero where the request cannot be read
            return 0;
        }
    }
}
