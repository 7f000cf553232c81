/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.graph;

import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.Ted;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Link;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Node;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.NodeBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.LinkType;

/**
 * The two-way connectivity check: separates the links that both ends advertise from the rest. The order of the TED has
 * no effect.
 */
final class TwoWayCheck {
    /** One direction of a two-way link. Out of a segment, {@code link} and {@code back} are the same attachment. */
    record Arc(String source, String target, Link link, Link back) {
        Arc reversed() {
            return new Arc(target, source, back, link);
        }
    }

    final SortedMap<String, Node> nodes = new TreeMap<>();
    final List<Arc> arcs = new ArrayList<>();
    final List<Link> oneWay = new ArrayList<>();

    TwoWayCheck(final Ted ted) {
        ted.nonnullNode().values().forEach(node -> nodes.put(node.getId(), node));
        final var links = ted.nonnullLink().values().stream()
            .filter(link -> link.getSource() != null && link.getDestination() != null)
            .sorted(Comparator.comparing(Link::getId)).toList();
        for (var link : links) {
            addNode(link.getSource(), Node.Kind.Router);
            addNode(link.getDestination(),
                link.getLinkType() == LinkType.MultiAccess ? Node.Kind.Segment : Node.Kind.Router);
        }
        // The edge out of a segment is derived from the link into it
        final var advertised = links.stream().filter(link -> !isSegment(link.getSource())).toList();
        final var byEnds = Multimaps.index(advertised, link -> List.of(link.getSource(), link.getDestination()));
        final var byDestination = Multimaps.index(advertised, Link::getDestination);
        for (var ends : byEnds.keySet()) {
            final var near = ends.get(0);
            final var far = ends.get(1);
            if (isSegment(far)) {
                if (byDestination.get(far).size() > byEnds.get(ends).size()) {
                    byEnds.get(ends).forEach(link -> addBothWays(new Arc(near, far, link, link)));
                }
            } else if (near.compareTo(far) < 0) {
                ReverseLinkMatcher.match(byEnds.get(ends), byEnds.get(List.of(far, near)))
                    .forEach(pair -> addBothWays(new Arc(near, far, pair.forward(), pair.backward())));
            }
        }
        arcs.sort(Comparator.comparing(Arc::source).thenComparing(arc -> arc.link.getId()));
        final var twoWay = arcs.stream().map(arc -> arc.link.getId()).collect(Collectors.toSet());
        advertised.stream().filter(link -> !twoWay.contains(link.getId())).forEach(oneWay::add);
    }

    private void addNode(final String id, final Node.Kind kind) {
        nodes.computeIfAbsent(id, absent -> new NodeBuilder().setId(id).setKind(kind).build());
    }

    private void addBothWays(final Arc arc) {
        arcs.add(arc);
        arcs.add(arc.reversed());
    }

    private boolean isSegment(final String id) {
        return nodes.get(id).getKind() == Node.Kind.Segment;
    }
}
