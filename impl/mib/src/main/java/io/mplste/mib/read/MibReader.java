/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.read;

import static java.util.Objects.requireNonNull;

import io.mplste.snmp.SnmpException;
import io.mplste.snmp.SnmpSession;
import java.time.InstantSource;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;

/** Reads devices into snapshots. It keeps nothing between reads, so one serves all devices, from any thread. */
public final class MibReader {
    private final Executor executor;
    private final Map<String, LsdbVerifier> verifiers;
    private final InstantSource time;

    /**
     * A reader that decodes on this executor, never on a network thread.
     *
     * @param verifiers one for each module that has a link-state database, by its name
     */
    public MibReader(final Executor executor, final Map<String, LsdbVerifier> verifiers) {
        this(executor, verifiers, InstantSource.system());
    }

    MibReader(final Executor executor, final Map<String, LsdbVerifier> verifiers, final InstantSource time) {
        this.executor = requireNonNull(executor);
        this.verifiers = Map.copyOf(verifiers);
        this.time = requireNonNull(time);
    }

    /**
     * Reads a device. A table that cannot be read is marked in the snapshot, and keeps its last good rows.
     *
     * @param previous the last snapshot of this device, or {@link MibSnapshot#empty}; it also gives the roots
     * @return the next snapshot; it fails, with an {@link SnmpException} as its cause, only when the first request
     *     gets no answer, fails authentication or finds an empty view, or when the session is closed
     */
    public CompletableFuture<MibSnapshot> read(final SnmpSession session, final MibSnapshot previous,
            final MibSelection selection) {
        final var requests = new MibRequestBatcher(session, executor);
        return new MibModuleDetector(requests, previous, selection, time).detect().thenComposeAsync(
            found -> new MibTableFetcher(requests, previous, selection, found, time, verifiers).run(), executor);
    }
}
