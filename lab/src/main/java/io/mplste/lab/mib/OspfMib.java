/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.mib;

import io.mplste.lab.net.Flooding;
import io.mplste.lab.smi.Octets;
import io.mplste.lab.smi.Rows;
import io.mplste.lab.topology.Ip;
import java.nio.ByteBuffer;
import java.util.List;

/** OSPF-MIB's link state database, which here holds the TE LSAs alone. */
final class OspfMib extends FloodedMib {
    private static final String DATABASE = "ospfLsdbTable";

    OspfMib(final Mibs mibs) {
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
    void add(final Flooding.Flooded flooded, final Rows rows) {
        final var link = flooded.advertisement();
        add(link.area(), Lsa.ofRouter(link.router()), rows);
        add(link.area(), Lsa.ofLink(link, flooded.revision()), rows);
    }

    private void add(final Ip area, final Lsa lsa, final Rows rows) {
        final byte[] octets = lsa.encode();
        rows.add(row(DATABASE, Octets.join(Octets.fixed(area.octets()), Octets.index(Lsa.AREA_OPAQUE),
                Octets.fixed(lsa.stateId().octets()), Octets.fixed(lsa.router().octets())))
            .put("ospfLsdbAreaId", area.number()).put("ospfLsdbType", Lsa.AREA_OPAQUE)
            .put("ospfLsdbLsid", lsa.stateId().number()).put("ospfLsdbRouterId", lsa.router().number())
            .put("ospfLsdbSequence", lsa.sequence()).put("ospfLsdbAge", Lsa.AGE)
            .put("ospfLsdbChecksum", Short.toUnsignedInt(ByteBuffer.wrap(octets).getShort(Lsa.CHECKSUM_AT)))
            .put("ospfLsdbAdvertisement", octets));
    }
}
