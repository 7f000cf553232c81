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
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Node;

/**
 * One device's copy of the TE information that a router floods as a unit: an OSPF LSA, or a fragment of an
 * IS-IS LSP. An IS-IS router goes by its system ID here, and the controller renames it when it merges the copies.
 *
 * @param id identifies the advertisement on every device that has a copy
 * @param version which instance this copy is; null if the device does not report that
 * @param routerAddress the originator's TE router address; null if this advertisement does not carry it
 * @param links the advertised links, each with its ID, source and destination; empty if the advertisement is withdrawn
 *     or carries none. A link out of a segment says only that its destination is attached to that segment
 * @param partial whether addresses, descriptors and SRLGs were left out because they could not be assigned to a link;
 *     the controller then takes them from another device's copy
 * @param nodes what it says of routers besides their links, such as a host name, a system ID or overload
 */
public record TeAdvertisement(Id id, @Nullable LsaVersion version, @Nullable IpAddress routerAddress, List<Link> links,
        boolean partial, List<Node> nodes) {
    /**
     * Identifies an advertisement, in the same way on every device.
     *
     * @param area the OSPF area, or whatever else bounds the flooding
     * @param router the node ID of the router that originates it
     * @param linkStateId its link state ID
     */
    public record Id(String area, String router, String linkStateId) {
    }

    /**
     * Takes an immutable copy of the links and nodes.
     *
     * @param id identifies the advertisement
     * @param version which instance this copy is, or null
     * @param routerAddress the originator's TE router address, or null
     * @param links the advertised links
     * @param partial whether attributes were left out
     * @param nodes what it says of routers besides their links
     */
    public TeAdvertisement {
        links = List.copyOf(links);
        nodes = List.copyOf(nodes);
    }

    /**
     * Creates an advertisement that says nothing of routers but their address and links.
     *
     * @param id identifies the advertisement
     * @param version which instance this copy is, or null
     * @param routerAddress the originator's TE router address, or null
     * @param links the advertised links
     * @param partial whether attributes were left out
     */
    public TeAdvertisement(final Id id, final @Nullable LsaVersion version, final @Nullable IpAddress routerAddress,
            final List<Link> links, final boolean partial) {
        this(id, version, routerAddress, links, partial, List.of());
    }

    /**
     * Tells whether two copies describe the same links, whatever their versions.
     *
     * @param other another copy
     * @return true if their links are equal
     */
    public boolean sameLinks(final TeAdvertisement other) {
        return links.equals(other.links);
    }

    /**
     * Tells whether this copy is known to be newer than another.
     *
     * @param other another copy of the same advertisement
     * @return true if both have a version and this one is the greater
     */
    public boolean supersedes(final TeAdvertisement other) {
        final var own = version;
        final var theirs = other.version;
        return own != null && theirs != null && own.compareTo(theirs) > 0;
    }
}
