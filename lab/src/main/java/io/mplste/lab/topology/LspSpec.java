/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.topology;

/**
 * A non-TE LSP: one cross-connect with its segments.
 *
 * @param inLabel zero for an LSP that starts at this router
 */
public record LspSpec(String place, String name, long index, long outSegment, String outInterface, long label,
        long inLabel, Ip nextHop) {

    private static final int MAX_LABEL = (1 << 20) - 1;

    static LspSpec read(final YamlSection section, final int position, final TopologyNames names) {
        final long index = section.number("index", 1, YamlValue.MAX_UNSIGNED, position);
        return new LspSpec(section.location(), section.get("name").text(), index,
            section.number("out-segment", 1, YamlValue.MAX_UNSIGNED, index), section.get("interface").text(),
            section.get("label").number(0, MAX_LABEL), section.number("in-label", 16, MAX_LABEL, 0),
            section.find("next-hop").map(names::address).orElse(Ip.NONE));
    }
}
