/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.mib;

import io.mplste.lab.net.TrafficMeter;
import io.mplste.lab.smi.AgentRow;
import io.mplste.lab.smi.AgentRowChange;
import io.mplste.lab.smi.AgentRowStore;
import io.mplste.lab.smi.AgentSetException;
import io.mplste.lab.smi.AgentTransaction;
import io.mplste.lab.smi.SmiEncoding;
import io.mplste.lab.topology.Form;
import io.mplste.lab.topology.FtnRuleSpec;
import io.mplste.lab.topology.Ip;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.snmp4j.smi.OID;

/** MPLS-FTN-MIB and MPLS-FTN-STD-MIB: rules, their order on each interface, and their counters. */
final class FtnMib extends SimulatedMib {
    static final String RULES = "mplsFTNTable";

    private static final String COUNTERS = "mplsFTNPerfTable";
    private static final String MASK = "mplsFTNMask";
    private static final String ACTION = "mplsFTNActionType";
    private static final String POINTER = "mplsFTNActionPointer";
    // In the order of their bits in the mask
    private static final List<String> RANGES = List.of("mplsFTNSourceAddr", "mplsFTNDestAddr", "mplsFTNSourcePort",
        "mplsFTNDestPort");
    private static final int PROTOCOL_BIT = 4;
    private static final int CLASS_BIT = 5;

    private final MplsTeMib tunnels;
    private final FtnMapLinker maps = new FtnMapLinker(this);
    // By ifIndex and rule
    private final Map<OID, TrafficMeter> meters = new HashMap<>();
    private final int toLsp = form.pick(2, 1);
    private final int toTunnel = form.pick(3, 2);

    private long rulesChanged;
    private long mapsChanged;

    FtnMib(final AgentMibs mibs, final MplsTeMib tunnels) {
        super(mibs);
        this.tunnels = tunnels;
    }

    @Override
    List<String> writable() {
        return List.of(RULES, FtnMapLinker.TABLE);
    }

    @Override
    List<String> required() {
        return List.of(MASK, ACTION);
    }

    @Override
    List<String> derivedTables() {
        return List.of(COUNTERS);
    }

    @Override
    void install() {
        scalar("mplsFTNIndexNext", mibs.freeIndex(RULES, 1, index -> false)::read);
        if (form == Form.RFC) {
            scalar("mplsFTNTableLastChanged", () -> rulesChanged);
            scalar("mplsFTNMapTableLastChanged", () -> mapsChanged);
        }
        final var services = router.spec().services();
        services.ftnRules().forEach(rule -> config.add(ruleRow(rule)));
        final var indexes = services.ftnRules().stream()
            .collect(Collectors.toMap(FtnRuleSpec::name, FtnRuleSpec::index));
        services.ftnMaps().forEach((name, rules) -> {
            final long ifIndex = "all".equals(name) ? 0 : router.named(name).index();
            long previous = 0;
            for (var rule : rules) {
                config.add(withLastChanged(row(FtnMapLinker.TABLE, ifIndex, previous, indexes.get(rule)).configured()));
                previous = indexes.get(rule);
            }
        });
    }

    AgentRow withLastChanged(final AgentRow map) {
        return form == Form.DRAFT ? map.live("mplsFTNMapLastChanged", () -> mapsChanged) : map;
    }

    private AgentRow ruleRow(final FtnRuleSpec spec) {
        final var match = spec.match();
        final var row = row(RULES, spec.index()).put("mplsFTNDescr", spec.name());
        final var fields = List.of(match.source(), match.destination(), match.sourcePort(), match.destinationPort(),
            match.protocol(), match.trafficClass());
        row.put(MASK, SmiEncoding.bits(IntStream.range(0, fields.size()).filter(bit -> fields.get(bit).isPresent())
            .toArray()));
        match.source().ifPresent(range -> putAddresses(row, RANGES.get(0), range));
        match.destination().ifPresent(range -> putAddresses(row, RANGES.get(1), range));
        match.sourcePort().ifPresent(range -> putPorts(row, RANGES.get(2), range));
        match.destinationPort().ifPresent(range -> putPorts(row, RANGES.get(3), range));
        match.protocol().ifPresent(protocol -> row.put("mplsFTNProtocol", protocol));
        match.trafficClass().ifPresent(value -> row.put(form.pick("mplsFTNExpBits", "mplsFTNDscp"), value));

        final var action = spec.action();
        action.lsp().ifPresent(lsp -> row.put(ACTION, toLsp).put(POINTER, LsrMib.pointerTo(mibs.schema(), lsp)));
        action.tunnel().ifPresent(tunnel -> row.put(ACTION, toTunnel).put(POINTER,
            mibs.schema().column("mplsTunnelName").instance(
                SmiEncoding.index(tunnel.index(), 0, router.id().number(), tunnels.egress(tunnel.destination())))));
        action.pointer().ifPresent(pointer -> row.put(POINTER, new OID(pointer)));
        if (form == Form.RFC && row.get(ACTION) == null) {
            throw new IllegalArgumentException("RFC 3814 cannot drop, as the rule " + spec.name() + " asks");
        }
        return row.configured();
    }

