/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.failure;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import io.mplste.te.graph.Leaves;
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.layout.TunnelName;
import io.mplste.te.layout.Tunnels;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.ForwardingTarget;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.PseudowireState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.FtnRule;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Pseudowire;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device;

/** The pseudowires and FTN rules that ride on each tunnel. Immutable. */
final class Services {
    /** A pseudowire that has only these tunnels to carry it. */
    record Wire(String device, Pseudowire state, List<String> tunnels) {
    }

    record Rule(String device, FtnRule state) {
    }

    private final ListMultimap<TunnelName, Wire> wires = ArrayListMultimap.create();
    private final ListMultimap<TunnelName, Rule> rules = ArrayListMultimap.create();

    Services(final NetworkSnapshot network) {
        for (var device : network.devices()) {
            device.nonnullPseudowire().values().forEach(pseudowire -> add(device, pseudowire));
            final var applied = device.nonnullFtnMap().values().stream().flatMap(map -> map.nonnullRule().stream())
                .map(rule -> rule.getIndex()).collect(Collectors.toSet());
            for (var rule : device.nonnullFtnRule().values()) {
                if (rule.getTunnel() != null && applied.contains(rule.getIndex())
                        && !Boolean.FALSE.equals(rule.getActive())) {
                    rules.put(new TunnelName(device.getName(), rule.getTunnel()), new Rule(device.getName(), rule));
                }
            }
        }
    }

    private void add(final Device device, final Pseudowire pseudowire) {
        final var carriers = pseudowire.nonnullOuter();
        // One that may also ride on LDP does not depend on its tunnels
        if (carriers.stream().anyMatch(outer -> outer.getInterface() != null || outer.getLsp() != null)
                || Leaves.all(pseudowire.getTransport()).contains(PseudowireState.Transport.NonTe)) {
            return;
        }
        final var tunnels = carriers.stream().map(ForwardingTarget::getTunnel)
            .filter(name -> Tunnels.named(device, name).filter(Tunnels::isUp).isPresent()).distinct().toList();
        // It is lost only with all of them, so it is enough to find it under the first
        if (!tunnels.isEmpty()) {
            wires.put(new TunnelName(device.getName(), tunnels.get(0)),
                new Wire(device.getName(), pseudowire, tunnels));
        }
    }

    Stream<Wire> wiresOn(final Set<TunnelName> lost) {
        return lost.stream().flatMap(tunnel -> wires.get(tunnel).stream())
            .filter(wire -> wire.tunnels.stream().allMatch(name -> lost.contains(new TunnelName(wire.device, name))));
    }

    Stream<Rule> rulesOn(final Set<TunnelName> lost) {
        return lost.stream().flatMap(tunnel -> rules.get(tunnel).stream());
    }
}
