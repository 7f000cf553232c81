/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect;

import io.mplste.mib.read.MibSnapshot;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.ospf.mib.rev261220.mibs.device.OSPFMIB;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.snmpv2.mib.rev261220.mibs.device.SNMPv2MIB;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.DeviceBuilder;

/** Reads a snapshot through every dialect. */
public final class Dialects {
    private Dialects() {
    }

    /** Interprets a snapshot. A pure function, which whatever an agent sends does not make fail. */
    public static DeviceReading read(final MibSnapshot snapshot) {
        final var warnings = new DialectWarnings(snapshot.schema());
        final var interfaces = Interfaces.of(snapshot);
        final var device = new DeviceBuilder().setName("")
            .setInterface(Rows.byKey(interfaces.all()));
        snapshot.scalars(SNMPv2MIB.class).ifPresent(system -> device
            .setSystemName(Values.text(system.getSysName()))
            .setSystemDescription(Values.text(system.getSysDescr()))
            .setUpTime(system.getSysUpTime()));
        snapshot.scalars(OSPFMIB.class).map(OSPFMIB::getOspfRouterId).filter(id -> !"0.0.0.0".equals(id))
            .ifPresent(device::setRouterId);
        return new DeviceReading(device.build(), warnings.byModule());
    }
}