    private static void putAddresses(final AgentRow row, final String prefix, final FtnRuleSpec.Range<Ip> range) {
        row.put("mplsFTNAddrType", range.min().type()).put(prefix + "Min", range.min().octets())
            .put(prefix + "Max", range.max().octets());
    }

    private static void putPorts(final AgentRow row, final String prefix, final FtnRuleSpec.Range<Long> range) {
        row.put(prefix + "Min", range.min()).put(prefix + "Max", range.max());
    }

    @Override
    void cascade(final AgentTransaction transaction) {
        maps.unlink(transaction);
    }

    @Override
    void check(final AgentTransaction transaction) throws AgentSetException {
        for (var change : transaction.writes(RULES)) {
            if (change.isActive()) {
                checkMatch(change);
                if (form == Form.DRAFT && (!change.wasActive() || change.edits(ACTION) || change.edits(POINTER))) {
                    change.require(pointsAtItsTarget(change.row()), POINTER, "does not fit the action");
                }
            }
        }
        maps.link(transaction);
    }

    private void checkMatch(final AgentRowChange change) throws AgentSetException {
        final var row = change.row();
        final byte[] mask = row.octets(MASK);
        change.require(row.number("mplsFTNAddrType") != 0
            || form == Form.RFC && !SmiEncoding.hasBit(mask, 0) && !SmiEncoding.hasBit(mask, 1),
            "mplsFTNAddrType", "must not be unknown");
        for (int bit = 0; bit < RANGES.size(); bit++) {
            if (SmiEncoding.hasBit(mask, bit)) {
                final var min = RANGES.get(bit) + "Min";
                final var max = RANGES.get(bit) + "Max";
                if (bit < 2) {
                    checkAddress(change, "mplsFTNAddrType", min);
                    checkAddress(change, "mplsFTNAddrType", max);
                }
                change.require(bit < 2 ? Arrays.compareUnsigned(row.octets(min), row.octets(max)) <= 0
                    : row.number(min) <= row.number(max), min, "above the maximum");
            }
        }
        if (form == Form.DRAFT) {
            change.require(!SmiEncoding.hasBit(mask, PROTOCOL_BIT) || row.number("mplsFTNProtocol") < 256,
                "mplsFTNProtocol", "wider than the header's field");
            change.require(!SmiEncoding.hasBit(mask, CLASS_BIT) || row.number("mplsFTNExpBits") < 8,
                "mplsFTNExpBits", "wider than the label's field");
        }
    }

    private boolean pointsAtItsTarget(final AgentRow rule) {
        final var pointer = rule.pointer(POINTER);
        final long action = rule.number(ACTION);
        if (action != toLsp && action != toTunnel) {
            return pointer.equals(SmiEncoding.index(0, 0));
        }
        final var target = mibs.schema().column(action == toLsp ? "mplsXCLspId" : "mplsTunnelName");
        return pointer.startsWith(target.oid())
            && mibs.served(target.table().name()).containsKey(target.indexOf(pointer));
    }

    @Override
    void boot() {
        rulesChanged = 0;
        mapsChanged = 0;
        meters.clear();
        final var traffic = router.spec().services().ftnRules().stream()
            .collect(Collectors.toMap(FtnRuleSpec::index, FtnRuleSpec::traffic, (first, last) -> last));
        config.of(FtnMapLinker.TABLE).forEach(map -> meter(map)
            .setRate(traffic.getOrDefault(map.arc(2), FtnRuleSpec.DEFAULT_TRAFFIC)));
    }

    @Override
    void commit(final AgentTransaction transaction) {
        // Never the same value twice, or a second change within one tick would go unseen
        if (transaction.touches(RULES)) {
            rulesChanged = Math.max(router.upTime(), rulesChanged + 1);
        }
        if (transaction.touches(FtnMapLinker.TABLE)) {
            mapsChanged = Math.max(router.upTime(), mapsChanged + 1);
        }
        final var kept = new HashSet<OID>();
        for (var change : transaction.writes(FtnMapLinker.TABLE)) {
            kept.add(counterIndex(change.row()));
            if (!meters.containsKey(counterIndex(change.row()))) {
                meter(change.row()).setRate(FtnRuleSpec.DEFAULT_TRAFFIC);
            }
        }
        transaction.destroyed(FtnMapLinker.TABLE).stream().map(FtnMib::counterIndex)
            .filter(index -> !kept.contains(index)).forEach(meters::remove);
    }

    private TrafficMeter meter(final AgentRow map) {
        return meters.computeIfAbsent(counterIndex(map), index -> router.newMeter());
    }

    private static OID counterIndex(final AgentRow map) {
        return SmiEncoding.index(map.arc(0), map.arc(2));
    }

    @Override
    void derive(final AgentRowStore rows) {
        final var prefix = form.pick("mplsFTN", "mplsFTNPerf");
        for (var map : config.of(FtnMapLinker.TABLE)) {
            final var meter = meter(map);
            rows.add(row(COUNTERS, counterIndex(map)).live(prefix + "MatchedPackets", meter::packets)
                .live(prefix + "MatchedOctets", meter::octets)
                .live(prefix + "DiscontinuityTime", meter::discontinuity));
        }
    }
}
