/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.rate;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import io.mplste.te.graph.OptionalLeaves;
import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.TunnelState;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220._interface.state.InBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220._interface.state.OutBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.FtnMapBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Interface;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.InterfaceBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.TeLink;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.TeLinkBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Tunnel;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.TunnelBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.ftn.map.Rule;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.ftn.map.RuleBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.DeviceBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.TrafficBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.tunnel.state.TunnelIdBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.TrafficCounters;
import org.opendaylight.yangtools.yang.common.Uint64;

/** Adds rates and availability to the successive states of one router. For one thread at a time. */
public final class RateMeter {
    private enum Counter { IN, OUT, TE_LINK, TUNNEL, FTN_RULE }

    /** Includes the index, so that a new object that reuses a name does not inherit its readings. */
    private record Key(Counter counter, String name, @Nullable Object index) {
    }

    private ReadingHistory<TrafficCounters, TrafficRates> traffic = new ReadingHistory<>(TrafficRates.UNKNOWN);
    private ReadingHistory<TrafficCounters, PeriodicRates> periodic = new ReadingHistory<>(PeriodicRates.UNKNOWN);
    private ReadingHistory<TunnelState, TunnelAvailability> availability =
        new ReadingHistory<>(TunnelAvailability.UNKNOWN);

    /** Forgets all readings. Call it when the router has restarted. */
    public void reset() {
        traffic = new ReadingHistory<>(TrafficRates.UNKNOWN);
        periodic = new ReadingHistory<>(PeriodicRates.UNKNOWN);
        availability = new ReadingHistory<>(TunnelAvailability.UNKNOWN);
    }

    public DeviceBuilder measure(final Device state, final ReadingTimes times) {
        traffic.startPoll();
        periodic.startPoll();
        availability.startPoll();
        return new DeviceBuilder(state)
            .setInterface(map(state.nonnullInterface(), port -> measure(port, times.interfaces())))
            .setTeLink(map(state.nonnullTeLink(), link -> measure(link, times.interfaces())))
            .setTunnel(map(state.nonnullTunnel(), tunnel -> measure(tunnel, times.tunnels())))
            .setFtnMap(map(state.nonnullFtnMap(), map -> new FtnMapBuilder(map).setRule(map.nonnullRule().stream()
                .map(rule -> measure(map.getInterface(), rule, times.ftnRules())).toList()).build()));
    }

    private Interface measure(final Interface port, final Instant at) {
        final var result = new InterfaceBuilder(port);
        rates(new Key(Counter.IN, port.getName(), port.getIfIndex()), at, port.getIn(), port.getSpeed())
            .ifPresent(rates -> result.setIn(
                new InBuilder(port.getIn()).setBitRate(rates.bits()).setPacketRate(rates.packets()).build()));
        rates(new Key(Counter.OUT, port.getName(), port.getIfIndex()), at, port.getOut(), port.getSpeed())
            .ifPresent(rates -> result.setOut(
                new OutBuilder(port.getOut()).setBitRate(rates.bits()).setPacketRate(rates.packets()).build()));
        return result.build();
    }

    private TeLink measure(final TeLink link, final Instant at) {
        return rates(new Key(Counter.TE_LINK, link.getName(), link.getIfIndex()), at, link.getTraffic(),
            link.getCapacity()).map(rates -> new TeLinkBuilder(link).setTraffic(
                new org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.te.link.state.TrafficBuilder(
                    link.getTraffic()).setBitRate(rates.bits()).setPacketRate(rates.packets()).build()).build())
            .orElse(link);
    }

    private Tunnel measure(final Tunnel tunnel, final Instant at) {
        final var counters = tunnel.getTraffic();
        final boolean isPeriodic = counters != null && OptionalLeaves.isTrue(counters.getPeriodic());
        // A tunnel outlasts its LSPs. Junos gives them not only new instances, but new indexes too.
        final var row = tunnel.getTunnelId() == null || isPeriodic ? null
            : new TunnelIdBuilder(tunnel.getTunnelId()).setInstance(null).build();
        final var key = new Key(Counter.TUNNEL, tunnel.getName(), Arrays.asList(tunnel.getTeIndex(), row));
        final var ratios = availability.update(key, at, tunnel,
            (previous, before, after, elapsed) -> TunnelAvailability.between(before, after, elapsed));
        final var result = new TunnelBuilder(tunnel).setAvailability(ratios.up()).setOnPrimary(ratios.onPrimary());
        if (counters != null) {
            final var rates = isPeriodic ? periodic.update(key, at, counters, PeriodicRates::next).rates()
                : rates(new Key(Counter.TUNNEL, tunnel.getName(), Arrays.asList(key, counters.getInstance())), at,
                    counters, null).orElseThrow();
            result.setTraffic(
                new TrafficBuilder(counters).setBitRate(rates.bits()).setPacketRate(rates.packets()).build());
        }
        return result.build();
    }

    private Rule measure(final String port, final Rule rule, final Instant at) {
        return rates(new Key(Counter.FTN_RULE, port, rule.getIndex()), at, rule.getTraffic(), null)
            .map(rates -> new RuleBuilder(rule).setTraffic(
                new org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.ftn.map.rule
                    .TrafficBuilder(rule.getTraffic()).setBitRate(rates.bits()).setPacketRate(rates.packets()).build())
                .build())
            .orElse(rule);
    }

    private Optional<TrafficRates> rates(final Key key, final Instant at, final @Nullable TrafficCounters counters,
            final @Nullable Uint64 speed) {
        return Optional.ofNullable(counters).map(reading ->
            traffic.update(key, at, reading, (previous, before, after, elapsed) ->
                TrafficRates.between(before, after, elapsed, speed)));
    }

    private static <K, V> Map<K, V> map(final Map<K, V> entries, final UnaryOperator<V> change) {
        return ImmutableMap.copyOf(Maps.transformValues(entries, change::apply));
    }
}
