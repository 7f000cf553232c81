/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.ted;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Multimaps;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Link;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.LinkBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.LinkType;

/** Makes one link of all descriptions of it, and one segment of all names that the IGPs have for it. */
final class LinkMerger {
    private final SetMultimap<String, String> routersOnSegment = HashMultimap.create();
    /** The areas and levels that advertise a segment, under any of its names. */
    private final SetMultimap<String, String> scopesOfSegment = HashMultimap.create();
    /** For a segment, another name of it that is preferred. */
    private final Map<String, String> betterNames = new HashMap<>();
    /** The segments that another IGP takes for a point-to-point link. */
    private final Set<String> pointToPoint = new HashSet<>();

    private LinkMerger() {
    }

    /**
     * Merges links whose ends have their node IDs.
     *
     * @param routerAddresses gives the ID and the TE router address of a router
     */
    static List<Link> merge(final Collection<AdvertisedLink> links,
            final Function<String, Set<String>> routerAddresses) {
        final var merger = new LinkMerger();
        links.stream().filter(AdvertisedLink::isMultiAccess).forEach(each -> {
            merger.routersOnSegment.put(each.link().getDestination(), each.link().getSource());
            merger.scopesOfSegment.put(each.link().getDestination(), each.scope());
        });
        final var groups = Multimaps.index(links, each -> each.link().getSource()).asMap().entrySet().stream()
            .flatMap(router -> DuplicateLinkFinder
                .find(router.getValue(), routerAddresses.apply(router.getKey()), merger::neighbors).stream())
            .toList();
        groups.forEach(group -> merger.relateSegments(group.sure()));
        groups.forEach(group -> merger.relateSegments(group.all()));
        return groups.stream().map(merger::combine).toList();
    }

    private Set<String> neighbors(final AdvertisedLink each) {
        final var link = each.link();
        final var others = Sets.difference(routersOnSegment.get(link.getDestination()), Set.of(link.getSource()));
        return others.isEmpty() ? Set.of(link.getDestination()) : others.immutableCopy();
    }

    /** Each router's links then lead to the same node, whichever IGP describes them best. */
    private void relateSegments(final List<AdvertisedLink> duplicates) {
        // A stale description would put a router that has failed back on the segment
        final var ends = duplicates.stream().filter(each -> each.isStale() == duplicates.get(0).isStale())
            .map(each -> each.link().getDestination()).distinct().toList();
        final var segments = ends.stream().filter(routersOnSegment::containsKey)
            .sorted(Comparator.comparing(segment -> TedLinkNormalizer.isProvisional(bestName(segment)))).toList();
        for (var segment : segments) {
            if (ends.size() > segments.size() && routersOnSegment.get(segment).size() == 2) {
                pointToPoint.add(segment);
            }
            final var preferred = bestName(segments.get(0));
            final var other = bestName(segment);
            // What one area tells apart stays apart, such as two LANs between the same routers
            if (Collections.disjoint(scopesOfSegment.get(other), scopesOfSegment.get(preferred))) {
                betterNames.put(other, preferred);
                scopesOfSegment.putAll(preferred, scopesOfSegment.removeAll(other));
            }
        }
    }

    private String bestName(final String segment) {
        var name = segment;
        while (betterNames.containsKey(name)) {
            name = betterNames.get(name);
        }
        return name;
    }

    private Link combine(final DuplicateLinkFinder.Duplicates group) {
        final var first = group.all().get(0);
        final var destination = first.link().getDestination();
        if (group.all().size() == 1 && !routersOnSegment.containsKey(destination)) {
            return first.link();
        }
        final var link = new LinkBuilder(first.link());
        // What a router that no longer answers knew must not pass for current
        group.sure().stream().skip(1).filter(other -> first.isStale() || !other.isStale())
            // The IGP metric is then that of the link's own protocol
            .sorted(Comparator.comparing(other -> other.link().getProtocol() != link.getProtocol()))
            .forEach(other -> LinkCombiner.combine(link, new LinkBuilder(other.link())));
        return pointToPoint.contains(destination)
            ? link.setLinkType(LinkType.PointToPoint).setDestination(Iterables.getOnlyElement(neighbors(first))).build()
            : link.setDestination(bestName(destination)).build();
    }
}
