/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.net;

import static io.mplste.lab.net.IgpEncoding.bytesPerSecond;
import static io.mplste.lab.net.IgpEncoding.each;
import static io.mplste.lab.net.IgpEncoding.number;

import com.google.common.primitives.Bytes;
import io.mplste.lab.topology.Ip;
import io.mplste.lab.topology.LinkSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** One router's OSPF: its router and network LSAs (RFC 2328) and its TE LSAs (RFC 3630, 4203 and 7471). */
public final class SimulatedOspf {
    private static final int FIRST_SEQUENCE = 0x8000_0001;
    private static final int BORDER_ROUTER = 1;
    private static final int POINT_TO_POINT = 1;
    private static final int TRANSIT = 2;
    private static final int STUB = 3;
    private static final long HOST_MASK = 0xFFFF_FFFFL;

    private final SimulatedRouter router;
    // Outlives a flushed LSA, so that none comes back with a number that it had before
    private final Map<SimulatedLsa.Key, Integer> sequences = new HashMap<>();

    private Map<SimulatedLsa.Key, SimulatedLsa> lsas = Map.of();
    private List<SimulatedAdvertisement> teLinks = List.of();

    SimulatedOspf(final SimulatedRouter router) {
        this.router = router;
    }

    public List<SimulatedLsa> lsas() {
        return List.copyOf(lsas.values());
    }

    /** The links that the router has TE LSAs for. */
    public List<SimulatedAdvertisement> teLinks() {
        return List.copyOf(teLinks);
    }

    /** Brings the LSAs up to date, and returns whether any changed. An area without neighbours gets none. */
    boolean originate() {
        final var bodies = new HashMap<SimulatedLsa.Key, byte[]>();
        final var byArea = SimulatedAdjacency.of(router).stream()
            .collect(Collectors.groupingBy(link -> link.spec().area(), LinkedHashMap::new, Collectors.toList()));
        teLinks = new ArrayList<>();
        byArea.forEach((area, links) -> {
            bodies.put(key(area, SimulatedLsa.ROUTER, router.id()), routerBody(links, byArea.size() > 1));
            for (var link : links) {
                if (link.isDesignated()) {
                    bodies.put(key(area, SimulatedLsa.NETWORK, Ip.v4(link.address().number())), networkBody(link));
                }
                if (router.network().spec().teExtensions()) {
                    final var te = link.advertisement();
                    teLinks.add(te);
                    bodies.put(key(area, SimulatedLsa.AREA_OPAQUE, te.stateId()), teLinkBody(te, link.spec()));
                    bodies.put(key(area, SimulatedLsa.AREA_OPAQUE, SimulatedAdvertisement.FIRST_STATE_ID),
                        tlv(1, router.id().octets()));
                }
            }
        });
        final var before = lsas;
        lsas = new HashMap<>();
        bodies.forEach((key, body) -> lsas.put(key, Optional.ofNullable(before.get(key))
            .filter(old -> old.hasBody(body))
            .orElseGet(() -> new SimulatedLsa(key, sequences.merge(key, FIRST_SEQUENCE, (last, first) -> last + 1),
                body))));
        return !lsas.equals(before);
    }

    private SimulatedLsa.Key key(final Ip area, final int type, final Ip stateId) {
        return new SimulatedLsa.Key(area, type, stateId, router.id());
    }

    private byte[] routerBody(final List<SimulatedAdjacency> adjacencies, final boolean border) {
        final var links = new ArrayList<byte[]>();
        links.add(routerLink(router.id(), HOST_MASK, STUB, 0));
        for (var link : adjacencies) {
            final long metric = link.spec().routing().metric();
            final long address = link.address().number();
            final var peer = link.peer();
            if (link.spec().isMultiAccess()) {
                links.add(routerLink(peer.address(), address, TRANSIT, metric));
            } else if (link.address().isV4()) {
                links.add(routerLink(peer.end().router().id(), address, POINT_TO_POINT, metric));
                links.add(routerLink(link.subnet(), SimulatedAdjacency.MASK, STUB, metric));
            } else {
                links.add(routerLink(peer.end().router().id(), link.teLink().owner().index(), POINT_TO_POINT, metric));
            }
        }
        return Bytes.concat(number(border ? BORDER_ROUTER : 0, 1), number(links.size(), 3), each(links, link -> link));
    }

    private static byte[] routerLink(final Ip id, final long data, final int type, final long metric) {
        return Bytes.concat(number(id.number(), 4), number(data, 4), number(type, 1), number(metric, 3));
    }

    private static byte[] networkBody(final SimulatedAdjacency link) {
        return Bytes.concat(number(SimulatedAdjacency.MASK, 4),
            each(link.attached(), end -> end.router().id().octets()));
    }

    private static byte[] teLinkBody(final SimulatedAdvertisement link, final LinkSpec spec) {
        final var ends = link.ends();
        final var attributes = link.attributes();
        final var bandwidth = link.bandwidth();
        return tlv(2,
            tlv(1, number(ends.multiAccess() ? 2 : 1, 1)),
            tlv(2, ends.linkId().octets()),
            tlv(3, ends.local().octets()),
            tlv(4, ends.remote().octets()),
            tlv(5, number(attributes.metric(), 4)),
            tlv(6, bytesPerSecond(bandwidth.maximum())),
            tlv(7, bytesPerSecond(bandwidth.reservable())),
            tlv(8, each(bandwidth.unreserved(), IgpEncoding::bytesPerSecond)),
            tlv(9, number(attributes.groups(), 4)),
            tlv(11, IgpEncoding.interfaceIds(ends)),
            tlv(14, padded(IgpEncoding.protection(link))),
            tlv(15, padded(IgpEncoding.switchingCapability(link))),
            tlv(16, each(attributes.srlgs(), srlg -> number(srlg, 4))),
            tlv(27, IgpEncoding.delay(spec)));
    }

    /** Nothing at all for an empty value. */
    private static byte[] tlv(final int type, final byte[]... parts) {
        final byte[] value = Bytes.concat(parts);
        return value.length == 0 ? value : Bytes.concat(number(type, 2), number(value.length, 2), padded(value));
    }

    private static byte[] padded(final byte[] value) {
        return Arrays.copyOf(value, (value.length + 3) / 4 * 4);
    }
}
