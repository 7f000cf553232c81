/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.effect;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import io.mplste.spi.PlannedForwarding;
import io.mplste.te.graph.OptionalLeaves;
import io.mplste.te.tunnel.TunnelStateReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemName;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.FtnRuleKey;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.PwBindingKey;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.ForwardingTarget;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.FtnRule;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.FtnRuleBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Pseudowire;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.PseudowireBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Tunnel;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.TunnelKey;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.DeviceBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.pseudowire.state.Outer;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.pseudowire.state.OuterBuilder;

/**
 * Joins the rules and pseudowires that the southbound predicts for a router with the tunnels that are predicted here.
 *
 * @param polled the router as it was last read
 * @param tunnels the state that each tunnel which is written and not removed would have, by name
 */
record DeviceStatePredictor(PlannedEdit edit, Device polled, Map<String, Tunnel> tunnels) {
    Device before() {
        return withForwarding(edit.forwarding().map(PlannedForwarding::before).orElse(polled)).build();
    }

    Device after() {
        final var before = before();
        final var planned = edit.forwarding().map(PlannedForwarding::after).orElse(polled);
        final var all = new HashMap<>(before.nonnullTunnel());
        edit.writtenTunnels().forEach(name -> all.remove(new TunnelKey(name)));
        tunnels.values().forEach(tunnel -> all.put(tunnel.key(), tunnel));
        return withForwarding(planned).setTunnel(all)
            .setFtnRule(ImmutableMap.copyOf(Maps.transformValues(planned.nonnullFtnRule(), this::retarget)))
            .setPseudowire(ImmutableMap.copyOf(Maps.transformValues(planned.nonnullPseudowire(),
                pseudowire -> retarget(pseudowire, before.nonnullPseudowire().get(pseudowire.key())))))
            .build();
    }

    /** The tunnels of the poll go with the TED. Those that have come since are added. */
    private DeviceBuilder withForwarding(final Device read) {
        final var all = new HashMap<>(read.nonnullTunnel());
        all.putAll(polled.nonnullTunnel());
        return new DeviceBuilder(polled).setTunnel(all).setFtnRule(read.getFtnRule()).setFtnMap(read.getFtnMap())
            .setPseudowire(read.getPseudowire());
    }

    private FtnRule retarget(final FtnRule rule) {
        if (losesTunnel(rule)) {
            return new FtnRuleBuilder(rule).setTunnel(null).setDangling(true).build();
        }
        return itemName(rule.getName()).filter(name -> awaitsTunnel(rule))
            .map(name -> edit.intent().nonnullFtnRule().get(new FtnRuleKey(name))).map(wanted -> wanted.getTunnel())
            .map(name -> new FtnRuleBuilder(rule).setTunnel(name.getValue()).setDangling(false).build()).orElse(rule);
    }

    private Pseudowire retarget(final Pseudowire pseudowire, final @Nullable Pseudowire before) {
        final var named = pseudowire.nonnullOuter().stream().map(Outer::getTunnel).toList();
        final var awaited = itemName(pseudowire.getName())
            .map(name -> edit.intent().nonnullPwBinding().get(new PwBindingKey(name))).stream()
            .flatMap(binding -> OptionalLeaves.all(binding.getTunnel()).stream()).map(ItemName::getValue)
            .filter(name -> !named.contains(name)).iterator();
        final var outers = new ArrayList<Outer>();
        for (var outer : pseudowire.nonnullOuter()) {
            if (losesTunnel(outer)) {
                outers.add(new OuterBuilder(outer).setTunnel(null).setDangling(true).build());
            } else if (awaitsTunnel(outer) && awaited.hasNext()
                    && (before == null || !before.nonnullOuter().contains(outer))) {
                outers.add(new OuterBuilder(outer).setTunnel(awaited.next()).setDangling(false).build());
            } else {
                outers.add(outer);
            }
        }
        return before != null && outers.equals(before.nonnullOuter()) ? pseudowire
            : new PseudowireBuilder(pseudowire).setOuter(outers).setOperStatus(null).build();
    }

    private static boolean awaitsTunnel(final ForwardingTarget target) {
        return target.getTunnel() == null && target.getTunnelId() != null;
    }

    /** A tunnel's ends are part of its row's index, so whatever is not moved to the new row points at nothing. */
    private boolean losesTunnel(final ForwardingTarget target) {
        final var name = target.getTunnel();
        if (name == null || !edit.writtenTunnels().contains(name)) {
            return false;
        }
        final var wanted = tunnels.get(name);
        return wanted == null || TunnelStateReader.named(polled, name)
            .filter(old -> !TunnelEdit.endsAt(old, wanted.getDestination())).isPresent();
    }

    /** Routers show names that no item could have. */
    static Optional<ItemName> itemName(final @Nullable String name) {
        return Optional.ofNullable(name).filter(text -> !text.isEmpty() && text.length() <= 255).map(ItemName::new);
    }
}
