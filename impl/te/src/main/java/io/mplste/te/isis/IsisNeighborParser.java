/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.isis;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableSortedSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Streams;
import io.mplste.te.address.IpAddresses;
import io.mplste.te.graph.OptionalLeaves;
import io.mplste.te.lsa.InvalidLsaException;
import io.mplste.te.lsa.LinkAttributeParser;
import io.mplste.te.lsa.LinkSubTlv;
import io.mplste.te.lsa.LsaTlv;
import io.mplste.te.ted.LinkCombiner;
import io.mplste.te.ted.TedLinkNormalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.LinkBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.LinkType;
import org.opendaylight.yangtools.yang.common.Uint32;

/** Collects the links of one router or pseudonode. What belongs to one link may be spread over its fragments. */
final class IsisNeighborParser {
    private static final int NARROW_NEIGHBORS = 2;
    private static final int WIDE_NEIGHBORS = 22;
    private static final int SRLGS = 138;
    private static final int IPV6_SRLGS = 139;
    private static final int INTER_AS_NEIGHBOR = 141;

    private static final int NARROW_ENTRY_LENGTH = 11;
    private static final int NARROW_ID_AT = 4;
    private static final int NARROW_METRIC_MASK = 0x3F;
    private static final int WIDE_METRIC_LENGTH = 3;
    private static final int WIDE_HEADER_LENGTH = IsisIds.NODE_LENGTH + WIDE_METRIC_LENGTH + 1;
    private static final int INTER_AS_HEADER_LENGTH = 9;
    private static final int SRLG_END_AT = IsisIds.NODE_LENGTH + 1;

    private final List<Neighbor> narrow = new ArrayList<>();
    private final List<Neighbor> wide = new ArrayList<>();
    private final List<InterAsEntry> interAs = new ArrayList<>();
    private final ListMultimap<String, SrlgEntry> srlgs = ArrayListMultimap.create();

    /** A link, and the number of the fragment that lists it. */
    record Neighbor(int fragment, LinkBuilder link) {
    }

    /** Routers pass these on from other levels, so each names the router that has the link. */
    private record InterAsEntry(@Nullable IpAddress router, Neighbor neighbor) {
    }

    /** The SRLGs of the link that has this address or, if it is unnumbered, this identifier. */
    private record SrlgEntry(@Nullable IpAddress address, @Nullable Uint32 localId, List<Uint32> values) {
        boolean names(final LinkBuilder link) {
            return address != null ? OptionalLeaves.all(link.getLocalAddress()).contains(address)
                : localId != null && localId.equals(link.getLocalId());
        }
    }

    /** Takes in a TLV if it is about links. Of a list that is malformed, the entries before the fault count. */
    void add(final int fragment, final LsaTlv tlv, final Consumer<String> warnings) throws InvalidLsaException {
        switch (tlv.type()) {
            case NARROW_NEIGHBORS -> {
                for (int at = 1; at < tlv.length(); at += NARROW_ENTRY_LENGTH) {
                    narrow.add(new Neighbor(fragment, towards(tlv, at + NARROW_ID_AT, new LinkBuilder())
                        .setIgpMetric(Uint32.valueOf(tlv.octet(at) & NARROW_METRIC_MASK))));
                }
            }
            case WIDE_NEIGHBORS -> {
                int at = 0;
                while (at < tlv.length()) {
                    final var attributes = attributes(tlv, at + WIDE_HEADER_LENGTH, warnings);
                    wide.add(new Neighbor(fragment, towards(tlv, at, attributes.link())
                        .setIgpMetric(Uint32.valueOf(tlv.number(at + IsisIds.NODE_LENGTH, WIDE_METRIC_LENGTH)))));
                    at += WIDE_HEADER_LENGTH + tlv.octet(at + WIDE_HEADER_LENGTH - 1);
                }
            }
            case INTER_AS_NEIGHBOR -> interAsNeighbor(fragment, tlv, warnings);
            case SRLGS -> srlgs(tlv);
            case IPV6_SRLGS -> ipv6Srlgs(tlv);
            default -> {
                // Not about links
            }
        }
    }

    /**
     * The links, the cheapest first, so that parallel ones without addresses are numbered alike at both ends.
     *
     * @param routerAddress the TE router ID; null if there is none
     */
    List<Neighbor> neighbors(final @Nullable IpAddress routerAddress) {
        // A router that is moving from narrow to wide metrics lists each neighbour in both ways
        final var wideEnds = wide.stream().map(each -> each.link.getDestination()).collect(Collectors.toSet());
        final var all = Streams.concat(joinParts(routerAddress).stream(),
                narrow.stream().filter(each -> !wideEnds.contains(each.link.getDestination())),
                interAs.stream()
                    .filter(each -> each.router == null || routerAddress == null || each.router.equals(routerAddress))
                    .map(InterAsEntry::neighbor))
            .sorted(Comparator.comparing(each -> each.link.getIgpMetric())).toList();
        final var byEnd = Multimaps.index(Lists.transform(all, Neighbor::link), LinkBuilder::getDestination);
        srlgs.forEach((end, entry) -> assign(entry, byEnd.get(end)));
        byEnd.values().forEach(link -> link.setIgpOnly(hasTeAttributes(link) ? null : Boolean.TRUE));
        return all;
    }

