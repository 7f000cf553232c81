/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.tunnel;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.Multimaps;
import io.mplste.mib.dialect.common.CellConverter;
import io.mplste.te.address.IpAddresses;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.Ipv4Address;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.PathState.Status;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.TunnelState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.TunnelBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.Path;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.PathKey;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.Traffic;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.TrafficBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.TunnelId;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.OperStatus;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.PathType;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.TunnelKind;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.opendaylight.yangtools.yang.common.Uint8;

/** The rows of mplsTunnelTable that make up one tunnel. */
final class TunnelInstanceGroup {
    private final List<TunnelInstance> rows;
    private final InstanceRoles roles;
    private final List<InstancePath> paths;
    /** The path of instance 0, where there is such a row. */
    private final InstancePath first;
    private final InstancePath primary;

    TunnelInstanceGroup(final List<TunnelInstance> rows) {
        this.rows = rows;
        roles = InstanceRoles.of(rows);
        paths = InstancePath.of(roles);
        first = paths.get(0);
        primary = paths.stream().filter(path -> !path.standby() && path.row().number() == first.row().rank().primary()
            && path.row().priority() >= first.row().priority()).findFirst().orElse(first);
    }

    /** The tunnels that rows, in OID order, make up. */
    static List<DialectTunnel> toTunnels(final List<TunnelInstance> rows) {
        final var groups = LinkedListMultimap.<TunnelId, TunnelInstance>create();
        for (var sameIndex : Multimaps.asMap(Multimaps.index(rows, row -> row.id().getIndex())).values()) {
            sameIndex.forEach(row -> groups.put(ends(row, sameIndex), row));
        }
        return Multimaps.asMap(groups).values().stream()
            .map(group -> new TunnelInstanceGroup(List.copyOf(group)).tunnel()).toList();
    }

    /** A configured row may have 0.0.0.0 as an end, as Cisco's has for the ingress. Its LSPs then give that end. */
    private static TunnelId ends(final TunnelInstance row, final List<TunnelInstance> sameIndex) {
        final var own = TunnelIdMapper.withoutInstance(row.id());
        if (!row.isHead() || !TunnelIdMapper.hasZeroEnd(own)) {
            return own;
        }
        final var matching = sameIndex.stream().filter(other -> other.isHead() && other.number() != 0)
            .map(other -> TunnelIdMapper.withoutInstance(other.id()))
            .filter(other -> !TunnelIdMapper.hasZeroEnd(other) && TunnelIdMapper.covers(own, other)).distinct()
            .toList();
        return matching.size() == 1 ? matching.get(0) : own;
    }

    DialectTunnel tunnel() {
        final var id = first.row().id();
        final var live = first.live();
        final var tunnel = new TunnelBuilder((TunnelState) first.row().tunnel()).setPath(paths()).setTraffic(traffic())
            .setKind(kind()).setSource(end(TunnelId::getIngress)).setDestination(end(TunnelId::getEgress))
            .setName(Stream.concat(Stream.of(first.row()), rows.stream())
                .map(row -> CellConverter.text(row.tunnel().getName()))
                .filter(Objects::nonNull).findFirst().orElse(null));
        LeafMerger.fill(tunnel.getOperStatus(), live.tunnel().getOperStatus(), tunnel::setOperStatus);
        if (rows.stream().anyMatch(TunnelInstance::isUp)) {
            tunnel.setOperStatus(OperStatus.Up);
        }
        TunnelTimers.complete(tunnel, live.tunnel());
        return new DialectTunnel(tunnel, id.getIndex() + "-" + id.getIngress().getValue()
                + (id.getEgress() == null ? "" : "-" + id.getEgress().getValue()),
            ids(roles.configured()), ids(roles.signalled()));
    }

    private Map<PathKey, Path> paths() {
        final var result = new LinkedHashMap<PathKey, Path>();
        for (var path : paths) {
            final var builder = path.describe().setType(type(path)).setStatus(status(path));
            // LSPs of different tunnel indexes can have one instance number
            while (result.containsKey(new PathKey(builder.getIndex()))) {
                builder.setIndex(Uint32.fromIntBits(builder.getIndex().intValue() + 1));
            }
            final var built = builder.build();
            result.put(built.key(), built);
        }
        return result;
    }

