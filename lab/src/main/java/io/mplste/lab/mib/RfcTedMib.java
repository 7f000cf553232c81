/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.mib;

import io.mplste.lab.net.IgpEncoding;
import io.mplste.lab.net.SimulatedAdvertisement;
import io.mplste.lab.smi.AgentRowStore;
import io.mplste.lab.smi.SmiEncoding;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.snmp4j.smi.OID;

/** TED-MIB (RFC 6825). A router notifies the coming and going of its own links. */
final class RfcTedMib extends LinkStateMib {
    private static final String LINKS = "tedTable";
    private static final String STATE = "tedLinkState";
    private static final int OSPF_V2 = 2;

    private Set<OID> ownLinks = Set.of();

    RfcTedMib(final AgentMibs mibs) {
        super(mibs);
    }

    @Override
    List<String> writable() {
        return List.of("tedStatusChangeNotificationMaxRate", "tedCreatedDeletedNotificationMaxRate");
    }

    @Override
    List<String> derivedTables() {
        return List.of(LINKS, "tedLocalIfAddrTable", "tedRemoteIfAddrTable", "tedSwCapTable", "tedSrlgTable");
    }

    @Override
    void install() {
        writable().forEach(name -> config.add(row(name, 0).configured()));
    }

    private static OID indexOf(final SimulatedAdvertisement link) {
        return SmiEncoding.join(SmiEncoding.sized(link.router().octets()),
            SmiEncoding.sized(link.ends().linkId().octets()),
            SmiEncoding.index(OSPF_V2), SmiEncoding.sized(link.stateId().octets()));
    }

    @Override
    void add(final SimulatedAdvertisement link, final AgentRowStore rows) {
        final var child = SmiEncoding.sized(link.stateId().octets());
        rows.add(putLinkColumns(row(LINKS, indexOf(link)), "ted", link)
            .put(STATE, 1).put("tedAreaId", link.area().octets())
            .put("tedTeRouterIdAddrType", 1).put("tedTeRouterIdAddr", link.router().octets())
            .put("tedLinkIdAddrType", 1).put("tedLinkIdAddr", link.ends().linkId().octets()).derived());
        Map.of("tedLocalIfAddr", link.ends().local(), "tedRemoteIfAddr", link.ends().remote())
            .forEach((prefix, address) -> {
                if (address.isV4()) {
                    rows.add(row(prefix + "Table", SmiEncoding.join(child, SmiEncoding.sized(address.octets())))
                        .put(prefix + "Type", 1));
                }
            });
        final var capability = row("tedSwCapTable", SmiEncoding.join(child, SmiEncoding.index(1)))
            .put("tedSwCapType", link.attributes().switching())
            .put("tedSwCapEncoding", IgpEncoding.PACKET_ENCODING).put("tedSwCapIfMtu", IgpEncoding.MTU);
        putPerPriority(capability, "tedSwCapMaxLspBandwidthPri", link.bandwidth().maxLsp());
        rows.add(capability.derived());
        long number = 0;
        for (long srlg : link.attributes().srlgs()) {
            rows.add(row("tedSrlgTable", SmiEncoding.join(child, SmiEncoding.index(++number))).put("tedSrlg", srlg));
        }
    }

    @Override
    void onNetworkChange() {
        final var before = ownLinks;
        ownLinks = router.ospf().teLinks().stream().map(RfcTedMib::indexOf).collect(Collectors.toSet());
        before.stream().filter(index -> !ownLinks.contains(index))
            .forEach(index -> mibs.send("tedEntryDeleted", row(LINKS, index).put(STATE, 2), STATE));
        ownLinks.stream().filter(index -> !before.contains(index))
            .forEach(index -> mibs.send("tedEntryCreated", row(LINKS, index).put(STATE, 1), STATE));
    }
}
