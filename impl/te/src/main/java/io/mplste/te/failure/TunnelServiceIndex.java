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
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.graph.OptionalLeaves;
import io.mplste.te.tunnel.TunnelName;
import io.mplste.te.tunnel.TunnelStateReader;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.ForwardingTarget;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.PseudowireState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.FtnRule;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Pseudowire;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device;

/** The pseudowires and FTN rules that depend on each tunnel. Immutable. */
final class TunnelServiceIndex {
    /** A pseudowire that only these tunnels can carry. */
    record DependentPseudowire(String device, Pseudowire state, List<String> tunnels) {
    }

    record DependentRule(String device, FtnRule state) {
    }

    private final ListMultimap<TunnelName, DependentPseudowire> pseudowires = ArrayListMultimap.create();
    private final ListMultimap<TunnelName, DependentRule> rules = ArrayListMultimap.create();

    TunnelServiceIndex(final NetworkSnapshot network) {
        for (var device : network.devices()) {
            device.nonnullPseudowire().values().forEach(pseudowire -> add(device, pseudowire));
            final var applied = device.nonnullFtnMap().values().stream().flatMap(map -> map.nonnullRule().stream())
                .map(rule -> rule.getIndex()).collect(Collectors.toSet());
            for (var rule : device.nonnullFtnRule().values()) {
                if (rule.getTunnel() != null && applied.contains(rule.getIndex())
                        && !Boolean.FALSE.equals(rule.getActive())) {
                    rules.put(new TunnelName(device.getName(), rule.getTunnel()),
                        new DependentRule(device.getName(), rule));
                }
            }
        }
    }

    private void add(final Device device, final Pseudowire pseudowire) {
        final var outers = pseudowire.nonnullOuter();
        // A pseudowire that may also use LDP does not depend on its tunnels
        if (outers.stream().anyMatch(outer -> outer.getInterface() != null || outer.getLsp() != null)
                || OptionalLeaves.all(pseudowire.getTransport()).contains(PseudowireState.Transport.NonTe)) {
            return;
        }
        final var tunnels = outers.stream().map(ForwardingTarget::getTunnel)
            .filter(name -> TunnelStateReader.named(device, name).filter(TunnelStateReader::isUp).isPresent())
            .distinct().toList();
        // It is lost only with all of them, so it is enough to find it under the first
        if (!tunnels.isEmpty()) {
            pseudowires.put(new TunnelName(device.getName(), tunnels.get(0)),
                new DependentPseudowire(device.getName(), pseudowire, tunnels));
        }
    }

    Stream<DependentPseudowire> pseudowiresOn(final Set<TunnelName> lost) {
        return lost.stream().flatMap(tunnel -> pseudowires.get(tunnel).stream())
            .filter(entry -> entry.tunnels.stream().allMatch(name ->
                lost.contains(new TunnelName(entry.device, name))));
    }

    Stream<DependentRule> rulesOn(final Set<TunnelName> lost) {
        return lost.stream().flatMap(tunnel -> rules.get(tunnel).stream());
    }
}
