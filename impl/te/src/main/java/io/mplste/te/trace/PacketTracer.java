/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.trace;

import io.mplste.te.graph.GraphRoute;
import io.mplste.te.graph.InvalidRequestException;
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.graph.OptionalLeaves;
import io.mplste.te.tunnel.ResolvedTunnel;
import io.mplste.te.tunnel.TunnelResolver;
import io.mplste.te.tunnel.TunnelStateReader;
import java.util.ArrayList;
import java.util.List;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.FtnMapKey;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.FtnRule;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.InterfaceKey;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.LspKey;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.TraceInput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.TraceOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.TraceOutput.Outcome;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.TraceOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.trace.output.RouteBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.trace.output.RuleBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.trace.output.UndecidedRule;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.trace.output.UndecidedRuleBuilder;

/** Computes the reply to {@code trace}: the FTN rule that matches a packet, and the route that it then takes. */
public final class PacketTracer {
    private PacketTracer() {
    }

    /** Throws {@link InvalidRequestException} if there is no such device or interface, or no such packet. */
    public static TraceOutput trace(final NetworkSnapshot network, final TraceInput input) {
        if (input.getDevice() == null || input.getInterface() == null || input.getDestination() == null) {
            throw new InvalidRequestException("A trace needs a device, an interface and a destination");
        }
        final var device = network.requireDevice(input.getDevice().getValue());
        final var packets = PacketSet.of(input);
        final var undecided = new ArrayList<UndecidedRule>();
        for (var list : ruleLists(device, input.getInterface())) {
            for (var rule : FtnRuleLookup.listedOn(device, list)) {
                final var matched = PacketSet.matchedBy(rule);
                if (matched.stream().anyMatch(set -> set.contains(packets))) {
                    return forward(network, device, rule).setUndecidedRule(undecided)
                        .setRule(new RuleBuilder().setIndex(rule.getIndex()).setName(rule.getName()).setInterface(list)
                            .build())
                        .build();
                }
                if (matched.stream().anyMatch(packets::overlaps)) {
                    undecided.add(new UndecidedRuleBuilder().setIndex(rule.getIndex()).setName(rule.getName()).build());
                }
            }
        }
        return outcome(network, device, Outcome.NoMatch).setUndecidedRule(undecided).build();
    }

    private static List<String> ruleLists(final Device device, final String name) {
        if (FtnRuleLookup.ANY_INTERFACE.equals(name)) {
            return List.of(name);
        }
        if (!device.nonnullInterface().containsKey(new InterfaceKey(name))
                && !device.nonnullFtnMap().containsKey(new FtnMapKey(name))) {
            throw new InvalidRequestException("Device '" + device.getName() + "' has no interface '" + name + "'");
        }
        return List.of(name, FtnRuleLookup.ANY_INTERFACE);
    }

    private static TraceOutputBuilder forward(final NetworkSnapshot network, final Device device, final FtnRule rule) {
        if (rule.getAction() == FtnRule.Action.Drop) {
            return outcome(network, device, Outcome.Drop);
        }
        final var tunnel = TunnelStateReader.named(device, rule.getTunnel());
        if (tunnel.isPresent()) {
            final var output = outcome(network, device, Outcome.Tunnel).setTunnel(rule.getTunnel())
                .setOperStatus(tunnel.orElseThrow().getOperStatus());
            new TunnelResolver(network).resolve(device, tunnel.orElseThrow()).map(ResolvedTunnel::active)
                .ifPresent(path -> addRoute(output, network, path.route(), path.exact()));
            return output;
        }
        final var lsp = rule.getLsp() == null ? null : device.nonnullLsp().get(new LspKey(rule.getLsp()));
        if (lsp == null) {
            return outcome(network, device, Outcome.Dangling);
        }
        final var output = outcome(network, device, Outcome.Lsp).setLsp(lsp.getName())
            .setOperStatus(lsp.getOperStatus());
        final var traced = LspTracer.follow(network, device, lsp);
        traced.route().ifPresent(route -> addRoute(output, network, route, traced.isExact()));
        return output;
    }

    private static void addRoute(final TraceOutputBuilder output, final NetworkSnapshot network, final GraphRoute route,
            final boolean exact) {
        output.setRoute(new RouteBuilder(route.describe(network.graph())).build()).setEstimated(!exact);
    }

    private static TraceOutputBuilder outcome(final NetworkSnapshot network, final Device device,
            final Outcome outcome) {
        return new TraceOutputBuilder().setOutcome(outcome)
            .setStale(network.graph().isStale() || OptionalLeaves.isTrue(device.getStale()));
    }
}
