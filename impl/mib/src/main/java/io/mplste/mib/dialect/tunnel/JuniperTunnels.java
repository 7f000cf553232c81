/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.tunnel;

import com.google.common.base.Strings;
import com.google.common.net.InetAddresses;
import io.mplste.mib.dialect.Counters;
import io.mplste.mib.dialect.IpAddresses;
import io.mplste.mib.dialect.Rows;
import io.mplste.mib.dialect.Values;
import io.mplste.mib.read.MibSnapshot;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.mpls.mib.rev261220.MplsLspInfoState;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.mpls.mib.rev261220.MplsPathInfoType;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.mpls.mib.rev261220.mibs.device.mpls.mib.MplsLspInfoEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.PathState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.TunnelState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.TunnelBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.route.Hop;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.route.HopBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.Path;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.PathBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.TrafficBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.AdminStatus;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.OperStatus;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.PathType;
import org.opendaylight.yangtools.yang.common.Uint32;

/** The LSPs of Juniper's MPLS-MIB, which shows only the path that is in use. */
final class JuniperTunnels {
    /** An address, which in an explicit route is followed by a mark for strict or loose. */
    private static final Pattern HOP =
        Pattern.compile("(?<![\\d.])(\\d{1,3}(?:\\.\\d{1,3}){3})(?![\\d.])(?: +([SL])\\b)?");
    /** The flags of mplsPathInfoProperties, from the least significant on. */
    private static final List<String> FLAGS = List.of("record-route", "adaptive", "cspf", "mergeable", "preemptable",
        "preemptive", "fast-reroute");

    private JuniperTunnels() {
    }

    static List<FoundTunnel> read(final MibSnapshot snapshot) {
        return snapshot.rows(MplsLspInfoEntry.class).stream().map(JuniperTunnels::tunnel).toList();
    }

    private static FoundTunnel tunnel(final MplsLspInfoEntry row) {
        final var state = row.getMplsLspInfoState();
        final var tunnel = new TunnelBuilder().setName(row.getMplsLspInfoName())
            .setRole(TunnelState.Role.Head)
            .setSource(IpAddresses.specified(row.getMplsLspInfoFrom()))
            .setDestination(IpAddresses.specified(row.getMplsLspInfoTo()))
            .setAge(row.getMplsLspInfoAge())
            .setTimeUp(row.getMplsLspInfoTimeUp())
            .setPrimaryTimeUp(row.getMplsLspInfoPrimaryTimeUp())
            .setTransitions(row.getMplsLspInfoTransitions())
            .setPathChanges(row.getMplsLspInfoPathChanges());
        Counters.wide(row.getMplsLspInfoOctets(), row.getMplsLspInfoPackets(), null)
            .ifPresent(counters -> tunnel.setTraffic(new TrafficBuilder(counters).build()));
        if (state != null) {
            tunnel.setAdminStatus(state == MplsLspInfoState.NotInService ? AdminStatus.Down : AdminStatus.Up)
                .setOperStatus(switch (state) {
                    case Up, BackupActive -> OperStatus.Up;
                    case Down, NotInService -> OperStatus.Down;
                    case Unknown -> OperStatus.Unknown;
                });
        }
        // The path's columns mean nothing while none is in use, but one in use may have no name
        if (Values.text(row.getMplsPathInfoName()) != null || tunnel.getOperStatus() == OperStatus.Up) {
            tunnel.setPath(Rows.byKey(List.of(path(row, tunnel.getOperStatus() == OperStatus.Up))));
        }
        return new FoundTunnel(tunnel, "1");
    }

    private static Path path(final MplsLspInfoEntry row, final boolean up) {
        final var path = new PathBuilder().setIndex(Uint32.ONE)
            .setName(Values.text(row.getMplsPathInfoName()))
            .setType(row.getMplsPathInfoType() == MplsPathInfoType.Bypass ? PathType.Other
                : Values.byName(row.getMplsPathInfoType(), PathType::forName))
            .setStatus(up ? PathState.Status.Operational : PathState.Status.Down)
            .setBandwidth(Values.scaled(row.getMplsPathInfoBandwidth(), Values.KILO))
            .setSetupPriority(Values.priority(row.getMplsPathInfoSetupPriority()))
            .setHoldPriority(Values.priority(row.getMplsPathInfoHoldPriority()))
            .setIncludeAny(row.getMplsPathInfoInclude())
            .setExclude(row.getMplsPathInfoExclude())
            .setProperty(PathProperties.of(flags(row.getMplsPathInfoProperties())));
        // The explicit route is the one that was signalled, whether the operator or CSPF chose it
        return Routes.set(path, List.of(), hops(row.getMplsPathInfoExplicitRoute()),
            hops(row.getMplsPathInfoRecordRoute())).build();
    }

    private static Stream<String> flags(final @Nullable Uint32 sum) {
        return IntStream.range(0, FLAGS.size()).filter(bit -> sum != null && (sum.toJava() >> bit & 1) != 0)
            .mapToObj(FLAGS::get);
    }

    private static List<Hop> hops(final @Nullable String text) {
        return HOP.matcher(Strings.nullToEmpty(text)).results().map(hop -> new HopBuilder()
            .setAddress(InetAddresses.isInetAddress(hop.group(1)) ? IpAddresses.specified(hop.group(1)) : null)
            .setLoose(hop.group(2) == null ? null : "L".equals(hop.group(2))).build()).toList();
    }
}
