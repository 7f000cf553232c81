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
import io.mplste.mib.dialect.common.CellConverter;
import io.mplste.mib.dialect.common.UniqueNameAssigner;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.te.address.IpAddresses;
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
final class JuniperPseudowireReader {
    private JuniperPseudowireReader() {
    }

    static List<Pseudowire> read(final MibSnapshot snapshot, final OuterTunnelResolver resolver) {
        final var rows = snapshot.rows(JnxVpnPwEntry.class);
        final var indexes = HashMultiset.create(Lists.transform(rows, JnxVpnPwEntry::getJnxVpnPwIndex));
        final var derived = new PseudowireIndexAllocator(indexes);
        final var pseudowires = new ArrayList<Pseudowire>();
        UniqueNameAssigner.assign(rows, "pseudowire", JnxVpnPwEntry::getJnxVpnPwVpnName,
            row -> row.getJnxVpnPwIndex().toString()).forEach((name, row) -> pseudowires.add(pseudowire(row, resolver)
                .setName(name)
                .setIndex(indexes.count(row.getJnxVpnPwIndex()) == 1 ? row.getJnxVpnPwIndex() : derived.of(key(row)))
                .build()));
        return pseudowires;
    }

    private static String key(final JnxVpnPwEntry row) {
        return row.getJnxVpnPwVpnType().getName() + "/" + row.getJnxVpnPwVpnName() + "/" + row.getJnxVpnPwIndex();
    }

    private static PseudowireBuilder pseudowire(final JnxVpnPwEntry row, final OuterTunnelResolver resolver) {
        final var pseudowire = new PseudowireBuilder()
            .setPeer(IpAddresses.specified(row.getJnxVpnRemotePeIdAddrType(), row.getJnxVpnRemotePeIdAddress()))
            .setOperStatus(CellConverter.operStatus(row.getJnxVpnPwStatus()))
            .setInLabel(PwMplsColumns.label(row.getJnxVpnPwReceiveDemux()))
            .setOutLabel(PwMplsColumns.label(row.getJnxVpnPwTransmitDemux()));
        final var vpn = row.getJnxVpnPwVpnType();
        if (vpn == JnxVpnType.BgpVpls || vpn == JnxVpnType.LdpVpls) {
            pseudowire.setType(PseudowireType.EthernetVpls);
        }
        // The MIB has no column for the ID. Under LDP there are no sites, and a number that both ends share is that ID
        if ((vpn == JnxVpnType.L2Circuit || vpn == JnxVpnType.LdpVpls)
                && Objects.equals(row.getJnxVpnPwLocalSiteId(), row.getJnxVpnPwRemoteSiteId())) {
            pseudowire.setId(CellConverter.nonZero(row.getJnxVpnPwLocalSiteId()));
        }
        final var tunnel = row.getJnxVpnPwTunnelType();
        if (tunnel == JnxVpnPwTunnelType.RsvpTe || tunnel == JnxVpnPwTunnelType.CrLdp) {
            pseudowire.setTransport(Set.of(PseudowireState.Transport.Te)).setOuter(
                Stream.ofNullable(CellConverter.text(row.getJnxVpnPwTunnelName())).map(resolver.targets()::ofTunnelName)
                    .toList());
        } else if (tunnel == JnxVpnPwTunnelType.Ldp || tunnel == JnxVpnPwTunnelType.Static) {
            pseudowire.setTransport(Set.of(PseudowireState.Transport.NonTe));
        }
        return pseudowire;
    }
}
