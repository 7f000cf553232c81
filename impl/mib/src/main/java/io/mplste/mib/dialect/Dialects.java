/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect;

import io.mplste.mib.dialect.bundle.TeLinks;
import io.mplste.mib.dialect.ftn.FtnState;
import io.mplste.mib.dialect.lsp.Lsps;
import io.mplste.mib.dialect.lsp.Targets;
import io.mplste.mib.dialect.pw.Pseudowires;
import io.mplste.mib.dialect.ted.TedDialects;
import io.mplste.mib.dialect.tunnel.AdminGroups;
import io.mplste.mib.dialect.tunnel.Tunnels;
import io.mplste.mib.read.MibSnapshot;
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
        final var tunnels = Tunnels.of(snapshot);
        final var lsps = Lsps.of(snapshot, interfaces);
        final var targets = new Targets(snapshot, tunnels, lsps);
        final var ftn = FtnState.read(snapshot, interfaces, targets, warnings);
        final var device = new DeviceBuilder().setName("")
            .setTeLink(Rows.byKey(TeLinks.read(snapshot, interfaces, warnings)))
            .setAdminGroup(Rows.byKey(AdminGroups.read(snapshot, warnings)))
            .setTunnel(Rows.byKey(tunnels.all()))
            .setTunnelsUnknown(Tunnels.areKnown(snapshot) || !tunnels.all().isEmpty() ? null : Boolean.TRUE)
            .setLsp(Rows.byKey(lsps.all()))
            .setFtnRule(Rows.byKey(ftn.rules()))
            .setFtnMap(Rows.byKey(ftn.maps()))
            .setPseudowire(Rows.byKey(Pseudowires.read(snapshot, interfaces, targets)))
            .setInterface(Rows.byKey(interfaces.all()));
        snapshot.scalars(SNMPv2MIB.class).ifPresent(system -> device
            .setSystemName(Values.text(system.getSysName()))
            .setSystemDescription(Values.text(system.getSysDescr()))
            .setUpTime(system.getSysUpTime()));
        RouterIds.of(snapshot, tunnels.all()).ifPresent(device::setRouterId);
        // The TED belongs to no one device, but what is wrong with a device's copy does
        TedDialects.read(snapshot, warnings);
        return new DeviceReading(device.build(), warnings.byModule());
    }
}
