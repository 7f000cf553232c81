/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.bundle;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.SetMultimap;
import io.mplste.mib.dialect.common.CellConverter;
import io.mplste.mib.dialect.common.DialectWarnings;
import io.mplste.mib.dialect.common.InterfaceTable;
import io.mplste.mib.read.MibSnapshot;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.ieee8023.lag.mib.rev261224.mibs.device.ieee8023.lag.mib.Dot3adAggEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.ieee8023.lag.mib.rev261224.mibs.device.ieee8023.lag.mib.Dot3adAggPortEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Interface;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.OperStatus;
import org.opendaylight.yangtools.yang.common.Uint32;

/**
 * The Ethernet LAGs of a device with their physical ports, from ifStackTable and IEEE8023-LAG-MIB together. Junos
 * stacks units instead, as in ae0.0 over et-0/0/1.0, so each unit stands for the interface that it is named after.
 */
final class LagReader {
    private static final Pattern UNIT = Pattern.compile("(.+)\\.\\d+");

    private final InterfaceTable interfaces;
    private final Map<Uint32, Interface> lags = new TreeMap<>();
    private final SetMultimap<Uint32, Uint32> ports = MultimapBuilder.treeKeys().treeSetValues().build();
    /** By the ifIndex of the physical port. */
    private final ListMultimap<Uint32, Dot3adAggPortEntry> lacp = ArrayListMultimap.create();

    /**
     * A port of a LAG.
     *
     * @param idle whether LACP keeps traffic off it
     */
    record Port(Interface state, boolean idle) {
    }

    LagReader(final MibSnapshot snapshot, final InterfaceTable interfaces, final InterfaceStack stack,
            final DialectWarnings warnings) {
        this.interfaces = interfaces;
        final var recognizer = new LagRecognizer(stack);
        final var found = new ArrayList<>(readAggregators(snapshot, warnings));
        interfaces.all().stream().filter(recognizer::isLag).forEach(found::add);
        found.stream().map(this::withoutUnit).forEach(lag -> lags.put(lag.getIfIndex(), lag));
        for (var higher : interfaces.all()) {
            final var lag = withoutUnit(higher).getIfIndex();
            if (lags.containsKey(lag)) {
                stack.lowerLayers(higher.getIfIndex()).stream()
                    .flatMap(lower -> stack.require(higher.getIfIndex(), lower).stream())
                    .forEach(lower -> ports.put(lag, withoutUnit(lower).getIfIndex()));
            }
        }
    }

    /** The LAGs, by ascending ifIndex. */
    Collection<Interface> all() {
        return lags.values();
    }

    List<Port> portsOf(final Interface lag) {
        final var own = ports.get(lag.getIfIndex()).stream().filter(port -> !lags.containsKey(port)).toList();
        // The ports of a static LAG show no LACP state at all, which must not be taken for standby
        final boolean negotiated = lag.getOperStatus() == OperStatus.Down
            || lag.getOperStatus() == OperStatus.LowerLayerDown
            || own.stream().flatMap(port -> lacp.get(port).stream()).anyMatch(LagReader::isDistributing);
        return own.stream().map(port -> new Port(interfaces.find(port).orElseThrow(),
            negotiated && lacp.containsKey(port) && lacp.get(port).stream().allMatch(LagReader::isIdle))).toList();
    }

    /** Attaches the ports of IEEE8023-LAG-MIB, and returns its aggregators, except those of an individual port. */
    private List<Interface> readAggregators(final MibSnapshot snapshot, final DialectWarnings warnings) {
        for (var row : snapshot.rows(Dot3adAggPortEntry.class)) {
            final var port = physical(row.getDot3adAggPortIndex());
            final var attachedTo = CellConverter.nonZero(row.getDot3adAggPortAttachedAggID());
            final var aggregator = physical(attachedTo);
            port.ifPresent(ifIndex -> lacp.put(ifIndex, row));
            if (port.isPresent() && aggregator.isPresent()) {
                ports.put(aggregator.orElseThrow(), port.orElseThrow());
            } else if (attachedTo != null) {
                warnings.add(Dot3adAggPortEntry.class, "absent", () -> "ifIndex " + row.getDot3adAggPortIndex()
                    + " is attached to ifIndex " + attachedTo + ", but they are not both interfaces");
            }
        }
        final var aggregators = new HashSet<>(ports.keySet());
        for (var row : snapshot.rows(Dot3adAggEntry.class)) {
            physical(row.getDot3adAggIndex()).ifPresent(ifIndex -> {
                if (!Boolean.FALSE.equals(row.getDot3adAggAggregateOrIndividual())) {
                    aggregators.add(ifIndex);
                } else if (ports.get(ifIndex).size() < 2) {
                    aggregators.remove(ifIndex);
                }
            });
        }
        return aggregators.stream().filter(ifIndex -> !lacp.containsKey(ifIndex))
            .flatMap(ifIndex -> interfaces.find(ifIndex).stream()).toList();
    }

    private Optional<Uint32> physical(final @Nullable Uint32 ifIndex) {
        return interfaces.find(ifIndex).map(this::withoutUnit).map(Interface::getIfIndex);
    }

    private Interface withoutUnit(final Interface any) {
        final var unit = UNIT.matcher(any.getName());
        return unit.matches() ? interfaces.ifIndex(unit.group(1)).flatMap(interfaces::find).orElse(any) : any;
    }

    private static boolean isIdle(final Dot3adAggPortEntry port) {
        return port.getDot3adAggPortActorOperState() != null ? !isDistributing(port)
            : Uint32.ZERO.equals(port.getDot3adAggPortAttachedAggID());
    }

    /** These are the middle four bits, so it holds too for agents that send the octet in LACP's own order. */
    private static boolean isDistributing(final Dot3adAggPortEntry port) {
        final var state = port.getDot3adAggPortActorOperState();
        return state != null && state.getAggregation() && state.getSynchronization() && state.getCollecting()
            && state.getDistributing();
    }
}
