/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.surface;

import static org.awaitility.Awaitility.await;

import io.mplste.it.harness.RestconfClient;
import io.mplste.lab.Lab;
import io.mplste.lab.topology.Topology;
import java.io.IOException;
import java.time.Duration;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the metrics from a scrape, of a controller whose one router has something for each metric to report. */
final class MetricsSurface {
    private static final Pattern SAMPLE = Pattern.compile("(?m)^(mplste_\\w+)(\\{.*\\})? ");
    private static final Pattern LABEL = Pattern.compile("(\\w+)=\"");

    private MetricsSurface() {
    }

    static void addTo(final SurfaceRecord surface, final RestconfClient restconf) throws IOException {
        try (var lab = Lab.start(Topology.builtIn("pair")
                .with("pe1", "ftn-rules: [{name: voice, protocol: 17, tunnel: to-pe2}]")
                .with("pe1", "ftn-maps: {ge0: [voice]}"))) {
            restconf.setCommunity("lab", "private");
            restconf.addDevice("pe1", lab.router("pe1").port(), "lab");
            restconf.put("mplste-intent:intent/device=pe1", """
                {"device":[{"name":"pe1","ftn-rule":[{"name":"video","protocol":6,"tunnel":"to-pe2"}]}]}""");
            // Rates need two readings, and the TED and the intent's status follow a poll
            final var scrape = await().atMost(Duration.ofMinutes(1)).pollInterval(Duration.ofSeconds(1)).until(() -> {
                restconf.poll("pe1");
                return restconf.send(restconf.request("/mplste/metrics").build()).text();
            }, text -> Stream.of("intent_items", "tunnel_on_primary", "ftn_rule_bits", "te_link_bits")
                .allMatch(text::contains));
            SAMPLE.matcher(scrape).results().forEach(sample -> surface.add("metric " + sample.group(1),
                LABEL.matcher(sample.group()).results().map(label -> label.group(1)).sorted()
                    .collect(Collectors.joining(", ", "labels (", ")"))));
        }
    }
}
