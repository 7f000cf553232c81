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
import java.util.stream.Stream;
import org.snmp4j.smi.OID;

/** The draft pseudowire MIBs, where a manager binds by creating mapping rows and the outbound table follows. */
final class DraftPwMib extends PwMib {
    private static final String TE_MAPS = "pwVcMplsTeMappingTable";
    private static final String NON_TE_MAPS = "pwVcMplsNonTeMappingTable";
    private static final String OUTBOUND = "pwVcMplsOutboundTable";

    DraftPwMib(final AgentMibs mibs, final MplsTeMib tunnels) {
        super(mibs, tunnels);
    }

    @Override
    List<String> writable() {
        return Stream.concat(super.writable().stream(), Stream.of(TE_MAPS, NON_TE_MAPS)).toList();
    }

    @Override
    List<String> derivedTables() {
        return List.of(pseudowires, bindings, OUTBOUND);
    }

    @Override
    void bind(final PseudowireSpec spec, final AgentRow binding) {
        spec.tunnels().forEach(tunnel -> config.add(row(TE_MAPS, SmiEncoding.join(SmiEncoding.index(tunnel.index(), 0),
            SmiEncoding.fixed(SmiEncoding.ofInt(tunnels.egress(tunnel.destination()))),
            SmiEncoding.fixed(router.id().octets()), SmiEncoding.index(spec.index()))).configured()));
        spec.lsp().ifPresent(lsp -> config.add(row(NON_TE_MAPS, lsp.index(), 0, spec.index()).configured()));
        spec.port().ifPresent(port ->
            config.add(row(NON_TE_MAPS, 0, router.named(port).index(), spec.index()).configured()));
    }

    private Stream<AgentRow> maps(final String table, final long pseudowire) {
        return config.of(table).stream().filter(map -> map.index().lastUnsigned() == pseudowire);
    }

    @Override
    void cascade(final AgentTransaction transaction) {
        super.cascade(transaction);
        for (var gone : transaction.destroyed(pseudowires)) {
            Stream.concat(maps(TE_MAPS, gone.arc(0)), maps(NON_TE_MAPS, gone.arc(0))).toList()
                .forEach(transaction::remove);
        }
    }

    @Override
    void check(final AgentTransaction transaction) throws AgentSetException {
        super.check(transaction);
        for (var change : transaction.writes(TE_MAPS, NON_TE_MAPS)) {
            change.requireToCreate(config.find(bindings, SmiEncoding.index(change.index().lastUnsigned())).isPresent(),
                "no pseudowire over MPLS has this index");
        }
        for (var change : transaction.writes(NON_TE_MAPS)) {
            final long ifIndex = change.row().arc(1);
            change.requireToCreate(ifIndex == 0 || router.at(ifIndex).isPresent(), "no such interface");
        }
    }

    @Override
    boolean hasTunnelUp(final AgentRow binding) {
        return maps(TE_MAPS, binding.arc(0)).filter(AgentRow::isActive).anyMatch(map ->
            tunnels.activeInstance(map.arc(0), SmiEncoding.toInt(local(map)), SmiEncoding.toInt(peer(map)))
                .isPresent());
    }

    private static byte[] peer(final AgentRow map) {
        return new OID(map.index().getValue(), 2, 4).toByteArray();
    }

    private static byte[] local(final AgentRow map) {
        return new OID(map.index().getValue(), 6, 4).toByteArray();
    }

    @Override
    Stream<Long> ports(final AgentRow binding) {
        return maps(NON_TE_MAPS, binding.arc(0)).filter(AgentRow::isActive).map(map -> map.arc(1));
    }

    @Override
    void derive(final AgentRowStore rows) {
        super.derive(rows);
        config.of(TE_MAPS).stream().filter(AgentRow::isActive).forEach(map -> rows.add(nextOutbound(map, rows)
            .put("pwVcMplsOutboundTunnelIndex", map.arc(0)).put("pwVcMplsOutboundTunnelInstance", map.arc(1))
            .put("pwVcMplsOutboundTunnelLclLSR", local(map)).put("pwVcMplsOutboundTunnelPeerLSR", peer(map))
            .derived()));
        config.of(NON_TE_MAPS).stream().filter(AgentRow::isActive).forEach(map -> rows.add(nextOutbound(map, rows)
            .put("pwVcMplsOutboundLsrXcIndex", map.arc(0)).put("pwVcMplsOutboundIfIndex", map.arc(1)).derived()));
        config.of(bindings).stream().filter(binding -> rows.under(OUTBOUND, binding.arc(0)).isEmpty())
            .forEach(binding -> rows.add(nextOutbound(binding, rows).derived()));
    }

    private AgentRow nextOutbound(final AgentRow endingInPseudowire, final AgentRowStore rows) {
        final long pseudowire = endingInPseudowire.index().lastUnsigned();
        return row(OUTBOUND, pseudowire, rows.under(OUTBOUND, pseudowire).size() + 1L);
    }
}
