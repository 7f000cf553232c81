/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.network;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.TedRoute;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.Ted;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Node;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.NodeKey;

/** Shows the nodes of the TED by their device names, where they have one. */
public final class NodeNameFormatter {
    private final Map<NodeKey, Node> nodes;

    public NodeNameFormatter(final Ted ted) {
        nodes = ted.nonnullNode();
    }

    public String of(final String id) {
        return Optional.ofNullable(nodes.get(new NodeKey(id))).map(Node::getDevice).orElse(id);
    }

    /** As in "pe1 > p1 > pe2"; null if there is no route. */
    public String route(final TedRoute route) {
        return route == null || route.getNode() == null ? null
            : route.getNode().stream().map(this::of).collect(Collectors.joining(" > "));
    }
}
