/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.net;

import io.mplste.lab.topology.Ip;
import java.util.List;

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
}
