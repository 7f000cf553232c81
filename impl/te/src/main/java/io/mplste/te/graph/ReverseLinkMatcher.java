/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.graph;

import com.google.common.net.InetAddresses;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Link;
import org.opendaylight.yangtools.yang.common.Uint32;

/** Finds the two directions of each link among the parallel links of two routers. */
final class ReverseLinkMatcher {
    /** Above any length of a common address prefix. */
    private static final int CONFIRMED = 1000;
    private static final int CONTRADICTED = -1;
    private static final Comparator<Link> CHEAPEST_FIRST = Comparator.comparingLong(TedLinkReader::igpMetric)
        .thenComparingLong(TedLinkReader::teMetric);

    record Pair(Link forward, Link backward) {
        boolean isHalfTe() {
            return TedLinkReader.isTe(forward) != TedLinkReader.isTe(backward);
        }
    }

    private ReverseLinkMatcher() {
    }

    /**
     * Pairs the best matches first. Links whose addresses or identifiers contradict each other stay unpaired. Where
     * nothing tells links apart, TE links go together, and then the cheapest goes with the cheapest.
     */
    static List<Pair> match(final List<Link> forward, final List<Link> backward) {
        record Candidate(Pair pair, int score) {
        }

        final var candidates = new ArrayList<Candidate>();
        for (var one : forward) {
            for (var other : backward) {
                candidates.add(new Candidate(new Pair(one, other), matchScore(one, other)));
            }
        }
        candidates.removeIf(candidate -> candidate.score == CONTRADICTED);
        candidates.sort(Comparator.comparingInt(Candidate::score).reversed()
            .thenComparing(candidate -> candidate.pair.isHalfTe())
            .thenComparing(candidate -> candidate.pair.forward, CHEAPEST_FIRST)
            .thenComparing(candidate -> candidate.pair.backward, CHEAPEST_FIRST));
        final var taken = new HashSet<String>();
        final var pairs = new ArrayList<Pair>();
        for (var candidate : candidates) {
            final var ids = List.of(candidate.pair.forward.getId(), candidate.pair.backward.getId());
            if (ids.stream().noneMatch(taken::contains)) {
                taken.addAll(ids);
                pairs.add(candidate.pair);
            }
        }
        return pairs;
    }

    private static int matchScore(final Link one, final Link other) {
        final var checks = List.of(
            compare(AddressIndex.usable(one.getRemoteAddress()), AddressIndex.usable(other.getLocalAddress())),
            compare(AddressIndex.usable(other.getRemoteAddress()), AddressIndex.usable(one.getLocalAddress())),
            compare(identifier(one.getRemoteId()), identifier(other.getLocalId())),
            compare(identifier(other.getRemoteId()), identifier(one.getLocalId())));
        if (checks.contains(CONFIRMED)) {
            return CONFIRMED;
        }
        if (checks.contains(CONTRADICTED)) {
            return CONTRADICTED;
        }
        // The two ends of a numbered link lie in one subnet
        return Math.max(commonPrefix(one.getLocalAddress(), other.getLocalAddress()),
            commonPrefix(one.getRemoteAddress(), other.getRemoteAddress()));
    }

    private static int commonPrefix(final @Nullable Set<IpAddress> one, final @Nullable Set<IpAddress> other) {
        int longest = 0;
        for (var near : AddressIndex.usable(one)) {
            for (var far : AddressIndex.usable(other)) {
                final int differing = new BigInteger(1, InetAddresses.forString(near).getAddress())
                    .xor(new BigInteger(1, InetAddresses.forString(far).getAddress())).bitLength();
                longest = Math.max(longest, 128 - differing);
            }
        }
        return longest;
    }

    private static <T> int compare(final List<T> expected, final List<T> actual) {
        if (expected.isEmpty() || actual.isEmpty()) {
            return 0;
        }
        return Collections.disjoint(expected, actual) ? CONTRADICTED : CONFIRMED;
    }

    /** An identifier of 0 means that it is not known. */
    private static List<Long> identifier(final @Nullable Uint32 id) {
        return id == null || id.longValue() == 0 ? List.of() : List.of(id.longValue());
    }
}
