/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.tunnel;

import io.mplste.te.graph.NetworkSnapshot;
import java.util.Comparator;
import java.util.OptionalInt;

/** A tunnel, by its head end's name in the inventory and its own name on that router. */
public record TunnelName(String device, String name) implements Comparable<TunnelName> {
    private static final Comparator<TunnelName> ORDER = Comparator.comparing(TunnelName::device)
        .thenComparing(TunnelName::name);

    @Override
    public int compareTo(final TunnelName other) {
        return ORDER.compare(this, other);
    }

    /** Its name in a snapshot, where a router that is in the inventory twice has only its primary name. */
    public TunnelName in(final NetworkSnapshot network) {
        return new TunnelName(network.primaryName(device), name);
    }

    /** The node of its head end, if the TED has it. */
    public OptionalInt headEnd(final NetworkSnapshot network) {
        return network.device(device).map(network::nodeOf).orElse(OptionalInt.empty());
    }
}
