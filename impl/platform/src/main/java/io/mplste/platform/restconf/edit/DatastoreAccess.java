/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.platform.restconf.edit;

import com.google.common.base.Throwables;
import com.google.common.collect.Lists;
import com.google.common.util.concurrent.ListenableFuture;
import io.mplste.platform.restconf.resource.DataTreeEditor;
import io.mplste.platform.restconf.resource.RestconfException;
import io.mplste.platform.restconf.resource.SchemaConstraintValidator;
import io.mplste.platform.restconf.resource.SchemaResource;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import javax.servlet.http.HttpServletResponse;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.mdsal.common.api.DataValidationFailedException;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.mdsal.common.api.OptimisticLockFailedException;
import org.opendaylight.mdsal.dom.api.DOMDataBroker;
import org.opendaylight.mdsal.dom.api.DOMDataTreeReadWriteTransaction;
import org.opendaylight.yangtools.yang.common.ErrorTag;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNode;
import org.opendaylight.yangtools.yang.data.tree.api.ConflictingModificationAppliedException;
import org.opendaylight.yangtools.yang.data.tree.api.ModifiedNodeDoesNotExistException;
import org.opendaylight.yangtools.yang.data.tree.api.RequiredElementCountException;
import org.opendaylight.yangtools.yang.data.tree.api.SchemaValidationFailedException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads and commits on the web server's thread, and turns the datastore's failures into RESTCONF errors. */
public final class DatastoreAccess {
    private static final Logger LOG = LoggerFactory.getLogger(DatastoreAccess.class);
    private static final int ATTEMPTS = 10;
    private static final int MAX_WAIT_SECONDS = 120;

    private final DOMDataBroker broker;
    /**
     * Serializes writes, because a shard stalls for 15 seconds when a transaction conflicts while others are queued.
     */
    private final Lock writing = new ReentrantLock(true);

    public DatastoreAccess(final DOMDataBroker broker) {
        this.broker = broker;
    }

    @Nullable public NormalizedNode read(final LogicalDatastoreType store, final SchemaResource resource)
            throws RestconfException {
        try (var transaction = broker.newReadOnlyTransaction()) {
            final var node = await(transaction.read(store, resource.path()));
            return DataTreeEditor.exists(resource, node) ? node : null;
        }
    }

    /** Stores the edits, and tells whether the target existed. */
    public boolean write(final WriteRequest request) throws RestconfException {
        try {
            if (!writing.tryLock(MAX_WAIT_SECONDS, TimeUnit.SECONDS)) {
                throw notStarted(null);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw notStarted(e);
        }
        try {
            return commit(request);
        } finally {
            writing.unlock();
        }
    }

    /** Commits the edits. After a conflict with an RPC or another member, it reads and validates them again. */
    private boolean commit(final WriteRequest request) throws RestconfException {
        final var root = SchemaResource.root(request.target().databind());
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            final var transaction = broker.newReadWriteTransaction();
            final boolean existed = prepare(transaction, root, request);
            try {
                transaction.commit().get();
                return existed;
            } catch (ExecutionException e) {
                if (Throwables.getCausalChain(e).stream().noneMatch(DatastoreAccess::isConflict)) {
                    throw commitError(e, root, request.target());
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw unknownOutcome(e);
            }
        }
        throw new RestconfException(HttpServletResponse.SC_CONFLICT, ErrorTag.IN_USE,
            "Other writes to the same data came first " + ATTEMPTS + " times. Nothing was stored");
    }

    static @Nullable NormalizedNode await(final ListenableFuture<Optional<NormalizedNode>> read)
            throws RestconfException {
        try {
            return read.get().orElse(null);
        } catch (ExecutionException e) {
            throw unreadable(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw unreadable(e);
        }
    }

    private static boolean prepare(final DOMDataTreeReadWriteTransaction transaction, final SchemaResource root,
            final WriteRequest request) throws RestconfException {
        boolean prepared = false;
        try {
            final boolean existed = new EditTransaction(transaction, root).prepare(request);
            prepared = true;
            return existed;
        } finally {
            if (!prepared) {
                transaction.cancel();
            }
        }
    }

    private static boolean isConflict(final Throwable cause) {
        return cause instanceof OptimisticLockFailedException
            || cause instanceof ConflictingModificationAppliedException
            || cause instanceof ModifiedNodeDoesNotExistException
            // The shard drops a transaction that was queued behind a conflict, without having checked it
            || cause instanceof TimeoutException && String.valueOf(cause.getMessage()).contains("CAN_COMMIT_PENDING");
    }

    /** Converts a failed commit. It searches all causes, since a remote shard leader's error arrives wrapped. */
    private static RestconfException commitError(final Exception failure, final SchemaResource root,
            final SchemaResource target) {
        for (var cause : Lists.reverse(Throwables.getCausalChain(failure))) {
            if (cause instanceof DataValidationFailedException rejection
                    && rejection.getPath() instanceof YangInstanceIdentifier path) {
                return invalid(cause).at(resourceOf(root, path));
            } else if (cause instanceof RequiredElementCountException count) {
                return SchemaConstraintValidator.tooLong(resourceOf(root, count.getPath()));
            } else if (cause instanceof SchemaValidationFailedException) {
                return invalid(cause).at(target);
            }
        }
        return unknownOutcome(failure);
    }

    private static SchemaResource resourceOf(final SchemaResource root, final YangInstanceIdentifier path) {
        var resource = root;
        for (var step : path.getPathArguments()) {
            resource = resource.child(step);
        }
        return resource;
    }

    private static RestconfException invalid(final Throwable cause) {
        return RestconfException.badRequest(ErrorTag.INVALID_VALUE, String.valueOf(cause.getMessage()), cause);
    }

    private static RestconfException notStarted(final @Nullable Exception cause) {
        return new RestconfException(HttpServletResponse.SC_SERVICE_UNAVAILABLE, ErrorTag.OPERATION_FAILED,
            "Earlier writes are still waiting for the datastore. Nothing was stored", cause);
    }

    private static RestconfException unreadable(final Exception failure) {
        LOG.warn("A read for RESTCONF failed", failure);
        return new RestconfException(HttpServletResponse.SC_SERVICE_UNAVAILABLE, ErrorTag.OPERATION_FAILED,
            "The datastore cannot be read: " + Throwables.getRootCause(failure), failure);
    }

    private static RestconfException unknownOutcome(final Exception failure) {
        LOG.warn("A commit for RESTCONF failed", failure);
        return new RestconfException(HttpServletResponse.SC_INTERNAL_SERVER_ERROR, ErrorTag.OPERATION_FAILED,
            "The datastore did not confirm the change, which may or may not be stored: "
                + Throwables.getRootCause(failure), failure);
    }
}
