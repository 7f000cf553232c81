/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.common.datastore;

import com.google.common.util.concurrent.MoreExecutors;
import io.mplste.common.concurrent.CompletableFutures;
import io.mplste.common.concurrent.NamedExecutors;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.mdsal.binding.dom.codec.api.BindingNormalizedNodeSerializer;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.mdsal.dom.api.DOMDataBroker;
import org.opendaylight.yangtools.yang.binding.DataObject;
import org.opendaylight.yangtools.yang.binding.InstanceIdentifier;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNode;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Writes from one thread, one transaction at a time, so that writers never conflict. What arrives during a commit is
 * batched into the next, and a path waits at most once, which bounds the queue.
 */
@Component(service = OperationalStore.class)
public final class DiffingOperationalStore implements OperationalStore, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(DiffingOperationalStore.class);
    private static final int MAX_BATCH = 64;

    private record Update(YangInstanceIdentifier path, @Nullable NormalizedNode data, CompletableFuture<Void> done) {
    }

    private final DOMDataBroker broker;
    private final BindingNormalizedNodeSerializer serializer;
    private final ExecutorService writer = NamedExecutors.serial("mplste-store");
    private final AtomicBoolean cacheInvalid = new AtomicBoolean();

    // Guarded by this
    private final Map<YangInstanceIdentifier, Update> waiting = new LinkedHashMap<>();
    private boolean draining;
    // Confined to the writer
    private final Map<YangInstanceIdentifier, NormalizedNode> written = new HashMap<>();

    @Activate
    public DiffingOperationalStore(@Reference final DOMDataBroker broker,
            @Reference final BindingNormalizedNodeSerializer serializer) {
        this.broker = broker;
        this.serializer = serializer;
    }

    @Override
    public <T extends DataObject> CompletableFuture<Void> put(final InstanceIdentifier<T> path, final T data) {
        final var normalized = serializer.toNormalizedDataObject(path, data);
        return enqueue(normalized.path(), normalized.node());
    }

    @Override
    public CompletableFuture<Void> put(final YangInstanceIdentifier path, final NormalizedNode data) {
        return enqueue(path, data);
    }

    @Override
    public CompletableFuture<Void> delete(final InstanceIdentifier<?> path) {
        return enqueue(serializer.toYangInstanceIdentifier(path), null);
    }

    @Override
    public CompletableFuture<Void> delete(final YangInstanceIdentifier path) {
        return enqueue(path, null);
    }

    @Override
    public void invalidateCache() {
        cacheInvalid.set(true);
    }

    /** Writes the queued updates first, so that components can remove their data as they stop. */
    @Deactivate
    @Override
    public void close() {
        synchronized (this) {
            writer.shutdown();
        }
        MoreExecutors.shutdownAndAwaitTermination(writer, Duration.ofSeconds(10));
    }

    private synchronized CompletableFuture<Void> enqueue(final YangInstanceIdentifier path,
            final @Nullable NormalizedNode data) {
        if (writer.isShutdown()) {
            return CompletableFuture.failedFuture(new IllegalStateException("mplste is stopping"));
        }
        final var earlier = waiting.get(path);
        final var done = earlier == null ? new CompletableFuture<Void>() : earlier.done();
        waiting.put(path, new Update(path, data, done));
        if (!draining) {
            draining = true;
            writer.execute(this::drain);
        }
        return done.copy();
    }

    private synchronized List<Update> nextBatch() {
        final var batch = waiting.values().stream().limit(MAX_BATCH).toList();
        batch.forEach(update -> waiting.remove(update.path()));
        draining = !batch.isEmpty();
        return batch;
    }

    private void drain() {
        for (var batch = nextBatch(); !batch.isEmpty(); batch = nextBatch()) {
            if (cacheInvalid.getAndSet(false)) {
                written.clear();
            }
            if (commit(batch).isPresent()) {
                // Retry each subtree in full and on its own, so that a bad one cannot fail the others
                for (var update : batch) {
                    commit(List.of(update)).ifPresent(failure -> {
                        LOG.error("Could not write {}", update.path(), failure);
                        update.done().completeExceptionally(failure);
                    });
                }
            }
        }
    }

    @SuppressWarnings("checkstyle:IllegalCatch")
    private Optional<Throwable> commit(final List<Update> batch) {
        try {
            write(batch.stream().flatMap(update -> writesFor(update).stream()).toList());
        } catch (RuntimeException e) {
            batch.forEach(update -> written.remove(update.path()));
            return Optional.of(CompletableFutures.cause(e));
        }
        for (var update : batch) {
            written.compute(update.path(), (path, old) -> update.data());
            update.done().complete(null);
        }
        return Optional.empty();
    }

    private List<TreeDiff.Write> writesFor(final Update update) {
        final var before = written.get(update.path());
        final var after = update.data();
        return before == null || after == null ? List.of(new TreeDiff.Write(update.path(), after))
            : TreeDiff.between(update.path(), before, after);
    }

    private void write(final List<TreeDiff.Write> writes) {
        if (writes.isEmpty()) {
            return;
        }
        final var transaction = broker.newWriteOnlyTransaction();
        for (var write : writes) {
            final var data = write.data();
            if (data == null) {
                transaction.delete(LogicalDatastoreType.OPERATIONAL, write.path());
            } else {
                transaction.put(LogicalDatastoreType.OPERATIONAL, write.path(), data);
            }
        }
        CompletableFutures.toCompletable(transaction.commit()).join();
    }
}
