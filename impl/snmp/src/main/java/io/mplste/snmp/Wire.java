/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp;

import static java.util.Objects.requireNonNull;

import com.google.common.net.InetAddresses;
import io.netty.channel.EventLoop;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Carries datagrams to one agent and back: its address, the socket, retries and the matching of replies. Each session
 * has its own socket, so no reply can reach another device's session and no device can fill another's buffer.
 * Confined to the event loop, but for the accessors of volatile state.
 */
final class Wire {
    private static final SecureRandom RANDOM = new SecureRandom();

    private final Map<Integer, Exchange<?>> attempts = new HashMap<>();
    private final AtomicLong requests = new AtomicLong();
    private final AtomicLong timeouts = new AtomicLong();
    private final SnmpTarget target;
    private final EventLoop loop;
    private final Workers workers;
    private final boolean literal;

    private volatile @Nullable InetSocketAddress agent;
    private volatile @Nullable InetSocketAddress lastReplySource;
    private @Nullable CompletableFuture<Void> connection;
    private @Nullable UdpSocket socket;
    private String hint = "";
    private int lastId = RANDOM.nextInt(Integer.MAX_VALUE);
    private boolean closed;

    Wire(final SnmpTarget target, final EventLoop loop, final Workers workers) {
        this.target = target;
        this.loop = loop;
        this.workers = workers;
        literal = InetAddresses.isInetAddress(target.host());
        if (literal) {
            agent = new InetSocketAddress(InetAddresses.forString(target.host()), target.port());
        }
    }

    /**
     * Sends a request until it is answered. A reply to any of the attempts counts, and only the first.
     *
     * @param encoder makes an attempt's datagram from its ID
     * @param reader reads a reply, or gives nothing for one that is to be ignored
     * @return nothing if no attempt was answered
     */
    <T> CompletableFuture<Optional<T>> exchange(final IntFunction<byte[]> encoder,
            final Function<Message, Optional<T>> reader, final Patience patience) {
        return connect().thenCompose(ready -> {
            final var exchange = new Exchange<>(encoder, reader, patience);
            exchange.attempt();
            return exchange.result;
        });
    }

    /** Gives up on the agent for now. Its name may have moved, so the next request looks it up again. */
    NoAnswerException noAnswer() {
        final var failure = new NoAnswerException("No answer from " + target.endpoint() + hint);
        hint = "";
        if (!literal && connection != null && connection.isDone()) {
            connection = null;
        }
        return failure;
    }

    /** The address that is asked, once it is known, and the one that answered last. */
    Set<InetAddress> agentAddresses() {
        return Stream.of(agent, lastReplySource).filter(Objects::nonNull).map(InetSocketAddress::getAddress)
            .collect(Collectors.toUnmodifiableSet());
    }

    SessionStatistics statistics() {
        return new SessionStatistics(requests.get(), timeouts.get());
    }

    void close() {
        closed = true;
        Set.copyOf(attempts.values()).forEach(Exchange::abandon);
        replaceSocket(null);
    }

    private CompletableFuture<Void> connect() {
        if (closed) {
            return CompletableFuture.failedFuture(closedFailure());
        }
        var current = connection;
        if (current == null || current.isCompletedExceptionally()) {
            final var lookup = literal ? CompletableFuture.completedFuture(requireNonNull(agent).getAddress())
                : workers.resolve(target.host());
            current = lookup.thenComposeAsync(this::bindFor, loop);
            connection = current;
        }
        return current;
    }

    private CompletableFuture<Void> bindFor(final InetAddress address) {
        final var resolved = new InetSocketAddress(address, target.port());
        if (socket != null && resolved.equals(agent)) {
            return CompletableFuture.completedFuture(null);
        }
        return UdpSocket.bind(loop, localAddressFor(address), this::onDatagram)
            .exceptionallyCompose(failure -> CompletableFuture.failedFuture(new NoAnswerException(
                "Cannot open a socket to " + target.endpoint() + ": " + failure.getMessage())))
            .thenAcceptAsync(bound -> {
                agent = resolved;
                replaceSocket(bound);
                if (closed) {
                    replaceSocket(null);
                }
            }, loop);
    }

    /** An agent on loopback is no reason to listen to the network. */
    private static InetSocketAddress localAddressFor(final InetAddress remote) {
        final var local = new byte[remote.getAddress().length];
        if (remote.isLoopbackAddress()) {
            local[0] = remote.getAddress()[0];
            local[local.length - 1] = 1;
        }
        try {
            return new InetSocketAddress(InetAddress.getByAddress(local), 0);
        } catch (UnknownHostException e) {
            throw new IllegalStateException("An address of illegal length", e);
        }
    }

    private void replaceSocket(final @Nullable UdpSocket replacement) {
        if (socket != null) {
            socket.close();
        }
        socket = replacement;
    }

    private void onDatagram(final byte[] datagram, final InetSocketAddress source) {
        final Message message;
        try {
            message = Message.decode(datagram);
        } catch (IOException e) {
            hint = ", but for a datagram that is not valid SNMP";
            return;
        }
        final var exchange = attempts.get(message.id());
        if (exchange == null) {
            return;
        }
        if (source.equals(agent) || target.quirks().contains(Quirk.OTHER_SOURCE_ADDRESS)) {
            exchange.offer(message, source);
        } else {
            hint = ", but a reply came from " + InetAddresses.toUriString(source.getAddress()) + ":" + source.getPort()
                + "; if that is this device, set " + Quirk.OTHER_SOURCE_ADDRESS.option();
        }
    }

    private SessionUnavailableException closedFailure() {
        return new SessionUnavailableException("The session with " + target.endpoint() + " is closed");
    }

    private final class Exchange<T> {
        private final CompletableFuture<Optional<T>> result = new CompletableFuture<>();
        private final List<Integer> ids = new ArrayList<>(1);
        private final IntFunction<byte[]> encoder;
        private final Function<Message, Optional<T>> reader;
        private final Patience patience;
        private @Nullable Future<?> timer;

        Exchange(final IntFunction<byte[]> encoder, final Function<Message, Optional<T>> reader,
                final Patience patience) {
            this.encoder = encoder;
            this.reader = reader;
            this.patience = patience;
        }

        void attempt() {
            final var channel = socket;
            if (channel == null) {
                abandon();
                return;
            }
            lastId = lastId % Integer.MAX_VALUE + 1;
            final var datagram = encoder.apply(lastId);
            ids.add(lastId);
            attempts.put(lastId, this);
            requests.incrementAndGet();
            timer = loop.schedule(this::expire, patience.timeout().toNanos(), TimeUnit.NANOSECONDS);
            channel.send(datagram, requireNonNull(agent)).addListener(sent -> {
                if (!sent.isSuccess()) {
                    hint = ": " + sent.cause().getMessage();
                }
            });
        }

        void offer(final Message message, final InetSocketAddress source) {
            final var answer = reader.apply(message);
            if (answer.isPresent()) {
                hint = "";
                lastReplySource = source;
                forget();
                result.complete(answer);
            }
        }

        void abandon() {
            forget();
            result.completeExceptionally(closedFailure());
        }

        private void expire() {
            timeouts.incrementAndGet();
            if (ids.size() < patience.attempts()) {
                attempt();
            } else {
                forget();
                result.complete(Optional.empty());
            }
        }

        private void forget() {
            ids.forEach(attempts::remove);
            if (timer != null) {
                timer.cancel(false);
            }
        }
    }
}
