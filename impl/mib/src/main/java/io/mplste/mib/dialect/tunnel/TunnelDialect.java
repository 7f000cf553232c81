/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.tunnel;

import io.mplste.mib.read.MibSnapshot;
import java.util.List;

/** Reads the tunnels of one MIB form. */
@FunctionalInterface
interface TunnelDialect {
    /** The tunnels, in the order of their table; none if the device does not serve the form. */
    List<DialectTunnel> read(MibSnapshot snapshot);
}
