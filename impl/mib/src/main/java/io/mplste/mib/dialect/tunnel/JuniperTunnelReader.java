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
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.net.InetAddresses;
import io.mplste.mib.dialect.common.CellConverter;
import io.mplste.mib.dialect.common.CounterFactory;
import io.mplste.mib.dialect.common.RowLookup;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.te.address.IpAddresses;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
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
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.PathKey;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.TrafficBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.AdminStatus;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.OperStatus;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.PathType;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.TrafficCounters;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.TunnelKind;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;

/** The LSPs of Juniper's MPLS-MIB, which shows only the path that is in use. */
final class JuniperTunnelReader {
    /** An address, which in an explicit route is followed by a mark for strict or loose. */
    private static final Pattern HOP =
        Pattern.compile("(?<![\\d.])(\\d{1,3}(?:\\.\\d{1,3}){3})(?![\\d.])(?: +([SL])\\b)?");
    /** The flags of mplsPathInfoProperties, from the least significant on. */
    private static final List<String> FLAGS = List.of("record-route", "adaptive", "cspf", "mergeable", "preemptable",
        "preemptive", "fast-reroute");

    private JuniperTunnelReader() {
    }

    static List<DialectTunnel> read(final MibSnapshot snapshot) {
        return snapshot.rows(MplsLspInfoEntry.class).stream().map(JuniperTunnelReader::tunnel).toList();
    }

    private static DialectTunnel tunnel(final MplsLspInfoEntry row) {
        final var state = row.getMplsLspInfoState();
        final var tunnel = new TunnelBuilder().setName(row.getMplsLspInfoName())
            .setRole(TunnelState.Role.Head)
            .setSource(IpAddresses.specified(row.getMplsLspInfoFrom()))
            .setDestination(IpAddresses.specified(row.getMplsLspInfoTo()))
            .setAge(row.getMplsLspInfoAge())
            .setTimeUp(row.getMplsLspInfoTimeUp())
            .setPrimaryTimeUp(row.getMplsLspInfoPrimaryTimeUp())
            .setTransitions(row.getMplsLspInfoTransitions())
            // Before the first transition the value is about the router's up-time
            .setTimeInState(Uint32.ZERO.equals(row.getMplsLspInfoTransitions()) ? null
                : row.getMplsLspInfoLastTransition())
            .setPathChanges(row.getMplsLspInfoPathChanges())
            .setKind(row.getMplsPathInfoType() == MplsPathInfoType.Bypass ? TunnelKind.Bypass
                : JunosSessionGrouper.kindByName(row.getMplsLspInfoName()));
        counters(row).ifPresent(counters -> tunnel.setTraffic(new TrafficBuilder(counters).setPeriodic(true).build()));
        if (state != null) {
            tunnel.setAdminStatus(state == MplsLspInfoState.NotInService ? AdminStatus.Down : AdminStatus.Up)
                .setOperStatus(switch (state) {
                    case Up, BackupActive -> OperStatus.Up;
                    case Down, NotInService -> OperStatus.Down;
                    case Unknown -> OperStatus.Unknown;
                });
        }
        // The path's columns mean nothing while none is in use, but one in use may have no name
        if (CellConverter.text(row.getMplsPathInfoName()) != null || tunnel.getOperStatus() == OperStatus.Up) {
            tunnel.setPath(RowLookup.byKey(List.of(path(row, tunnel.getOperStatus() == OperStatus.Up))));
        }
        final int listed = tunnel.getPath() == null ? 0 : 1;
        tunnel.setUnlistedPaths(Uint32.valueOf(
            Math.max(listed, requireNonNullElse(row.getMplsLspInfoConfiguredPaths(), 0)) - listed));
        return new DialectTunnel(tunnel, "1");
    }

    /** The aggregate counters outlast a re-signal. Releases that do not keep them leave them out, or at 0. */
    private static Optional<TrafficCounters> counters(final MplsLspInfoEntry row) {
        final var aggregate = row.getMplsLspInfoAggrOctets();
        return aggregate != null && (!Uint64.ZERO.equals(aggregate) || row.getMplsLspInfoOctets() == null)
            ? CounterFactory.of64Bit(aggregate, row.getMplsLspInfoAggrPackets(), null)
            : CounterFactory.of64Bit(row.getMplsLspInfoOctets(), row.getMplsLspInfoPackets(), null);
    }

    /** Adds the LSPs of mplsTunnelTable that are not the path in use. Since they are up, they stand by. */
    static void addOtherPaths(final TunnelBuilder tunnel, final Collection<Path> lsps) {
        if (tunnel.getPath() == null || lsps.isEmpty()) {
            return;
        }
        final var active = Iterables.getOnlyElement(tunnel.getPath().values());
        final var same = Stream.<Predicate<Path>>of(
                lsp -> !addresses(active).isEmpty() && addresses(lsp).containsAll(addresses(active)),
                lsp -> lsp.getType() == PathType.Primary == (active.getType() == PathType.Primary),
                lsp -> true)
            .flatMap(test -> lsps.stream().filter(test)).findFirst().orElseThrow();
        final var paths = Lists.newArrayList(active.getRecordedRoute() != null ? active
            : new PathBuilder(active).setRecordedRoute(same.getRecordedRoute()).build());
        lsps.stream().filter(lsp -> !lsp.equals(same)).forEach(lsp -> paths.add(new PathBuilder(lsp)
            .withKey(new PathKey(Uint32.valueOf(paths.size() + 1))).setStatus(PathState.Status.Ready)
            .setType(active.getType() == PathType.Primary ? PathType.Standby : lsp.getType()).build()));
        tunnel.setPath(RowLookup.byKey(paths))
            .setUnlistedPaths(Uint32.valueOf(Math.max(0, tunnel.getUnlistedPaths().toJava() - paths.size() + 1)));
    }

    private static List<IpAddress> addresses(final Path path) {
        return path.getRecordedRoute() == null ? List.of()
            : path.getRecordedRoute().nonnullHop().stream().map(Hop::getAddress).filter(Objects::nonNull).toList();
    }

    private static Path path(final MplsLspInfoEntry row, final boolean up) {
        final var path = new PathBuilder().setIndex(Uint32.ONE)
            .setName(CellConverter.text(row.getMplsPathInfoName()))
            .setType(row.getMplsPathInfoType() == MplsPathInfoType.Bypass ? PathType.Other
                : CellConverter.byName(row.getMplsPathInfoType(), PathType::forName))
            .setStatus(up ? PathState.Status.Operational : PathState.Status.Down)
            .setBandwidth(CellConverter.scaled(row.getMplsPathInfoBandwidth(), CellConverter.KILO))
            .setSetupPriority(CellConverter.priority(row.getMplsPathInfoSetupPriority()))
            .setHoldPriority(CellConverter.priority(row.getMplsPathInfoHoldPriority()))
            .setIncludeAny(row.getMplsPathInfoInclude())
            .setExclude(row.getMplsPathInfoExclude())
            .setProperty(PathPropertyMapper.of(flags(row.getMplsPathInfoProperties())));
        // The explicit route is the one that was signalled. Without CSPF it can only be the operator's.
        final var explicit = hops(row.getMplsPathInfoExplicitRoute());
        final boolean computed = row.getMplsPathInfoProperties() == null
            || flags(row.getMplsPathInfoProperties()).anyMatch("cspf"::equals);
        return RouteMapper.set(path, computed ? List.of() : explicit, computed ? explicit : List.of(),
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