    /** Sub-TLVs that do not fit one entry continue in another, which repeats the link's address or identifier. */
    private Collection<Neighbor> joinParts(final @Nullable IpAddress routerAddress) {
        record End(String neighbor, Set<IpAddress> addresses, @Nullable Uint32 localId, int position) {
        }

        final var byEnd = new LinkedHashMap<End, Neighbor>();
        for (var part : wide) {
            final var addresses = new HashSet<>(OptionalLeaves.all(part.link.getLocalAddress()));
            addresses.remove(routerAddress);
            final var localId = TedLinkNormalizer.nonZero(part.link.getLocalId());
            final int position = addresses.isEmpty() && localId == null ? byEnd.size() : -1;
            byEnd.merge(new End(part.link.getDestination(), addresses, localId, position), part, (first, more) ->
                new Neighbor(first.fragment, LinkCombiner.combine(first.link, more.link)));
        }
        return byEnd.values();
    }

    /** A risk that no link claims goes to each link that it could mean, so that a diverse pair stays diverse. */
    private static void assign(final SrlgEntry entry, final List<LinkBuilder> parallel) {
        final boolean named = parallel.stream().anyMatch(entry::names);
        parallel.stream()
            .filter(link -> named ? entry.names(link)
                : entry.address != null ? OptionalLeaves.all(link.getLocalAddress()).isEmpty()
                    : link.getLocalId() == null)
            .forEach(link -> link.setSrlg(
                ImmutableSortedSet.copyOf(Iterables.concat(OptionalLeaves.all(link.getSrlg()), entry.values))));
    }

    /** Addresses, identifiers and delay are advertised for segment routing too, and so say nothing of RSVP-TE. */
    private static boolean hasTeAttributes(final LinkBuilder link) {
        return Stream.of(link.getTeMetric(), link.getMaxBandwidth(), link.getMaxReservableBandwidth(),
            link.getBandwidth(), link.getAdminGroups()).anyMatch(Objects::nonNull);
    }

    /** RFC 5316, 3.1. */
    private void interAsNeighbor(final int fragment, final LsaTlv tlv, final Consumer<String> warnings)
            throws InvalidLsaException {
        final var link = attributes(tlv, INTER_AS_HEADER_LENGTH, warnings).interAsLink()
            .setIgpMetric(Uint32.valueOf(tlv.number(IpAddresses.IPV4_LENGTH, WIDE_METRIC_LENGTH)));
        interAs.add(new InterAsEntry(tlv.address(0, IpAddresses.IPV4_LENGTH), new Neighbor(fragment, link)));
    }

    /** RFC 5307, 1.4: the neighbour, whether the link is numbered, its two ends, and the values. */
    private void srlgs(final LsaTlv tlv) throws InvalidLsaException {
        final boolean numbered = (tlv.octet(IsisIds.NODE_LENGTH) & 1) != 0;
        srlgs.put(neighbor(tlv, 0), new SrlgEntry(numbered ? tlv.address(SRLG_END_AT, IpAddresses.IPV4_LENGTH) : null,
            numbered ? null : Uint32.fromIntBits(tlv.number(SRLG_END_AT, Integer.BYTES)),
            tlv.words(SRLG_END_AT / Integer.BYTES + 2)));
    }

    /** RFC 6119, 4.4, in which a flag tells whether the far end's address follows the near end's. */
    private void ipv6Srlgs(final LsaTlv tlv) throws InvalidLsaException {
        final int addresses = 1 + (tlv.octet(IsisIds.NODE_LENGTH) & 1);
        srlgs.put(neighbor(tlv, 0), new SrlgEntry(tlv.address(SRLG_END_AT, IpAddresses.IPV6_LENGTH), null,
            tlv.words((SRLG_END_AT + addresses * IpAddresses.IPV6_LENGTH) / Integer.BYTES)));
    }

    /** The sub-TLVs that start at an offset, whose length is in the octet before. */
    private static LinkAttributeParser attributes(final LsaTlv tlv, final int at, final Consumer<String> warnings)
            throws InvalidLsaException {
        final var attributes = new LinkAttributeParser(warnings);
        for (var subTlv : LsaTlv.splitIsis(tlv.slice(at, tlv.octet(at - 1)))) {
            attributes.add(LinkSubTlv.ofIsis(subTlv.type()), subTlv);
        }
        return attributes;
    }

    private static LinkBuilder towards(final LsaTlv tlv, final int idAt, final LinkBuilder link)
            throws InvalidLsaException {
        final var neighbor = neighbor(tlv, idAt);
        return link.setDestination(neighbor)
            .setLinkType(TedLinkNormalizer.isSegment(neighbor) ? LinkType.MultiAccess : LinkType.PointToPoint);
    }

    private static String neighbor(final LsaTlv tlv, final int at) throws InvalidLsaException {
        return IsisIds.node(tlv.octets(at, IsisIds.NODE_LENGTH));
    }
}
