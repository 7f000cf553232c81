/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.tunnel;

import com.google.common.collect.Iterables;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.Ipv4Address;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.excluded.hops.ExcludedHop;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.excluded.hops.ExcludedHopBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.path.state.ConfiguredRouteBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.path.state.PathOptionBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.route.Hop;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.route.HopBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.PathBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.TunnelIndexes;
import org.opendaylight.yangtools.yang.common.Uint32;

/**
 * A list of mplsTunnelHopTable: the routes that a head end tries in turn.
 *
 * @param list its index; 0 for none
 * @param inUse the option that the tunnel's row says it is on; 0 for none
 */
record HopListOptions(long list, long inUse, List<Row> rows) {
    static final HopListOptions NONE = new HopListOptions(0, 0, List.of());

    /** What a hop means to the head end. */
    enum Kind {
        /** The route goes this way, strictly or loosely as the hop says. */
        EXPLICIT,
        /** The hop belongs to a dynamic option, which only names the ends between which CSPF is free. */
        DYNAMIC,
        EXCLUDED
    }

    record Row(Uint32 option, Hop hop, Kind kind) {
    }

    static HopListOptions of(final @Nullable Uint32 list, final @Nullable Uint32 inUse, final List<Row> rows) {
        return new HopListOptions(list == null ? 0 : list.toJava(), inUse == null ? 0 : inUse.toJava(), rows);
    }

    /**
     * For agents that do not say which options are dynamic: takes those that name only the two ends as dynamic.
     *
     * @param computed whether the tunnel is known to use CSPF, so that one end will do
     */
    HopListOptions withEndsAsDynamic(final TunnelIndexes tunnel, final boolean computed) {
        final var result = new ArrayList<Row>();
        for (var option : byOption().values()) {
            final var first = option.get(0).hop;
            final boolean dynamic = isAt(option.get(option.size() - 1).hop, tunnel.getEgress())
                && (option.size() == 2 && isAt(first, tunnel.getIngress())
                    || computed && (option.size() == 1
                        || option.size() == 2 && TunnelIdMapper.isZero(tunnel.getIngress())));
            option.forEach(row -> result.add(
                dynamic && row.kind == Kind.EXPLICIT ? new Row(row.option, row.hop, Kind.DYNAMIC) : row));
        }
        return new HopListOptions(list, inUse, result);
    }

    HopListOptions using(final long option) {
        return new HopListOptions(list, option, rows);
    }

    /** The hops of the option in use. */
    List<Hop> route() {
        return route(current());
    }

    private static List<Hop> route(final List<Row> option) {
        return option.stream().filter(row -> row.kind != Kind.EXCLUDED)
            .map(row -> row.kind == Kind.DYNAMIC ? new HopBuilder(row.hop).setLoose(true).build() : row.hop).toList();
    }

    void addTo(final PathBuilder path) {
        final var hops = route();
        path.setConfiguredRoute(hops.isEmpty() ? null : new ConfiguredRouteBuilder().setHop(hops).build())
            .setExcludedHop(excluded(current()));
        final var options = byOption();
        if (options.size() > 1) {
            path.setPathOption(options.entrySet().stream().map(option -> new PathOptionBuilder()
                .setIndex(option.getKey()).setHop(route(option.getValue()))
                .setExcludedHop(excluded(option.getValue())).build()).toList());
        }
    }

    /** The option in use; if that is none of them, the first. */
    private List<Row> current() {
        final var options = byOption();
        return options.getOrDefault(Uint32.valueOf(inUse), Iterables.getFirst(options.values(), List.of()));
    }

    private Map<Uint32, List<Row>> byOption() {
        return Multimaps.asMap(Multimaps.index(rows, Row::option));
    }

    private static List<ExcludedHop> excluded(final List<Row> option) {
        return option.stream().filter(row -> row.kind == Kind.EXCLUDED)
            .map(row -> new ExcludedHopBuilder(row.hop).setLoose(null).build()).toList();
    }

    private static boolean isAt(final Hop hop, final @Nullable Ipv4Address router) {
        return router != null && hop.getAddress() != null && hop.getInterfaceId() == null
            && router.getValue().equals(hop.getAddress().stringValue());
    }
}
