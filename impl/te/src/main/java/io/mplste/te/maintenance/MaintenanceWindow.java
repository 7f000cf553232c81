/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.maintenance;

import io.mplste.te.graph.AddressIndex;
import io.mplste.te.graph.ExplicitHop;
import io.mplste.te.graph.OptionalLeaves;
import io.mplste.te.graph.TeGraph;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.yang.types.rev130715.DateAndTime;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.WhatIfInput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.WhatIfInputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.what._if.input.MemberBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.maintenance.Window;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;

/**
 * Planned work: from its start, and until its end, the parts that it names are drained.
 *
 * @param linkEnds by the ID of a link that it names, a hop that has been seen to name an end of that link
 */
public record MaintenanceWindow(String name, Instant start, Instant end, WhatIfInput named,
        Map<String, ExplicitHop> linkEnds) {
    /** Throws {@link DateTimeParseException} for a time that does not exist. */
    public static MaintenanceWindow of(final Window window, final Map<String, ExplicitHop> linkEnds) {
        return new MaintenanceWindow(window.getName(), instant(window.requireStart()), instant(window.requireEnd()),
            new WhatIfInputBuilder().setLink(window.getLink()).setNode(window.getNode()).setSrlg(window.getSrlg())
                .setMember(window.nonnullMember().values().stream().map(member -> new MemberBuilder(member).build())
                    .collect(BindingMap.toMap())).build(), linkEnds);
    }

    public static Instant instant(final DateAndTime time) {
        return OffsetDateTime.parse(time.getValue()).toInstant();
    }

    public boolean isInForce(final Instant time) {
        return !time.isBefore(start) && time.isBefore(end);
    }

    boolean overlaps(final MaintenanceWindow other) {
        return start.isBefore(other.end) && other.start.isBefore(end);
    }

    /** What it names, with the IDs that its links have now. A router may number its LSAs anew when it restarts. */
    public WhatIfInput parts(final TeGraph graph) {
        return new WhatIfInputBuilder(named).setLink(OptionalLeaves.all(named.getLink()).stream()
            .map(id -> Optional.ofNullable(linkEnds.get(id)).flatMap(hop -> edgeOf(graph, hop))
                .map(edge -> graph.link(edge).getId()).orElse(id))
            .collect(Collectors.toSet())).build();
    }

    /** The ends of its links that are known, with those that this graph adds. */
    public Map<String, ExplicitHop> linkEnds(final TeGraph graph) {
        final var ends = new HashMap<String, ExplicitHop>();
        for (var id : OptionalLeaves.all(named.getLink())) {
            Optional.ofNullable(linkEnds.get(id)).or(() -> endOf(graph, id)).ifPresent(hop -> ends.put(id, hop));
        }
        return ends;
    }

    private static Optional<ExplicitHop> endOf(final TeGraph graph, final String id) {
        final var edges = graph.hasLink(id) ? graph.edgesOfLink(id).boxed().toList() : List.<Integer>of();
        return edges.stream().flatMap(edge -> ExplicitHop.entering(graph, edge).stream())
            .filter(hop -> edgeOf(graph, hop).filter(edges::contains).isPresent()).findFirst();
    }

    private static Optional<Integer> edgeOf(final TeGraph graph, final ExplicitHop hop) {
        final var addressed = graph.addresses().owner(hop.address());
        return (hop.interfaceId() == null ? addressed.filter(owner -> !owner.wholeNode())
            : addressed.flatMap(owner -> graph.addresses().owner(owner.node(), hop.interfaceId())))
            .map(AddressIndex.Owner::edge).filter(edge -> edge != AddressIndex.NO_EDGE);
    }
}
