/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.store;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.mdsal.common.api.OptimisticLockFailedException;
import org.opendaylight.mdsal.dom.api.DOMDataBroker;
import org.opendaylight.mdsal.dom.api.DOMDataTreeReadOperations;
import org.opendaylight.mdsal.dom.api.DOMDataTreeReadWriteTransaction;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNode;

/** Reads and changes the datastore from a thread that may block. */
public final class Transactions {
    private static final int ATTEMPTS = 20;

    private Transactions() {
    }

    /** Returns once the change is durable. It is made again if it collides with another one. */
    public static void commit(final DOMDataBroker broker, final Consumer<DOMDataTreeReadWriteTransaction> change)
            throws IOException {
        for (int attempt = 1;; attempt++) {
            try {
                prepare(broker, change).commit().get();
                return;
            } catch (ExecutionException e) {
                if (!(e.getCause() instanceof OptimisticLockFailedException) || attempt == ATTEMPTS) {
                    throw new IOException("The datastore refused: " + Throwables.getRootCause(e).getMessage(), e);
                }
            } catch (CompletionException e) {
                throw new IOException("The datastore cannot be read: " + Futures.cause(e).getMessage(), e);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new IOException("mplste is stopping", e);
            }
        }
    }

    /** Reads the configuration. */
    public static Optional<NormalizedNode> read(final DOMDataTreeReadOperations transaction,
            final YangInstanceIdentifier path) {
        return Futures.toCompletable(transaction.read(LogicalDatastoreType.CONFIGURATION, path)).join();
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
