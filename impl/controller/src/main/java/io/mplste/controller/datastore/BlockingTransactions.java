/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.datastore;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import io.mplste.common.concurrent.CompletableFutures;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.opendaylight.mdsal.common.api.DataValidationFailedException;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.mdsal.common.api.OptimisticLockFailedException;
import org.opendaylight.mdsal.dom.api.DOMDataBroker;
import org.opendaylight.mdsal.dom.api.DOMDataTreeReadOperations;
import org.opendaylight.mdsal.dom.api.DOMDataTreeReadWriteTransaction;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNode;

/** Reads and changes the datastore from a thread that may block. */
public final class BlockingTransactions {
    private static final int ATTEMPTS = 20;
    /** How long an interrupted thread still waits for the result of its commit. */
    private static final Duration SHUTDOWN_TIMEOUT = Duration.ofSeconds(2);
    /** After a conflict, a shard can leave the next transaction in its queue until that expires, unchecked. */
    private static final String EXPIRED_IN_QUEUE = "Backend timeout in state CAN_COMMIT_PENDING";

    private BlockingTransactions() {
    }

    /**
     * Commits a change, and returns once it is durable. The change is retried if it conflicts with another one. Only
     * its puts can conflict; see {@link io.mplste.common.datastore.ConflictMarkers}.
     *
     * @throws UnconfirmedCommitException if the change may have been stored
     * @throws IOException if it was not stored
     */
    public static void commit(final DOMDataBroker broker, final Consumer<DOMDataTreeReadWriteTransaction> change)
            throws IOException {
        for (int attempt = 1;; attempt++) {
            try {
                await(prepare(broker, change).commit());
                return;
            } catch (ExecutionException e) {
                final var reason = String.valueOf(Throwables.getRootCause(e).getMessage());
                final boolean retriable = e.getCause() instanceof OptimisticLockFailedException
                    || reason.startsWith(EXPIRED_IN_QUEUE);
                if (!retriable && !isRefusal(e)) {
                    throw new UnconfirmedCommitException(reason, e);
                }
                if (!retriable || attempt == ATTEMPTS) {
                    throw new IOException("The datastore refused: " + reason, e);
                }
            } catch (UncheckedIOException e) {
                throw new IOException(e.getCause().getMessage(), e);
            } catch (CompletionException e) {
                throw new IOException("The datastore cannot be read: " + CompletableFutures.cause(e).getMessage(), e);
            }
        }
    }

    /** Reads the configuration. */
    public static Optional<NormalizedNode> read(final DOMDataTreeReadOperations transaction,
            final YangInstanceIdentifier path) {
        return CompletableFutures.toCompletable(transaction.read(LogicalDatastoreType.CONFIGURATION, path)).join();
    }

    private static void await(final Future<?> commit) throws ExecutionException, UnconfirmedCommitException {
        try {
            commit.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            try {
                Uninterruptibles.getUninterruptibly(commit, SHUTDOWN_TIMEOUT);
            } catch (TimeoutException late) {
                throw new UnconfirmedCommitException("mplste is stopping", late);
            }
        }
    }

    /** Only a conflict or a validation error proves that nothing was stored. A timeout or a lost leader does not. */
    private static boolean isRefusal(final ExecutionException failure) {
        return Throwables.getCausalChain(failure).stream().anyMatch(cause ->
            cause instanceof OptimisticLockFailedException || cause instanceof DataValidationFailedException
                || cause instanceof org.opendaylight.yangtools.yang.data.tree.api.DataValidationFailedException
                || cause instanceof IllegalArgumentException);
    }

    private static DOMDataTreeReadWriteTransaction prepare(final DOMDataBroker broker,
            final Consumer<DOMDataTreeReadWriteTransaction> change) {
        final var transaction = broker.newReadWriteTransaction();
        boolean prepared = false;
        try {
            change.accept(transaction);
            prepared = true;
            return transaction;
        } finally {
            if (!prepared) {
                transaction.cancel();
            }
        }
    }
}
