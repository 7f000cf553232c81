/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.mib;

import io.mplste.lab.net.SimulatedLsdb;
import io.mplste.lab.smi.AgentRowStore;
import io.mplste.lab.smi.SmiEncoding;
import io.mplste.lab.topology.Ip;
import java.nio.ByteBuffer;
import java.util.List;

/** OSPF-MIB's link state database, which here holds the TE LSAs alone. */
final class OspfMib extends LinkStateMib {
    private static final String DATABASE = "ospfLsdbTable";

    OspfMib(final AgentMibs mibs) {
        super(mibs);
    }

    @Override
    List<String> derivedTables() {
        return router.spec().mibs().servesLsdb() ? List.of(DATABASE) : List.of();
    }

    @Override
    void install() {
        scalar("ospfRouterId", () -> router.id().number());
    }

    @Override
    void add(final SimulatedLsdb.Entry entry, final AgentRowStore rows) {
        final var link = entry.advertisement();
        add(link.area(), SimulatedLsa.ofRouter(link.router()), rows);
        add(link.area(), SimulatedLsa.ofLink(link, entry.revision()), rows);
    }

    private void add(final Ip area, final SimulatedLsa lsa, final AgentRowStore rows) {
        final byte[] octets = lsa.encode();
        rows.add(row(DATABASE, SmiEncoding.join(SmiEncoding.fixed(area.octets()),
            SmiEncoding.index(SimulatedLsa.AREA_OPAQUE),
                SmiEncoding.fixed(lsa.stateId().octets()), SmiEncoding.fixed(lsa.router().octets())))
            .put("ospfLsdbAreaId", area.number()).put("ospfLsdbType", SimulatedLsa.AREA_OPAQUE)
            .put("ospfLsdbLsid", lsa.stateId().number()).put("ospfLsdbRouterId", lsa.router().number())
            .put("ospfLsdbSequence", lsa.sequence()).put("ospfLsdbAge", SimulatedLsa.AGE)
            .put("ospfLsdbChecksum", Short.toUnsignedInt(ByteBuffer.wrap(octets).getShort(SimulatedLsa.CHECKSUM_AT)))
            .put("ospfLsdbAdvertisement", octets));
    }
}
