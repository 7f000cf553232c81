/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.tunnel;

import com.google.common.collect.ListMultimap;
import io.mplste.mib.dialect.common.CellConverter;
import io.mplste.mib.dialect.common.CounterFactory;
import io.mplste.mib.dialect.common.RowLookup;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.te.address.IpAddresses;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.timetra.mpls.mib.rev261220.TmnxAdminState;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.timetra.mpls.mib.rev261220.TmnxOperState;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.timetra.mpls.mib.rev261220.VRtrMplsLspPathState;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.timetra.mpls.mib.rev261220.VRtrMplsLspType;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.timetra.mpls.mib.rev261220.mibs.device.timetra.mpls.mib.VRtrMplsLspEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.timetra.mpls.mib.rev261220.mibs.device.timetra.mpls.mib.VRtrMplsLspEntryKey;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.timetra.mpls.mib.rev261220.mibs.device.timetra.mpls.mib.VRtrMplsLspPathEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.timetra.mpls.mib.rev261220.mibs.device.timetra.mpls.mib.VRtrMplsLspPathOperEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.timetra.mpls.mib.rev261220.mibs.device.timetra.mpls.mib.VRtrMplsLspPathOperEntryKey;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.timetra.mpls.mib.rev261220.mibs.device.timetra.mpls.mib.VRtrMplsLspStatEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.timetra.mpls.mib.rev261220.mibs.device.timetra.mpls.mib.VRtrMplsTunnelARHopEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.timetra.mpls.mib.rev261220.mibs.device.timetra.mpls.mib.VRtrMplsTunnelCHopEntry;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.PathState.Status;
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
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.TunnelKind;
import org.opendaylight.yangtools.yang.common.Uint32;

/** The LSPs of Nokia's TIMETRA-MPLS-MIB, whose configured and recorded routes stand in the draft MPLS-TE-MIB. */
final class NokiaTunnelReader {
    /** By how many hundredths of a second the timers of one row may be apart. */
    private static final long TIMER_SKEW = 200;

    private final Draft04TunnelReader routes;
    private final Map<VRtrMplsLspPathOperEntryKey, VRtrMplsLspPathOperEntry> signalled;
    private final Map<VRtrMplsLspEntryKey, VRtrMplsLspStatEntry> statistics;
    private final ListMultimap<VRtrMplsLspEntryKey, VRtrMplsLspPathEntry> paths;
    private final Map<List<Uint32>, VRtrMplsTunnelARHopEntry> recordedDetails;
    private final ListMultimap<Uint32, Hop> computed;

    private NokiaTunnelReader(final MibSnapshot snapshot) {
        routes = new Draft04TunnelReader(snapshot);
        signalled = RowLookup.byKey(snapshot.rows(VRtrMplsLspPathOperEntry.class));
        statistics = RowLookup.index(snapshot, VRtrMplsLspStatEntry.class,
            row -> new VRtrMplsLspEntryKey(row.getVRtrID(), row.getVRtrMplsLspIndex()));
        paths = RowLookup.group(snapshot, VRtrMplsLspPathEntry.class,
            row -> new VRtrMplsLspEntryKey(row.getVRtrID(), row.getVRtrMplsLspIndex()));
        recordedDetails = RowLookup.index(snapshot, VRtrMplsTunnelARHopEntry.class,
            row -> List.of(row.getMplsTunnelARHopListIndex(), row.getMplsTunnelARHopIndex()));
        computed = RouteMapper.lists(snapshot, VRtrMplsTunnelCHopEntry.class,
            VRtrMplsTunnelCHopEntry::getVRtrMplsTunnelCHopListIndex, NokiaTunnelReader::computedHop);
    }

    static List<DialectTunnel> read(final MibSnapshot snapshot) {
        return snapshot.rows(VRtrMplsLspEntry.class).stream().map(new NokiaTunnelReader(snapshot)::tunnel).toList();
    }

    /** The {@link DialectTunnel#index} of an LSP in the base router, whose vRtrID is 1. */
    static String baseRouterIndex(final Uint32 lsp) {
        return "1." + lsp;
    }

