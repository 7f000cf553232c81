/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.spi;

/** A part of a router's state that can change, and be read, by itself. */
public enum StateKind {
    /** All of it, as after a restart of the router. */
    EVERYTHING,
    /** Interfaces, LAGs, TE links and bundles. */
    LINKS,
    /** TE tunnels, with their paths and routes. */
    TUNNELS,
    /** Label-switched paths that are no tunnels. */
    LSPS,
    /** Pseudowires, and what carries them. */
    PSEUDOWIRES,
    /** The router's copy of the TED. */
    TED,
    /** All that a comparison with intent rests on. */
    PROVISIONING
}
