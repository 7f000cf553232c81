/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.mib;

import io.mplste.lab.smi.AgentRow;
import io.mplste.lab.smi.AgentRowStore;
import io.mplste.lab.smi.AgentSetException;
import io.mplste.lab.smi.AgentTransaction;
import io.mplste.lab.smi.SmiEncoding;
import io.mplste.lab.topology.PseudowireSpec;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** RFC 5601 and RFC 5602, where a manager binds by setting the outbound columns and the mapping tables follow. */
final class RfcPwMib extends PwMib {
    private static final String TE_MAPS = "pwMplsTeMappingTable";
    private static final String NON_TE_MAPS = "pwMplsNonTeMappingTable";
    private static final String INBOUND = "pwMplsInboundTable";
    private static final String TUNNEL = "pwMplsOutboundTunnelIndex";
    private static final String LOCAL = "pwMplsOutboundTunnelLclLSR";
    private static final String PEER = "pwMplsOutboundTunnelPeerLSR";
    private static final String CROSS_CONNECT = "pwMplsOutboundLsrXcIndex";
    private static final String PORT = "pwMplsOutboundIfIndex";
    private static final Set<String> FIXED_ONCE_ACTIVE = Set.of("pwType", "pwOwner", "pwPsnType", "pwPeerAddrType",
        "pwPeerAddr", "pwID");

    RfcPwMib(final AgentMibs mibs, final MplsTeMib tunnels) {
        super(mibs, tunnels);
    }

    @Override
    List<String> derivedTables() {
        return List.of(pseudowires, bindings, INBOUND, TE_MAPS, NON_TE_MAPS);
    }

    @Override
    void bind(final PseudowireSpec spec, final AgentRow binding) {
        if (spec.tunnels().size() > 1) {
            throw new IllegalArgumentException("RFC 5602 cannot bind " + spec.name() + " to several tunnels");
        }
        spec.tunnels().forEach(tunnel -> binding.put(TUNNEL, tunnel.index()).put(LOCAL, router.id().octets())
            .put(PEER, SmiEncoding.ofInt(tunnels.egress(tunnel.destination()))));
        spec.lsp().ifPresent(lsp -> binding.put(CROSS_CONNECT, SmiEncoding.ofInt(lsp.index())));
        spec.port().ifPresent(port -> binding.put(PORT, router.named(port).index()));
    }

    @Override
    void check(final AgentTransaction transaction) throws AgentSetException {
        super.check(transaction);
        for (var change : transaction.writes(pseudowires)) {
            if (change.before().filter(AgentRow::wasEverActive).isPresent()) {
                change.lock(column -> FIXED_ONCE_ACTIVE.contains(column.name()), "is fixed once the row was active");
            }
        }
        for (var change : transaction.writes(bindings)) {
            final long port = change.row().number(PORT);
            change.require(port == 0 || router.at(port).isPresent(), PORT, "no such interface");
        }
    }

    @Override
    boolean hasTunnelUp(final AgentRow binding) {
        return activeInstance(binding).isPresent();
    }

    private Optional<Long> activeInstance(final AgentRow binding) {
        return tunnels.activeInstance(binding.number(TUNNEL), SmiEncoding.toInt(binding.octets(LOCAL)),
            SmiEncoding.toInt(binding.octets(PEER)));
    }

    @Override
    Stream<Long> ports(final AgentRow binding) {
        return Stream.of(binding.number(PORT));
    }

    @Override
    void derive(final AgentRowStore rows) {
        super.derive(rows);
        for (var binding : List.copyOf(rows.of(bindings))) {
            rows.add(row(INBOUND, binding.index()).derived());
            addOutbound(binding.copy(), rows);
        }
    }

    // The columns of an outer tunnel whose bit is not set read as zero
    private void addOutbound(final AgentRow binding, final AgentRowStore rows) {
        final long pseudowire = binding.arc(0);
        final var instance = has(binding, bindingType, TE) ? activeInstance(binding) : Optional.<Long>empty();
        if (!has(binding, bindingType, TE)) {
            binding.put(TUNNEL, 0).put(LOCAL, new byte[4]).put(PEER, new byte[4]);
        } else if (binding.number(TUNNEL) != 0) {
            rows.add(row(TE_MAPS, SmiEncoding.join(SmiEncoding.index(binding.number(TUNNEL), instance.orElse(0L)),
                SmiEncoding.fixed(binding.octets(PEER)), SmiEncoding.fixed(binding.octets(LOCAL)), binding.index()))
                .put("pwMplsTeMappingPwIndex", pseudowire));
        }
        final boolean nonTe = has(binding, bindingType, NON_TE);
        final boolean labelOnly = has(binding, bindingType, LABEL_ONLY);
        if (!nonTe) {
            binding.put(CROSS_CONNECT, new byte[1]);
        }
        if (!labelOnly) {
            binding.put(PORT, 0);
        }
        if (nonTe || labelOnly) {
            rows.add(row(NON_TE_MAPS,
                SmiEncoding.join(SmiEncoding.index(1), SmiEncoding.sized(binding.octets(CROSS_CONNECT)),
                SmiEncoding.index(binding.number(PORT), pseudowire))).put("pwMplsNonTeMappingPwIndex", pseudowire));
        }
        // notYetKnown(1), mplsTe(2), mplsNonTe(3), pwOnly(4)
        final int inUse = instance.isPresent() ? 2 : nonTe ? 3 : labelOnly ? 4 : 1;
        rows.add(binding.put("pwMplsOutboundTunnelInstance", instance.orElse(0L))
            .put("pwMplsOutboundTunnelTypeInUse", inUse));
    }
}
