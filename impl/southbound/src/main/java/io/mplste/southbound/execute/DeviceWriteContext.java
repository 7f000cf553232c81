/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.execute;

import io.mplste.mib.read.MibReader;
import io.mplste.snmp.SnmpSession;
import io.mplste.spi.OwnershipStore;

/** What a transaction needs of one router: how to reach it, where its ownership is stored, what it accepts. */
public record DeviceWriteContext(SnmpSession session, MibReader reader, OwnershipStore ownershipStore,
        AgentWriteCapabilities capabilities) {
}
