/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.net;

import io.mplste.lab.topology.Demand;
import io.mplste.lab.topology.Ip;
import io.mplste.lab.topology.LinkSpec;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * One router's end of a link on which it has neighbours, as both IGPs see it.
 *
 * @param attached the ends whose routers are up on the link, this one included
 */
public record SimulatedAdjacency(SimulatedLink.End end, SimulatedTeLink teLink, List<SimulatedLink.End> attached) {
    static final int PREFIX_LENGTH = 28;
    static final long MASK = 0xFFFF_FFF0L;

    public SimulatedAdjacency {
        attached = List.copyOf(attached);
    }

    public static List<SimulatedAdjacency> of(final SimulatedRouter router) {
        return router.ends().stream().flatMap(end -> of(end).stream()).toList();
    }

    public static Optional<SimulatedAdjacency> of(final SimulatedLink.End end) {
        final var link = end.link();
        final var attached = link.ends().stream().filter(each -> each.router().adjacencies().containsKey(link))
            .toList();
        return Optional.ofNullable(end.router().adjacencies().get(link)).filter(teLink -> attached.size() > 1)
            .map(teLink -> new SimulatedAdjacency(end, teLink, attached));
    }

    public LinkSpec spec() {
        return end.link().spec();
    }

    /** The address that is configured now; none on an unnumbered link. */
    public Ip address() {
        return teLink.settings().address().isV4() ? teLink.settings().address() : Ip.NONE;
    }

    public List<SimulatedAdjacency> neighbours() {
        return attached.stream().filter(other -> other.router() != end.router()).flatMap(other -> of(other).stream())
            .toList();
    }

    /** The IS-IS node that the link leads to: the neighbour, or the segment's pseudonode. */
    public byte[] isisNeighbourId() {
        final var peer = peer().end;
        return peer.router().isis().nodeId(SimulatedIsis.pseudonodeOf(peer));
    }

    /** The neighbour's end; on a segment, the designated router's, which is the first that is up. */
    SimulatedAdjacency peer() {
        return spec().isMultiAccess() ? of(attached.get(0)).orElseThrow() : neighbours().get(0);
    }

    boolean isDesignated() {
        return spec().isMultiAccess() && attached.get(0).router() == end.router();
    }

    Ip subnet() {
        return Ip.v4(address().number() & MASK);
    }

    /** What the router floods about the link with TE extensions. */
    SimulatedAdvertisement advertisement() {
        final var router = end.router();
        final var settings = teLink.settings();
        final var peer = peer();
        final SimulatedAdvertisement.Ends ends;
        if (spec().isMultiAccess()) {
            ends = new SimulatedAdvertisement.Ends(true, Ip.v4(peer.address().number()), address(), Ip.NONE, 0, 0);
        } else if (address().isV4()) {
            ends = new SimulatedAdvertisement.Ends(false, peer.end.router().id(), address(), peer.address(), 0, 0);
        } else {
            ends = new SimulatedAdvertisement.Ends(false, peer.end.router().id(), Ip.NONE, Ip.NONE,
                teLink.owner().index(), peer.teLink.owner().index());
        }
        final long instance = router.network().spec().lsaIdsPerRouter() ? router.ends().indexOf(end) + 1
            : end.link().numberOf(router);
        return new SimulatedAdvertisement(spec().area(), router.id(),
            SimulatedAdvertisement.FIRST_STATE_ID.plus(instance), ends,
            new SimulatedAdvertisement.Attributes(teLink.metric(), teLink.groups(), teLink.srlgs(),
                settings.switching(), settings.protection()),
            new SimulatedAdvertisement.Bandwidth(teLink.working().stream().mapToLong(SimulatedInterface::speed).sum(),
                teLink.reservable(), perPriority(teLink::unreserved), perPriority(teLink::maxLsp)));
    }

    private static List<Long> perPriority(final IntFunction<Long> bandwidth) {
        return IntStream.rangeClosed(0, Demand.WEAKEST).mapToObj(bandwidth).toList();
    }
}
