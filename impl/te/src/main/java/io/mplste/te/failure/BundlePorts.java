/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.failure;

import io.mplste.te.graph.Drain;
import io.mplste.te.graph.LocatedTeLink;
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.graph.OptionalLeaves;
import io.mplste.te.graph.TeGraph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.TeLink;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.TeLinkKey;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.te.link.state.Component;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.OperStatus;
import org.opendaylight.yangtools.yang.common.Uint32;

/**
 * The ports below one end of a TED link: those of a bundle, a LAG, or a TE link with components.
 *
 * @param edge the edge that leaves the device over these ports
 */
record BundlePorts(String device, int edge, List<Port> ports) {
    /**
     * A component link, or a member TE link that reports no components.
     *
     * @param teLink the TE link directly above it
     * @param carrying whether its bandwidth counts
     * @param spare whether it is up only to protect another
     */
    record Port(String name, String teLink, long capacity, boolean carrying, boolean spare, Set<Uint32> srlgs) {
    }

    /** The bundles of a device that can be found in the TED by their address or identifier. */
    static Stream<BundlePorts> allOf(final NetworkSnapshot network, final Device device) {
        return LocatedTeLink.allOf(network, device)
            .map(located -> new BundlePorts(device.getName(), located.edge(), portsOf(device, located.link())));
    }

    private static List<Port> portsOf(final Device device, final TeLink link) {
        final var members = OptionalLeaves.all(link.getMember()).stream()
            .map(name -> device.nonnullTeLink().get(new TeLinkKey(name))).filter(Objects::nonNull).toList();
        return (members.isEmpty() ? Stream.of(link) : members.stream()).flatMap(BundlePorts::portsDirectlyBelow)
            .sorted(Comparator.comparing(Port::name)).toList();
    }

    private static Stream<Port> portsDirectlyBelow(final TeLink link) {
        final var srlgs = Set.copyOf(OptionalLeaves.all(link.getSrlg()));
        if (link.nonnullComponent().isEmpty()) {
            return Stream.of(new Port(link.getName(), link.getName(),
                OptionalLeaves.number(link.getMaxReservableBandwidth(), OptionalLeaves.number(link.getCapacity(), 0)),
                link.getOperStatus() == OperStatus.Up, false, srlgs));
        }
        return link.nonnullComponent().values().stream().map(component -> {
            final boolean carrying = OptionalLeaves.isTrue(component.getCounted());
            return new Port(component.getName(), link.getName(), capacity(component), carrying,
                !carrying && component.getOperStatus() == OperStatus.Up, srlgs);
        });
    }

    private static long capacity(final Component component) {
        return OptionalLeaves.number(component.getMaxReservableBandwidth(),
            OptionalLeaves.number(component.getSpeed(), 0));
    }

    /** Adds the effect of failed ports to a scenario. A spare port of the same TE link replaces a failed one. */
    void fail(final TeGraph graph, final Predicate<Port> failed, final FailureScenario failure) {
        final var spares = ports.stream().filter(port -> port.spare && !failed.test(port))
            .collect(Collectors.toCollection(ArrayList::new));
        final var left = new ArrayList<Long>();
        long lost = 0;
        // The graph already lacks the bandwidth of drained ports
        long drained = 0;
        for (var port : ports) {
            if (port.carrying && failed.test(port)) {
                final var spare = spares.stream().filter(other -> other.teLink.equals(port.teLink)).findFirst();
                spare.ifPresent(spares::remove);
                spare.ifPresent(taken -> left.add(port.capacity));
                lost += spare.isPresent() ? 0 : port.capacity;
                drained += graph.drain().ports().contains(new Drain.DevicePort(device, port.name)) ? port.capacity : 0;
            } else if (port.carrying) {
                left.add(port.capacity);
            }
        }
        for (int direction : List.of(edge, graph.reverse(edge))) {
            if (left.isEmpty() && ports.stream().anyMatch(port -> port.carrying)) {
                failure.edges.set(direction);
            } else if (lost > 0) {
                failure.bandwidthLosses.add(new FailureScenario.BandwidthLoss(direction,
                    Math.max(0, lost - drained), Collections.max(left)));
            }
        }
    }
}
