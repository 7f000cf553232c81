/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cluster.messaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.common.base.Ticker;
import com.google.common.util.concurrent.Futures;
import com.google.common.util.concurrent.ListenableFuture;
import io.mplste.cluster.lease.MemberLease;
import io.mplste.cluster.state.DatastoreClusterStateStore;
import io.mplste.common.datastore.InMemoryBroker;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.mdsal.common.api.TransactionCommitFailedException;
import org.opendaylight.yang.gen.v1.urn.mplste.cluster.rev261220.Mail;
import org.opendaylight.yang.gen.v1.urn.mplste.cluster.rev261220.mail.RecipientBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.cluster.rev261220.mail.recipient.MessageBuilder;
import org.opendaylight.yangtools.yang.binding.InstanceIdentifier;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;

class DatastoreMessageBusTest {
    private static final Duration TIMEOUT = Duration.ofMinutes(1);
    private static final byte[] ANSWER = {42};

    private final InMemoryBroker broker = new InMemoryBroker();
    private final MemberLease lease = new MemberLease("server",
        new DatastoreClusterStateStore(broker.peer().binding(), Runnable::run), new Ticker() {
            @Override
            public long read() {
                return 0;
            }
        });
    private final DatastoreMessageBus client = new DatastoreMessageBus("asker", broker.peer().binding(), lease);
    private final DatastoreMessageBus server = new DatastoreMessageBus("server", broker.binding(), lease);
    private final AtomicInteger served = new AtomicInteger();

    @BeforeEach
    void serve() {
        lease.renew(null, Set.of()).join();
        server.serve("topic", request -> {
            served.incrementAndGet();
            return CompletableFuture.completedFuture(ANSWER);
        });
    }

    @AfterEach
    void close() {
        client.close();
        server.close();
    }

    @Test
    void replyThatFailsToCommitIsSentAgain() {
        IntStream.range(0, 3).forEach(each -> broker.onNextCommit(commit -> failure()));

        assertThat(send()).succeedsWithin(TIMEOUT).isEqualTo(ANSWER);

        awaitEmptyInboxes();
        assertThat(served).hasValue(1);
    }

    @Test
    void clientIsToldOfAReplyThatCannotBeCommitted() {
        final var outcome = new CompletableFuture<byte[]>();
        server.serve("topic", request -> {
            served.incrementAndGet();
            return outcome;
        });
        final var reply = send();
        await().atMost(TIMEOUT).until(() -> served.get() == 1);
        awaitEmptyInboxes();
        IntStream.range(0, MessageWriter.ATTEMPTS_WITH_PAYLOAD)
            .forEach(each -> broker.onNextCommit(commit -> failure()));

        outcome.complete(ANSWER);

        assertThat(reply).failsWithin(TIMEOUT).withThrowableThat().withMessageContaining("could not be delivered");
    }

    @Test
    void commitThatIsMadeButNotConfirmedRunsNothingTwice() {
        IntStream.range(0, 3).forEach(each -> broker.onNextCommit(commit -> {
            Futures.getUnchecked(commit.get());
            return failure();
        }));

        assertThat(send()).succeedsWithin(TIMEOUT).isEqualTo(ANSWER);

        awaitEmptyInboxes();
        assertThat(served).hasValue(1);
    }

    /** After a change of its leader, the datastore can write a request again, or tell a listener all that it holds. */
    @Test
    void requestThatIsDeliveredAgainIsServedOnce() {
        final var request = new MessageBuilder().setSender("asker").setNumber(1L).setTopic("topic").setPayload(ANSWER)
            .setIncarnation(lease.current().orElseThrow()).build();

        for (int delivery = 0; delivery < 2; delivery++) {
            broker.put(LogicalDatastoreType.OPERATIONAL, MessageWriter.inboxOf("server"),
                new RecipientBuilder().setName("server").setMessage(BindingMap.of(request)).build());
            awaitEmptyInboxes();
        }

        assertThat(send()).succeedsWithin(TIMEOUT);
        assertThat(served).hasValue(2);
    }

    private CompletableFuture<byte[]> send() {
        return client.send("server", lease.current().orElseThrow(), "topic", new byte[0]);
    }

    private void awaitEmptyInboxes() {
        await().atMost(TIMEOUT).until(() ->
            broker.read(LogicalDatastoreType.OPERATIONAL, InstanceIdentifier.create(Mail.class)).orElseThrow()
                .nonnullRecipient().values().stream().allMatch(box -> box.nonnullMessage().isEmpty()));
    }

    private static <T> ListenableFuture<T> failure() {
        return Futures.immediateFailedFuture(new TransactionCommitFailedException("No shard leader"));
    }
}
