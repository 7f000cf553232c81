/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cluster.messaging;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.CompletableFuture.failedFuture;
import static org.opendaylight.mdsal.common.api.LogicalDatastoreType.OPERATIONAL;

import com.google.common.cache.CacheBuilder;
import io.mplste.api.ServiceException;
import io.mplste.cluster.lease.MemberLease;
import io.mplste.common.concurrent.NamedExecutors;
import io.mplste.common.rpc.ServiceCalls;
import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.opendaylight.mdsal.binding.api.DataTreeIdentifier;
import org.opendaylight.yang.gen.v1.urn.mplste.cluster.rev261220.mail.recipient.Message;
import org.opendaylight.yang.gen.v1.urn.mplste.cluster.rev261220.mail.recipient.MessageBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.cluster.rev261220.mail.recipient.MessageKey;
import org.opendaylight.yangtools.concepts.Registration;
import org.opendaylight.yangtools.yang.common.ErrorTag;

/**
 * Carries requests and replies through the operational datastore. OpenDaylight's remote RPCs would not do: they end
 * after 15 s and at 512 KiB, and a change to many routers exceeds both.
 */
public final class DatastoreMessageBus implements Registration {
    private static final int MAX_OPEN_REQUESTS = 20_000;
    private static final Duration REPLY_TIMEOUT = Duration.ofMinutes(15);

    private record PendingRequest(String member, long incarnation, CompletableFuture<byte[]> reply) {
    }

    private final String self;
    private final MemberLease lease;
    private final ExecutorService reader = NamedExecutors.serial("mplste-mail-in");
    private final MessageWriter messageWriter;
    /** The recently served requests. After a change of shard leader, the datastore can deliver one again. */
    private final Set<MessageKey> served = Collections.newSetFromMap(
        CacheBuilder.newBuilder().maximumSize(2L * MAX_OPEN_REQUESTS).<MessageKey, Boolean>build().asMap());
    private final Map<String, Function<byte[], CompletableFuture<byte[]>>> handlers = new ConcurrentHashMap<>();
    private final Map<Long, PendingRequest> pending = new ConcurrentHashMap<>();
    /** Starts above the numbers of earlier runs, so that a late reply to one of those finds no request. */
    private final AtomicLong numbers = new AtomicLong(System.currentTimeMillis() << 20);
    private final Registration watch;

    public DatastoreMessageBus(final String self, final DataBroker broker, final MemberLease lease) {
        this.lease = lease;
        this.self = self;
        messageWriter = new MessageWriter(broker,
            request -> Optional.ofNullable(pending.get(request.getNumber()))
                .ifPresent(DatastoreMessageBus::failAsLost));
        final var inbox = DataTreeIdentifier.of(OPERATIONAL, MessageWriter.inboxOf(self).child(Message.class));
        watch = broker.registerTreeChangeListener(inbox, changes -> {
            final var arrived = changes.stream().map(change -> change.getRootNode().dataAfter())
                .filter(Objects::nonNull).sorted(Comparator.comparing(Message::getNumber)).toList();
            reader.execute(() -> arrived.forEach(this::receive));
        });
    }

    public Registration serve(final String topic, final Function<byte[], CompletableFuture<byte[]>> handler) {
        handlers.put(topic, handler);
        return () -> handlers.remove(topic);
    }

    public synchronized CompletableFuture<byte[]> send(final String member, final long incarnation, final String topic,
            final byte[] request) {
        if (pending.size() >= MAX_OPEN_REQUESTS) {
            return failedFuture(new ServiceException(ErrorTag.RESOURCE_DENIED,
                "Too many requests wait for other members"));
        }
        final long number = numbers.incrementAndGet();
        final var reply = new CompletableFuture<byte[]>();
        pending.put(number, new PendingRequest(member, incarnation, reply));
        messageWriter.send(member, new MessageBuilder().setSender(self).setNumber(number).setTopic(topic)
            .setPayload(request).setIncarnation(incarnation).build());
        return reply.orTimeout(REPLY_TIMEOUT.toSeconds(), TimeUnit.SECONDS)
            .exceptionallyCompose(failure -> failedFuture(failure instanceof TimeoutException ? lost(member) : failure))
            .whenComplete((answer, failure) -> pending.remove(number));
    }

    /** Fails the pending requests to the members that match, by name and incarnation. */
    public void failRequestsTo(final BiPredicate<String, Long> lost) {
        pending.values().stream().filter(request -> lost.test(request.member, request.incarnation))
            .forEach(DatastoreMessageBus::failAsLost);
    }

    @Override
    public void close() {
        watch.close();
        reader.shutdownNow();
        messageWriter.close();
        failRequestsTo((member, incarnation) -> true);
    }

    private void receive(final Message message) {
        messageWriter.delete(self, message);
        if (message.getReplyTo() == null) {
            if (served.add(message.key())) {
                answer(message);
            }
            return;
        }
        final var request = pending.get(message.getReplyTo());
        if (request != null && message.getErrorTag() == null) {
            request.reply.complete(message.getPayload());
        } else if (request != null) {
            request.reply.completeExceptionally(
                new ServiceException(new ErrorTag(message.getErrorTag()), message.getErrorMessage()));
        }
    }

    private void answer(final Message request) {
        // The sender has already failed any request to an earlier incarnation
        final var handler = lease.current().equals(OptionalLong.of(request.getIncarnation()))
            ? handlers.get(request.getTopic()) : null;
        final CompletableFuture<byte[]> outcome = handler != null
            ? completedFuture(request.getPayload()).thenCompose(handler)
            : failedFuture(new ServiceException(ErrorTag.RESOURCE_DENIED, self + " is joining the cluster: try again"));
        outcome.whenComplete((payload, failure) -> {
            final var reply = new MessageBuilder().setSender(self).setNumber(numbers.incrementAndGet())
                .setReplyTo(request.getNumber()).setPayload(payload);
            if (failure != null) {
                final var refusal = ServiceCalls.toServiceException(failure);
                reply.setErrorTag(refusal.tag().elementBody()).setErrorMessage(refusal.getMessage());
            }
            messageWriter.send(request.getSender(), reply.build());
        });
    }

    private static void failAsLost(final PendingRequest request) {
        request.reply.completeExceptionally(lost(request.member));
    }

    private static ServiceException lost(final String member) {
        return new ServiceException(ErrorTag.OPERATION_FAILED, "Contact with the member " + member
            + " was lost. It may have carried out the request: read the status before trying again");
    }
}
