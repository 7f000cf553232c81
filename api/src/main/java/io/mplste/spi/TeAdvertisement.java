/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.spi;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Link;

/**
 * One router's copy of what a router floods as a unit: a TE LSA, or an IS-IS LSP.
 *
 * @param version null when the copy comes from a TED MIB, which does not say
 * @param links none when it is withdrawn, or has only the router's address
 * @param partial whether addresses, descriptors and SRLGs were left out because their link could not be told
 */
public record TeAdvertisement(Id id, @Nullable LsaVersion version, @Nullable IpAddress routerAddress, List<Link> links,
        boolean partial) {
    /**
     * Names an advertisement alike in every form.
     *
     * @param area the OSPF area, or whatever else bounds the flooding
     * @param router the node ID of the router that originates it
     * @param linkStateId its link state ID
     */
    public record Id(String area, String router, String linkStateId) {
    }

    public TeAdvertisement {
        links = List.copyOf(links);
    }

    /** Whether both say the same about the network, whichever instances they are. */
    public boolean sameLinks(final TeAdvertisement other) {
        return links.equals(other.links);
    }

    /** Whether both have versions, and this one is the newer. */
    public boolean supersedes(final TeAdvertisement other) {
        final var own = version;
        final var theirs = other.version;
        return own != null && theirs != null && own.compareTo(theirs) > 0;
    }
}
