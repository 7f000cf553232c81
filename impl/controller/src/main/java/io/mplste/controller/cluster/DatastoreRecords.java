/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.cluster;

import static org.opendaylight.mdsal.common.api.LogicalDatastoreType.OPERATIONAL;

import io.mplste.controller.store.Futures;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.opendaylight.mdsal.binding.api.DataTreeIdentifier;
import org.opendaylight.mdsal.binding.api.ReadWriteTransaction;
import org.opendaylight.yang.gen.v1.urn.mplste.cluster.rev261220.Cluster;
import org.opendaylight.yang.gen.v1.urn.mplste.cluster.rev261220.cluster.Assignment;
import org.opendaylight.yang.gen.v1.urn.mplste.cluster.rev261220.cluster.AssignmentKey;
import org.opendaylight.yang.gen.v1.urn.mplste.cluster.rev261220.cluster.Member;
import org.opendaylight.yang.gen.v1.urn.mplste.cluster.rev261220.cluster.MemberKey;
import org.opendaylight.yangtools.concepts.Registration;
import org.opendaylight.yangtools.yang.binding.DataObject;
import org.opendaylight.yangtools.yang.binding.InstanceIdentifier;

/** The roster in the operational datastore, which refuses a commit if what it writes has changed since it was read. */
final class DatastoreRecords implements Records {
    private static final InstanceIdentifier<Cluster> ROOT = InstanceIdentifier.create(Cluster.class);

    private final DataBroker broker;
    private final Executor thread;

    DatastoreRecords(final DataBroker broker, final Executor thread) {
        this.broker = broker;
        this.thread = thread;
    }

    /** Tells the listener of each roster, on a thread of the datastore. */
    Registration watch(final Consumer<Roster> listener) {
        return broker.registerDataListener(DataTreeIdentifier.of(OPERATIONAL, ROOT), data -> listener.accept(
            data == null ? Roster.EMPTY : Roster.of(data.nonnullMember().values(), data.nonnullAssignment().values())));
    }

    @Override
    public CompletableFuture<Boolean> replaceMember(final String name, final @Nullable Member entry,
            final Predicate<Optional<Member>> condition) {
        return commit(transaction ->
            replace(transaction, ROOT.child(Member.class, new MemberKey(name)), entry, condition));
    }

    @Override
    public CompletableFuture<?> move(final List<Move> moves) {
        return commit(transaction -> CompletableFuture.allOf(moves.stream()
            .map(move -> replace(transaction, ROOT.child(Assignment.class, new AssignmentKey(move.device())), move.to(),
                stored -> Objects.equals(stored.map(Assignment::getToken).orElse(null), move.from())))
            .toArray(CompletableFuture<?>[]::new)));
    }

    private <T extends DataObject> CompletableFuture<Boolean> replace(final ReadWriteTransaction transaction,
            final InstanceIdentifier<T> path, final @Nullable T data, final Predicate<Optional<T>> condition) {
        return Futures.toCompletable(transaction.read(OPERATIONAL, path)).thenApplyAsync(stored -> {
            final boolean holds = condition.test(stored);
            if (holds && data == null) {
                transaction.delete(OPERATIONAL, path);
            } else if (holds) {
                transaction.put(OPERATIONAL, path, data);
            }
            return holds;
        }, thread);
    }

    private <T> CompletableFuture<T> commit(final Function<ReadWriteTransaction, CompletableFuture<T>> change) {
        final var transaction = broker.newReadWriteTransaction();
        return change.apply(transaction)
            .whenComplete((result, failure) -> {
                if (failure != null) {
                    transaction.cancel();
                }
            })
            .thenCompose(result -> Futures.toCompletable(transaction.commit()).thenApply(committed -> result))
            .whenCompleteAsync((result, failure) -> { }, thread);
    }
}