    private DialectTunnel tunnel(final VRtrMplsLspEntry row) {
        final var tunnel = new TunnelBuilder().setName(row.getVRtrMplsLspName())
            .setRole(TunnelState.Role.Head)
            .setKind(kind(row.getVRtrMplsLspType()))
            .setSource(address(row.getVRtrMplsLspFromAddr(), row.getVRtrMplsLspNgFromAddr()))
            .setDestination(address(row.getVRtrMplsLspToAddr(), row.getVRtrMplsLspNgToAddr()))
            .setAdminStatus(adminStatus(row.getVRtrMplsLspAdminState()))
            .setOperStatus(operStatus(row.getVRtrMplsLspOperState()))
            .setPath(RowLookup.byKey(paths(paths.get(row.key()))));
        paths.get(row.key()).forEach(path -> LeafMerger.fill(tunnel.getSource(),
            sender(path.getVRtrMplsLspPathLspId(), tunnel.getDestination()), tunnel::setSource));
        final var stats = statistics.get(row.key());
        if (stats != null) {
            tunnel.setAge(stats.getVRtrMplsLspAge())
                .setTransitions(stats.getVRtrMplsLspTransitions())
                .setPathChanges(stats.getVRtrMplsLspPathChanges())
                .setTimeInState(stats.getVRtrMplsLspLastTransition());
            LeafMerger.fill(tunnel.getTimeInState(), tunnel.getOperStatus() == OperStatus.Up
                ? stats.getVRtrMplsLspTimeUp() : stats.getVRtrMplsLspTimeDown(), tunnel::setTimeInState);
            if (isTotal(stats)) {
                tunnel.setTimeUp(stats.getVRtrMplsLspTimeUp())
                    .setPrimaryTimeUp(stats.getVRtrMplsLspPrimaryTimeUp());
            }
            CounterFactory.of64Bit(stats.getVRtrMplsLspOctets(), stats.getVRtrMplsLspPackets(), null)
                .ifPresent(counters -> tunnel.setTraffic(new TrafficBuilder(counters).setPeriodic(true).build()));
        }
        return new DialectTunnel(tunnel, row.getVRtrID() + "." + row.getVRtrMplsLspIndex());
    }

    /**
     * An LSP without a source of its own starts at the system address, which shows only in its LSP ID: sender, LSP
     * number, end point. The MIB does not state that layout, so it is used only where the end point matches.
     */
    private static @Nullable IpAddress sender(final byte @Nullable [] lspId, final @Nullable IpAddress destination) {
        final int endPoint = IpAddresses.IPV4_LENGTH + Short.BYTES;
        final int length = endPoint + IpAddresses.IPV4_LENGTH;
        return lspId == null || lspId.length < length || destination == null
            || !destination.equals(IpAddresses.specified(Arrays.copyOfRange(lspId, endPoint, length))) ? null
            : IpAddresses.specified(Arrays.copyOf(lspId, IpAddresses.IPV4_LENGTH));
    }

    /** The MIB defines the times up and down as totals, but routers reset them at each transition. */
    private static boolean isTotal(final VRtrMplsLspStatEntry row) {
        final var transitions = row.getVRtrMplsLspTransitions();
        return transitions == null || transitions.toJava() <= 1 || row.getVRtrMplsLspAge() != null
            && Stream.of(row.getVRtrMplsLspTimeUp(), row.getVRtrMplsLspTimeDown()).filter(Objects::nonNull)
                .mapToLong(Uint32::toJava).sum() + TIMER_SKEW >= row.getVRtrMplsLspAge().toJava();
    }

    private static @Nullable TunnelKind kind(final @Nullable VRtrMplsLspType type) {
        return type == null ? null : switch (type) {
            case Static, MplsTp -> TunnelKind.Static;
            case BypassOnly -> TunnelKind.Bypass;
            case P2mpLsp, P2mpAuto -> TunnelKind.P2mp;
            case SrTe -> TunnelKind.SegmentRouting;
            case Unknown, Dynamic, MeshP2p, OneHopP2p -> null;
        };
    }

    /** A path's own index has three parts, so they are numbered in their order. */
    private List<Path> paths(final List<VRtrMplsLspPathEntry> rows) {
        return IntStream.range(0, rows.size()).mapToObj(i -> path(rows.get(i)).setIndex(Uint32.valueOf(i + 1)).build())
            .toList();
    }

