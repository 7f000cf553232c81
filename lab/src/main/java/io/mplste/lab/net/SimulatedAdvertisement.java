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
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * What a router floods about one of its TE links. Bandwidth is in bit/s.
 *
 * @param stateId the OSPF link state ID
 */
public record SimulatedAdvertisement(Ip area, Ip router, Ip stateId, Ends ends, Attributes attributes,
        Bandwidth bandwidth) {
    /** Where the link leads. A link has either addresses or interface IDs. */
    public record Ends(boolean multiAccess, Ip linkId, Ip local, Ip remote, long localId, long remoteId) {
    }

    /** What paths are constrained by. {@code protection} is a teLinkProtectionType value. */
    public record Attributes(long metric, long groups, List<Long> srlgs, int switching, int protection) {
        public Attributes {
            srlgs = List.copyOf(srlgs);
        }
    }

    /** The link's capacity, and what is left of it at each priority. */
    public record Bandwidth(long maximum, long reservable, List<Long> unreserved, List<Long> maxLsp) {
        public Bandwidth {
            unreserved = List.copyOf(unreserved);
            maxLsp = List.copyOf(maxLsp);
        }
    }

    /** The link state ID of the LSA with the router address: opaque type 1, instance 0. */
    public static final Ip FIRST_STATE_ID = Ip.v4(0x0100_0000L);

    static SimulatedAdvertisement of(final SimulatedLink.End end, final SimulatedTeLink teLink, final long instance) {
        final var settings = teLink.settings();
        final var peer = end.peer().router().adjacencies().get(end.link());
        final boolean multiAccess = end.link().spec().isMultiAccess();
        final var ends = settings.address().isV4() || multiAccess
            ? new Ends(multiAccess, end.linkId(), settings.address(),
                multiAccess ? Ip.NONE : peer.settings().address(), 0, 0)
            : new Ends(false, end.linkId(), Ip.NONE, Ip.NONE, teLink.owner().index(), peer.owner().index());
        return new SimulatedAdvertisement(end.link().spec().area(), end.router().id(), FIRST_STATE_ID.plus(instance),
            ends, new Attributes(teLink.metric(), teLink.groups(), teLink.srlgs(), settings.switching(),
                settings.protection()),
            new Bandwidth(teLink.working().stream().mapToLong(SimulatedInterface::speed).sum(), teLink.reservable(),
                perPriority(teLink::unreserved), perPriority(teLink::maxLsp)));
    }

    private static List<Long> perPriority(final IntFunction<Long> bandwidth) {
        return IntStream.rangeClosed(0, Demand.WEAKEST).mapToObj(bandwidth).toList();
    }
}
