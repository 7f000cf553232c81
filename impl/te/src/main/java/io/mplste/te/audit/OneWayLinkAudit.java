/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.audit;

import com.google.common.primitives.Ints;
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.graph.TeGraph;
import io.mplste.te.graph.TedLinkReader;
import java.util.Optional;
import java.util.function.Consumer;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.audit.output.Finding;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Link;

/** Finds the links that only one end advertises, or advertises for TE. */
final class OneWayLinkAudit {
    private final NetworkSnapshot network;
    private final TeGraph graph;
    private final Optional<Device> only;
    private final Consumer<Finding> findings;

    private OneWayLinkAudit(final NetworkSnapshot network, final Optional<Device> only,
            final Consumer<Finding> findings) {
        this.network = network;
        this.only = only;
        this.findings = findings;
        graph = network.graph();
    }

    /** Checks the links of one device, or else all. */
    static void check(final NetworkSnapshot network, final Optional<Device> only, final Consumer<Finding> findings) {
        final var audit = new OneWayLinkAudit(network, only, findings);
        final var graph = network.graph();
        graph.oneWayLinks().stream().filter(audit::shouldLeadBack)
            .forEach(link -> audit.report(link, "none leads back, so no path uses it"));
        graph.edges().filter(edge -> !graph.isTe(edge)).mapToObj(graph::link).filter(TedLinkReader::isTe)
            .forEach(link -> audit.report(link, "the one back has no TE attributes, so no tunnel is placed on it"));
    }

    /**
     * The far end of an inter-AS link is in another IGP. Without TE, the ends may list different numbers of parallel
     * links, and a router whose own links were not read has none.
     */
    private boolean shouldLeadBack(final Link link) {
        final int source = network.requireNode(link.getSource());
        final var neighbours = graph.edgesFrom(network.requireNode(link.getDestination())).map(graph::target).toArray();
        return link.getRemoteAs() == null
            && (TedLinkReader.isTe(link) || neighbours.length > 0 && !Ints.contains(neighbours, source));
    }

    private void report(final Link link, final String problem) {
        final int source = network.requireNode(link.getSource());
        final int destination = network.requireNode(link.getDestination());
        if (only.map(network::nodeOf).map(node -> node.stream().anyMatch(end -> end == source || end == destination))
                .orElse(true)) {
            new FindingCollector(network.deviceAt(source).map(Device::getName).orElse(null), findings)
                .add(Finding.Kind.OneWayLink, link.getId(),
                    graph.label(source) + " advertises a link to " + graph.label(destination) + ", but " + problem);
        }
    }
}
