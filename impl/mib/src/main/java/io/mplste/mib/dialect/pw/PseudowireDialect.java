/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.pw;

import io.mplste.mib.read.MibSnapshot;
import java.util.List;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Pseudowire;

/** Reads the pseudowires of one MIB form. */
@FunctionalInterface
interface PseudowireDialect {
    /** The pseudowires, each with an index of its own; none if the device does not serve the form. */
    List<Pseudowire> read(MibSnapshot snapshot, OuterTunnelResolver resolver);
}
