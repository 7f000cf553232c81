/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.bundle;

import io.mplste.te.bandwidth.OptionalNumbers;
import io.mplste.te.bandwidth.PriorityBandwidthLists;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.te.link.state.Component;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.te.link.state.Reported;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.te.link.state.ReportedBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.PriorityBandwidths;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.link.descriptors.Descriptor;
import org.opendaylight.yangtools.yang.common.Uint64;

/**
 * The bandwidth that one component or member link contributes to the link above it.
 *
 * @param counts whether it contributes at present
 */
record BandwidthContribution(boolean counts, @Nullable Uint64 speed, @Nullable Uint64 reservable,
        PriorityBandwidths bandwidth, Collection<Descriptor> descriptors) {
    static BandwidthContribution of(final Component component, final boolean linkWorks) {
        return new BandwidthContribution(linkWorks && Boolean.TRUE.equals(component.getCounted()), component.getSpeed(),
            component.getMaxReservableBandwidth(), component, component.nonnullDescriptor().values());
    }

    /** A member link's own contribution: only the values that none of its components reports. */
    static BandwidthContribution ofMember(final Collection<Component> components, final Reported reported,
            final boolean works) {
        final var bandwidth = PriorityBandwidthLists.bandwidths(
            priority -> unlessReported(components, each -> PriorityBandwidthLists.unreserved(each, priority),
                PriorityBandwidthLists.unreserved(reported, priority)),
            priority -> unlessReported(components, each -> PriorityBandwidthLists.maxLsp(each, priority),
                PriorityBandwidthLists.maxLsp(reported, priority)));
        return new BandwidthContribution(works, null,
            unlessReported(components, Component::getMaxReservableBandwidth, reported.getMaxReservableBandwidth()),
            new ReportedBuilder().setBandwidth(bandwidth).build(),
            components.stream().anyMatch(each -> each.getDescriptor() != null) ? List.of()
                : reported.nonnullDescriptor().values());
    }

    private static @Nullable Uint64 unlessReported(final Collection<Component> components,
            final Function<Component, @Nullable Uint64> value, final @Nullable Uint64 own) {
        return OptionalNumbers.max(components, value) == null ? own : null;
    }
}
