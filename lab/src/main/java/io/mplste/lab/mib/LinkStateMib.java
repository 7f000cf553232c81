/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.mib;

import static io.mplste.lab.net.IgpEncoding.bytesPerSecond;

import io.mplste.lab.net.SimulatedAdvertisement;
import io.mplste.lab.smi.AgentRow;
import io.mplste.lab.smi.AgentRowStore;
import io.mplste.lab.smi.SmiEncoding;
import java.util.List;

/** A module that shows OSPF's TE links. Routers that see the same database share its rows. */
abstract class LinkStateMib extends SimulatedMib {
    LinkStateMib(final AgentMibs mibs) {
        super(mibs);
    }

    abstract void add(SimulatedAdvertisement link, AgentRowStore rows);

    @Override
    final AgentRowStore derived() {
        return router.network().lsdb().view(getClass().getName(), router, origin -> origin.ospf().teLinks(),
            SimulatedAdvertisement::area, this::add);
    }

    static void putPerPriority(final AgentRow row, final String prefix, final List<Long> bandwidth) {
        for (int priority = 0; priority < bandwidth.size(); priority++) {
            row.put(prefix + priority, bytesPerSecond(bandwidth.get(priority)));
        }
    }

    /** Fills in the columns that the two TED MIBs name alike but for their prefix. */
    static AgentRow putLinkColumns(final AgentRow row, final String prefix, final SimulatedAdvertisement link) {
        putPerPriority(row, prefix + "UnreservedBandwidthPri", link.bandwidth().unreserved());
        return row.put(prefix + "LinkType", link.ends().multiAccess() ? 2 : 1)
            .put(prefix + "Metric", link.attributes().metric())
            .put(prefix + "MaxBandwidth", bytesPerSecond(link.bandwidth().maximum()))
            .put(prefix + "MaxReservableBandwidth", bytesPerSecond(link.bandwidth().reservable()))
            .put(prefix + "AdministrativeGroup", link.attributes().groups())
            .put(prefix + "LocalId", link.ends().localId()).put(prefix + "RemoteId", link.ends().remoteId())
            .put(prefix + "LinkProtectionType", SmiEncoding.bits(link.attributes().protection() - 1));
    }
}
