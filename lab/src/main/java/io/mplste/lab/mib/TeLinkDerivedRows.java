/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.mib;

import io.mplste.lab.net.IgpEncoding;
import io.mplste.lab.net.SimulatedInterface;
import io.mplste.lab.net.SimulatedTeLink;
import io.mplste.lab.smi.AgentRow;
import io.mplste.lab.smi.AgentRowStore;
import io.mplste.lab.smi.SmiEncoding;
import io.mplste.lab.topology.Demand;
import io.mplste.lab.topology.Form;
import io.mplste.lab.topology.LinkSpec;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntToLongFunction;

/** The rows and cells of the bundle MIBs that the router maintains: bandwidth, descriptors and inherited SRLGs. */
record TeLinkDerivedRows(TeLinkMib mib) {
    static final String BANDWIDTH = "teLinkBandwidthTable";
    static final String COMPONENT_BANDWIDTH = "componentLinkBandwidthTable";

    /** The bandwidth and switching capability of a TE link or of a component link. */
    private record LinkBandwidth(long reservable, IntToLongFunction unreserved, IntToLongFunction maxLsp,
            int switching) {
    }

    void addTo(final AgentRowStore rows) {
        final var working = new HashSet<SimulatedInterface>();
        final var switching = new HashMap<SimulatedInterface, Integer>();
        for (var teLink : mib.router.teLinks()) {
            if (teLink.members().isEmpty()) {
                working.addAll(teLink.working());
                teLink.components().forEach(port -> switching.put(port, teLink.settings().switching()));
            }
            addTeLink(teLink, rows);
        }
        for (var port : mib.router.interfaces()) {
            port.component().ifPresent(settings -> {
                final boolean primary = switching.containsKey(port) && hasProtectionSwitched(port, working)
                    ? working.contains(port) : settings.primary();
                rows.add(rows.find(TeLinkMib.COMPONENTS, SmiEncoding.index(port.index())).orElseThrow().copy()
                    .put("componentLinkCurrentProtection", primary));
                addBandwidth(port, new LinkBandwidth(settings.reservable(), port::unreserved, port::unreserved,
                    switching.getOrDefault(port, 1)), rows);
            });
        }
    }

    /**
     * Whether a secondary of this port's TE link has taken over, so that the current roles differ from the preferred
     * ones.
     */
    private boolean hasProtectionSwitched(final SimulatedInterface port, final Set<SimulatedInterface> working) {
        return mib.router.teLinks().stream().filter(teLink -> teLink.owner().lower().contains(port))
            .flatMap(teLink -> teLink.components().stream())
            .anyMatch(other -> working.contains(other) && !other.component().orElseThrow().primary());
    }

    private void addTeLink(final SimulatedTeLink teLink, final AgentRowStore rows) {
        final long index = teLink.owner().index();
        if (mib.form == Form.RFC) {
            rows.add(rows.find(TeLinkMib.LINKS, SmiEncoding.index(index)).orElseThrow().copy()
                .put("teLinkMaximumReservableBandwidth", SmiEncoding.ofFloat(teLink.reservable())));
        }
        teLink.srlgs().stream().filter(srlg -> rows.find(TeLinkMib.SRLGS, SmiEncoding.index(index, srlg)).isEmpty())
            .forEach(srlg -> rows.add(mib.row(TeLinkMib.SRLGS, index, srlg).derived()));
        addBandwidth(teLink.owner(), new LinkBandwidth(teLink.reservable(), teLink::unreserved, teLink::maxLsp,
            teLink.settings().switching()), rows);
    }

    private void addBandwidth(final SimulatedInterface owner, final LinkBandwidth bandwidth, final AgentRowStore rows) {
        final var prefix = owner.isPort() ? "componentLink" : "teLink";
        for (int priority = 0; priority <= Demand.WEAKEST; priority++) {
            final long unreserved = bandwidth.unreserved.applyAsLong(priority);
            rows.add((mib.form == Form.DRAFT
                ? mib.row(prefix + "BandwidthTable", owner.index(), priority + 1)
                    .put(prefix + "UnreservedBandwidth", unreserved / 1000)
                    .put(prefix + "MaximumLspBandwidth", bandwidth.maxLsp.applyAsLong(priority) / 1000)
                : mib.row(prefix + "BandwidthTable", owner.index(), priority)
                    .put(prefix + "BandwidthUnreserved", SmiEncoding.ofFloat(unreserved))).derived());
        }
        // A manager's descriptors take the place of the router's own
        if (rows.under(prefix + "DescriptorTable", owner.index()).stream().allMatch(AgentRow::isReadOnly)) {
            rows.add(descriptor(owner, bandwidth));
        }
    }

    /** The descriptor that holds a start-up switching capability, for which RFC 4220 has no other place. */
    AgentRow defaultDescriptor(final SimulatedInterface teLink, final LinkSpec.Member spec) {
        return descriptor(teLink, new LinkBandwidth(0, priority -> 0, priority -> 0, spec.switching()));
    }

    private AgentRow descriptor(final SimulatedInterface owner, final LinkBandwidth bandwidth) {
        final var prefix = owner.isPort() ? "componentLink" : "teLink";
        final var row = mib.row(prefix + "DescriptorTable", owner.index(), 1);
        if (mib.form == Form.DRAFT) {
            return row.put(prefix + "EncodingType", IgpEncoding.PACKET_ENCODING)
                .put(owner.isPort() ? "componentLinkMaxReservBandwidth" : "teLinkMaxReservableBandwidth",
                    bandwidth.reservable / 1000).derived();
        }
        for (int priority = 0; priority <= Demand.WEAKEST; priority++) {
            row.put(prefix + "DescrMaxLspBandwidthPrio" + priority,
                SmiEncoding.ofFloat(bandwidth.maxLsp.applyAsLong(priority)));
        }
        return row.put(prefix + "DescrSwitchingCapability", bandwidth.switching)
            .put(prefix + "DescrEncodingType", IgpEncoding.PACKET_ENCODING)
            .put(prefix + "DescrInterfaceMtu", IgpEncoding.MTU).derived();
    }
}
