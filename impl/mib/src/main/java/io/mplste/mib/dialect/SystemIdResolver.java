/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect;

import com.google.common.collect.Streams;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.te.address.IpAddresses;
import io.mplste.te.isis.IsisIds;
import java.util.Optional;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.cisco.ietf.isis.mib.rev270102.mibs.device.CISCOIETFISISMIB;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.isis.mib.rev270102.mibs.device.ISISMIB;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.timetra.isis.ng.mib.rev270102.mibs.device.timetra.isis.ng.mib.TmnxIsisExtEntry;

/** Finds a device's IS-IS system ID, in objects that are read from every device. */
final class SystemIdResolver {
    private SystemIdResolver() {
    }

    /** That of its first instance that has one. Agents give zeros where IS-IS is off, or no ID is configured. */
    static Optional<String> of(final MibSnapshot snapshot) {
        return Streams.concat(snapshot.scalars(ISISMIB.class).map(ISISMIB::getIsisSysID).stream(),
                snapshot.scalars(CISCOIETFISISMIB.class).map(CISCOIETFISISMIB::getCiiSysID).stream(),
                snapshot.rows(TmnxIsisExtEntry.class).stream().map(TmnxIsisExtEntry::getTmnxIsisSystemId))
            .filter(id -> !IpAddresses.isZero(id)).findFirst().map(IsisIds::system);
    }
}
