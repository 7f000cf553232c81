/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.ted;

import java.util.Comparator;
import java.util.Objects;
import java.util.Set;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Link;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.LinkBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.LinkType;

/**
 * A link as one IGP, area or level advertises it.
 *
 * @param scope the {@link io.mplste.spi.TeAdvertisement.Id#area() area} of its advertisement
 */
record AdvertisedLink(Link link, String scope) {
    /** Of several descriptions of one link, the first gives the ID and every attribute that it has. */
    static final Comparator<AdvertisedLink> PREFERENCE = Comparator.comparing(AdvertisedLink::isInferred)
        .thenComparing(AdvertisedLink::isStale).thenComparing(AdvertisedLink::isIgpOnly)
        .thenComparing(each -> each.link.getProtocol() != Link.Protocol.Ospfv2)
        .thenComparing(AdvertisedLink::scope)
        // Parallel links that nothing tells apart then come in one order, at both ends and in both IGPs
        .thenComparing(each -> each.link.getDestination())
        .thenComparing(each -> each.link.getIgpMetric(), Comparator.nullsLast(Comparator.naturalOrder()))
        .thenComparing(each -> each.link.getId());

    /** A list in which a router names each of its links once. */
    record Listing(String scope, boolean routerLsa, boolean inferred) {
    }

    Listing listing() {
        return new Listing(scope, isFromRouterLsa(), isInferred());
    }

    boolean isFromRouterLsa() {
        return link.getProtocol() == Link.Protocol.Ospfv2 && isIgpOnly();
    }

    boolean isInferred() {
        return Boolean.TRUE.equals(link.getInferred());
    }

    boolean isMultiAccess() {
        return link.getLinkType() == LinkType.MultiAccess;
    }

    boolean isStale() {
        return Boolean.TRUE.equals(link.getStale());
    }

    private boolean isIgpOnly() {
        return Boolean.TRUE.equals(link.getIgpOnly());
    }

    Set<IpAddress> localAddresses() {
        return Objects.requireNonNullElse(link.getLocalAddress(), Set.of());
    }

    /** None on a segment, where some routers name one neighbour or another. */
    Set<IpAddress> farAddresses() {
        return isMultiAccess() ? Set.of() : Objects.requireNonNullElse(link.getRemoteAddress(), Set.of());
    }

    AdvertisedLink withEnds(final String source, final String destination) {
        return source.equals(link.getSource()) && destination.equals(link.getDestination()) ? this
            : new AdvertisedLink(new LinkBuilder(link).setSource(source).setDestination(destination).build(), scope);
    }
}
