/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.network;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.TedRoute;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.Ted;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Node;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.NodeKey;

/** Shows the nodes of the TED by their device names, or else their host names, or else their IDs. */
public final class NodeNameFormatter {
    private final Map<NodeKey, Node> nodes;
    /** How many nodes answer to each name. */
    private final Multiset<String> uses = HashMultiset.create();

    public NodeNameFormatter(final Ted ted) {
        nodes = ted.nonnullNode();
        nodes.values().forEach(node -> namesOf(node).forEach(uses::add));
    }

    /** The names by which a user may mean a node. */
    static Stream<String> namesOf(final Node node) {
        return Stream.of(node.getId(), node.getDevice(), node.getSystemId(), node.getName()).filter(Objects::nonNull)
            .distinct();
    }

    public String of(final String id) {
        return Optional.ofNullable(nodes.get(new NodeKey(id)))
            .flatMap(node -> Optional.ofNullable(node.getDevice()).or(() -> hostName(node))).orElse(id);
    }

    /** Routers choose their own names, so one that could mean another node gets its ID beside it. */
    private Optional<String> hostName(final Node node) {
        return Optional.ofNullable(node.getName())
            .map(name -> uses.count(name) > 1 ? name + " (" + node.getId() + ")" : name);
    }

    /** As in "pe1 > p1 > pe2"; null if there is no route. */
    public String route(final TedRoute route) {
        return route == null || route.getNode() == null ? null
            : route.getNode().stream().map(this::of).collect(Collectors.joining(" > "));
    }
}
