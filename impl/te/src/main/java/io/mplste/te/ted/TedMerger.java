/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.ted;

import io.mplste.spi.DeviceIdentity;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.Ted;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.TedBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Link;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.LinkBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Node;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.NodeBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.LinkType;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;

/** Merges the TEDs of several devices into one. */
public final class TedMerger {
    private final Map<String, Link> links = new TreeMap<>();
    private final Map<String, NodeBuilder> nodes = new TreeMap<>();

    /** Identifies one end of a physical link, to detect a link that is advertised twice, as by two IGPs. */
    private record End(String source, String destination, Object addressesOrId) {
    }

    private TedMerger() {
    }

    /**
     * Merges the sources' TEDs, and matches the devices to the nodes.
     *
     * @param devices the devices, by name
     */
    public static Ted merge(final Collection<SourceTed> sourceTeds, final Map<String, DeviceIdentity> devices) {
        final var merger = new TedMerger();
        AdvertisementCopy.byId(sourceTeds).values().forEach(merger::add);
        return merger.build(devices);
    }

    private void add(final List<AdvertisementCopy> copies) {
        final var best = AdvertisementCopy.best(copies);
        final var advertisement = best.advertisement();
        if (advertisement.routerAddress() != null) {
            node(advertisement.id().router(), Node.Kind.Router).setRouterAddress(advertisement.routerAddress());
        }
        for (var link : advertisement.links()) {
            final var whole = advertisement.partial() ? completed(link, copies) : link;
            links.put(link.getId(), best.source().stale() ? new LinkBuilder(whole).setStale(true).build() : whole);
        }
    }

    private static Link completed(final Link link, final List<AdvertisementCopy> copies) {
        final var whole = copies.stream().filter(copy -> !copy.advertisement().partial()).toList();
        return whole.isEmpty() ? link : AdvertisementCopy.best(whole).advertisement().links().stream()
            .filter(other -> other.getId().equals(link.getId())).findFirst()
            .map(other -> TedLinkNormalizer.withDetailsOf(link, other)).orElse(link);
    }

    private Ted build(final Map<String, DeviceIdentity> devices) {
        final var distinct = withoutDuplicates();
        for (var link : distinct) {
            node(link.getSource(), Node.Kind.Router);
            node(link.getDestination(),
                link.getLinkType() == LinkType.MultiAccess ? Node.Kind.Segment : Node.Kind.Router);
        }
        final var deviceByNode = new NodeMatcher(nodes.values()).match(devices);
        return new TedBuilder()
            .setStale(distinct.stream().anyMatch(TedMerger::isStale))
            .setLink(BindingMap.ordered(distinct))
            .setNode(nodes.values().stream().map(node -> node.setDevice(deviceByNode.get(node.getId())).build())
                .collect(BindingMap.toOrderedMap()))
            .build();
    }

    private Collection<Link> withoutDuplicates() {
        final var byEnd = new LinkedHashMap<End, Link>();
        for (var link : links.values()) {
            final Object end = link.getLocalAddress() != null && link.getLocalId() == null ? link.getLocalAddress()
                : Objects.requireNonNullElse(link.getLocalId(), link.getId());
            byEnd.merge(new End(link.getSource(), link.getDestination(), hasRouterAddress(link) ? link.getId() : end),
                link, (first, second) -> isStale(first) && !isStale(second) ? second : first);
        }
        return byEnd.values();
    }

    /** Parallel unnumbered links may all borrow the router's address, which then tells nothing. */
    private boolean hasRouterAddress(final Link link) {
        final var addresses = link.getLocalAddress();
        final var node = nodes.get(link.getSource());
        return link.getLocalId() == null && addresses != null && addresses.stream().anyMatch(address ->
            address.stringValue().equals(link.getSource()) || node != null && address.equals(node.getRouterAddress()));
    }

    private NodeBuilder node(final String id, final Node.Kind kind) {
        return nodes.computeIfAbsent(id, none -> new NodeBuilder().setId(id).setKind(kind));
    }

    private static boolean isStale(final Link link) {
        return Boolean.TRUE.equals(link.getStale());
    }
}
