/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.tunnel;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Tells the configured rows of one tunnel from its signalled LSPs. RFC 3811 gives instance 0 to the configured tunnel,
 * but the same range of others to both LSPs and configured backups, so those are told apart by what they hold.
 *
 * @param configured in OID order
 * @param signalled in OID order, with the detours
 */
record InstanceRoles(List<TunnelInstance> configured, List<TunnelInstance> signalled) {
    /**
     * Of two rows that describe one path, the first in this order is the configured one. Routers count their LSPs up
     * from 1, and backups are numbered from either end of the range.
     */
    private static final Comparator<TunnelInstance> LIKELY_CONFIGURED = Comparator
        .comparing((TunnelInstance row) -> row.number() != 0)
        .thenComparing(row -> row.path().getRecordedRoute() != null)
        .thenComparingLong(row -> Math.min(row.number(), TunnelInstance.LAST_LSP_INSTANCE - row.number()));

    static InstanceRoles of(final List<TunnelInstance> rows) {
        final var configured = new ArrayList<TunnelInstance>();
        for (var row : ImmutableList.sortedCopyOf(LIKELY_CONFIGURED, rows)) {
            if (isConfigured(row, configured)) {
                configured.add(row);
            }
        }
        final var ids = configured.stream().map(TunnelInstance::id).collect(Collectors.toSet());
        return new InstanceRoles(rows.stream().filter(row -> ids.contains(row.id())).toList(),
            rows.stream().filter(row -> !ids.contains(row.id())).toList());
    }

    private static boolean isConfigured(final TunnelInstance row, final List<TunnelInstance> known) {
        if (!row.isHead() || row.isDetour()) {
            return false;
        }
        if (row.number() == 0) {
            return known.isEmpty();
        }
        if (row.origin().owner() == TunnelInstance.Owner.SIGNALLING || known.stream().anyMatch(row::isSamePath)) {
            return false;
        }
        if (known.isEmpty() || known.get(0).number() != 0) {
            return true;
        }
        final var tunnel = known.get(0);
        final var name = row.path().getName();
        if (row.origin().owner() == TunnelInstance.Owner.SNMP && name != null
                && known.stream().noneMatch(other -> name.equals(other.path().getName()))) {
            return true;
        }
        // A backup has the owner of its tunnel
        return row.priority() < tunnel.priority() && row.number() != tunnel.rank().primary()
            && row.origin().owner() == tunnel.origin().owner();
    }

    /** The configured row that an LSP was signalled from. */
    Optional<TunnelInstance> sourceOf(final TunnelInstance lsp) {
        final var name = lsp.path().getName();
        return Stream.<Predicate<TunnelInstance>>of(
                lsp::isSamePath,
                row -> name != null && name.equals(row.path().getName()),
                row -> row.rank().primary() == lsp.number() && row.number() == 0,
                row -> row.priority() == lsp.priority(),
                row -> true)
            .flatMap(test -> configured.stream().filter(test)).findFirst();
    }
}
