/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.cluster;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.CompletableFuture.failedFuture;
import static org.opendaylight.mdsal.common.api.LogicalDatastoreType.OPERATIONAL;

import com.google.common.cache.CacheBuilder;
import io.mplste.controller.store.RpcFailure;
import io.mplste.controller.support.Workers;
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
final class Mailbox implements Registration {
    private static final int MAX_OPEN_REQUESTS = 20_000;
    private static final Duration REPLY_LIMIT = Duration.ofMinutes(15);

    private record Open(String member, long incarnation, CompletableFuture<byte[]> reply) {
    }

    private final String self;
    private final Lease lease;
    private final ExecutorService reader = Workers.serial("mplste-mail-in");
    private final Outbox outbox;
    /** The latest requests. After a change of its leader, the datastore can deliver one again. */
    private final Set<MessageKey> served = Collections.newSetFromMap(
        CacheBuilder.newBuilder().maximumSize(2L * MAX_OPEN_REQUESTS).<MessageKey, Boolean>build().asMap());
    private final Map<String, Function<byte[], CompletableFuture<byte[]>>> handlers = new ConcurrentHashMap<>();
    private final Map<Long, Open> open = new ConcurrentHashMap<>();
    /** Starts above the numbers of earlier runs, so that a late reply to one of those finds no request. */
    private final AtomicLong numbers = new AtomicLong(System.currentTimeMillis() << 20);
    private final Registration watch;

    Mailbox(final String self, final DataBroker broker, final Lease lease) {
        this.lease = lease;
        this.self = self;
        outbox = new Outbox(broker,
            request -> Optional.ofNullable(open.get(request.getNumber())).ifPresent(Mailbox::failAsLost));
        final var inbox = DataTreeIdentifier.of(OPERATIONAL, Outbox.box(self).child(Message.class));
        watch = broker.registerTreeChangeListener(inbox, changes -> {
            final var arrived = changes.stream().map(change -> change.getRootNode().dataAfter())
                .filter(Objects::nonNull).sorted(Comparator.comparing(Message::getNumber)).toList();
            reader.execute(() -> arrived.forEach(this::receive));
        });
    }

    Registration serve(final String topic, final Function<byte[], CompletableFuture<byte[]>> handler) {
        handlers.put(topic, handler);
        return () -> handlers.remove(topic);
    }

    synchronized CompletableFuture<byte[]> ask(final String member, final long incarnation, final String topic,
            final byte[] request) {
        if (open.size() >= MAX_OPEN_REQUESTS) {
            return failedFuture(new RpcFailure(ErrorTag.RESOURCE_DENIED, "Too many requests wait for other members"));
        }
        final long number = numbers.incrementAndGet();
        final var reply = new CompletableFuture<byte[]>();
        open.put(number, new Open(member, incarnation, reply));
        outbox.send(member, new MessageBuilder().setSender(self).setNumber(number).setTopic(topic).setPayload(request)
            .setIncarnation(incarnation).build());
        return reply.orTimeout(REPLY_LIMIT.toSeconds(), TimeUnit.SECONDS)
            .exceptionallyCompose(failure -> failedFuture(failure instanceof TimeoutException ? lost(member) : failure))
            .whenComplete((answer, failure) -> open.remove(number));
    }

    /** Fails the requests to members that are lost, given by name and incarnation. */
    void giveUp(final BiPredicate<String, Long> lost) {
        open.values().stream().filter(request -> lost.test(request.member, request.incarnation))
            .forEach(Mailbox::failAsLost);
    }

    @Override
    public void close() {
        watch.close();
        reader.shutdownNow();
        outbox.close();
        giveUp((member, incarnation) -> true);
    }

    private void receive(final Message message) {
        outbox.take(self, message);
        if (message.getReplyTo() == null) {
            if (served.add(message.key())) {
                answer(message);
            }
            return;
        }
        final var request = open.get(message.getReplyTo());
        if (request != null && message.getErrorTag() == null) {
            request.reply.complete(message.getPayload());
        } else if (request != null) {
            request.reply.completeExceptionally(
                new RpcFailure(new ErrorTag(message.getErrorTag()), message.getErrorMessage()));
        }
    }

    private void answer(final Message request) {
        // The sender of a request to an earlier incarnation has long been told that it failed
        final var handler = lease.current().equals(OptionalLong.of(request.getIncarnation()))
            ? handlers.get(request.getTopic()) : null;
        final CompletableFuture<byte[]> outcome = handler != null
            ? completedFuture(request.getPayload()).thenCompose(handler)
            : failedFuture(new RpcFailure(ErrorTag.RESOURCE_DENIED, self + " is joining the cluster: try again"));
        outcome.whenComplete((payload, failure) -> {
            final var reply = new MessageBuilder().setSender(self).setNumber(numbers.incrementAndGet())
                .setReplyTo(request.getNumber()).setPayload(payload);
            if (failure != null) {
                final var refusal = RpcFailure.of(failure);
                reply.setErrorTag(refusal.tag().elementBody()).setErrorMessage(refusal.getMessage());
            }
            outbox.send(request.getSender(), reply.build());
        });
    }

    private static void failAsLost(final Open request) {
        request.reply.completeExceptionally(lost(request.member));
    }

    private static RpcFailure lost(final String member) {
        return new RpcFailure(ErrorTag.OPERATION_FAILED, "Contact with the member " + member
            + " was lost. It may have carried out the request: read the status before trying again");
    }
}
