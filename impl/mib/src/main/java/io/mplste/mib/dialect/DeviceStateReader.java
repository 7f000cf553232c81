/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect;

import io.mplste.mib.dialect.bundle.TeLinkReader;
import io.mplste.mib.dialect.common.CellConverter;
import io.mplste.mib.dialect.common.DialectWarnings;
import io.mplste.mib.dialect.common.InterfaceTable;
import io.mplste.mib.dialect.common.RowLookup;
import io.mplste.mib.dialect.ftn.FtnState;
import io.mplste.mib.dialect.lsp.CrossConnectTable;
import io.mplste.mib.dialect.lsp.ForwardingTargetResolver;
import io.mplste.mib.dialect.pw.PseudowireReader;
import io.mplste.mib.dialect.ted.TedMibReader;
import io.mplste.mib.dialect.tunnel.AdminGroupReader;
import io.mplste.mib.dialect.tunnel.TunnelCatalog;
import io.mplste.mib.read.MibSnapshot;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.snmpv2.mib.rev261220.mibs.device.SNMPv2MIB;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.DeviceBuilder;

/** Turns a MIB snapshot into the network state of a device, by running every dialect on it. */
public final class DeviceStateReader {
    private DeviceStateReader() {
    }

    /** Interprets a snapshot. This is a pure function, and no data from an agent makes it fail. */
    public static DeviceReadResult read(final MibSnapshot snapshot) {
        final var warnings = new DialectWarnings(snapshot.schema());
        final var interfaces = InterfaceTable.of(snapshot);
        final var tunnels = TunnelCatalog.of(snapshot);
        final var lsps = new CrossConnectTable(snapshot, interfaces);
        final var targets = new ForwardingTargetResolver(snapshot, tunnels, lsps);
        final var ftn = FtnState.read(snapshot, interfaces, targets, warnings);
        final var device = new DeviceBuilder().setName("")
            .setTeLink(RowLookup.byKey(TeLinkReader.read(snapshot, interfaces, warnings)))
            .setAdminGroup(RowLookup.byKey(AdminGroupReader.read(snapshot, warnings)))
            .setTunnel(RowLookup.byKey(tunnels.all()))
            .setTunnelsUnknown(TunnelCatalog.areKnown(snapshot) || !tunnels.all().isEmpty() ? null : Boolean.TRUE)
            .setLsp(RowLookup.byKey(lsps.all()))
            .setFtnRule(RowLookup.byKey(ftn.rules()))
            .setFtnMap(RowLookup.byKey(ftn.maps()))
            .setPseudowire(RowLookup.byKey(PseudowireReader.read(snapshot, interfaces, targets)))
            .setInterface(RowLookup.byKey(interfaces.all()));
        snapshot.scalars(SNMPv2MIB.class).ifPresent(system -> device
            .setSystemName(CellConverter.text(system.getSysName()))
            .setSystemDescription(CellConverter.text(system.getSysDescr()))
            .setUpTime(system.getSysUpTime()));
        RouterIdResolver.of(snapshot, tunnels.all()).ifPresent(device::setRouterId);
        SystemIdResolver.of(snapshot).ifPresent(device::setSystemId);
        // The TED is merged elsewhere. It is read here only for the warnings about this device's copy
        TedMibReader.read(snapshot, warnings);
        return new DeviceReadResult(device.build(), warnings.byModule());
    }
}
