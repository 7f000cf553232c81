/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.common.datastore;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Maps;
import com.google.common.util.concurrent.FluentFuture;
import com.google.common.util.concurrent.Futures;
import com.google.common.util.concurrent.ListenableFuture;
import com.google.common.util.concurrent.MoreExecutors;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.opendaylight.mdsal.binding.dom.adapter.BindingDOMDataBrokerAdapter;
import org.opendaylight.mdsal.binding.dom.adapter.ConstantAdapterContext;
import org.opendaylight.mdsal.binding.dom.codec.api.BindingNormalizedNodeSerializer;
import org.opendaylight.mdsal.binding.dom.codec.impl.BindingCodecContext;
import org.opendaylight.mdsal.binding.runtime.api.BindingRuntimeContext;
import org.opendaylight.mdsal.binding.runtime.spi.BindingRuntimeHelpers;
import org.opendaylight.mdsal.common.api.CommitInfo;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.mdsal.common.api.ReadFailedException;
import org.opendaylight.mdsal.dom.api.DOMDataBroker;
import org.opendaylight.mdsal.dom.api.DOMDataTreeReadTransaction;
import org.opendaylight.mdsal.dom.api.DOMDataTreeReadWriteTransaction;
import org.opendaylight.mdsal.dom.api.DOMDataTreeWriteTransaction;
import org.opendaylight.mdsal.dom.broker.SerializedDOMDataBroker;
import org.opendaylight.mdsal.dom.spi.ForwardingDOMDataBroker;
import org.opendaylight.mdsal.dom.spi.ForwardingDOMDataReadOnlyTransaction;
import org.opendaylight.mdsal.dom.spi.ForwardingDOMDataReadWriteTransaction;
import org.opendaylight.mdsal.dom.spi.store.DOMStore;
import org.opendaylight.mdsal.dom.store.inmemory.InMemoryDOMDataStore;
import org.opendaylight.yangtools.yang.binding.DataObject;
import org.opendaylight.yangtools.yang.binding.InstanceIdentifier;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNode;
import org.opendaylight.yangtools.yang.model.api.EffectiveModelContext;

/**
 * MD-SAL's own in-memory broker with mplste's modules, so that transactions conflict exactly as they do in the product.
 * A test can step in between a transaction's reads and its commit, and can make reads fail.
 */
public final class InMemoryBroker {
    private static final BindingRuntimeContext MODULES = BindingRuntimeHelpers.createRuntimeContext(
        BindingRuntimeHelpers.loadModuleInfos().stream()
            .filter(module -> module.getName().getNamespace().toString().contains("mplste")).toList());
    private static final BindingCodecContext CODEC = new BindingCodecContext(MODULES);

    /** Decides if and when a commit is made, and what result its caller gets. */
    @FunctionalInterface
    public interface CommitHook {
        ListenableFuture<? extends CommitInfo> around(Supplier<ListenableFuture<? extends CommitInfo>> commit);
    }

    private final DOMDataBroker shared;
    private final DOMDataBroker dom = new HookedBroker();
    private final DataBroker binding;
    private final Queue<CommitHook> nextHooks = new ConcurrentLinkedQueue<>();
    private final AtomicInteger readsToFail = new AtomicInteger();
    private volatile CommitHook hook = Supplier::get;

    public InMemoryBroker() {
        this(new SerializedDOMDataBroker(Maps.toMap(EnumSet.allOf(LogicalDatastoreType.class), InMemoryBroker::store),
            oneAtATime()));
    }

    private InMemoryBroker(final DOMDataBroker shared) {
        this.shared = shared;
        binding = new BindingDOMDataBrokerAdapter(new ConstantAdapterContext(CODEC), dom);
    }

    /** Commits run on the caller's thread, and the store fails if two run at once. */
    private static Executor oneAtATime() {
        final var lock = new Object();
        return commit -> {
            synchronized (lock) {
                commit.run();
            }
        };
    }

    /** Another client of the same data, as another member is, with hooks of its own. */
    public InMemoryBroker peer() {
        return new InMemoryBroker(shared);
    }

    public DOMDataBroker dom() {
        return dom;
    }

    public DataBroker binding() {
        return binding;
    }

    public BindingNormalizedNodeSerializer serializer() {
        return CODEC;
    }

    public EffectiveModelContext schema() {
        return MODULES.modelContext();
    }

    public void onEveryCommit(final CommitHook newHook) {
        hook = newHook;
    }

    /** Each call is for one more commit. */
    public void onNextCommit(final CommitHook once) {
        nextHooks.add(once);
    }

    /** Runs a concurrent write after the next transaction has read, and before it commits. */
    public void beforeNextCommit(final Runnable concurrentWrite) {
        onNextCommit(commit -> {
            concurrentWrite.run();
            return commit.get();
        });
    }

    /** Makes that many reads of read-only transactions fail. */
    public void failReads(final int count) {
        readsToFail.set(count);
    }

    /** Reads without the hooks. */
    public <T extends DataObject> Optional<T> read(final LogicalDatastoreType store,
            final InstanceIdentifier<T> path) {
        try (var transaction = peer().binding.newReadOnlyTransaction()) {
            return Futures.getUnchecked(transaction.read(store, path));
        }
    }

    /** Writes without the hooks, and returns once that is committed. */
    public <T extends DataObject> void put(final LogicalDatastoreType store, final InstanceIdentifier<T> path,
            final T data) {
        final var transaction = peer().binding.newWriteOnlyTransaction();
        transaction.put(store, path, data);
        Futures.getUnchecked(transaction.commit());
    }

    /** Deletes without the hooks, and returns once that is committed. */
    public void delete(final LogicalDatastoreType store, final InstanceIdentifier<?> path) {
        final var transaction = peer().binding.newWriteOnlyTransaction();
        transaction.delete(store, path);
        Futures.getUnchecked(transaction.commit());
    }

    private static DOMStore store(final LogicalDatastoreType type) {
        final var store = new InMemoryDOMDataStore(type.name(), type, MoreExecutors.newDirectExecutorService(), 1000,
            false);
        store.onModelContextUpdated(MODULES.modelContext());
        return store;
    }

    private final class HookedBroker extends ForwardingDOMDataBroker {
        @Override
        protected DOMDataBroker delegate() {
            return shared;
        }

        @Override
        public DOMDataTreeReadTransaction newReadOnlyTransaction() {
            final var real = shared.newReadOnlyTransaction();
            return new ForwardingDOMDataReadOnlyTransaction() {
                @Override
                protected DOMDataTreeReadTransaction delegate() {
                    return real;
                }

                @Override
                public FluentFuture<Optional<NormalizedNode>> read(final LogicalDatastoreType store,
                        final YangInstanceIdentifier path) {
                    return readsToFail.getAndUpdate(left -> Math.max(0, left - 1)) == 0 ? real.read(store, path)
                        : FluentFuture.from(Futures.immediateFailedFuture(new ReadFailedException("No shard leader")));
                }
            };
        }

        @Override
        public DOMDataTreeWriteTransaction newWriteOnlyTransaction() {
            return newReadWriteTransaction();
        }

        @Override
        public DOMDataTreeReadWriteTransaction newReadWriteTransaction() {
            final var real = shared.newReadWriteTransaction();
            return new ForwardingDOMDataReadWriteTransaction() {
                @Override
                protected DOMDataTreeReadWriteTransaction delegate() {
                    return real;
                }

                @Override
                public FluentFuture<? extends CommitInfo> commit() {
                    return FluentFuture.from(requireNonNullElse(nextHooks.poll(), hook).around(real::commit));
                }
            };
        }
    }
}
