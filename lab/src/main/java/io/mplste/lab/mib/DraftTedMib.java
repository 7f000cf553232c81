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

/** TED-DRAFT01-MIB. */
final class DraftTedMib extends LinkStateMib {
    private static final int OSPF = 2;

    DraftTedMib(final AgentMibs mibs) {
        super(mibs);
    }

    @Override
    List<String> derivedTables() {
        return List.of("teTEDTable", "teLocalIntAddrTable", "teRemoteIntAddrTable", "teSwCapTable", "teSrlgTable");
    }

    @Override
    void add(final SimulatedAdvertisement link, final AgentRowStore rows) {
        final var index = SmiEncoding.join(SmiEncoding.fixed(link.area().octets()),
            SmiEncoding.fixed(link.stateId().octets()), SmiEncoding.fixed(link.router().octets()));
        final var first = SmiEncoding.join(index, SmiEncoding.index(1));
        rows.add(putLinkColumns(row("teTEDTable", index), "te", link).put("teLinkInformationSource", OSPF)
            .put("teAreaLevelId", link.area().octets()).put("teOSPDUId", link.stateId().octets())
            .put("teRouterSystem", link.router().octets()).put("teLinkIdAddr", link.ends().linkId().number())
            .derived());
        Map.of("teLocalIntAddr", link.ends().local(), "teRemoteIntAddr", link.ends().remote())
            .forEach((column, address) -> {
                if (address.isV4()) {
                    rows.add(row(column + "Table", first).put(column, address.number()));
                }
            });
        final var capability = row("teSwCapTable", first).put("teSwitchingType", link.attributes().switching())
            .put("teEncoding", IgpEncoding.PACKET_ENCODING).put("teIntMtu", IgpEncoding.MTU);
        putPerPriority(capability, "teMaxLspBandwidthPri", link.bandwidth().maxLsp());
        rows.add(capability.derived());
        long number = 0;
        for (long srlg : link.attributes().srlgs()) {
            rows.add(row("teSrlgTable", SmiEncoding.join(index, SmiEncoding.index(++number))).put("teSrlg", srlg));
        }
    }
}
