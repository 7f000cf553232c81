/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.ted;

import com.google.common.collect.ImmutableSet;
import io.mplste.spi.DeviceIdentity;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.Ted;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.TedBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Link;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.LinkBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Node;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.NodeBuilder;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;

/** Merges the TEDs of several devices into one. */
public final class TedMerger {
    private final List<AdvertisedLink> links = new ArrayList<>();
    private final SegmentAttachments attachments = new SegmentAttachments();
    /** What the advertisements say of routers, which IS-IS still names by system ID. */
    private final Map<String, NodeBuilder> routers = new TreeMap<>();
    /** The routers of which there is an advertisement of their own, even a withdrawn one. */
    private final Set<String> originators = new HashSet<>();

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
        final boolean stale = best.source().stale();
        final var router = advertisement.id().router();
        originators.add(router);
        if (advertisement.routerAddress() != null) {
            node(routers, router).setRouterAddress(advertisement.routerAddress());
        }
        advertisement.nodes().forEach(details -> describe(node(routers, details.getId()), details));
        for (var link : advertisement.links()) {
            if (TedLinkNormalizer.isSegment(link.getSource())) {
                attachments.add(link, stale);
            } else {
                final var whole = advertisement.partial() ? completed(link, copies) : link;
                links.add(new AdvertisedLink(stale ? new LinkBuilder(whole).setStale(true).build() : whole,
                    advertisement.id().area()));
            }
        }
    }

    private static Link completed(final Link link, final List<AdvertisementCopy> copies) {
        final var whole = copies.stream().filter(copy -> !copy.advertisement().partial()).toList();
        return whole.isEmpty() ? link : AdvertisementCopy.best(whole).advertisement().links().stream()
            .filter(other -> other.getId().equals(link.getId())).findFirst()
            .map(other -> TedLinkNormalizer.withDetailsOf(link, other)).orElse(link);
    }

    private Ted build(final Map<String, DeviceIdentity> devices) {
        links.removeIf(each -> !attachments.allows(each.link()));
        final var nodeIds = NodeIdResolver.resolve(routers, links);
        final UnaryOperator<String> nodeId = name -> nodeIds.getOrDefault(name, name);
        final var nodes = new TreeMap<String, NodeBuilder>();
        routers.forEach((name, router) -> describe(node(nodes, nodeId.apply(name)), router.build()));

        final var merged = LinkMerger.merge(
            links.stream().map(each -> each.withEnds(nodeId.apply(each.link().getSource()),
                nodeId.apply(each.link().getDestination()))).toList(),
            router -> addresses(node(nodes, router)));
        // What a router says of its own links outranks what its neighbours last saw of them
        final var selfDescribed = originators.stream().filter(name -> routers.containsKey(name)
            && routers.get(name).getSystemId() != null).map(nodeId).collect(Collectors.toSet());
        final var distinct = new TreeMap<String, Link>();
        merged.stream()
            .filter(link -> !Boolean.TRUE.equals(link.getInferred()) || !selfDescribed.contains(link.getSource()))
            .forEach(link -> distinct.put(link.getId(), link));
        distinct.values().forEach(link -> node(nodes, link.getDestination()));

        final var deviceByNode = new NodeMatcher(nodes.values()).match(devices);
        return new TedBuilder()
            .setStale(distinct.values().stream().anyMatch(link -> Boolean.TRUE.equals(link.getStale())))
            .setLink(BindingMap.ordered(distinct.values()))
            .setNode(nodes.values().stream().map(node -> node.setDevice(deviceByNode.get(node.getId())).build())
                .collect(BindingMap.toOrderedMap()))
            .build();
    }

    private static Set<String> addresses(final NodeBuilder router) {
        return Stream.concat(Stream.of(router.getId()),
            Stream.ofNullable(router.getRouterAddress()).map(IpAddress::stringValue)).collect(Collectors.toSet());
    }

    /** Adds what a node lacks. Overload in one level is taken for both, since a path must not be at risk in either. */
    private static void describe(final NodeBuilder node, final Node details) {
        node.setName(either(node.getName(), details.getName()))
            .setSystemId(either(node.getSystemId(), details.getSystemId()))
            .setRouterAddress(either(node.getRouterAddress(), details.getRouterAddress()))
            .setOverload(either(node.getOverload(), details.getOverload()))
            .setInterfaceAddress(TedLinkNormalizer.nonEmpty(
                Stream.of(node.getInterfaceAddress(), details.getInterfaceAddress()).filter(Objects::nonNull)
                    .flatMap(Set::stream).collect(ImmutableSet.toImmutableSet())));
    }

    private static <T> @Nullable T either(final @Nullable T first, final @Nullable T second) {
        return first != null ? first : second;
    }

    private static NodeBuilder node(final Map<String, NodeBuilder> nodes, final String id) {
        return nodes.computeIfAbsent(id, none -> new NodeBuilder().setId(id)
            .setKind(TedLinkNormalizer.isSegment(id) ? Node.Kind.Segment : Node.Kind.Router));
    }
}
