/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cluster.messaging;

import static org.opendaylight.mdsal.common.api.LogicalDatastoreType.OPERATIONAL;

import com.google.common.base.Stopwatch;
import io.mplste.cluster.lease.MemberLease;
import io.mplste.common.concurrent.CompletableFutures;
import io.mplste.common.concurrent.NamedExecutors;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.opendaylight.yang.gen.v1.urn.mplste.cluster.rev261220.Mail;
import org.opendaylight.yang.gen.v1.urn.mplste.cluster.rev261220.mail.Recipient;
import org.opendaylight.yang.gen.v1.urn.mplste.cluster.rev261220.mail.RecipientBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.cluster.rev261220.mail.RecipientKey;
import org.opendaylight.yang.gen.v1.urn.mplste.cluster.rev261220.mail.recipient.Message;
import org.opendaylight.yang.gen.v1.urn.mplste.cluster.rev261220.mail.recipient.MessageBuilder;
import org.opendaylight.yangtools.yang.binding.InstanceIdentifier;
import org.opendaylight.yangtools.yang.common.ErrorTag;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Writes messages to the members' inboxes and deletes them, in the order of the calls. */
final class MessageWriter implements AutoCloseable {
    /** After this many failures, the reply itself may be at fault, for example by its size. */
    static final int ATTEMPTS_WITH_PAYLOAD = 10;

    private static final Logger LOG = LoggerFactory.getLogger(MessageWriter.class);
    private static final int MAX_BATCH = 100;
    private static final int COMMIT_TIMEOUT_SECONDS = 30;
    private static final int RETRY_DELAY_MILLIS = 500;
    /** A member that cannot commit for this long has lost its lease, so the senders have stopped waiting. */
    private static final Duration RETRY_TIMEOUT = MemberLease.EXPULSION_TIMEOUT.multipliedBy(3);

    /** A message to write to a member's inbox, or to delete from it. */
    private record Change(String member, Message message, boolean delete, int attempt, Stopwatch age) {
    }

    private final DataBroker broker;
    private final Consumer<Message> onLostRequest;
    private final ExecutorService writer = NamedExecutors.serial("mplste-mail-out");
    private final Queue<Change> waiting = new ConcurrentLinkedQueue<>();

    /** A request whose commit fails is passed to the consumer. It is not retried, since that would reorder requests. */
    MessageWriter(final DataBroker broker, final Consumer<Message> onLostRequest) {
        this.broker = broker;
        this.onLostRequest = onLostRequest;
    }

    static InstanceIdentifier<Recipient> inboxOf(final String member) {
        return InstanceIdentifier.create(Mail.class).child(Recipient.class, new RecipientKey(member));
    }

    void send(final String member, final Message message) {
        enqueue(new Change(member, message, false, 1, Stopwatch.createStarted()));
    }

    void delete(final String member, final Message message) {
        enqueue(new Change(member, message, true, 1, Stopwatch.createStarted()));
    }

    @Override
    public void close() {
        writer.shutdownNow();
    }

    private void enqueue(final Change change) {
        waiting.add(change);
        writer.execute(() ->
            commit(Stream.generate(waiting::poll).limit(MAX_BATCH).takeWhile(Objects::nonNull).toList()));
    }

    private void commit(final List<Change> batch) {
        if (batch.isEmpty()) {
            return;
        }
        CompletableFuture.completedFuture(batch).thenCompose(this::write)
            .orTimeout(COMMIT_TIMEOUT_SECONDS, TimeUnit.SECONDS)
            .exceptionally(failure -> {
                if (batch.get(0).attempt == 1) {
                    LOG.warn("Messages to other members could not be sent", failure);
                }
                batch.forEach(this::recover);
                return null;
            }).join();
    }

    private CompletableFuture<?> write(final List<Change> batch) {
        final var transaction = broker.newWriteOnlyTransaction();
        for (var change : batch) {
            final var path = inboxOf(change.member).child(Message.class, change.message.key());
            if (change.delete) {
                transaction.delete(OPERATIONAL, path);
            } else {
                transaction.merge(OPERATIONAL, inboxOf(change.member),
                    new RecipientBuilder().setName(change.member).build());
                transaction.put(OPERATIONAL, path, change.message);
            }
        }
        return CompletableFutures.toCompletable(transaction.commit());
    }

    private void recover(final Change failed) {
        if (!failed.delete && failed.message.getReplyTo() == null) {
            onLostRequest.accept(failed.message);
            return;
        }
        final var message = failed.delete || failed.attempt < ATTEMPTS_WITH_PAYLOAD ? failed.message
            : new MessageBuilder(failed.message).setPayload(null).setErrorTag(ErrorTag.OPERATION_FAILED.elementBody())
                .setErrorMessage("The reply of " + failed.message.getSender() + " could not be delivered. It may have"
                    + " carried out the request: read the status before trying again").build();
        // In a transaction of its own, so that a bad message cannot fail others
        CompletableFuture.delayedExecutor(RETRY_DELAY_MILLIS, TimeUnit.MILLISECONDS, writer).execute(() -> {
            if (failed.age.elapsed().compareTo(RETRY_TIMEOUT) < 0) {
                commit(List.of(new Change(failed.member, message, failed.delete, failed.attempt + 1, failed.age)));
            }
        });
    }
}
