/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.connection;

import com.google.common.collect.ImmutableList;
import io.mplste.mib.codec.MibRow;
import io.mplste.mib.dialect.DeviceStateReader;
import io.mplste.mib.schema.MibTable;
import io.mplste.southbound.plan.ChangePlan;
import io.mplste.southbound.row.DeviceTables;
import io.mplste.southbound.row.MibRowBuilder;
import io.mplste.southbound.row.RowCells;
import io.mplste.southbound.row.RowOperation;
import io.mplste.spi.PlannedForwarding;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemKind;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.pw.mpls.draft04.mib.rev261220.mibs.device.pw.mpls.draft04.mib.PwVcMplsOutboundEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.pw.mpls.draft04.mib.rev261220.mibs.device.pw.mpls.draft04.mib.PwVcMplsTeMappingEntry;
import org.opendaylight.yangtools.yang.common.Uint32;

/** Carries out a plan's writes of FTN rules and pseudowires on a copy of the tables, as the router's agent would. */
final class ForwardingSimulator {
    private static final Set<ItemKind> KINDS =
        Set.of(ItemKind.FtnRule, ItemKind.FtnMap, ItemKind.Pseudowire, ItemKind.PwBinding);
    private static final String MAPPING = "pwVcMplsTeMappingTunnel";
    private static final String OUTBOUND = "pwVcMplsOutboundTunnel";

    private final DeviceTables device;
    private final Map<MibTable, NavigableMap<MibRow, MibRow>> changed = new HashMap<>();

    private ForwardingSimulator(final DeviceTables device) {
        this.device = device;
    }

    static Optional<PlannedForwarding> simulate(final ChangePlan plan) {
        final var simulator = new ForwardingSimulator(plan.device());
        plan.steps().stream().filter(step -> KINDS.contains(step.item().kind()))
            .flatMap(step -> step.essential().stream()).forEach(simulator::apply);
        if (simulator.changed.isEmpty()) {
            return Optional.empty();
        }
        final var before = plan.device().snapshot();
        var after = before;
        for (var table : simulator.changed.entrySet()) {
            after = after.withRows(table.getKey(), table.getValue().values());
        }
        return Optional.of(
            new PlannedForwarding(DeviceStateReader.read(before).state(), DeviceStateReader.read(after).state()));
    }

    private void apply(final RowOperation operation) {
        final var row = operation.row();
        final var rows = rows(row.table());
        if (operation.isDestruction()) {
            rows.remove(row);
        }
        if (operation.isCreation() || operation.isDestruction()) {
            if (device.writable(row.table()).listPlanner().isPresent()) {
                relinkSuccessor(row, operation.isCreation());
            } else if (row.table() == device.table(PwVcMplsTeMappingEntry.class)) {
                mirrorInOutbound(row, operation.isCreation());
            }
        }
        if (!operation.isDestruction()) {
            // An update may be for a row that the agent makes with a new pseudowire
            rows.merge(row, row, RowCells::overlay);
        }
    }

    /** The index of a row of an FTN list is its interface, the rule before it, and its own rule. */
    private void relinkSuccessor(final MibRow edited, final boolean inserted) {
        final var rows = rows(edited.table());
        final var keys = RowCells.keys(edited);
        final var was = List.of(keys.get(0), keys.get(inserted ? 1 : 2));
        startingWith(edited.table(), was).stream().filter(RowCells::isActive).findFirst()
            .or(() -> startingWith(edited.table(), was).stream().findFirst()).ifPresent(successor -> {
                final var moved = MibRowBuilder.of(edited.table(), keys.get(0), keys.get(inserted ? 2 : 1),
                    RowCells.keys(successor).get(2)).setAll(successor).build();
                rows.remove(successor);
                rows.put(moved, moved);
            });
    }

    /** An agent of the draft shows each of a pseudowire's mapping rows as an outbound row, which is what is read. */
    private void mirrorInOutbound(final MibRow mapping, final boolean created) {
        final var table = device.table(PwVcMplsOutboundEntry.class);
        final var pseudowire = Uint32.valueOf(RowCells.number(mapping, "pwVcMplsTeMappingVcIndex"));
        final var present = startingWith(table, List.of(pseudowire));
        final long tunnel = RowCells.number(mapping, MAPPING + "Index");
        final var peer = RowCells.octets(mapping, MAPPING + "PeerLsrID");
        if (created) {
            final var row = MibRowBuilder.of(table, pseudowire,
                    present.stream().mapToLong(other -> RowCells.number(other, "pwVcMplsOutboundIndex")).max()
                        .orElse(0) + 1)
                .set(OUTBOUND + "Index", tunnel)
                .set(OUTBOUND + "Instance", RowCells.number(mapping, MAPPING + "Instance"))
                .set(OUTBOUND + "LclLSR", RowCells.octets(mapping, MAPPING + "LocalLsrID"))
                .set(OUTBOUND + "PeerLSR", peer).build();
            rows(table).put(row, row);
        } else {
            present.stream().filter(row -> RowCells.number(row, OUTBOUND + "Index") == tunnel
                && Arrays.equals(RowCells.octets(row, OUTBOUND + "PeerLSR"), peer))
                .limit(1).forEach(rows(table)::remove);
        }
    }

    /** The rows that have these keys, and any last one. */
    private List<MibRow> startingWith(final MibTable table, final List<?> keys) {
        final var first = MibRow.ofKeys(table, ImmutableList.builder().addAll(keys).add(Uint32.ZERO).build());
        return rows(table).tailMap(first, true).values().stream()
            .takeWhile(row -> RowCells.keys(row).subList(0, keys.size()).equals(keys)).toList();
    }

    private NavigableMap<MibRow, MibRow> rows(final MibTable table) {
        return changed.computeIfAbsent(table, absent -> {
            final var rows = new TreeMap<MibRow, MibRow>(MibRow::compareIndex);
            device.rows(table).forEach(row -> rows.put(row, row));
            return rows;
        });
    }
}
