/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.tunnel;

import io.mplste.te.graph.NetworkSnapshot;

/** A tunnel, by its head end's name in the inventory and its own name there. */
public record TunnelName(String device, String name) {
    /** The name that it has in a snapshot, which knows a router that was added twice by one name. */
    public TunnelName in(final NetworkSnapshot network) {
        return new TunnelName(network.primaryName(device), name);
    }
}
