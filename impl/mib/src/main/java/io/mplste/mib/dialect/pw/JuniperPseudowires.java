/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.pw;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import io.mplste.mib.dialect.IpAddresses;
import io.mplste.mib.dialect.UniqueNames;
import io.mplste.mib.dialect.Values;
import io.mplste.mib.read.MibSnapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.juniper.vpn.mib.rev261220.JnxVpnPwTunnelType;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.juniper.vpn.mib.rev261220.JnxVpnType;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.juniper.vpn.mib.rev261220.mibs.device.juniper.vpn.mib.JnxVpnPwEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.PseudowireState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Pseudowire;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.PseudowireBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.PseudowireType;

/** The pseudowires of JUNIPER-VPN-MIB, which are named after their VPN and numbered only within it. */
final class JuniperPseudowires {
    private JuniperPseudowires() {
    }

    static List<Pseudowire> read(final MibSnapshot snapshot, final Carriers carriers) {
        final var rows = snapshot.rows(JnxVpnPwEntry.class);
        final var indexes = HashMultiset.create(Lists.transform(rows, JnxVpnPwEntry::getJnxVpnPwIndex));
        final var derived = new DerivedIndexes(indexes);
        final var pseudowires = new ArrayList<Pseudowire>();
        UniqueNames.assign(rows, "pseudowire", JnxVpnPwEntry::getJnxVpnPwVpnName,
            row -> row.getJnxVpnPwIndex().toString()).forEach((name, row) -> pseudowires.add(pseudowire(row, carriers)
                .setName(name)
                .setIndex(indexes.count(row.getJnxVpnPwIndex()) == 1 ? row.getJnxVpnPwIndex() : derived.of(key(row)))
                .build()));
        return pseudowires;
    }

    private static String key(final JnxVpnPwEntry row) {
        return row.getJnxVpnPwVpnType().getName() + "/" + row.getJnxVpnPwVpnName() + "/" + row.getJnxVpnPwIndex();
    }

    private static PseudowireBuilder pseudowire(final JnxVpnPwEntry row, final Carriers carriers) {
        final var pseudowire = new PseudowireBuilder()
            .setPeer(IpAddresses.specified(row.getJnxVpnRemotePeIdAddrType(), row.getJnxVpnRemotePeIdAddress()))
            .setOperStatus(Values.operStatus(row.getJnxVpnPwStatus()))
            .setInLabel(MplsSettings.label(row.getJnxVpnPwReceiveDemux()))
            .setOutLabel(MplsSettings.label(row.getJnxVpnPwTransmitDemux()));
        final var vpn = row.getJnxVpnPwVpnType();
        if (vpn == JnxVpnType.BgpVpls || vpn == JnxVpnType.LdpVpls) {
            pseudowire.setType(PseudowireType.EthernetVpls);
        }
        // The MIB has no column for the ID. Under LDP there are no sites, and a number that both ends share is that ID
        if ((vpn == JnxVpnType.L2Circuit || vpn == JnxVpnType.LdpVpls)
                && Objects.equals(row.getJnxVpnPwLocalSiteId(), row.getJnxVpnPwRemoteSiteId())) {
            pseudowire.setId(Values.nonZero(row.getJnxVpnPwLocalSiteId()));
        }
        final var tunnel = row.getJnxVpnPwTunnelType();
        if (tunnel == JnxVpnPwTunnelType.RsvpTe || tunnel == JnxVpnPwTunnelType.CrLdp) {
            pseudowire.setTransport(Set.of(PseudowireState.Transport.Te)).setOuter(
                Stream.ofNullable(Values.text(row.getJnxVpnPwTunnelName())).map(carriers.targets()::ofTunnelName)
                    .toList());
        } else if (tunnel == JnxVpnPwTunnelType.Ldp || tunnel == JnxVpnPwTunnelType.Static) {
            pseudowire.setTransport(Set.of(PseudowireState.Transport.NonTe));
        }
        return pseudowire;
    }
}
