/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.tunnel;

import com.google.common.collect.Multimaps;
import io.mplste.mib.dialect.IpAddresses;
import io.mplste.mib.dialect.Rows;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.Ipv4Address;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.PathState.Status;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.Path;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.Traffic;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.TrafficBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.OperStatus;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.PathType;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.opendaylight.yangtools.yang.common.Uint8;

/** The rows of mplsTunnelTable that differ only in their instance: one tunnel, with a path for each. */
final class InstanceGroup {
    private final List<TunnelInstance> instances;
    /** The tunnel as configured where there is such a row, since that has instance 0. */
    private final TunnelInstance lead;
    private final TunnelInstance primary;
    private final List<TunnelInstance> paths;

    private InstanceGroup(final List<TunnelInstance> instances) {
        this.instances = instances;
        lead = instances.get(0);
        primary = instances.stream().filter(instance -> instance.number().equals(lead.primary())
            && instance.priority().compareTo(lead.priority()) >= 0).findFirst().orElse(lead);
        // Where instance 0 yields to another, it is the tunnel's interface and no LSP of its own
        paths = primary != lead && Uint32.ZERO.equals(lead.number()) ? instances.subList(1, instances.size())
            : instances;
    }

    /** The tunnels that rows, in OID order, make up. */
    static List<FoundTunnel> fold(final Stream<TunnelInstance> rows) {
        return Multimaps.asMap(Multimaps.index(rows.iterator(), row -> TunnelIds.withoutInstance(row.id()))).values()
            .stream().map(group -> new InstanceGroup(group).tunnel()).toList();
    }

    private FoundTunnel tunnel() {
        final var id = lead.id();
        final var byIndex = Rows.byKey(paths.stream().map(this::path).toList());
        final var tunnel = lead.tunnel().setPath(byIndex).setTraffic(traffic())
            .setSource(address(id.getIngress())).setDestination(address(id.getEgress()));
        if (instances.stream().anyMatch(TunnelInstance::isUp)) {
            tunnel.setOperStatus(OperStatus.Up);
        }
        return new FoundTunnel(tunnel, id.getIndex() + "-" + id.getIngress().getValue()
            + (id.getEgress() == null ? "" : "-" + id.getEgress().getValue()),
            instances.stream().map(TunnelInstance::id).toList());
    }

    private Path path(final TunnelInstance instance) {
        final var path = instance.path().setIndex(instance.number()).setType(type(instance))
            .setStatus(status(instance));
        if (instance == primary && path.getConfiguredRoute() == null) {
            path.setConfiguredRoute(lead.path().getConfiguredRoute());
        }
        return path.build();
    }

    private PathType type(final TunnelInstance instance) {
        if (instance == primary) {
            return PathType.Primary;
        }
        if (instance.priority().compareTo(primary.priority()) >= 0) {
            return PathType.Other;
        }
        return Uint32.ZERO.equals(instance.priority()) ? PathType.Secondary : PathType.Standby;
    }

    private @Nullable Status status(final TunnelInstance instance) {
        final var status = instance.tunnel().getOperStatus();
        if (status == null) {
            return null;
        }
        return switch (status) {
            case Up -> paths.stream().anyMatch(other -> other.isUp()
                && other.priority().compareTo(instance.priority()) > 0)
                ? Status.Ready : Status.Operational;
            case Down, NotPresent, LowerLayerDown -> Status.Down;
            case Testing -> Status.Testing;
            case Dormant -> Status.Dormant;
            case Unknown -> Status.Unknown;
        };
    }

    /** The interface's counters where there is one; else the sum over the instances. */
    private @Nullable Traffic traffic() {
        if (paths.size() < instances.size() && lead.tunnel().getTraffic() != null) {
            return lead.tunnel().getTraffic();
        }
        return paths.stream().map(instance -> instance.tunnel().getTraffic()).filter(Objects::nonNull)
            .reduce((sum, next) -> new TrafficBuilder(sum)
                .setOctets(add(sum.getOctets(), next.getOctets(), sum.getCounterBits()))
                .setPackets(add(sum.getPackets(), next.getPackets(), sum.getCounterBits())).build())
            .orElse(null);
    }

    private static @Nullable Uint64 add(final @Nullable Uint64 one, final @Nullable Uint64 other, final Uint8 bits) {
        return one == null || other == null ? null
            : Uint64.fromLongBits(one.longValue() + other.longValue() & -1L >>> Long.SIZE - bits.toJava());
    }

    private static @Nullable IpAddress address(final @Nullable Ipv4Address id) {
        return id == null ? null : IpAddresses.specified(id.getValue());
    }
}
