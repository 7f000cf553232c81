/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.bench;

import io.mplste.lab.topology.Form;
import io.mplste.lab.topology.Topology;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The benchmarks' topologies. Their routers alternate between the draft and the RFC forms. */
final class BenchmarkTopologies {
    private BenchmarkTopologies() {
    }

    /** A ring in which every router has tunnels to the next two, and FTN rules into the first of them. */
    static Topology ring(final int routers, final int tunnels, final int rules) {
        final var text = new StringBuilder(
            "defaults: {ted: lsdb, spare-ports: 0, spare-te-links: 0, signalled-instances: false}\nrouters:\n");
        for (int router = 0; router < routers; router++) {
            final int head = router;
            text.append("  - name: r").append(router)
                .append("\n    form: ").append(Form.values()[(router + 1) % 2])
                .append("\n    tunnels: ").append(list(tunnels, tunnel ->
                    "{name: t" + tunnel + ", bandwidth: 10M, to: r" + (head + 1 + tunnel % 2) % routers + "}"))
                .append("\n    ftn-rules: ").append(list(rules, rule ->
                    "{name: rule" + rule + ", tunnel: t0, destination: " + prefix(rule) + "/24}"))
                .append("\n    ftn-maps: {ge0: ").append(list(rules, rule -> "rule" + rule)).append("}\n");
        }
        return Topology.parse(text + "links: "
            + list(routers, router -> "{ends: [r" + router + ", r" + (router + 1) % routers + "]}"));
    }

    /** The network address of a rule's /24. */
    static String prefix(final int rule) {
        return "10." + (128 + rule / 256) + "." + rule % 256 + ".0";
    }

    private static String list(final int count, final IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(", ", "[", "]"));
    }
}
