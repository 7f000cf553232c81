/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.device;

import io.mplste.spi.DeviceConnection;
import io.mplste.spi.ReadScope;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.Nullable;

/** One router, for as long as this member has it. Any thread may call, and no call blocks. */
public interface ManagedDevice extends KnownDevice {
    /** The outcome of the last read. */
    DeviceView view();

    /** For changes and recordings. Reads go through {@link #refresh}, which queues and publishes them. */
    DeviceConnection connection();

    /**
     * Reads the device, in a read that starts after this call. It completes once the result is in the datastore and
     * the listeners are told. A device that does not answer is no failure: the view says so.
     */
    CompletableFuture<DeviceView> refresh(ReadScope scope);

    /** Reads everything, the TED included, and also waits for what the listeners do about it. */
    CompletableFuture<DeviceView> poll();

    /** Whether polls read the TED. Making a device a source reads it at once. */
    void setTedSource(boolean source);

    boolean isTedSource();

    /**
     * Tells the ID of its node in the TED, or null if it has none. That is its router ID, unless one is configured.
     * It completes once a change is in the datastore.
     */
    CompletableFuture<Void> setNodeId(@Nullable String nodeId);

    PollStatistics statistics();
}
