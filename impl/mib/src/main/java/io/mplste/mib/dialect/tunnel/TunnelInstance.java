/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.tunnel;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Strings;
import io.mplste.mib.dialect.common.CellConverter;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.TunnelState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Tunnel;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.TunnelBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.Path;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.PathBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.TunnelId;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.OperStatus;
import org.opendaylight.yangtools.yang.binding.EnumTypeObject;
import org.opendaylight.yangtools.yang.common.Uint32;

/**
 * One row of any form of mplsTunnelTable.
 *
 * @param tunnel what the row says of the whole tunnel, with its own indexes, status and counters
 * @param path what it says of one path, without type, status and configured hops
 * @param options its hop list
 */
record TunnelInstance(Tunnel tunnel, Path path, HopListOptions options, Rank rank, Origin origin) {
    /** RFC 3811 keeps the instances above this one for detours. */
    static final long LAST_LSP_INSTANCE = 65_535;

    /**
     * Where a row stands among the instances of its tunnel.
     *
     * @param primary the instance that the row names as the primary one
     * @param priority which of the instances that are up carries the traffic: the highest
     */
    record Rank(long primary, long priority) {
        static Rank of(final @Nullable Uint32 primary, final @Nullable Uint32 priority) {
            return new Rank(primary == null ? 0 : primary.toJava(), priority == null ? 0 : priority.toJava());
        }
    }

    /** What created a row, from mplsTunnelOwner. */
    enum Owner { SIGNALLING, SNMP, UNKNOWN }

    /**
     * What tells a row that someone configured from one that the router made.
     *
     * @param resource the resource pointer
     * @param unsignalled whether the row says that no protocol sets it up
     */
    record Origin(Owner owner, String resource, boolean unsignalled) {
        static Origin of(final @Nullable EnumTypeObject owner, final @Nullable String resource,
                final @Nullable EnumTypeObject protocol) {
            final var creator = switch (owner == null ? "" : owner.getName()) {
                case "rsvp", "rsvpTe", "crldp", "ldp" -> Owner.SIGNALLING;
                case "snmp" -> Owner.SNMP;
                default -> Owner.UNKNOWN;
            };
            return new Origin(creator, requireNonNullElse(resource, CellConverter.NO_POINTER),
                protocol != null && "none".equals(protocol.getName()));
        }
    }

    static TunnelInstance of(final TunnelBuilder tunnel, final PathBuilder path, final HopListOptions options,
            final Rank rank, final Origin origin) {
        return new TunnelInstance(tunnel.setName(Strings.nullToEmpty(tunnel.getName())).build(),
            path.setIndex(tunnel.getTunnelId().getInstance()).build(), options, rank, origin);
    }

    /**
     * Leaves out the LSPs that came or went while the table was walked, and lack the role that other rows have. They
     * would count as tunnels that start here, unless another row shows that theirs does.
     */
    static List<TunnelInstance> withoutPartialRows(final List<TunnelInstance> rows) {
        if (rows.stream().allMatch(row -> row.tunnel.getRole() == null)) {
            return rows;
        }
        final var startHere = rows.stream()
            .filter(row -> row.isHead() && (row.number() == 0 || row.tunnel.getRole() != null))
            .collect(Collectors.groupingBy(row -> row.id().getIndex()));
        return rows.stream().filter(row -> row.tunnel.getRole() != null
            || startHere.getOrDefault(row.id().getIndex(), List.of()).stream().anyMatch(head ->
                TunnelIdMapper.covers(TunnelIdMapper.withoutInstance(head.id()),
                    TunnelIdMapper.withoutInstance(row.id())))).toList();
    }

    TunnelId id() {
        return tunnel.getTunnelId();
    }

    long number() {
        return id().getInstance().toJava();
    }

    long priority() {
        return rank.priority();
    }

    boolean isUp() {
        return tunnel.getOperStatus() == OperStatus.Up;
    }

    boolean isHead() {
        return tunnel.getRole() == null || tunnel.getRole() == TunnelState.Role.Head;
    }

    boolean isDetour() {
        return number() > LAST_LSP_INSTANCE;
    }

    /** Whether this row and the other describe one path, as an LSP and the row that it was signalled from do. */
    boolean isSamePath(final TunnelInstance other) {
        final var name = path.getName();
        final boolean sameName = Objects.equals(name, other.path.getName());
        if (sameName && priority() == other.priority()) {
            return true;
        }
        // Backups may share a resource row, but a shared hop list would make them useless
        return options.list() == other.options.list() && origin.resource.equals(other.origin.resource)
            && (options.list() != 0 || !CellConverter.NO_POINTER.equals(origin.resource) && (sameName || name == null));
    }
}
