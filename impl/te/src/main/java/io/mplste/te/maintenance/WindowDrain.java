/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.maintenance;

import io.mplste.te.graph.Drain;
import io.mplste.te.graph.TeGraph;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.WhatIfInput;

/**
 * What one window drains in a network.
 *
 * @param known the parts that the network has
 * @param unknown why each of the others was not found
 */
record WindowDrain(MaintenanceWindow window, WhatIfInput known, List<String> unknown, Drain drain) {
    static WindowDrain of(final MaintenanceWindow window, final ObservedNetwork network) {
        final var unknown = new TreeSet<String>();
        final var known = network.drains.known(List.of(window.parts(network.graph)), unknown::add);
        return new WindowDrain(window, known, List.copyOf(unknown), network.drains.drain(List.of(known)));
    }

    String name() {
        return window.name();
    }

    /** The edges that are out of use or lose members, and those of its routers. */
    IntStream edges(final TeGraph graph) {
        return IntStream.concat(lostEdges(graph), drain.bundles().keySet().stream().mapToInt(Integer::intValue));
    }

    IntStream lostEdges(final TeGraph graph) {
        return IntStream.concat(drain.edges().stream().mapToInt(Integer::intValue),
            drain.nodes().stream().flatMapToInt(graph::edgesAt));
    }
}
