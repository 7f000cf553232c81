/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.ted;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import io.mplste.spi.DeviceTed;
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.graph.TeGraph;
import io.mplste.te.path.PathComputation;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.ComputePathInputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.NodeName;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.PathMetric;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.Ted;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Node;

/** What the targets of both IGPs share: an input of several packets, and what must hold of the TED that they give. */
public final class FuzzedDatabases {
    /** Lies between packets, so that a mutation can change the length of one and leave the others whole. */
    public static final String SEPARATOR = "NEXT";

    private FuzzedDatabases() {
    }

    public static byte[] join(final byte[]... packets) {
        return Stream.of(packets).map(packet -> new String(packet, StandardCharsets.ISO_8859_1))
            .collect(Collectors.joining(SEPARATOR)).getBytes(StandardCharsets.ISO_8859_1);
    }

    public static List<byte[]> split(final byte[] input) {
        return Splitter.on(SEPARATOR).splitToStream(new String(input, StandardCharsets.ISO_8859_1))
            .map(packet -> packet.getBytes(StandardCharsets.ISO_8859_1)).toList();
    }

    /** Merges what routers show, and looks for a path between the first router and the last. */
    public static Ted mergeAndSearch(final DeviceTed... routers) {
        final var sources = Stream.of(routers).map(router -> new SourceTed(router, 1, false)).toList();
        final var ted = TedMerger.merge(sources, Map.of());
        assertEquals(ted, TedMerger.merge(Stream.concat(sources.stream(), sources.stream()).toList(), Map.of()),
            "a second source that shows the same changes nothing");
        final var nodes = Maps.uniqueIndex(ted.nonnullNode().values(), Node::getId);
        for (var link : ted.nonnullLink().values()) {
            assertTrue(nodes.containsKey(link.getSource()) && nodes.containsKey(link.getDestination()), link::toString);
            assertEquals(Node.Kind.Router, nodes.get(link.getSource()).getKind(), link::toString);
        }

        final var network = new NetworkSnapshot(new TeGraph(ted), List.of());
        final var ends = nodes.values().stream().filter(node -> node.getKind() == Node.Kind.Router)
            .map(node -> new NodeName(node.getId())).toList();
        if (ends.size() > 1) {
            for (var metric : PathMetric.values()) {
                final var paths = PathComputation.computePath(network, new ComputePathInputBuilder()
                    .setSource(ends.get(0)).setDestination(Iterables.getLast(ends)).setMetric(metric).build());
                for (var path : paths.nonnullPath()) {
                    final var visited = path.requireNode();
                    assertTrue(visited.subList(1, visited.size() - 1).stream()
                        .noneMatch(node -> Boolean.TRUE.equals(nodes.get(node).getOverload())), path::toString);
                }
            }
        }
        return ted;
    }
}