    private PathType type(final InstancePath path) {
        if (path.standby() || path.row().path().getType() == PathType.Standby) {
            return PathType.Standby;
        }
        if (path.equals(primary)) {
            return PathType.Primary;
        }
        if (path.row().priority() >= primary.row().priority()) {
            return PathType.Other;
        }
        return path.row().priority() == 0 ? PathType.Secondary : PathType.Standby;
    }

    private @Nullable Status status(final InstancePath path) {
        final var status = path.live().tunnel().getOperStatus();
        if (status == null) {
            return null;
        }
        return switch (status) {
            case Up -> {
                if (!isUp(path)) {
                    yield Status.Down;
                }
                yield path.standby() || paths.stream().anyMatch(other -> !other.standby() && isUp(other)
                    && other.row().priority() > path.row().priority()) ? Status.Ready : Status.Operational;
            }
            case Down, NotPresent, LowerLayerDown -> Status.Down;
            case Testing -> Status.Testing;
            case Dormant -> Status.Dormant;
            case Unknown -> Status.Unknown;
        };
    }

    /** Instance 0 is up while any LSP is, so where LSPs have rows, a path without one is not. */
    private boolean isUp(final InstancePath path) {
        final var live = path.live();
        return live.isUp() && (live.number() != 0 || live.path().getRecordedRoute() != null
            || paths.stream().allMatch(other -> other.lsp().filter(TunnelInstance::isUp).isEmpty()));
    }

    private @Nullable TunnelKind kind() {
        if (rows.stream().allMatch(TunnelInstance::isDetour)) {
            return TunnelKind.Bypass;
        }
        // 'none' is also the column's default, so it does not count against signs of signalling
        return rows.stream().allMatch(row -> row.origin().unsignalled() && row.path().getRecordedRoute() == null
            && row.origin().owner() != TunnelInstance.Owner.SIGNALLING)
            && (roles.configured().isEmpty() || roles.signalled().isEmpty()) ? TunnelKind.Static
            : first.row().tunnel().getKind();
    }

    /** Both kinds of row may count the same packets. The configured ones do so across changes of LSP. */
    private @Nullable Traffic traffic() {
        final var ofConfigured = sum(roles.configured());
        final var lsps = paths.stream().flatMap(path -> path.lsp().stream()).toList();
        final var ofLsps = sum(lsps);
        if (ofLsps == null || ofConfigured != null && (hasCounted(ofConfigured) || !hasCounted(ofLsps))) {
            return ofConfigured;
        }
        return new TrafficBuilder(ofLsps)
            .setInstance(lsps.stream().map(lsp -> lsp.id().getInstance()).collect(ImmutableSet.toImmutableSet()))
            .build();
    }

    private static boolean hasCounted(final Traffic traffic) {
        return Stream.of(traffic.getOctets(), traffic.getPackets())
            .anyMatch(counter -> counter != null && !Uint64.ZERO.equals(counter));
    }

    private static @Nullable Traffic sum(final List<TunnelInstance> instances) {
        return instances.stream().map(row -> row.tunnel().getTraffic()).filter(Objects::nonNull)
            .reduce((sum, next) -> new TrafficBuilder(sum)
                .setOctets(add(sum.getOctets(), next.getOctets(), sum.getCounterBits()))
                .setPackets(add(sum.getPackets(), next.getPackets(), sum.getCounterBits())).build())
            .orElse(null);
    }

    private static @Nullable Uint64 add(final @Nullable Uint64 one, final @Nullable Uint64 other, final Uint8 bits) {
        return one == null || other == null ? null
            : Uint64.fromLongBits(one.longValue() + other.longValue() & -1L >>> Long.SIZE - bits.toJava());
    }

    private @Nullable IpAddress end(final Function<TunnelId, @Nullable Ipv4Address> which) {
        return rows.stream().map(row -> which.apply(row.id())).filter(id -> id != null && !TunnelIdMapper.isZero(id))
            .findFirst().map(id -> IpAddresses.specified(id.getValue())).orElse(null);
    }

    private static List<TunnelId> ids(final List<TunnelInstance> instances) {
        return instances.stream().map(TunnelInstance::id).toList();
    }
}
