/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.tunnel;

import com.google.common.base.Strings;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import io.mplste.mib.dialect.common.CellConverter;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.te.address.IpAddresses;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.Ipv4Address;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.mpls.mib.rev261220.mibs.device.MPLSMIB;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.ospf.mib.rev261220.mibs.device.OSPFMIB;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.snmpv2.mib.rev261220.mibs.device.SNMPv2MIB;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.TunnelState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.path.state.ComputedRouteBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.path.state.RecordedRouteBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.route.Hop;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.PathBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.PathType;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.TunnelKind;

/**
 * Reads mplsTunnelTable as Junos fills it: with RSVP sessions and no configuration. Each path of an LSP has a tunnel
 * index of its own, and an LSP that is down has a row of instance 0 in which only the name and the ends mean anything.
 */
final class JunosSessionGrouper {
    private static final Pattern VENDOR = Pattern.compile("Juniper Networks|JUNOS");
    /** The names that Junos gives to the bypasses which it makes by itself. */
    private static final Pattern BYPASS = Pattern.compile("Bypass->\\d");

    private record Session(Object name, Ipv4Address ingress, Ipv4Address egress, boolean head) {
    }

    private final Set<IpAddress> ownIds = new HashSet<>();

    private JunosSessionGrouper(final MibSnapshot snapshot, final List<TunnelInstance> rows) {
        snapshot.scalars(OSPFMIB.class).map(OSPFMIB::getOspfRouterId).map(IpAddresses::specified)
            .ifPresent(ownIds::add);
        for (var row : rows) {
            if (row.tunnel().getRole() != TunnelState.Role.Transit) {
                final var id = row.isHead() ? row.id().getIngress() : row.id().getEgress();
                LeafMerger.overwrite(IpAddresses.specified(id.getValue()), ownIds::add);
            }
        }
    }

    static boolean isJunos(final MibSnapshot snapshot) {
        return snapshot.serves(MPLSMIB.class) || snapshot.scalars(SNMPv2MIB.class).map(SNMPv2MIB::getSysDescr)
            .filter(text -> VENDOR.matcher(text).find()).isPresent();
    }

    static @Nullable TunnelKind kindByName(final @Nullable String name) {
        return name != null && BYPASS.matcher(name).lookingAt() ? TunnelKind.Bypass : null;
    }

    static List<DialectTunnel> toTunnels(final MibSnapshot snapshot, final List<TunnelInstance> rows) {
        final var junos = new JunosSessionGrouper(snapshot, rows);
        return Multimaps.asMap(Multimaps.index(rows, JunosSessionGrouper::session)).values().stream().map(junos::tunnel)
            .toList();
    }

    private static Session session(final TunnelInstance row) {
        final var id = row.id();
        final var name = CellConverter.text(row.tunnel().getName());
        return new Session(name == null ? id.getIndex() : name, id.getIngress(), id.getEgress(), row.isHead());
    }

    private DialectTunnel tunnel(final List<TunnelInstance> rows) {
        final var ids = rows.stream().map(TunnelInstance::id).toList();
        final var lsps = rows.stream().filter(row -> row.number() != 0 || row.isUp()).map(this::asLsp).toList();
        final var found = new TunnelInstanceGroup(lsps.isEmpty() ? rows : lsps).tunnel();
        if (lsps.isEmpty()) {
            found.state().setPath(null).setAge(null);
        }
        LeafMerger.overwrite(kindByName(found.name()), found.state()::setKind);
        return new DialectTunnel(found.state(), found.index(), List.of(), ids);
    }

    private TunnelInstance asLsp(final TunnelInstance row) {
        final var path = new PathBuilder(row.path());
        final var name = Strings.nullToEmpty(path.getName());
        if (name.startsWith("Standby") || name.startsWith("Secondary")) {
            path.setType(PathType.Standby);
        }
        // The hop list is the explicit route as it was signalled, whether the operator or CSPF chose it
        if (path.getComputedRoute() == null && !row.options().rows().isEmpty()) {
            path.setComputedRoute(new ComputedRouteBuilder().setHop(row.options().route()).build());
        }
        if (!row.isHead() && path.getRecordedRoute() != null) {
            final var hops = headToTail(path.getRecordedRoute().nonnullHop());
            path.setRecordedRoute(hops.isEmpty() ? null : new RecordedRouteBuilder().setHop(hops).build());
        }
        return new TunnelInstance(row.tunnel(), path.build(), HopListOptions.NONE,
            new TunnelInstance.Rank(row.rank().primary(), name.startsWith("Primary") ? Long.MAX_VALUE : row.priority()),
            new TunnelInstance.Origin(TunnelInstance.Owner.SIGNALLING, row.origin().resource(), false));
    }

    /**
     * Junos lists the hops upstream, nearest first, then its own router ID, then the hops downstream. Without that ID
     * the order cannot be told, and no route is better than a wrong one.
     */
    private List<Hop> headToTail(final List<Hop> hops) {
        if (ownIds.isEmpty()) {
            return List.of();
        }
        final int self = Math.max(0, Iterables.indexOf(hops, hop -> ownIds.contains(hop.getAddress())));
        return ImmutableList.copyOf(Iterables.concat(Lists.reverse(hops.subList(0, self)),
            hops.subList(self, hops.size())));
    }
}
