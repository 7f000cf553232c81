/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.graph;

import io.mplste.te.bandwidth.PriorityBandwidthLists;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Link;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.ProtectionType;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.SwitchingCapability;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.link.descriptors.Descriptor;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.link.descriptors.descriptor.MaxLspKey;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint8;

/** Reads the attributes of a TED link, with defaults for those that it does not advertise. */
public final class TedLinkReader {
    public static final int PRIORITIES = PriorityBandwidthLists.COUNT;
    public static final int WORST_PRIORITY = PRIORITIES - 1;
    /** The {@link #bit}s of all switching capabilities. */
    public static final int ANY_CAPABILITY = -1;
    /** The IS-IS metric that keeps a link out of IGP routing (RFC 5305, section 3). */
    public static final long MAX_LINK_METRIC = 0xFF_FFFF;

    private TedLinkReader() {
    }

    /** Without a TE metric routers use the IGP's. Without either, hops are counted. */
    static long teMetric(final Link link) {
        return OptionalLeaves.number(link.getTeMetric(), OptionalLeaves.number(link.getIgpMetric(), 1));
    }

    /** The TE metric is the best guess at a missing IGP metric, since it defaults to that. */
    static long igpMetric(final Link link) {
        return OptionalLeaves.number(link.getIgpMetric(), teMetric(link));
    }

    public static boolean isTe(final Link link) {
        return !OptionalLeaves.isTrue(link.getIgpOnly()) && !OptionalLeaves.isTrue(link.getInferred());
    }

    static @Nullable Uint32 delay(final Link link) {
        final var average = link.getDelay();
        return average != null ? average : link.getMinDelay();
    }

    static boolean hasBandwidth(final Link link) {
        return link.nonnullBandwidth().values().stream().anyMatch(entry -> entry.getUnreserved() != null);
    }

    /**
     * What is unreserved at a worse priority is unreserved at this one too, so it stands in for a missing value. One TE
     * class says nothing of another.
     */
    static long unreserved(final Link link, final int priority) {
        final int last = link.getBandwidthConstraintsModel() == null ? WORST_PRIORITY : priority;
        for (int worse = priority; worse <= last; worse++) {
            final var unreserved = PriorityBandwidthLists.unreserved(link, worse);
            if (unreserved != null) {
                return OptionalLeaves.number(unreserved, 0);
            }
        }
        return 0;
    }

    /** The link's speed is the default (RFC 3630). Without either figure, all that is unreserved must do. */
    static long reservable(final Link link) {
        return OptionalLeaves.number(link.getMaxReservableBandwidth(),
            OptionalLeaves.number(link.getMaxBandwidth(), unreserved(link, 0)));
    }

    static long maxLsp(final Link link, final int priority) {
        final var maxLsp = PriorityBandwidthLists.maxLsp(link, priority);
        return maxLsp != null ? OptionalLeaves.number(maxLsp, 0) : maxLspFor(link, priority, ANY_CAPABILITY);
    }

    /** The largest LSP that a descriptor with one of these capabilities allows. */
    public static long maxLspFor(final Link link, final int priority, final int capabilities) {
        final var key = new MaxLspKey(Uint8.valueOf(priority));
        return link.nonnullDescriptor().values().stream()
            .filter(descriptor -> (bit(descriptor) & capabilities) != 0)
            .map(descriptor -> descriptor.nonnullMaxLsp().get(key))
            .mapToLong(limit -> limit == null ? Long.MAX_VALUE
                : OptionalLeaves.number(limit.getBandwidth(), Long.MAX_VALUE))
            .max().orElse(Long.MAX_VALUE);
    }

    static int capabilities(final Link link) {
        return link.nonnullDescriptor().values().stream().mapToInt(TedLinkReader::bit)
            .reduce((one, other) -> one | other).orElse(bit(SwitchingCapability.Psc1));
    }

    public static int bit(final SwitchingCapability capability) {
        return 1 << capability.ordinal();
    }

    private static int bit(final Descriptor descriptor) {
        final var capability = descriptor.getSwitchingCapability();
        return bit(capability == null || capability == SwitchingCapability.Unknown ? SwitchingCapability.Psc1
            : capability);
    }

    static int protection(final Link link) {
        return OptionalLeaves.all(link.getProtection()).stream().mapToInt(ProtectionType::getIntValue).max()
            .orElse(ProtectionType.Unprotected.getIntValue());
    }
}
