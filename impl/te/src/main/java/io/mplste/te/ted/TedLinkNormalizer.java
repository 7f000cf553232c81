/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.ted;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableSet;
import io.mplste.spi.TeAdvertisement;
import io.mplste.te.bandwidth.PriorityBandwidthLists;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Link;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.LinkBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.LinkDescriptors;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.LinkType;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.SwitchingCapability;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.link.descriptors.Descriptor;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.link.descriptors.DescriptorBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.link.descriptors.DescriptorKey;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.priority.bandwidths.Bandwidth;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.priority.bandwidths.BandwidthKey;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.Uint32;

/** Normalizes TED links, so that copies of one link are equal whichever way they were read. */
public final class TedLinkNormalizer {
    public static final String BACKBONE = "0.0.0.0";

    private static final String SEGMENT = "segment-";
    private static final String CIRCUIT = "-circuit-";

    private TedLinkNormalizer() {
    }

    /** The node that a link leads to: the neighbour, or the segment that is named after its designated router. */
    public static String destination(final @Nullable LinkType type, final String linkId) {
        return type == LinkType.MultiAccess ? SEGMENT + linkId : linkId;
    }

    /** A segment as one of its routers knows it, for as long as no other tells its real name. */
    public static String provisionalSegment(final String router, final Uint32 circuit) {
        return SEGMENT + router + CIRCUIT + circuit;
    }

    static boolean isProvisional(final String segment) {
        return segment.contains(CIRCUIT);
    }

    public static boolean isSegment(final String node) {
        return node.startsWith(SEGMENT);
    }

    /** A segment's own word that a router is on it. The merger checks links against these, and publishes none. */
    public static Link attachment(final String segment, final String router) {
        return new LinkBuilder().setId(segment + '-' + router).setSource(segment).setDestination(router).build();
    }

    /**
     * Completes the links of one advertisement, which have their destinations: it gives them their source and ID, and
     * derives the largest LSP from their descriptors.
     */
    public static List<Link> complete(final TeAdvertisement.Id id, final List<LinkBuilder> links) {
        return complete(id.router(), id.area(), links, link -> '-' + id.linkStateId());
    }

    private static List<Link> complete(final String source, final String scope, final List<LinkBuilder> links,
            final Function<LinkBuilder, String> suffix) {
        final var uses = HashMultiset.<String>create();
        final var completed = new ArrayList<Link>();
        for (var link : links) {
            final var name = source + '-' + link.getDestination() + suffix.apply(link)
                + (BACKBONE.equals(scope) ? "" : '~' + scope);
            final int earlier = uses.add(name, 1);
            final var given = link.setId(earlier == 0 ? name : name + '-' + (earlier + 1)).build();
            completed.add(link.setSource(source)
                .setLocalId(nonZero(given.getLocalId())).setRemoteId(nonZero(given.getRemoteId()))
                .setLocalAddress(nonEmpty(given.getLocalAddress())).setRemoteAddress(nonEmpty(given.getRemoteAddress()))
                .setSrlg(nonEmpty(given.getSrlg())).setProtection(nonEmpty(given.getProtection()))
                .setBandwidth(bandwidths(given, given)).build());
        }
        return completed;
    }

    /**
     * Completes the links of a router that lists them all together. An address or identifier goes into each ID, so that
     * the ID stays when a parallel link fails. Links that have none are numbered in their order.
     */
    public static List<Link> completeByInterface(final String source, final String scope,
            final List<LinkBuilder> links) {
        return complete(source, scope, links, link -> firstAddress(link.getLocalAddress())
            .or(() -> Optional.ofNullable(nonZero(link.getLocalId())).map(Uint32::toString))
            .or(() -> firstAddress(link.getRemoteAddress())).map(end -> '-' + end).orElse(""));
    }

    private static Optional<String> firstAddress(final @Nullable Set<IpAddress> addresses) {
        return Stream.ofNullable(addresses).flatMap(Set::stream).map(IpAddress::stringValue).findFirst();
    }

    /** Numbers descriptors from 1, and leaves out what their switching capability does not have (RFC 4203, 1.4). */
    public static Map<DescriptorKey, Descriptor> descriptors(final List<DescriptorBuilder> descriptors) {
        final var numbered = new ArrayList<Descriptor>();
        for (var descriptor : descriptors) {
            final var switching = descriptor.getSwitchingCapability();
            final boolean packet = isPacket(switching);
            numbered.add(descriptor.setId(Uint32.valueOf(numbered.size() + 1))
                .setMtu(packet || switching == null ? nonZero(descriptor.getMtu()) : null)
                .setMinLspBandwidth(packet || switching == null || switching == SwitchingCapability.Tdm
                    ? descriptor.getMinLspBandwidth() : null)
                .build());
        }
        return BindingMap.ordered(numbered);
    }

    public static boolean isPacket(final @Nullable SwitchingCapability switching) {
        return switching == SwitchingCapability.Psc1 || switching == SwitchingCapability.Psc2
            || switching == SwitchingCapability.Psc3 || switching == SwitchingCapability.Psc4;
    }

    /** A link with the addresses, descriptors and SRLGs of another copy of it. */
    static Link withDetailsOf(final Link link, final Link other) {
        return new LinkBuilder(link).setLocalAddress(other.getLocalAddress()).setRemoteAddress(other.getRemoteAddress())
            .setSrlg(other.getSrlg()).setDescriptor(other.getDescriptor()).setBandwidth(bandwidths(link, other))
            .build();
    }

    private static Map<BandwidthKey, Bandwidth> bandwidths(final Link link, final LinkDescriptors descriptors) {
        return PriorityBandwidthLists.bandwidths(priority -> PriorityBandwidthLists.unreserved(link, priority),
            priority -> PriorityBandwidthLists.maxLsp(descriptors.nonnullDescriptor().values(), priority));
    }

    public static @Nullable Uint32 nonZero(final @Nullable Uint32 number) {
        return Uint32.ZERO.equals(number) ? null : number;
    }

    public static <T> @Nullable Set<T> nonEmpty(final @Nullable Set<T> values) {
        return values == null || values.isEmpty() ? null : ImmutableSet.copyOf(values);
    }
}
