/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.tunnel;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Multimaps;
import io.mplste.mib.dialect.common.CellConverter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.PathState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.path.state.ComputedRouteBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.PathBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.AdminStatus;

/**
 * One path of a tunnel in mplsTunnelTable: a configured row with the LSP that was signalled from it, or one of the two
 * alone.
 *
 * @param row the configured row, else the LSP
 * @param standby whether it is a second LSP of the same configured row, which stands by for the first
 */
record InstancePath(TunnelInstance row, Optional<TunnelInstance> lsp, boolean standby) {
    /** The paths of one tunnel, those that are configured first. */
    static List<InstancePath> of(final InstanceRoles roles) {
        final var lsps = roles.signalled().stream().filter(each -> !each.isDetour()).toList();
        if (roles.configured().isEmpty()) {
            return of(Optional.empty(), lsps.isEmpty() ? roles.signalled() : lsps);
        }
        final var bySource = Multimaps.index(lsps, each -> roles.sourceOf(each).orElseThrow().id());
        return roles.configured().stream().flatMap(each -> of(Optional.of(each), bySource.get(each.id())).stream())
            .sorted(Comparator.comparing(InstancePath::standby)).toList();
    }

    /** During make-before-break a path has two LSPs, which share their bandwidth. Only one of them counts. */
    private static List<InstancePath> of(final Optional<TunnelInstance> configured, final List<TunnelInstance> lsps) {
        final long primary = configured.orElseGet(() -> lsps.get(0)).rank().primary();
        final var distinct = new ArrayList<TunnelInstance>();
        for (var next : ImmutableList.sortedCopyOf(bestFirst(primary), lsps)) {
            if (distinct.isEmpty() || next.isUp() && distinct.stream().allMatch(other -> isAnotherPath(next, other))) {
                distinct.add(next);
            }
        }
        final var main = distinct.stream().findFirst();
        return Stream.concat(Stream.of(new InstancePath(configured.or(() -> main).orElseThrow(), main, false)),
            distinct.stream().skip(1).map(lsp -> new InstancePath(lsp, Optional.of(lsp), true))).toList();
    }

    private static Comparator<TunnelInstance> bestFirst(final long primary) {
        return Comparator.comparing(TunnelInstance::isUp).thenComparingLong(TunnelInstance::priority)
            .thenComparing(lsp -> lsp.number() == primary).thenComparingLong(lsp -> -lsp.options().inUse())
            .thenComparingLong(lsp -> -lsp.id().getIndex().toJava()).thenComparingLong(TunnelInstance::number)
            .reversed();
    }

    private static boolean isAnotherPath(final TunnelInstance one, final TunnelInstance other) {
        return one.priority() != other.priority() || !one.id().getIndex().equals(other.id().getIndex())
            || one.options().inUse() != other.options().inUse() && one.options().inUse() != 0
                && other.options().inUse() != 0;
    }

    /** The row that tells how the path is doing. */
    TunnelInstance live() {
        return lsp.filter(found -> found.isUp() || !row.isUp()).orElse(row);
    }

    /** What was asked for comes from the configured row, and what is in effect from the LSP. */
    PathBuilder describe() {
        final var path = new PathBuilder((PathState) row.path())
            .setDisabled(row.tunnel().getAdminStatus() == AdminStatus.Down ? Boolean.TRUE : null);
        final var live = live();
        (live.options().list() == row.options().list() && live.options().inUse() != 0
            ? row.options().using(live.options().inUse()) : row.options()).addTo(path);
        if (!live.id().equals(row.id())) {
            addSignalled(live, path);
        }
        return path;
    }

    private void addSignalled(final TunnelInstance live, final PathBuilder path) {
        final var signalled = live.path();
        LeafMerger.overwrite(signalled.getRecordedRoute(), path::setRecordedRoute);
        LeafMerger.overwrite(signalled.getComputedRoute(), path::setComputedRoute);
        final var signalledHops = live.options().route();
        if (path.getComputedRoute() == null && live.options().list() != row.options().list()
                && !signalledHops.isEmpty()) {
            path.setComputedRoute(new ComputedRouteBuilder().setHop(signalledHops).build());
        }
        LeafMerger.overwrite(signalled.getSetupPriority(), path::setSetupPriority);
        LeafMerger.overwrite(signalled.getHoldPriority(), path::setHoldPriority);
        LeafMerger.fill(path.getProperty(), signalled.getProperty(), path::setProperty);
        LeafMerger.fill(CellConverter.nonZero(path.getIncludeAny()), signalled.getIncludeAny(), path::setIncludeAny);
        LeafMerger.fill(CellConverter.nonZero(path.getIncludeAll()), signalled.getIncludeAll(), path::setIncludeAll);
        LeafMerger.fill(CellConverter.nonZero(path.getExclude()), signalled.getExclude(), path::setExclude);
        // An LSP without a resource row of its own holds what the configured row asks for
        if (path.getBandwidth() == null || live.isUp() && !CellConverter.NO_POINTER.equals(live.origin().resource())) {
            TunnelResourceReader.setReserved(path, signalled.getBandwidth());
        }
    }
}
