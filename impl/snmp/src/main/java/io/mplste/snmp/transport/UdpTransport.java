/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp.transport;

import com.google.common.collect.ImmutableSet;
import com.google.common.net.InetAddresses;
import io.mplste.snmp.NoAnswerException;
import io.mplste.snmp.Quirk;
import io.mplste.snmp.SessionStatistics;
import io.mplste.snmp.SessionUnavailableException;
import io.mplste.snmp.SnmpTarget;
import io.mplste.snmp.message.SnmpMessage;
import io.netty.channel.EventLoop;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.security.SecureRandom;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Exchanges datagrams with one agent: pacing, retries and the matching of replies. Confined to the event loop,
 * except for the accessors of volatile state.
 */
public final class UdpTransport {
    private static final SecureRandom RANDOM = new SecureRandom();

    /** Who answered, and the address that was asked. */
    private record Responder(InetAddress asked, InetAddress source) {
    }

    private final Map<Integer, Exchange<?>> attempts = new HashMap<>();
    private final Set<Exchange<?>> exchanges = new HashSet<>();
    private final AtomicLong requests = new AtomicLong();
    private final AtomicLong timeouts = new AtomicLong();
    private final SnmpTarget target;
    private final EventLoop loop;
    private final AgentSocket socket;
    private final AdaptiveRate rate;
    private final RequestPacer pacer;
    private final SnmpMessage.Decoder decoder;
    private volatile @Nullable Responder lastResponder;
    /** What was seen in place of a reply, for the message of the next {@link NoAnswerException}. */
    private String noAnswerHint = "";
    private int lastId = RANDOM.nextInt(Integer.MAX_VALUE);

    public UdpTransport(final SnmpTarget target, final EventLoop loop, final HostNameResolver resolver,
            final AdaptiveRate rate, final SnmpMessage.Decoder decoder) {
        this.target = target;
        this.loop = loop;
        socket = new AgentSocket(target, loop, resolver, this::onDatagram);
        this.rate = rate;
        this.decoder = decoder;
        pacer = new RequestPacer(target.limits(), rate, loop);
    }

    /**
     * Sends a request until it is answered. A reply to any of the attempts counts, and only the first.
     *
     * @param encoder makes an attempt's datagram from its ID
     * @param reader reads a reply, or gives nothing for one that is to be ignored
     * @param abortReason asked just before each attempt; if there is one, the exchange fails
     * @return nothing if no attempt was answered
     */
    public <T> CompletableFuture<Optional<T>> exchange(final IntFunction<byte[]> encoder,
            final Function<SnmpMessage, Optional<T>> reader, final RetryPolicy retryPolicy,
            final Supplier<Optional<String>> abortReason) {
        return socket.open().thenCompose(ready -> {
            final var exchange = new Exchange<>(encoder, reader, retryPolicy, abortReason);
            exchanges.add(exchange);
            pacer.submit(exchange::attempt);
            return exchange.result;
        });
    }

    public CompletableFuture<Void> lookUp() {
        return socket.lookUp();
    }

    /** Builds the failure for a silent agent, and has its host name looked up again before the next request. */
    public NoAnswerException noAnswer() {
        final var failure = new NoAnswerException("No answer from " + target.endpoint() + noAnswerHint);
        noAnswerHint = "";
        socket.markAddressStale();
        return failure;
    }

    public Optional<InetAddress> address() {
        return socket.agent().map(InetSocketAddress::getAddress);
    }

    /** The addresses from which the agent is known to send. */
    public Set<InetAddress> agentAddresses() {
        final var last = lastResponder;
        return address().<Set<InetAddress>>map(asked -> last != null && last.asked.equals(asked)
            ? ImmutableSet.of(asked, last.source) : Set.of(asked)).orElse(Set.of());
    }

    public OptionalInt policedRate() {
        return pacer.policedRate();
    }

    public SessionStatistics statistics() {
        return new SessionStatistics(requests.get(), timeouts.get());
    }

    public void close() {
        socket.close();
        List.copyOf(exchanges).forEach(exchange -> exchange.abort(closedMessage()));
    }

