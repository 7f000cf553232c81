/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.tunnel;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import io.mplste.mib.dialect.common.CellConverter;
import io.mplste.mib.dialect.common.RowLookup;
import io.mplste.mib.dialect.common.UniqueNameAssigner;
import io.mplste.mib.read.MibSnapshot;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.mpls.mib.rev261220.mibs.device.mpls.mib.MplsLspInfoEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.te.mib.rev261220.mibs.device.te.mib.TeTunnelEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.timetra.mpls.mib.rev261220.mibs.device.timetra.mpls.mib.VRtrMplsLspEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Tunnel;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.TunnelId;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.TunnelIdBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.TunnelIndexes;
import org.opendaylight.yangtools.yang.common.Uint32;

/** The tunnels of one device, merged from all MIBs that it serves, with their names by row of mplsTunnelTable. */
public final class TunnelCatalog {
    /**
     * Each gives the tunnels of one MIB form in the order of their table, or none if the device does not serve it.
     * Where several forms show one tunnel, the earlier one's values win.
     */
    private static final List<Function<MibSnapshot, List<DialectTunnel>>> DIALECTS = List.of(
        TeMibTunnelReader::read, JuniperTunnelReader::read, NokiaTunnelReader::read, StdTunnelReader::read,
        CiscoTunnelReader::read, Draft04TunnelReader::read);
    private static final String KIND = "tunnel";

    private final Map<String, Tunnel> all = new LinkedHashMap<>();
    private final Map<String, String> nameByIndex = new HashMap<>();
    private final Map<TunnelId, String> nameByRow = new HashMap<>();
    private final Map<TunnelId, String> nameByAnyInstance = new HashMap<>();
    private final Set<TunnelId> signalledRows = new HashSet<>();

    private TunnelCatalog(final List<DialectTunnel> found) {
        // Transit tunnels are named by other routers, and must not force a suffix onto the name of a head tunnel
        final var heads = UniqueNameAssigner.assign(found.stream().filter(DialectTunnel::isHead).toList(), KIND,
            DialectTunnel::name, DialectTunnel::index);
        final var others = UniqueNameAssigner.assign(found.stream().filter(tunnel -> !tunnel.isHead()).toList(), KIND,
            DialectTunnel::name, DialectTunnel::index, heads.keySet());
        heads.forEach(this::add);
        others.forEach(this::add);
    }

    public static TunnelCatalog of(final MibSnapshot snapshot) {
        final var joined = new ArrayList<DialectTunnel>();
        for (var dialect : DIALECTS) {
            join(joined, dialect.apply(snapshot));
        }
        return new TunnelCatalog(joined);
    }

    /** Whether some table of tunnels has been read, so that a router which shows none has none. */
    public static boolean areKnown(final MibSnapshot snapshot) {
        return TunnelIdMapper.isTableKnown(snapshot) || Stream.of(TeTunnelEntry.class, MplsLspInfoEntry.class,
            VRtrMplsLspEntry.class).anyMatch(row -> RowLookup.isKnown(snapshot, row));
    }

    public Collection<Tunnel> all() {
        return Collections.unmodifiableCollection(all.values());
    }

    public Optional<Tunnel> find(final String name) {
        return Optional.ofNullable(all.get(name));
    }

    /** The name of the tunnel that has this very row in mplsTunnelTable. */
    public Optional<String> nameOfRow(final TunnelIndexes row) {
        return Optional.ofNullable(nameByRow.get(new TunnelIdBuilder(row).build()));
    }

    /** The name of the tunnel with this index and these ends, whichever instances it has now. */
    public Optional<String> nameOfAnyInstance(final TunnelIndexes row) {
        return Optional.ofNullable(nameByAnyInstance.get(TunnelIdMapper.withoutInstance(row)));
    }

    /** Whether this row of mplsTunnelTable is an LSP, which the router makes and replaces by itself. */
    public boolean isSignalled(final TunnelIndexes row) {
        return signalledRows.contains(new TunnelIdBuilder(row).build());
    }

    /** The name of the tunnel with this vRtrMplsLspIndex in a Nokia's base router. */
    public Optional<String> nameOfNokiaLsp(final Uint32 lspIndex) {
        return Optional.ofNullable(nameByIndex.get(NokiaTunnelReader.baseRouterIndex(lspIndex)));
    }

    private void add(final String name, final DialectTunnel tunnel) {
        final var state = tunnel.state().setName(name);
        TunnelTimers.reconcile(state);
        all.put(name, state.setUnlistedPaths(CellConverter.nonZero(state.getUnlistedPaths())).build());
        signalledRows.addAll(tunnel.signalled());
        nameByIndex.putIfAbsent(tunnel.index(), name);
        for (var row : tunnel.rows()) {
            nameByRow.putIfAbsent(row, name);
            nameByAnyInstance.putIfAbsent(TunnelIdMapper.withoutInstance(row), name);
        }
    }

    /** Adds the tunnels of one more form. A name joins two only where it means one head tunnel on each side. */
    private static void join(final List<DialectTunnel> known, final List<DialectTunnel> more) {
        final var knownHeads = headsByName(known);
        final var moreHeads = headsByName(more);
        final var knownRows = known.stream().flatMap(tunnel -> tunnel.rows().stream()).collect(Collectors.toSet());
        for (var tunnel : more) {
            final var same = knownHeads.get(tunnel.name());
            if (tunnel.isHead() && same.size() == 1 && moreHeads.get(tunnel.name()).size() == 1) {
                known.set(same.get(0), known.get(same.get(0)).mergedWith(tunnel));
            } else if (Collections.disjoint(knownRows, tunnel.rows())) {
                known.add(tunnel);
            }
        }
    }

    private static ListMultimap<@Nullable String, Integer> headsByName(final List<DialectTunnel> tunnels) {
        final var positions = ArrayListMultimap.<@Nullable String, Integer>create();
        for (int i = 0; i < tunnels.size(); i++) {
            if (tunnels.get(i).isHead() && tunnels.get(i).name() != null) {
                positions.put(tunnels.get(i).name(), i);
            }
        }
        return positions;
    }
}
