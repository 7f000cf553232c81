/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.recordings;

import static io.mplste.it.harness.RestconfClient.entries;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a walk and the controller must agree on about a LAG.
 *
 * @param ports the names of its physical ports, sorted
 * @param capacity the bit/s of those that are up
 */
record LagFacts(String name, String state, List<String> ports, long capacity) {
    private static final String IF_NAME = "1.3.6.1.2.1.31.1.1.1.1";
    private static final String IF_OPER_STATUS = "1.3.6.1.2.1.2.2.1.8";
    private static final String IF_HIGH_SPEED = "1.3.6.1.2.1.31.1.1.1.15";
    private static final String IF_STACK_STATUS = "1.3.6.1.2.1.31.1.2.1.3.";
    private static final String ATTACHED_AGGREGATOR = "1.2.840.10006.300.43.1.2.1.1.13";
    // An operator tells a LAG by the name that the vendor gives it, whatever its ifType
    private static final Pattern LAG_NAME = Pattern.compile("(ae|lag-|Po|port-channel|Eth-Trunk)\\d+");

    static LagFacts shown(final JsonNode link) {
        return new LagFacts(link.path("name").asText(), link.path("oper-status").asText(),
            entries(link.path("component")).map(port -> port.path("name").asText()).sorted().toList(),
            link.path("capacity").asLong());
    }

    static List<LagFacts> decode(final SnmprecFile walk) {
        final var names = walk.below(IF_NAME);
        final var states = walk.below(IF_OPER_STATUS);
        final var speeds = walk.below(IF_HIGH_SPEED);
        return names.keySet().stream().filter(index -> LAG_NAME.matcher(names.get(index)).matches()).map(lag -> {
            final var ports = ports(walk, names, lag);
            return new LagFacts(names.get(lag), "1".equals(states.get(lag)) ? "up" : "down",
                ports.stream().map(names::get).sorted().toList(),
                ports.stream().filter(port -> "1".equals(states.get(port)))
                    .mapToLong(port -> Long.parseLong(speeds.get(port))).sum() * 1_000_000);
        }).toList();
    }

    /** Junos stacks a LAG's units on its ports' units, and names a unit as its interface, a dot and a number. */
    private static List<String> ports(final SnmprecFile walk, final Map<String, String> names, final String lag) {
        final var stacked = names.keySet().stream()
            .filter(index -> withoutUnit(names.get(index)).equals(names.get(lag)))
            .flatMap(upper -> walk.below(IF_STACK_STATUS + upper).keySet().stream()).filter(names::containsKey)
            .flatMap(lower -> keysOf(names, withoutUnit(names.get(lower))));
        return Stream.concat(stacked, keysOf(walk.below(ATTACHED_AGGREGATOR), lag)).distinct().toList();
    }

    private static String withoutUnit(final String name) {
        return name.replaceFirst("\\.\\d+$", "");
    }

    private static Stream<String> keysOf(final Map<String, String> column, final String value) {
        return column.keySet().stream().filter(index -> value.equals(column.get(index)));
    }
}
