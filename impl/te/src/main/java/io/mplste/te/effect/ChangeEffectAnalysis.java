/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.effect;

import com.google.common.collect.Sets;
import io.mplste.te.audit.NetworkAudit;
import io.mplste.te.diagnosis.HeadEnd;
import io.mplste.te.graph.InvalidRequestException;
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.graph.OptionalLeaves;
import io.mplste.te.tunnel.TunnelName;
import io.mplste.te.tunnel.TunnelResolver;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.DeviceIntent;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemName;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.apply.output.Effect;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.apply.output.effect.Finding;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.PwBinding;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.PwBindingKey;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Tunnel;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.pseudowire.state.Outer;

/** Computes the {@code effect} of a dry run. */
public final class ChangeEffectAnalysis {
    private record KeptTunnel(String pseudowire, String tunnel) {
    }

    private ChangeEffectAnalysis() {
    }

    public static Effect analyze(final NetworkSnapshot network, final List<PlannedEdit> edits) {
        final var effect = new EffectCollector();
        final var resolver = new TunnelResolver(network);
        final var tunnelEdits = new ArrayList<TunnelEdit>();
        final var known = new ArrayList<PlannedEdit>();
        for (var edit : edits) {
            try {
                final var head = HeadEnd.of(network, resolver, network.requireDevice(edit.device()));
                tunnelEdits.addAll(
                    edit.writtenTunnels().stream().map(name -> TunnelEdit.of(edit, head, name)).toList());
                known.add(edit);
            } catch (InvalidRequestException e) {
                effect.warn("The effect on " + edit.device() + " is unknown. " + e.getMessage());
            }
        }
        final var bandwidth = new ReservationChanges(network, resolver);
        final var tunnels = new TunnelPredictor(network.graph(), bandwidth, effect).predict(tunnelEdits);
        for (var edit : known) {
            final var states = new DeviceStatePredictor(edit, network.requireDevice(edit.device()),
                edit.writtenTunnels().stream().map(name -> tunnels.get(new TunnelName(edit.device(), name)))
                    .filter(Objects::nonNull).collect(Collectors.toMap(Tunnel::getName, tunnel -> tunnel)));
            final var before = states.before();
            final var after = states.after();
            NetworkAudit.added(network.graph(), resolver, before, after).forEach(found -> effect.add(
                Finding.Kind.ofName(found.requireKind().getName()), edit.device(), found.requireSubject(),
                found.requireMessage()));
            Sets.difference(keptTunnels(edit.intent(), after), keptTunnels(edit.applied(), before)).forEach(kept ->
                effect.add(Finding.Kind.BindingKeepsTunnel, edit.device(), kept.pseudowire, "It stays bound to "
                    + kept.tunnel + " too, which another manager chose. Adopt the binding to replace that"));
        }
        if (!tunnelEdits.isEmpty() && network.graph().isStale()) {
            effect.warn("The TED is stale");
        }
        return effect.build(bandwidth.links());
    }

    /** The tunnels that carry a pseudowire although its binding names other carriers. */
    private static Set<KeptTunnel> keptTunnels(final DeviceIntent intent, final Device state) {
        final var kept = new LinkedHashSet<KeptTunnel>();
        state.nonnullPseudowire().values().forEach(pseudowire -> DeviceStatePredictor.itemName(pseudowire.getName())
            .map(name -> intent.nonnullPwBinding().get(new PwBindingKey(name)))
            .filter(ChangeEffectAnalysis::namesCarrier)
            .ifPresent(binding -> pseudowire.nonnullOuter().stream()
                .filter(outer -> outer.getTunnel() != null && !names(binding, outer))
                .forEach(outer -> kept.add(new KeptTunnel(pseudowire.requireName(), outer.requireTunnel())))));
        return kept;
    }

    private static boolean namesCarrier(final PwBinding binding) {
        return !OptionalLeaves.all(binding.getTunnel()).isEmpty() || !binding.nonnullTunnelId().isEmpty()
            || binding.getLsp() != null || binding.getInterface() != null || OptionalLeaves.isTrue(binding.getNonTe());
    }

    private static boolean names(final PwBinding binding, final Outer outer) {
        final var row = outer.getTunnelId();
        return OptionalLeaves.all(binding.getTunnel()).stream().map(ItemName::getValue)
            .anyMatch(outer.requireTunnel()::equals)
            || row != null && binding.nonnullTunnelId().values().stream().anyMatch(id ->
                id.getIndex().equals(row.getIndex()) && id.getEgress().equals(row.getEgress()));
    }
}
