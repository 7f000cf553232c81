/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.device;

import io.mplste.mib.schema.MibTable;
import io.mplste.snmp.SnmpSession;
import java.util.Collection;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.Nullable;

/** One router, for as long as this member has it. Any thread may call, and no call blocks. */
public interface ManagedDevice extends KnownDevice {
    /** The outcome of the last read. */
    DeviceView view();

    /**
     * A session for one push, which keeps to the router that answers it first. None while the device is misconfigured,
     * or once it is removed.
     */
    Optional<SnmpSession> session();

    /**
     * Reads some tables, in a read that starts after this call. It completes once the result is in the datastore and
     * the listeners are told. A device that does not answer is no failure: the view says so.
     */
    CompletableFuture<DeviceView> refresh(Collection<MibTable> tables);

    /** As {@link #refresh(Collection)}, for every table, whatever its LastChanged object says. */
    CompletableFuture<DeviceView> refreshAll();

    /** As {@link #refresh(Collection)}, for the tables of the TED. */
    CompletableFuture<DeviceView> refreshTed();

    /** Whether polls read the TED tables. Making a device a source reads them at once. */
    void setTedSource(boolean source);

    boolean isTedSource();

    /**
     * Tells the ID of its node in the TED, or null if it has none. That is its router ID, unless one is configured.
     * It completes once a change is in the datastore.
     */
    CompletableFuture<Void> setNodeId(@Nullable String nodeId);

    PollStatistics statistics();
}