    private PathBuilder path(final VRtrMplsLspPathEntry row) {
        final var route = TunnelIdMapper.of(row.getMplsTunnelIndex(), row.getMplsTunnelInstance(),
            row.getMplsTunnelIngressLSRId(), null);
        final var path = new PathBuilder().setName(routes.name(route))
            .setType(CellConverter.byName(row.getVRtrMplsLspPathType(), PathType::forName))
            .setStatus(status(row))
            .setBandwidth(CellConverter.scaled(row.getVRtrMplsLspPathBandwidth(), CellConverter.MEGA))
            .setSetupPriority(CellConverter.priority(row.getVRtrMplsLspPathSetupPriority()))
            .setHoldPriority(CellConverter.priority(row.getVRtrMplsLspPathHoldPriority()))
            .setIncludeAny(row.getVRtrMplsLspPathAdminGroupInclude())
            .setExclude(row.getVRtrMplsLspPathAdminGroupExclude())
            .setDisabled(row.getVRtrMplsLspPathAdminState() == TmnxAdminState.OutOfService ? Boolean.TRUE : null)
            .setProperty(PathPropertyMapper.of(row.getVRtrMplsLspPathProperties()));
        if (row.getVRtrMplsLspPathOperState() == TmnxOperState.InService) {
            setSignalled(path, row);
        }
        final var list = row.getVRtrMplsLspPathTunnelARHopListIndex();
        return RouteMapper.set(path, routes.configuredRoute(route),
            computed.get(row.getVRtrMplsLspPathTunnelCRHopListIndex()),
            routes.recordedRoute(list).entrySet().stream()
                .map(hop -> recordedHop(hop.getValue(), recordedDetails.get(List.of(list, hop.getKey())))).toList());
    }

    /** Auto-bandwidth, a PCE or an unfinished make-before-break make these differ from what is configured. */
    private void setSignalled(final PathBuilder path, final VRtrMplsLspPathEntry row) {
        TunnelResourceReader.setReserved(path,
            CellConverter.scaled(row.getVRtrMplsLspPathOperBandwidth(), CellConverter.MEGA));
        final var oper = signalled.get(new VRtrMplsLspPathOperEntryKey(row.getMplsTunnelIndex(),
            row.getMplsTunnelIngressLSRId(), row.getMplsTunnelInstance(), row.getVRtrID(), row.getVRtrMplsLspIndex()));
        if (oper != null) {
            LeafMerger.overwrite(CellConverter.priority(oper.getVRtrMplsLspPathOperSetupPriority()),
                path::setSetupPriority);
            LeafMerger.overwrite(CellConverter.priority(oper.getVRtrMplsLspPathOperHoldPriority()),
                path::setHoldPriority);
        }
    }

    private static Hop recordedHop(final Hop hop, final @Nullable VRtrMplsTunnelARHopEntry details) {
        return details == null ? hop
            : unnumbered(hop, details.getVRtrMplsTunnelARHopRouterId(), details.getVRtrMplsTunnelARHopUnnumIfID());
    }

    private static Hop computedHop(final VRtrMplsTunnelCHopEntry row) {
        return unnumbered(RouteMapper.draftHop(row.getVRtrMplsTunnelCHopAddrType(),
                IpAddresses.specified(row.getVRtrMplsTunnelCHopIpv4Addr()), row.getVRtrMplsTunnelCHopIpv6Addr(),
                row.getVRtrMplsTunnelCHopAsNumber(), row.getVRtrMplsTunnelCHopStrictOrLoose()),
            row.getVRtrMplsTunnelCHopRtrID(), row.getVRtrMplsTunnelCHopUnnumIfID());
    }

    private static Hop unnumbered(final Hop hop, final @Nullable String router, final @Nullable Uint32 interfaceId) {
        final var address = IpAddresses.specified(router);
        return CellConverter.nonZero(interfaceId) == null ? hop : new HopBuilder(hop).setInterfaceId(interfaceId)
            .setAddress(address == null ? hop.getAddress() : address).build();
    }

    private static @Nullable Status status(final VRtrMplsLspPathEntry row) {
        final var state = row.getVRtrMplsLspPathOperState();
        if (state == null) {
            return null;
        }
        return switch (state) {
            case InService -> row.getVRtrMplsLspPathState() == VRtrMplsLspPathState.Inactive ? Status.Ready
                : Status.Operational;
            case OutOfService -> Status.Down;
            case Unknown, Transition -> Status.Unknown;
        };
    }

    private static @Nullable OperStatus operStatus(final @Nullable TmnxOperState state) {
        return state == null ? null : switch (state) {
            case InService -> OperStatus.Up;
            case OutOfService -> OperStatus.Down;
            case Unknown, Transition -> OperStatus.Unknown;
        };
    }

    private static @Nullable AdminStatus adminStatus(final @Nullable TmnxAdminState state) {
        if (state == null || state == TmnxAdminState.Noop) {
            return null;
        }
        return state == TmnxAdminState.InService ? AdminStatus.Up : AdminStatus.Down;
    }

    /** Later releases have moved the addresses to columns that take either family. */
    private static @Nullable IpAddress address(final @Nullable String old, final byte @Nullable [] current) {
        final var address = IpAddresses.specified(current);
        return address != null ? address : IpAddresses.specified(old);
    }
}
