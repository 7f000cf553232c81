/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cluster.state;

import static org.opendaylight.mdsal.common.api.LogicalDatastoreType.OPERATIONAL;

import com.google.common.collect.Maps;
import io.mplste.cluster.state.ClusterStateStore.Reassignment;
import io.mplste.common.concurrent.CompletableFutures;
import io.mplste.common.datastore.ConflictMarkers;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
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

/**
 * Keeps the cluster state in the operational datastore. Every change also puts a {@linkplain ConflictMarkers marker},
 * so that it conflicts with any change made since its read, even if it only deletes.
 */
public final class DatastoreClusterStateStore implements ClusterStateStore {
    private static final InstanceIdentifier<Cluster> ROOT = InstanceIdentifier.create(Cluster.class);
    /** The datastore's own timeout is longer than a lease lasts. */
    private static final int READ_TIMEOUT_SECONDS = 3;

    private final DataBroker broker;
    private final Executor thread;

    public DatastoreClusterStateStore(final DataBroker broker, final Executor thread) {
        this.broker = broker;
        this.thread = thread;
    }

    /** Passes each new cluster state to the listener, on a thread of the datastore. */
    public Registration watch(final Consumer<ClusterState> listener) {
        return broker.registerDataListener(DataTreeIdentifier.of(OPERATIONAL, ROOT), data -> listener.accept(
            data == null ? ClusterState.EMPTY
                : new ClusterState(Maps.uniqueIndex(data.nonnullMember().values(), Member::getName),
                    Maps.uniqueIndex(data.nonnullAssignment().values(), Assignment::getDevice))));
    }

    @Override
    public CompletableFuture<Boolean> replaceMember(final String name, final @Nullable Member entry,
            final Predicate<Optional<Member>> condition) {
        final var path = ROOT.child(Member.class, new MemberKey(name));
        return commit(transaction -> read(transaction, path).thenApply(stored -> {
            final boolean satisfied = condition.test(stored);
            if (satisfied) {
                ConflictMarkers.mark(transaction, OPERATIONAL, "member " + name);
                write(transaction, path, entry);
            }
            return satisfied;
        }));
    }

    /** Reads all assignments at once, because the datastore can lose one of a transaction's concurrent reads. */
    @Override
    public CompletableFuture<?> reassign(final List<Reassignment> reassignments) {
        return commit(transaction -> read(transaction, ROOT).thenAccept(cluster -> {
            final var stored = cluster.map(Cluster::nonnullAssignment).orElse(Map.of());
            ConflictMarkers.mark(transaction, OPERATIONAL, "assignments");
            for (var reassignment : reassignments) {
                final var key = new AssignmentKey(reassignment.device());
                if (Objects.equals(stored.containsKey(key) ? stored.get(key).getToken() : null, reassignment.from())) {
                    write(transaction, ROOT.child(Assignment.class, key), reassignment.to());
                }
            }
        }));
    }

    private <T extends DataObject> CompletableFuture<Optional<T>> read(final ReadWriteTransaction transaction,
            final InstanceIdentifier<T> path) {
        return CompletableFutures.toCompletable(transaction.read(OPERATIONAL, path))
            .orTimeout(READ_TIMEOUT_SECONDS, TimeUnit.SECONDS).thenApplyAsync(Function.identity(), thread);
    }

    private static <T extends DataObject> void write(final ReadWriteTransaction transaction,
            final InstanceIdentifier<T> path, final @Nullable T data) {
        if (data == null) {
            transaction.delete(OPERATIONAL, path);
        } else {
            transaction.put(OPERATIONAL, path, data);
        }
    }

    private <T> CompletableFuture<T> commit(final Function<ReadWriteTransaction, CompletableFuture<T>> change) {
        final var transaction = broker.newReadWriteTransaction();
        return change.apply(transaction)
            .whenComplete((result, failure) -> {
                if (failure != null) {
                    transaction.cancel();
                }
            })
            .thenCompose(result -> CompletableFutures.toCompletable(transaction.commit()).thenApply(info -> result))
            .orTimeout(2 * READ_TIMEOUT_SECONDS, TimeUnit.SECONDS)
            .whenCompleteAsync((result, failure) -> { }, thread);
    }
}
