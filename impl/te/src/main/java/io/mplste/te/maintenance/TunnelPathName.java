/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.maintenance;

import io.mplste.te.tunnel.TunnelName;
import java.util.Comparator;

/** Names one path of a tunnel. */
public record TunnelPathName(TunnelName tunnel, String path) implements Comparable<TunnelPathName> {
    private static final Comparator<TunnelPathName> ORDER = Comparator.comparing(TunnelPathName::tunnel)
        .thenComparing(TunnelPathName::path);

    @Override
    public int compareTo(final TunnelPathName other) {
        return ORDER.compare(this, other);
    }

    @Override
    public String toString() {
        return "path " + path + " of tunnel " + tunnel.name() + " on " + tunnel.device();
    }
}
