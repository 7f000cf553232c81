/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.path;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IetfInetUtil;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.Ted;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.TedBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Link;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.LinkBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.NodeBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.LinkType;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.ProtectionType;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.SwitchingCapability;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.link.descriptors.DescriptorBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.priority.bandwidths.BandwidthBuilder;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.opendaylight.yangtools.yang.common.Uint8;

/** A small network with parallel links, segments, one-way links, zero metrics and ends that differ. */
record RandomNetwork(int routers, List<Medium> media) {
    static final int SRLGS = 6;

    /** One router's advertisement. Unreserved bandwidth falls by {@code step} with each priority. */
    record End(String id, int router, String address, long metric, int groups, long unreserved, long step, long maxLsp,
            Set<Long> srlgs, SwitchingCapability switching, ProtectionType protection) {
        long room(final int priority) {
            return Math.min(maxLsp, unreservedAt(priority));
        }

        long unreservedAt(final int priority) {
            return Math.max(0, unreserved - step * priority);
        }
    }

    /** A link or a segment. Of a one-way link only the first end is advertised. */
    record Medium(String name, List<End> ends, boolean segment, boolean oneWay) {
    }

    static RandomNetwork of(final Random random) {
        final int routers = 3 + random.nextInt(5);
        final var media = new ArrayList<Medium>();
        for (int number = routers + random.nextInt(routers + 2); number > 0; number--) {
            final var order = IntStream.range(0, routers).boxed().collect(Collectors.toList());
            Collections.shuffle(order, random);
            final boolean segment = random.nextInt(9) == 0;
            final var ends = new ArrayList<End>();
            for (int end = 0; end < (segment ? 3 : 2); end++) {
                ends.add(end(random, order.get(end), "10.0." + number + "." + (end + 1)));
            }
            media.add(new Medium("medium-" + number, ends, segment, !segment && random.nextInt(12) == 0));
        }
        return new RandomNetwork(routers, media);
    }

    private static End end(final Random random, final int router, final String address) {
        return new End(random.nextInt(1000) + "/" + address, router, address, random.nextInt(6), random.nextInt(8),
            4 + random.nextInt(12), random.nextInt(2), 3 + random.nextInt(12),
            random.longs(random.nextInt(3) / 2, 0, SRLGS).boxed().collect(Collectors.toSet()),
            random.nextInt(6) == 0 ? SwitchingCapability.Tdm : SwitchingCapability.Psc1,
            ProtectionType.values()[random.nextInt(ProtectionType.values().length)]);
    }

    static String id(final int router) {
        return "192.0.2." + router;
    }

    /** The TED, with its entries in a random order. */
    Ted ted(final Random order) {
        final var links = new ArrayList<Link>();
        for (var medium : media) {
            for (var end : medium.oneWay ? medium.ends.subList(0, 1) : medium.ends) {
                links.add(link(medium, end));
            }
        }
        final var nodes = IntStream.range(0, routers).mapToObj(router -> new NodeBuilder().setId(id(router)).build())
            .collect(Collectors.toList());
        Collections.shuffle(links, order);
        Collections.shuffle(nodes, order);
        return new TedBuilder().setNode(BindingMap.ordered(nodes)).setLink(BindingMap.ordered(links)).build();
    }

    private static Link link(final Medium medium, final End end) {
        final var link = new LinkBuilder().setId(end.id).setSource(id(end.router))
            .setLocalAddress(Set.of(IetfInetUtil.ipAddressFor(end.address)))
            .setTeMetric(Uint32.valueOf(end.metric)).setAdminGroups(end.groups == 0 ? null : Uint32.valueOf(end.groups))
            .setSrlg(end.srlgs.stream().map(Uint32::valueOf).collect(Collectors.toSet()))
            .setProtection(end.protection == ProtectionType.Unprotected ? null : Set.of(end.protection))
            .setBandwidth(IntStream.range(0, 8).mapToObj(priority -> new BandwidthBuilder()
                .setPriority(Uint8.valueOf(priority)).setUnreserved(Uint64.valueOf(end.unreservedAt(priority)))
                .setMaxLsp(Uint64.valueOf(end.maxLsp)).build()).collect(BindingMap.toMap()));
        if (end.switching != SwitchingCapability.Psc1) {
            link.setDescriptor(BindingMap.of(
                new DescriptorBuilder().setId(Uint32.ONE).setSwitchingCapability(end.switching).build()));
        }
        if (medium.segment) {
            return link.setLinkType(LinkType.MultiAccess).setDestination(medium.name).build();
        }
        final var far = medium.ends.get(1 - medium.ends.indexOf(end));
        return link.setDestination(id(far.router)).setRemoteAddress(Set.of(IetfInetUtil.ipAddressFor(far.address)))
            .build();
    }
}
