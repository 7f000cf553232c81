/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.event;

import static java.lang.Boolean.TRUE;

import com.google.common.base.Strings;
import com.google.common.collect.Maps;
import io.mplste.controller.device.DeviceView;
import io.mplste.controller.event.ListDiffer.Attribute;
import io.mplste.te.tunnel.TunnelStateReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.Reachability;
import org.opendaylight.yang.gen.v1.urn.mplste.events.rev261220.EventFields.Change;
import org.opendaylight.yang.gen.v1.urn.mplste.events.rev261220.events.Event.Subject;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.PathState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.Route;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Pseudowire;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.TeLink;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Tunnel;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.Path;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.Ted;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Link;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Node;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.ProtectionType;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;

/** Decides which differences between two reads of a device, or two versions of the TED, are events. */
final class ChangeDetector {
    private static final ListDiffer<Tunnel> TUNNELS = new ListDiffer<>(Subject.Tunnel, Tunnel::getName, List.of(
        Attribute.status(Tunnel::getOperStatus),
        Attribute.of("route", Change.Rerouted, ChangeDetector::route)));

    private static final ListDiffer<Pseudowire> PSEUDOWIRES = new ListDiffer<>(Subject.Pseudowire, ChangeDetector::name,
        List.of(
            Attribute.status(Pseudowire::getOperStatus),
            Attribute.of("transport", Change.Rerouted, pw -> pw.nonnullOuter().stream()
                .flatMap(outer -> firstOf(outer.getTunnel(), outer.getLsp(), outer.getInterface()).stream())
                .toList())));

    private static final ListDiffer<TeLink> BUNDLES = new ListDiffer<>(Subject.Bundle, TeLink::getName, List.of(
        Attribute.status(TeLink::getOperStatus),
        Attribute.of("capacity in bit/s", Change.Modified, TeLink::getCapacity),
        Attribute.of("mismatch", Change.Modified, link ->
            sorted(link.nonnullMismatch().keySet(), key -> key.getAttribute().getName()))));

    // Delay and loss are measured, and so change all the time
    private static final ListDiffer<Link> TED_LINKS = new ListDiffer<>(Subject.TedLink, Link::getId, List.of(
        Attribute.of("traffic engineering", Change.Modified, link -> TRUE.equals(link.getIgpOnly()) ? "off" : "on"),
        Attribute.of("capacity in bit/s", Change.Modified, link -> orUnknown(link.getMaxBandwidth())),
        Attribute.of("reservable bit/s", Change.Modified, link -> orUnknown(link.getMaxReservableBandwidth())),
        Attribute.of("TE metric", Change.Modified, Link::getTeMetric),
        Attribute.whenKnown("IGP metric", Link::getIgpMetric),
        Attribute.of("admin groups", Change.Modified, Link::getAdminGroups),
        Attribute.of("extended admin groups", Change.Modified,
            link -> sorted(link.getExtendedAdminGroup(), Uint32::toString)),
        Attribute.of("SRLGs", Change.Modified, link -> sorted(link.getSrlg(), Uint32::toString)),
        Attribute.of("protection", Change.Modified, link -> sorted(link.getProtection(), ProtectionType::getName))),
        link -> !TRUE.equals(link.getInferred()));

    private static final ListDiffer<Node> TED_NODES = new ListDiffer<>(Subject.TedNode, Node::getId, List.of(
        // Without a system ID the router is known only from OSPF, which says nothing of the bit
        Attribute.whenKnown("overload bit",
            node -> node.getSystemId() == null ? null : TRUE.equals(node.getOverload()) ? "set" : "clear")));

    private ChangeDetector() {
    }

    static List<DetectedChange> between(final String device, final DeviceView before, final DeviceView after) {
        final var detected = new ArrayList<DetectedChange>();
        final boolean firstRead = before.state() == Reachability.State.Pending;
        if (after.isReachable() ? !before.isReachable() && !firstRead : before.isReachable() || firstRead) {
            detected.add(new DetectedChange(Subject.Device, device, device,
                after.isReachable() ? Change.Up : Change.Down, after.isReachable() ? "answers" : after.reason()));
        }
        if (after.restartedSince(before)) {
            detected.add(new DetectedChange(Subject.Device, device, device, Change.Modified, "has restarted"));
        }
        if (after.isReachable() && before.network().isPresent()) {
            final var was = before.network().orElseThrow();
            final var now = after.network().orElseThrow();
            detected.addAll(BUNDLES.between(device, was.nonnullTeLink(), now.nonnullTeLink()));
            // Every router on a route sees an LSP come and go, which says nothing of whether its tunnel is still there
            detected.addAll(TUNNELS.between(device, Maps.filterValues(was.nonnullTunnel(), TunnelStateReader::isHead),
                Maps.filterValues(now.nonnullTunnel(), TunnelStateReader::isHead)));
            detected.addAll(PSEUDOWIRES.between(device, was.nonnullPseudowire(), now.nonnullPseudowire()));
        }
        return detected;
    }

    static List<DetectedChange> between(final Ted before, final Ted after) {
        if (before.nonnullLink().isEmpty()) {
            return List.of();
        }
        // A node that comes or goes is told by its links
        final var detected = new ArrayList<>(TED_NODES.between(null, before.nonnullNode(), after.nonnullNode()));
        detected.removeIf(change -> change.change() != Change.Modified);
        detected.addAll(TED_LINKS.between(null, before.nonnullLink(), after.nonnullLink()));
        return detected;
    }

    private static String orUnknown(final @Nullable Uint64 bandwidth) {
        return Objects.toString(bandwidth, "unknown");
    }

    private static String name(final Pseudowire pw) {
        return firstOf(pw.getName()).orElse("#" + pw.getIndex());
    }

    private static List<String> route(final Tunnel tunnel) {
        return tunnel.nonnullPath().values().stream().filter(path -> path.getStatus() == PathState.Status.Operational)
            // The index of a path can be the number of its LSP, which changes although the route does not
            .map(path -> firstOf(path.getName()).map(name -> name + " ").orElse("") + hops(path)).sorted().toList();
    }

    private static String hops(final Path path) {
        return Stream.<Route>of(path.getRecordedRoute(), path.getComputedRoute(), path.getConfiguredRoute())
            .filter(route -> route != null && !route.nonnullHop().isEmpty()).limit(1)
            .flatMap(route -> route.nonnullHop().stream())
            .map(hop -> hop.getAddress() == null ? "AS" + hop.getAsNumber()
                : hop.getAddress().stringValue() + (hop.getInterfaceId() == null ? "" : "/" + hop.getInterfaceId()))
            .collect(Collectors.joining(" ", "(", ")"));
    }

    private static Optional<String> firstOf(final @Nullable String... texts) {
        return Stream.of(texts).filter(text -> !Strings.isNullOrEmpty(text)).findFirst();
    }

    private static <T> List<String> sorted(final @Nullable Set<T> items, final Function<T, String> text) {
        return items == null ? List.of() : items.stream().map(text).sorted().toList();
    }
}
