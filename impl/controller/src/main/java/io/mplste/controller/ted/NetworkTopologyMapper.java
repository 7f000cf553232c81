/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.ted;

import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.Ted;
import org.opendaylight.yang.gen.v1.urn.tbd.params.xml.ns.yang.network.topology.rev131021.LinkId;
import org.opendaylight.yang.gen.v1.urn.tbd.params.xml.ns.yang.network.topology.rev131021.NetworkTopology;
import org.opendaylight.yang.gen.v1.urn.tbd.params.xml.ns.yang.network.topology.rev131021.NodeId;
import org.opendaylight.yang.gen.v1.urn.tbd.params.xml.ns.yang.network.topology.rev131021.TopologyId;
import org.opendaylight.yang.gen.v1.urn.tbd.params.xml.ns.yang.network.topology.rev131021.link.attributes.DestinationBuilder;
import org.opendaylight.yang.gen.v1.urn.tbd.params.xml.ns.yang.network.topology.rev131021.link.attributes.SourceBuilder;
import org.opendaylight.yang.gen.v1.urn.tbd.params.xml.ns.yang.network.topology.rev131021.network.topology.Topology;
import org.opendaylight.yang.gen.v1.urn.tbd.params.xml.ns.yang.network.topology.rev131021.network.topology.TopologyBuilder;
import org.opendaylight.yang.gen.v1.urn.tbd.params.xml.ns.yang.network.topology.rev131021.network.topology.TopologyKey;
import org.opendaylight.yang.gen.v1.urn.tbd.params.xml.ns.yang.network.topology.rev131021.network.topology.topology.LinkBuilder;
import org.opendaylight.yang.gen.v1.urn.tbd.params.xml.ns.yang.network.topology.rev131021.network.topology.topology.NodeBuilder;
import org.opendaylight.yangtools.yang.binding.InstanceIdentifier;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;

/** The TED's nodes and links in OpenDaylight's network-topology model, under the same IDs. */
final class NetworkTopologyMapper {
    private static final TopologyKey KEY = new TopologyKey(new TopologyId("mplste-ted"));

    static final InstanceIdentifier<Topology> PATH =
        InstanceIdentifier.create(NetworkTopology.class).child(Topology.class, KEY);

    private NetworkTopologyMapper() {
    }

    static Topology of(final Ted ted) {
        return new TopologyBuilder().withKey(KEY).setServerProvided(true)
            .setNode(ted.nonnullNode().values().stream()
                .map(node -> new NodeBuilder().setNodeId(new NodeId(node.getId())).build())
                .collect(BindingMap.toMap()))
            .setLink(ted.nonnullLink().values().stream()
                .map(link -> new LinkBuilder().setLinkId(new LinkId(link.getId()))
                    .setSource(new SourceBuilder().setSourceNode(new NodeId(link.getSource())).build())
                    .setDestination(new DestinationBuilder().setDestNode(new NodeId(link.getDestination())).build())
                    .build())
                .collect(BindingMap.toMap()))
            .build();
    }
}
