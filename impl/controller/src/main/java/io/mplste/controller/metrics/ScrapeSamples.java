/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.metrics;

import io.prometheus.metrics.model.snapshots.CounterSnapshot;
import io.prometheus.metrics.model.snapshots.CounterSnapshot.CounterDataPointSnapshot;
import io.prometheus.metrics.model.snapshots.GaugeSnapshot;
import io.prometheus.metrics.model.snapshots.GaugeSnapshot.GaugeDataPointSnapshot;
import io.prometheus.metrics.model.snapshots.Labels;
import io.prometheus.metrics.model.snapshots.MetricMetadata;
import io.prometheus.metrics.model.snapshots.MetricSnapshot;
import io.prometheus.metrics.model.snapshots.MetricSnapshots;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;

/** The values of one scrape. */
final class ScrapeSamples {
    private final Map<MetricDefinition, Map<Labels, Double>> values = new EnumMap<>(MetricDefinition.class);

    /** Adds a value. An unknown one is left out, since a zero would look like a measurement. */
    void add(final MetricDefinition metric, final Labels labels, final @Nullable Number value) {
        if (value != null) {
            values.computeIfAbsent(metric, key -> new HashMap<>()).put(labels, value.doubleValue());
        }
    }

    void add(final MetricDefinition metric, final Labels labels, final boolean value) {
        add(metric, labels, value ? 1 : 0);
    }

    MetricSnapshots toSnapshots() {
        return new MetricSnapshots(values.keySet().stream().map(this::snapshot).toList());
    }

    private MetricSnapshot snapshot(final MetricDefinition metric) {
        final var metadata = new MetricMetadata(metric.exposedName(), metric.help());
        final var points = values.get(metric).entrySet().stream();
        return metric.isCounter()
            ? new CounterSnapshot(metadata,
                points.map(point -> new CounterDataPointSnapshot(point.getValue(), point.getKey(), null, 0)).toList())
            : new GaugeSnapshot(metadata,
                points.map(point -> new GaugeDataPointSnapshot(point.getValue(), point.getKey(), null)).toList());
    }
}
