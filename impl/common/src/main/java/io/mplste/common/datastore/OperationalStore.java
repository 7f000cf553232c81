/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.common.datastore;

import java.util.concurrent.CompletableFuture;
import org.opendaylight.yangtools.yang.binding.DataObject;
import org.opendaylight.yangtools.yang.binding.InstanceIdentifier;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNode;

/**
 * The single writer of operational data. Callers pass whole subtrees, and only the rows that have changed are written.
 * Subtrees must not nest, and must not lie inside another list entry.
 *
 * <p>No call blocks. A future completes once the data, or newer data for the same path, can be read. It completes on
 * the writer's thread, so the caller must do slow work elsewhere.
 */
public interface OperationalStore {
    <T extends DataObject> CompletableFuture<Void> put(InstanceIdentifier<T> path, T data);

    CompletableFuture<Void> put(YangInstanceIdentifier path, NormalizedNode data);

    CompletableFuture<Void> delete(InstanceIdentifier<?> path);

    CompletableFuture<Void> delete(YangInstanceIdentifier path);

    /** Makes the next write of each subtree a full one, since another member may have changed it. */
    void invalidateCache();
}
