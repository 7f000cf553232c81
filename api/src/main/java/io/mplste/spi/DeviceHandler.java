/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.spi;

import java.util.Optional;

/** The controller's side of a {@link DeviceConnection}. It is called on network threads, and never blocks. */
public interface DeviceHandler {
    /**
     * The router has reported a change. The controller reads that state again, and joins reports that come in a storm.
     *
     * @param kind what may be out of date
     */
    void onChanged(StateKind kind);

    /**
     * Asks whether the router may be written at this instant. The southbound must ask as each write is about to leave,
     * not when it is queued, because the device can pass to another member of the cluster in between.
     *
     * @return why the write must not be sent; empty if it may
     */
    Optional<String> writeVeto();
}
