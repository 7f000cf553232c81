/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.metrics;

import com.google.common.base.Strings;
import io.prometheus.metrics.model.snapshots.Labels;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.TeLink;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.Tunnel;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.Ted;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.OperStatus;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.Percentage;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.TrafficCounters;

/** Collects the metrics of the network: tunnels, TE links, pseudowires, FTN rules and the TED. */
final class NetworkMetrics {
    private NetworkMetrics() {
    }

    static void addDevice(final ScrapeSamples samples, final Device device) {
        final var labels = Labels.of("device", device.getName());
        device.nonnullTunnel().values().forEach(tunnel -> add(samples, labels.add("tunnel", tunnel.getName()), tunnel));
        device.nonnullTeLink().values().forEach(link -> add(samples, labels.add("link", link.getName()), link));
        for (var pw : device.nonnullPseudowire().values()) {
            samples.add(MetricDefinition.PSEUDOWIRE_UP, labels.add("index", pw.getIndex().toString())
                .add("pseudowire", Strings.nullToEmpty(pw.getName())), pw.getOperStatus() == OperStatus.Up);
        }
        for (var map : device.nonnullFtnMap().values()) {
            for (var rule : map.nonnullRule()) {
                addRates(samples, labels.add("interface", map.getInterface()).add("index", rule.getIndex().toString())
                    .add("rule", Strings.nullToEmpty(rule.getName())), rule.getTraffic(),
                    MetricDefinition.FTN_RULE_BITS_PER_SECOND, MetricDefinition.FTN_RULE_PACKETS_PER_SECOND);
            }
        }
    }

    static void addTed(final ScrapeSamples samples, final Ted ted) {
        samples.add(MetricDefinition.TED_NODES, Labels.EMPTY, ted.nonnullNode().size());
        samples.add(MetricDefinition.TED_LINKS, Labels.EMPTY, ted.nonnullLink().size());
        samples.add(MetricDefinition.TED_STALE, Labels.EMPTY, Boolean.TRUE.equals(ted.getStale()));
    }

    private static void add(final ScrapeSamples samples, final Labels labels, final Tunnel tunnel) {
        samples.add(MetricDefinition.TUNNEL_UP, labels, tunnel.getOperStatus() == OperStatus.Up);
        samples.add(MetricDefinition.TUNNEL_AVAILABILITY_RATIO, labels, ratio(tunnel.getAvailability()));
        samples.add(MetricDefinition.TUNNEL_ON_PRIMARY_RATIO, labels, ratio(tunnel.getOnPrimary()));
        addRates(samples, labels, tunnel.getTraffic(), MetricDefinition.TUNNEL_BITS_PER_SECOND,
            MetricDefinition.TUNNEL_PACKETS_PER_SECOND);
    }

    private static void add(final ScrapeSamples samples, final Labels labels, final TeLink link) {
        samples.add(MetricDefinition.TE_LINK_UP, labels, link.getOperStatus() == OperStatus.Up);
        samples.add(MetricDefinition.TE_LINK_CAPACITY_BITS_PER_SECOND, labels, link.getCapacity());
        samples.add(MetricDefinition.TE_LINK_MISMATCHES, labels, link.nonnullMismatch().size());
        link.nonnullBandwidth().values().forEach(bandwidth ->
            samples.add(MetricDefinition.TE_LINK_UNRESERVED_BITS_PER_SECOND,
                labels.add("priority", bandwidth.getPriority().toString()), bandwidth.getUnreserved()));
        addRates(samples, labels, link.getTraffic(), MetricDefinition.TE_LINK_BITS_PER_SECOND,
            MetricDefinition.TE_LINK_PACKETS_PER_SECOND);
    }

    private static void addRates(final ScrapeSamples samples, final Labels labels,
            final @Nullable TrafficCounters traffic, final MetricDefinition bits, final MetricDefinition packets) {
        if (traffic != null) {
            samples.add(bits, labels, traffic.getBitRate());
            samples.add(packets, labels, traffic.getPacketRate());
        }
    }

    private static @Nullable Double ratio(final @Nullable Percentage percentage) {
        return percentage == null ? null : (Double) (percentage.getValue().doubleValue() / 100);
    }
}
