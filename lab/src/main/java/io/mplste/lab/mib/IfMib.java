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
import io.mplste.lab.net.TrafficMeter;
import io.mplste.lab.smi.AgentRow;
import io.mplste.lab.smi.AgentRowStore;
import io.mplste.lab.smi.AgentSetException;
import io.mplste.lab.smi.AgentTransaction;
import io.mplste.lab.smi.SmiEncoding;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** IF-MIB: the interfaces, and how they are stacked. */
final class IfMib extends SimulatedMib {
    static final String STACK = "ifStackTable";

    private static final String INTERFACES = "ifTable";
    private static final int UP = 1;
    private static final int DOWN = 2;
    private static final long MAX_GAUGE = 0xFFFF_FFFFL;

    private record State(boolean up, long since) {
    }

    private final Map<SimulatedInterface, State> states = new HashMap<>();

    private long stackChanged;

    IfMib(final AgentMibs mibs) {
        super(mibs);
    }

    @Override
    List<String> writable() {
        return List.of(INTERFACES, STACK);
    }

    @Override
    List<String> derivedTables() {
        return List.of(STACK);
    }

    @Override
    void install() {
        scalar("ifNumber", () -> router.interfaces().size());
        scalar("ifTableLastChange", () -> 0);
        scalar("ifStackLastChange", () -> stackChanged);
        router.interfaces().forEach(each -> config.add(interfaceRow(each)));
    }

    private AgentRow interfaceRow(final SimulatedInterface each) {
        final var row = row(INTERFACES, each.index()).put("ifIndex", each.index()).put("ifDescr", each.name())
            .put("ifName", each.name()).put("ifType", each.kind().ifType()).put("ifMtu", IgpEncoding.MTU)
            .put("ifAdminStatus", UP).put("ifLinkUpDownTrapEnable", each.isPort()).put("ifPromiscuousMode", false)
            .put("ifConnectorPresent", each.isPort() && each.kind() != SimulatedInterface.Kind.LOOPBACK)
            .live("ifSpeed", () -> Math.min(each.speed(), MAX_GAUGE))
            .live("ifHighSpeed", () -> each.speed() / 1_000_000)
            .live("ifOperStatus", () -> each.isUp() ? UP : DOWN)
            .live("ifLastChange", () -> states.get(each).since)
            .live("ifCounterDiscontinuityTime", each::discontinuity);
        for (var prefix : List.of("ifIn", "ifHCIn", "ifOut", "ifHCOut")) {
            final boolean inbound = prefix.endsWith("In");
            row.live(prefix + "Octets", () -> each.count(inbound, TrafficMeter::octets))
                .live(prefix + "UcastPkts", () -> each.count(inbound, TrafficMeter::packets));
        }
        return row.fill(column -> true);
    }

    @Override
    void check(final AgentTransaction transaction) throws AgentSetException {
        for (var change : transaction.writes(STACK)) {
            final long higher = change.row().arc(0);
            final long lower = change.row().arc(1);
            change.requireToCreate(higher != lower && LongStream.of(higher, lower)
                .allMatch(index -> index == 0 || router.at(index).isPresent()), "no such interface");
            if (change.isCreation() && higher != 0 && lower != 0) {
                change.require(!router.at(higher).orElseThrow().isPort(), "ifStackStatus", "nothing runs below a port");
                change.require(above(lower).count() == 1, "ifStackStatus", "the lower layer is in use");
            }
        }
        for (var change : transaction.writes(STACK)) {
            // Each layer has one above it at most, so a loop shows as a stack higher than the number of interfaces
            final long height = Stream.iterate(Optional.of(change.row().arc(1)), Optional::isPresent,
                layer -> above(layer.orElseThrow()).findFirst()).limit(router.interfaces().size() + 1L).count();
            change.require(height <= router.interfaces().size(), "ifStackStatus", "the layers would form a loop");
        }
    }

    private Stream<Long> above(final long lower) {
        return config.of(STACK).stream().filter(row -> row.arc(1) == lower && lower != 0 && row.arc(0) != 0)
            .map(row -> row.arc(0));
    }

    @Override
    void boot() {
        states.clear();
        stackChanged = 0;
        apply();
    }

    @Override
    void commit(final AgentTransaction transaction) {
        if (transaction.touches(STACK)) {
            stackChanged = router.upTime();
        }
        apply();
    }

    @Override
    void apply() {
        for (var each : router.interfaces()) {
            each.setEnabled(rowOf(each).number("ifAdminStatus") == UP);
            each.stackOn(config.under(STACK, each.index()).stream().filter(AgentRow::isActive)
                .flatMap(row -> router.at(row.arc(1)).stream()).toList());
        }
        router.linksChanged();
    }

    @Override
    void onNetworkChange() {
        for (var each : router.interfaces()) {
            final boolean up = each.isUp();
            if (states.computeIfAbsent(each, key -> new State(up, 0)).up != up) {
                states.put(each, new State(up, router.upTime()));
                if (rowOf(each).number("ifLinkUpDownTrapEnable") == AgentRow.TRUE) {
                    mibs.send(up ? "linkUp" : "linkDown", rowOf(each), "ifIndex", "ifAdminStatus", "ifOperStatus");
                }
            }
        }
    }

    @Override
    void derive(final AgentRowStore rows) {
        final var covered = router.interfaces().stream().flatMap(each -> each.lower().stream())
            .collect(Collectors.toSet());
        for (var each : router.interfaces()) {
            if (!covered.contains(each)) {
                rows.add(row(STACK, 0, each.index()).derived());
            }
            if (each.lower().isEmpty()) {
                rows.add(row(STACK, each.index(), 0).derived());
            }
        }
        config.of(STACK).forEach(rows::add);
    }

    private AgentRow rowOf(final SimulatedInterface each) {
        return config.find(INTERFACES, SmiEncoding.index(each.index())).orElseThrow();
    }
}
