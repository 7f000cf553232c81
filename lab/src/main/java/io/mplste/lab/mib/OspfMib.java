/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.mib;

import io.mplste.lab.net.SimulatedLsa;
import io.mplste.lab.smi.AgentRowStore;
import io.mplste.lab.smi.SmiEncoding;
import java.util.List;

/** OSPF-MIB's router ID and link state database. */
final class OspfMib extends SimulatedMib {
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
    AgentRowStore derived() {
        return router.network().lsdb().view(DATABASE, router, origin -> origin.ospf().lsas(), lsa -> lsa.key().area(),
            this::add);
    }

    private void add(final SimulatedLsa lsa, final AgentRowStore rows) {
        final var key = lsa.key();
        rows.add(row(DATABASE, SmiEncoding.join(SmiEncoding.fixed(key.area().octets()), SmiEncoding.index(key.type()),
                SmiEncoding.fixed(key.stateId().octets()), SmiEncoding.fixed(key.router().octets())))
            .put("ospfLsdbAreaId", key.area().number()).put("ospfLsdbType", key.type())
            .put("ospfLsdbLsid", key.stateId().number()).put("ospfLsdbRouterId", key.router().number())
            .put("ospfLsdbSequence", lsa.sequence()).put("ospfLsdbAge", SimulatedLsa.AGE)
            .put("ospfLsdbChecksum", lsa.checksum()).put("ospfLsdbAdvertisement", lsa.octets()));
    }
}
