/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.ted;

import com.google.common.base.Splitter;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import io.mplste.it.recordings.SnmprecFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedMultigraph;

/**
 * The level 2 network in a walk's LSP tables, decoded by numeric OID from RFC 4444, RFC 5301 and RFC 5305, without any
 * code of the product. It knows only wide metrics.
 */
final class WalkedIsisNetwork {
    private static final String ATTRIBUTES = "1.3.6.1.2.1.138.1.9.1.1.8.2";
    private static final String TLV_TYPE = "1.3.6.1.2.1.138.1.9.2.1.4.2";
    private static final String TLV_VALUE = "1.3.6.1.2.1.138.1.9.2.1.6.2";
    private static final int OVERLOAD_BIT = 4;

    record Router(String id, String systemId, String name, boolean overload) {
    }

    /** The values of the TLVs by type, for each system ID with its pseudonode number. */
    private final Map<String, ListMultimap<Integer, String>> tlvs = new TreeMap<>();
    private final List<Router> routers = new ArrayList<>();
    private final List<IgpLink> links = new ArrayList<>();

    WalkedIsisNetwork(final SnmprecFile walk) {
        final var values = walk.below(TLV_VALUE);
        walk.below(TLV_TYPE).forEach((index, type) -> tlvs.computeIfAbsent(origin(index),
            key -> ArrayListMultimap.create()).put(Integer.valueOf(type), values.get(index)));
        walk.below(ATTRIBUTES).forEach((index, attributes) -> {
            if (index.endsWith(".0.0")) {
                final var origin = origin(index);
                routers.add(new Router(nodeId(origin), origin.substring(0, 14),
                    Iterables.getOnlyElement(tlvs.get(origin).get(137)),
                    (Integer.parseInt(attributes) & OVERLOAD_BIT) != 0));
            }
        });
        tlvs.forEach((origin, byType) -> byType.get(22).forEach(value -> {
            for (int at = 0; at < value.length(); at += 11 + value.charAt(at + 10)) {
                links.add(new IgpLink(nodeId(origin), nodeId(origin(value.substring(at).chars())),
                    value.charAt(at + 7) << 16 | value.charAt(at + 8) << 8 | value.charAt(at + 9)));
            }
        }));
    }

    List<Router> routers() {
        return routers;
    }

    /** Every advertised neighbour, of routers and of pseudonodes. */
    List<IgpLink> links() {
        return links;
    }

    /** The graph on which a router finds its routes: two-way links, and none out of other routers with overload. */
    Graph<String, DefaultWeightedEdge> graphOf(final Router root) {
        final var noTransit = routers.stream().filter(router -> router.overload() && !router.equals(root))
            .map(Router::id).collect(Collectors.toSet());
        final var advertised = links.stream().map(link -> List.of(link.source(), link.destination()))
            .collect(Collectors.toSet());
        final var graph = new DirectedWeightedMultigraph<String, DefaultWeightedEdge>(DefaultWeightedEdge.class);
        routers.forEach(router -> graph.addVertex(router.id()));
        for (var link : links) {
            if (advertised.contains(List.of(link.destination(), link.source())) && !noTransit.contains(link.source())) {
                Graphs.addEdgeWithVertices(graph, link.source(), link.destination(), link.metric());
            }
        }
        return graph;
    }

    private String nodeId(final String origin) {
        if (!origin.endsWith(".00")) {
            return IgpLink.SEGMENT + origin;
        }
        return tlvs.getOrDefault(origin, ImmutableListMultimap.of()).get(134).stream().map(SnmprecFile::dotted)
            .findFirst().orElse(origin.substring(0, 14));
    }

    private static String origin(final String index) {
        return origin(Splitter.on('.').splitToStream(index).mapToInt(Integer::parseInt));
    }

    private static String origin(final IntStream octets) {
        return "%02x%02x.%02x%02x.%02x%02x.%02x".formatted(octets.limit(7).boxed().toArray());
    }
}
