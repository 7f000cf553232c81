/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.ted;

import com.google.common.collect.Multimaps;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Link;
import org.opendaylight.yangtools.yang.common.Uint32;

/**
 * Finds the descriptions of one link among the links of one router. OSPF has each in a router LSA and a TE LSA, IS-IS
 * in up to two levels, and one IGP may take for a segment what the other takes for a point-to-point link.
 */
final class DuplicateLinkFinder {
    private final List<AdvertisedLink> links;
    private final Function<AdvertisedLink, Set<String>> neighbors;
    /** The addresses that name no single link, as when unnumbered links borrow that of the router. */
    private final Set<String> borrowed;

    /**
     * The descriptions of one link, the preferred one first.
     *
     * @param sure those of them whose attributes are known to be this link's, and not a parallel one's
     */
    record Duplicates(List<AdvertisedLink> all, List<AdvertisedLink> sure) {
        Duplicates() {
            this(new ArrayList<>(), new ArrayList<>());
        }
    }

    /** What tells a link from its parallel ones. */
    private record End(@Nullable IpAddress address, Set<String> neighbors, @Nullable Uint32 localId) {
    }

    private DuplicateLinkFinder(final Collection<AdvertisedLink> links, final Set<String> routerAddresses,
            final Function<AdvertisedLink, Set<String>> neighbors) {
        this.links = links.stream().sorted(AdvertisedLink.PREFERENCE).toList();
        this.neighbors = neighbors;
        borrowed = new HashSet<>(routerAddresses);
        final var users = new HashMap<Map.Entry<AdvertisedLink.Listing, IpAddress>, Link>();
        for (var each : links) {
            for (var address : each.localAddresses()) {
                final var other = users.put(Map.entry(each.listing(), address), each.link());
                if (other != null && !(other.getDestination().equals(each.link().getDestination())
                        && Objects.equals(other.getLocalId(), each.link().getLocalId()))) {
                    borrowed.add(address.stringValue());
                }
            }
        }
    }

    /**
     * Sorts the links that leave one router into one group for each real link.
     *
     * @param routerAddresses the router's ID and TE router address
     * @param neighbors gives the routers that a link leads to, directly or over a segment
     */
    static List<Duplicates> find(final Collection<AdvertisedLink> links, final Set<String> routerAddresses,
            final Function<AdvertisedLink, Set<String>> neighbors) {
        final var finder = new DuplicateLinkFinder(links, routerAddresses, neighbors);
        return Multimaps.index(finder.groupByEnd(), group -> neighbors.apply(group.all.get(0))).asMap().values()
            .stream().flatMap(parallel -> finder.joinUnidentified(parallel).stream()).toList();
    }

    private List<Duplicates> groupByEnd() {
        final var groups = new ArrayList<Duplicates>();
        final var byEnd = new HashMap<End, Duplicates>();
        for (var each : links) {
            final var ends = ends(each);
            final var group = ends.stream().map(byEnd::get).filter(Objects::nonNull).findFirst()
                .orElseGet(Duplicates::new);
            if (group.all.isEmpty()) {
                groups.add(group);
            }
            group.all.add(each);
            group.sure.add(each);
            ends.forEach(end -> byEnd.putIfAbsent(end, group));
        }
        return groups;
    }

    private List<End> ends(final AdvertisedLink each) {
        final var ends = new ArrayList<End>();
        ownAddresses(each).forEach(address -> ends.add(new End(address, Set.of(), null)));
        if (each.link().getLocalId() != null) {
            ends.add(new End(null, neighbors.apply(each), each.link().getLocalId()));
        }
        return ends;
    }

    /** Links to the same routers are taken for one wherever nothing says that they are two. */
    private List<Duplicates> joinUnidentified(final Collection<Duplicates> parallel) {
        final var joined = new ArrayList<Duplicates>();
        for (var group : parallel) {
            joined.stream().filter(other -> mayBeOne(other, group)).findFirst()
                .ifPresentOrElse(same -> same.all.addAll(group.all), () -> joined.add(group));
        }
        // Among parallel links the match is a guess, which must not give one the address or the delay of another
        return joined.size() == 1 ? List.of(new Duplicates(joined.get(0).all, joined.get(0).all)) : joined;
    }

    private boolean mayBeOne(final Duplicates one, final Duplicates other) {
        return one.all.stream().allMatch(first -> other.all.stream().allMatch(second -> mayBeOne(first, second)));
    }

    private boolean mayBeOne(final AdvertisedLink one, final AdvertisedLink other) {
        final var protocol = one.link().getProtocol();
        final boolean twoAreas = protocol == other.link().getProtocol() && protocol != Link.Protocol.Isis
            && !one.scope().equals(other.scope());
        final boolean twoTypes = protocol == other.link().getProtocol()
            && one.isMultiAccess() != other.isMultiAccess();
        // A router LSA gives the ifIndex, which need not be the identifier that TE uses
        final boolean twoIds = one.link().getLocalId() != null && other.link().getLocalId() != null
            && !one.link().getLocalId().equals(other.link().getLocalId())
            && !one.isFromRouterLsa() && !other.isFromRouterLsa();
        return !one.listing().equals(other.listing()) && !twoAreas && !twoTypes && !twoIds
            && !differ(ownAddresses(one), ownAddresses(other))
            && !differ(one.farAddresses(), other.farAddresses());
    }

    private Set<IpAddress> ownAddresses(final AdvertisedLink each) {
        return Sets.filter(each.localAddresses(), address -> !borrowed.contains(address.stringValue()));
    }

    /** Whether both have addresses of one family, and none in common. */
    private static boolean differ(final Set<IpAddress> one, final Set<IpAddress> other) {
        return Collections.disjoint(one, other) && one.stream().anyMatch(first -> other.stream()
            .anyMatch(second -> first.getIpv4Address() == null == (second.getIpv4Address() == null)));
    }
}