    private void onDatagram(final byte[] datagram, final InetSocketAddress source) {
        final SnmpMessage message;
        try {
            message = decoder.decode(datagram);
        } catch (IOException e) {
            noAnswerHint = ", but for a datagram that is not valid SNMP";
            return;
        }
        final var exchange = attempts.get(message.id());
        if (exchange == null) {
            return;
        }
        if (socket.agent().equals(Optional.of(source)) || target.quirks().contains(Quirk.OTHER_SOURCE_ADDRESS)) {
            exchange.onReply(message, source);
        } else {
            noAnswerHint = ", but a reply came from " + InetAddresses.toUriString(source.getAddress()) + ":"
                + source.getPort() + "; if that is this device, set " + Quirk.OTHER_SOURCE_ADDRESS.option();
        }
    }

    private String closedMessage() {
        return "The session with " + target.endpoint() + " is closed";
    }

    private final class Exchange<T> {
        private final CompletableFuture<Optional<T>> result = new CompletableFuture<>();
        private final Map<Integer, AdaptiveRate.Sample> sent = new HashMap<>(2);
        private final IntFunction<byte[]> encoder;
        private final Function<SnmpMessage, Optional<T>> reader;
        private final RetryPolicy retryPolicy;
        private final Supplier<Optional<String>> abortReason;
        private @Nullable Future<?> timer;

        Exchange(final IntFunction<byte[]> encoder, final Function<SnmpMessage, Optional<T>> reader,
                final RetryPolicy retryPolicy, final Supplier<Optional<String>> abortReason) {
            this.encoder = encoder;
            this.reader = reader;
            this.retryPolicy = retryPolicy;
            this.abortReason = abortReason;
        }

        /** Returns whether a datagram was sent. */
        @SuppressWarnings("checkstyle:IllegalCatch")
        boolean attempt() {
            // A late reply may have come while this attempt waited in the pacer
            if (result.isDone()) {
                return false;
            }
            try {
                (socket.isOpen() ? abortReason.get() : Optional.of(closedMessage()))
                    .ifPresentOrElse(this::abort, this::send);
            } catch (RuntimeException e) {
                // Thrown from a timer task, it would never reach the caller
                unregister();
                result.completeExceptionally(e);
            }
            return !result.isDone();
        }

        void onReply(final SnmpMessage message, final InetSocketAddress source) {
            final var answer = reader.apply(message);
            if (answer.isPresent()) {
                noAnswerHint = "";
                lastResponder = new Responder(address().orElseThrow(), source.getAddress());
                rate.onOutcome(sent.get(message.id()), AdaptiveRate.Outcome.ANSWERED);
                unregister();
                result.complete(answer);
            }
        }

        void abort(final String why) {
            unregister();
            result.completeExceptionally(new SessionUnavailableException(why));
        }

        private void send() {
            lastId = lastId % Integer.MAX_VALUE + 1;
            final var datagram = encoder.apply(lastId);
            final var sample = rate.onSent(System.nanoTime());
            sent.put(lastId, sample);
            attempts.put(lastId, this);
            requests.incrementAndGet();
            timer = loop.schedule(() -> expire(sample), retryPolicy.timeout().toNanos(), TimeUnit.NANOSECONDS);
            socket.send(datagram).addListener(written -> {
                if (!written.isSuccess()) {
                    noAnswerHint = ": " + written.cause().getMessage();
                }
            });
        }

        private void expire(final AdaptiveRate.Sample sample) {
            timeouts.incrementAndGet();
            rate.onOutcome(sample, AdaptiveRate.Outcome.LOST);
            if (sent.size() < retryPolicy.attempts()) {
                pacer.submit(this::attempt);
            } else {
                unregister();
                result.complete(Optional.empty());
            }
        }

        private void unregister() {
            exchanges.remove(this);
            sent.forEach((id, sample) -> {
                attempts.remove(id);
                rate.onOutcome(sample, AdaptiveRate.Outcome.UNKNOWN);
            });
            if (timer != null) {
                timer.cancel(false);
            }
        }
    }
}
