/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.metrics;

import io.mplste.controller.device.ManagedDevice;
import io.mplste.controller.intent.ItemSyncStatus;
import io.mplste.spi.NotificationCounters;
import io.prometheus.metrics.model.snapshots.Labels;
import java.util.List;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.device.status.Mib;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemState;

/** Collects the metrics of the controller itself: polls, requests, traps and the state of intent. */
final class HealthMetrics {
    private HealthMetrics() {
    }

    static void addDevice(final ScrapeSamples samples, final ManagedDevice device, final List<ItemSyncStatus> intent) {
        final var labels = Labels.of("device", device.name());
        final var statistics = device.statistics();
        samples.add(MetricDefinition.DEVICE_UP, labels, device.view().isReachable());
        samples.add(MetricDefinition.DEVICE_TED_SOURCE, labels, device.isTedSource());
        samples.add(MetricDefinition.POLL_DURATION_SECONDS, labels,
            statistics.duration().isZero() ? null : (Double) (statistics.duration().toNanos() / 1e9));
        samples.add(MetricDefinition.POLL_OVERDUE, labels, statistics.overdue());
        samples.add(MetricDefinition.POLLS, labels, statistics.polls());
        samples.add(MetricDefinition.POLL_FAILURES, labels, statistics.failedPolls());
        samples.add(MetricDefinition.SNMP_REQUESTS, labels, statistics.requests());
        samples.add(MetricDefinition.SNMP_TIMEOUTS, labels, statistics.timeouts());
        device.status().stream().flatMap(status -> status.nonnullMib().values().stream())
            .filter(module -> module.getState() != Mib.State.Unsupported)
            .forEach(module -> samples.add(MetricDefinition.MIB_FAILED, labels.add("mib", module.getName()),
                module.getState() == Mib.State.Failed));
        if (!intent.isEmpty()) {
            for (var state : ItemState.values()) {
                samples.add(MetricDefinition.INTENT_ITEMS, labels.add("state", state.getName()),
                    intent.stream().filter(item -> item.state() == state).count());
            }
        }
    }

    static void addTraps(final ScrapeSamples samples, final NotificationCounters traps) {
        traps.countsByOutcome().forEach((outcome, count) ->
            samples.add(MetricDefinition.TRAPS, Labels.of("outcome", outcome), count));
    }
}
