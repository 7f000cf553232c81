/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.topology;

import java.util.Map;
import java.util.Optional;

/** The routers and admin groups that the rest of a topology refers to by name. */
record TopologyNames(Map<String, Ip> routers, Map<String, Long> groups) {
    /** A router's ID, or any address. */
    Ip address(final YamlValue value, final String text) {
        return Optional.ofNullable(routers.get(text)).or(() -> Ip.parse(text))
            .orElseThrow(() -> value.error("'" + text + "' is neither a router nor an IP address"));
    }

    Ip address(final YamlValue value) {
        return address(value, value.text());
    }

    /** A mask, given as a number or as a list of group names. Group n is bit n-1. */
    long mask(final YamlSection section, final String key, final long otherwise) {
        return section.find(key).map(value -> value.isScalar() ? value.number(0, YamlValue.MAX_UNSIGNED)
            : value.list().stream().mapToLong(group -> 1L << group.oneOf(groups) - 1).distinct().sum())
            .orElse(otherwise);
    }
}
