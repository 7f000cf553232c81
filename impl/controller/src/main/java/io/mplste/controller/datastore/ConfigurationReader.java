/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.datastore;

import io.mplste.common.concurrent.CompletableFutures;
import java.util.Optional;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.yangtools.yang.binding.DataObject;
import org.opendaylight.yangtools.yang.binding.InstanceIdentifier;

/** Reads the configuration datastore. */
public final class ConfigurationReader {
    private ConfigurationReader() {
    }

    /** Blocks until the datastore answers, so it must be called only on mplste's own threads. */
    public static <T extends DataObject> Optional<T> read(final DataBroker broker, final InstanceIdentifier<T> path) {
        try (var transaction = broker.newReadOnlyTransaction()) {
            return CompletableFutures.toCompletable(transaction.read(LogicalDatastoreType.CONFIGURATION, path)).join();
        }
    }
}
