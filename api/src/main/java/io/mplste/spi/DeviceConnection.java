/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.spi;

import java.util.Collection;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.opendaylight.yang.gen.v1.urn.mplste.recording.rev261224.RecordOutput;
import org.opendaylight.yangtools.concepts.Registration;

/**
 * Reads and writes one router, for as long as this member of the cluster has it. It outlasts changes of the settings.
 * Any thread may call, and no call waits for the router. Once it is closed, nothing more is sent.
 */
public interface DeviceConnection extends Registration {
    /**
     * Takes on settings. Those that cannot be used are no error here: they make each read fail as misconfigured.
     *
     * @param config the settings and credentials
     * @return whether anything has changed, so that the device is to be polled now
     */
    boolean configure(ConnectionConfig config);

    /**
     * Reads the router. The controller starts a read only after the last one has ended. If new settings cut it short,
     * the southbound repeats it with those.
     *
     * @param scope what is to be read at least; the rest stays as in the last snapshot
     * @return all that is then known of the router. It fails with a {@link DeviceUnavailableException} if the router
     *     cannot be read at all
     */
    CompletableFuture<DeviceSnapshot> read(ReadScope scope);

    /**
     * Prepares a change, and sends nothing.
     *
     * @param target what the router is to hold
     * @param ownership what the store holds now
     * @param store where the ownership is saved before and after each write
     * @return the change; empty while the device is misconfigured, or once the connection is closed
     */
    Optional<DeviceChange> prepare(SyncTarget target, DeviceOwnership ownership, OwnershipStore store);

    /**
     * Reads the router afresh and records its answers, for a bug report. The recording holds no secret.
     *
     * @param without the names of {@linkplain DeviceSnapshot#modules() modules} to leave out
     * @return the recording. It fails with an {@link io.mplste.api.ServiceException} that says why there is none
     */
    CompletableFuture<RecordOutput> record(Collection<String> without);

    /**
     * Tells how the connection fares.
     *
     * @return its status at this moment
     */
    ConnectionStatus status();
}
