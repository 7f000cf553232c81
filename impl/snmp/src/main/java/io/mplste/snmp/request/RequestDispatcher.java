/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp.request;

import io.mplste.snmp.NoAnswerException;
import io.mplste.snmp.SessionUnavailableException;
import io.mplste.snmp.SnmpException;
import io.mplste.snmp.SnmpTarget;
import io.mplste.snmp.message.SnmpPdu;
import io.mplste.snmp.transport.AdaptiveRate;
import io.mplste.snmp.transport.RetryPolicy;
import io.netty.channel.EventLoop;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One device's queue and its cap on requests in flight. Confined to the event loop.
 *
 * <p>When a request goes unanswered, the queue is held while one small probe tells a dead agent from one that only
 * dropped that request. A dead agent fails all that waits, so it costs one round of timeouts and not one per table.
 */
public final class RequestDispatcher {
    private static final int MAX_WAITING = 10_000;

    private final Deque<PendingRequest> waiting = new ArrayDeque<>();
    private final Set<PendingRequest> inFlight = new HashSet<>();
    private final List<PendingRequest> unanswered = new ArrayList<>();
    private final SnmpTarget target;
    private final SnmpProtocol protocol;
    private final EventLoop loop;
    private final AdaptiveRate rate;
    private boolean probedAgain;
    private boolean closed;

    public RequestDispatcher(final SnmpTarget target, final SnmpProtocol protocol, final EventLoop loop,
            final AdaptiveRate rate) {
        this.rate = rate;
        this.target = target;
        this.protocol = protocol;
        this.loop = loop;
    }

    /** Queues a read. The result is empty if the agent is up, but does not answer this request. */
    public CompletableFuture<Optional<SnmpPdu>> read(final SnmpPdu pdu) {
        return submit(new PendingRequest(pdu, RetryPolicy.forRead(target.limits()), Optional::empty));
    }

    /** Queues a SET. The result is empty if it was sent to an agent that is up, and not answered. */
    public CompletableFuture<Optional<SnmpPdu>> write(final SnmpPdu pdu, final Supplier<Optional<String>> abortReason) {
        return submit(new PendingRequest(pdu, RetryPolicy.forWrite(target.limits()), abortReason));
    }

    public void close() {
        closed = true;
        final var pending = new ArrayList<>(inFlight);
        pending.addAll(unanswered);
        inFlight.clear();
        unanswered.clear();
        failWithWaiting(pending, closedFailure());
    }

    public SessionUnavailableException closedFailure() {
        return new SessionUnavailableException("The session with " + target.endpoint() + " is closed");
    }

    private CompletableFuture<Optional<SnmpPdu>> submit(final PendingRequest request) {
        if (closed) {
            request.fail(closedFailure());
        } else if (waiting.size() >= MAX_WAITING) {
            request.fail(new SessionUnavailableException(
                MAX_WAITING + " requests are already waiting for " + target.endpoint()));
        } else {
            waiting.add(request);
            sendWaiting();
        }
        return request.result();
    }

    private void sendWaiting() {
        while (unanswered.isEmpty() && !waiting.isEmpty() && inFlight.size() < target.limits().maxInFlight()) {
            final var request = waiting.remove();
            inFlight.add(request);
            request.setFirstGap(rate.gap());
            protocol.send(request).whenCompleteAsync((reply, failure) -> onOutcome(request, reply, failure), loop);
        }
    }

    private void onOutcome(final PendingRequest request, final Optional<SnmpPdu> reply,
            final @Nullable Throwable failure) {
        if (!inFlight.remove(request)) {
            return;
        }
        if (failure != null) {
            final var cause = unwrap(failure);
            if (cause instanceof SnmpException && !(cause instanceof SessionUnavailableException)) {
                // The address or the credentials are wrong, so the waiting requests would fail too
                failWithWaiting(List.of(request), cause);
            } else {
                request.fail(cause);
            }
        } else if (reply.isPresent()) {
            request.result().complete(reply);
        } else {
            unanswered.add(request);
            if (unanswered.size() == 1) {
                protocol.diagnoseTimeout().whenCompleteAsync(this::onDiagnosis, loop);
            }
        }
        sendWaiting();
    }

    private void onDiagnosis(final SnmpProtocol.TimeoutCause timeoutCause, final @Nullable Throwable failure) {
        // A policer may have dropped the probe too, but after that timeout it lets a second one through
        probedAgain = !probedAgain && !closed && rate.gap() > 0 && failure != null
            && unwrap(failure) instanceof NoAnswerException;
        if (probedAgain) {
            protocol.diagnoseTimeout().whenCompleteAsync(this::onDiagnosis, loop);
            return;
        }
        final var requests = List.copyOf(unanswered);
        unanswered.clear();
        if (failure != null) {
            failWithWaiting(requests, unwrap(failure));
            return;
        }
        for (var request : requests) {
            // Size cannot be why the smallest read was lost, and behind a policer smaller requests only do harm
            final boolean worthRepeating = timeoutCause == SnmpProtocol.TimeoutCause.RESYNCHRONIZED
                || request.pdu().isSmallestRead()
                || rate.gap() > (request.retryPolicy().attempts() == 1 ? 0 : request.firstGap());
            if (worthRepeating && request.tryRepeat()) {
                waiting.addFirst(request);
            } else {
                request.result().complete(Optional.empty());
            }
        }
        sendWaiting();
    }

    private void failWithWaiting(final List<PendingRequest> requests, final Throwable failure) {
        final var all = new ArrayList<>(requests);
        all.addAll(waiting);
        waiting.clear();
        all.forEach(request -> request.fail(failure));
    }

    private static Throwable unwrap(final Throwable failure) {
        return failure instanceof CompletionException && failure.getCause() != null ? failure.getCause() : failure;
    }
}
