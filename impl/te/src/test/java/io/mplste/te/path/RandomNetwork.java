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
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IetfInetUtil;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.ComputePathInput;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.PathMetric;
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

/**
 * A small network with parallel links, segments, one-way links, zero metrics and delays, and ends that differ. In some,
 * routers are overloaded and links lack attributes.
 */
record RandomNetwork(int routers, List<Medium> media, Set<String> overloaded) {
    static final int SRLGS = 6;
    static final long MAX_METRIC = 16_777_215;
    /** Stands for an attribute that is not advertised. */
    static final long ABSENT = -1;
    /** The admin groups, in the order of their bits in {@link End#groups}. */
    static final List<Integer> GROUPS = List.of(0, 1, 31, 32, 300);

    record Metrics(long te, long igp, long delay, long minDelay) {
        long of(final PathMetric metric) {
            final var choices = switch (metric) {
                case Te -> LongStream.of(te, igp, 1);
                case Igp -> LongStream.of(igp, te, 1);
                case Delay -> LongStream.of(delay, minDelay);
            };
            return choices.filter(value -> value != ABSENT).findFirst().orElse(ABSENT);
        }
    }

    /** One router's advertisement. Unreserved bandwidth falls by {@code step} with each priority or TE class. */
    record End(String id, int router, String address, Metrics metrics, int groups, long unreserved, long step,
            long maxLsp, Set<Long> srlgs, SwitchingCapability switching, ProtectionType protection, boolean igpOnly,
            boolean diffServ) {
        long room(final ComputePathInput input) {
            final var figure = diffServ && input.getTeClass() != null ? input.getTeClass() : input.getSetupPriority();
            return unreserved == ABSENT ? ABSENT : Math.min(maxLsp, unreservedAt(figure.intValue()));
        }

        Set<Integer> groupNumbers() {
            return IntStream.range(0, GROUPS.size()).filter(bit -> (groups >> bit & 1) != 0).mapToObj(GROUPS::get)
                .collect(Collectors.toSet());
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
        final int gaps = random.nextInt(3) == 0 ? 6 : 1000;
        final BooleanSupplier odd = () -> random.nextInt(gaps) == 0;
        final var media = new ArrayList<Medium>();
        for (int number = routers + random.nextInt(routers + 2); number > 0; number--) {
            final var order = IntStream.range(0, routers).boxed().collect(Collectors.toList());
            Collections.shuffle(order, random);
            final boolean segment = random.nextInt(9) == 0;
            final var ends = new ArrayList<End>();
            for (int end = 0; end < (segment ? 3 : 2); end++) {
                ends.add(end(random, odd, order.get(end), "10.0." + number + "." + (end + 1)));
            }
            media.add(new Medium("medium-" + number, ends, segment, !segment && random.nextInt(12) == 0));
        }
        return new RandomNetwork(routers, media, IntStream.range(0, routers).filter(router -> odd.getAsBoolean())
            .mapToObj(RandomNetwork::id).collect(Collectors.toSet()));
    }

    private static End end(final Random random, final BooleanSupplier odd, final int router, final String address) {
        final boolean igpOnly = odd.getAsBoolean();
        final long igp = odd.getAsBoolean() ? MAX_METRIC : random.nextInt(6);
        final var metrics = new Metrics(igpOnly || odd.getAsBoolean() ? ABSENT : random.nextInt(6),
            odd.getAsBoolean() ? ABSENT : igp, odd.getAsBoolean() ? ABSENT : random.nextInt(9),
            random.nextBoolean() ? ABSENT : random.nextInt(3));
        return new End(random.nextInt(1000) + "/" + address, router, address, metrics,
            igpOnly ? 0 : random.nextInt(1 << GROUPS.size()),
            igpOnly || odd.getAsBoolean() ? ABSENT : 4 + random.nextInt(12), random.nextInt(2), 3 + random.nextInt(12),
            random.longs(random.nextInt(3) / 2, 0, SRLGS).boxed().collect(Collectors.toSet()),
            random.nextInt(6) == 0 ? SwitchingCapability.Tdm : SwitchingCapability.Psc1,
            ProtectionType.values()[random.nextInt(ProtectionType.values().length)], igpOnly, random.nextInt(4) == 0);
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
        final var nodes = IntStream.range(0, routers).mapToObj(RandomNetwork::id)
            .map(id -> new NodeBuilder().setId(id).setOverload(overloaded.contains(id)).build())
            .collect(Collectors.toList());
        Collections.shuffle(links, order);
        Collections.shuffle(nodes, order);
        return new TedBuilder().setNode(BindingMap.ordered(nodes)).setLink(BindingMap.ordered(links)).build();
    }

    private static @Nullable Uint32 leaf(final long value) {
        return value == ABSENT ? null : Uint32.valueOf(value);
    }

    private static Link link(final Medium medium, final End end) {
        final var link = new LinkBuilder().setId(end.id).setSource(id(end.router))
            .setLocalAddress(Set.of(IetfInetUtil.ipAddressFor(end.address)))
            .setTeMetric(leaf(end.metrics.te)).setIgpMetric(leaf(end.metrics.igp)).setIgpOnly(end.igpOnly)
            .setDelay(leaf(end.metrics.delay)).setMinDelay(leaf(end.metrics.minDelay))
            .setAdminGroups(end.groups == 0 ? null : Uint32.valueOf(end.groupNumbers().stream().filter(bit -> bit < 32)
                .mapToLong(bit -> 1L << bit).sum()))
            .setExtendedAdminGroup(end.groupNumbers().stream().filter(bit -> bit >= 32).map(Uint32::valueOf)
                .collect(Collectors.toSet()))
            .setBandwidthConstraintsModel(end.diffServ ? Link.BandwidthConstraintsModel.RussianDolls : null)
            .setSrlg(end.srlgs.stream().map(Uint32::valueOf).collect(Collectors.toSet()))
            .setProtection(end.protection == ProtectionType.Unprotected ? null : Set.of(end.protection))
            .setBandwidth(end.unreserved == ABSENT ? null
                : IntStream.range(0, 8).mapToObj(priority -> new BandwidthBuilder()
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
