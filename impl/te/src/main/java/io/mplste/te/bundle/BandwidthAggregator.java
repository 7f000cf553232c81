/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.bundle;

import com.google.common.collect.Multimaps;
import io.mplste.te.bandwidth.OptionalNumbers;
import io.mplste.te.bandwidth.PriorityBandwidthLists;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.TeLinkBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.te.link.state.Reported;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.EncodingType;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.SwitchingCapability;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.link.descriptors.Descriptor;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.link.descriptors.DescriptorBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.link.descriptors.DescriptorKey;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;

/** Adds up a link's bandwidth from its members and components, or takes the router's value if none has one. */
final class BandwidthAggregator {
    private final Collection<BandwidthContribution> all;
    private final List<BandwidthContribution> counted;

    private record Kind(@Nullable SwitchingCapability switching, @Nullable EncodingType encoding) {
    }

    BandwidthAggregator(final Collection<BandwidthContribution> parts) {
        all = parts;
        counted = parts.stream().filter(BandwidthContribution::counts).toList();
    }

    void fill(final TeLinkBuilder link, final Reported reported) {
        // Many ports report no speed while they are down
        final var capacityIfUnknown = counted.isEmpty() && !all.isEmpty() ? Uint64.ZERO : null;
        link.setCapacity(combine(OptionalNumbers::sum, BandwidthContribution::speed, capacityIfUnknown))
            .setMaxReservableBandwidth(combine(OptionalNumbers::sum, BandwidthContribution::reservable,
                reported.getMaxReservableBandwidth()))
            .setBandwidth(PriorityBandwidthLists.bandwidths(
                priority -> combine(OptionalNumbers::sum,
                    part -> PriorityBandwidthLists.unreserved(part.bandwidth(), priority),
                    PriorityBandwidthLists.unreserved(reported, priority)),
                priority -> combine(OptionalNumbers::max,
                    part -> PriorityBandwidthLists.maxLsp(part.bandwidth(), priority),
                    PriorityBandwidthLists.maxLsp(reported, priority))))
            .setDescriptor(all.stream().allMatch(part -> part.descriptors().isEmpty()) ? reported.getDescriptor()
                : descriptors());
    }

    private @Nullable Uint64 combine(
            final BiFunction<Collection<BandwidthContribution>, Function<BandwidthContribution, @Nullable Uint64>,
                @Nullable Uint64> operation,
            final Function<BandwidthContribution, @Nullable Uint64> value, final @Nullable Uint64 reported) {
        if (OptionalNumbers.max(all, value) == null) {
            return reported;
        }
        return Objects.requireNonNullElse(operation.apply(counted, value), Uint64.ZERO);
    }

    /** One descriptor for each pair of switching capability and encoding that the working members offer. */
    private Map<DescriptorKey, Descriptor> descriptors() {
        final var byKind = new LinkedHashMap<Kind, List<List<Descriptor>>>();
        for (var part : counted) {
            Multimaps.asMap(Multimaps.index(part.descriptors(),
                    descriptor -> new Kind(descriptor.getSwitchingCapability(), descriptor.getEncoding())))
                .forEach((kind, own) -> byKind.computeIfAbsent(kind, none -> new ArrayList<>()).add(own));
        }
        final var merged = new ArrayList<Descriptor>();
        byKind.forEach((kind, perPart) -> merged.add(merge(merged.size() + 1, kind, perPart)));
        return BindingMap.ordered(merged);
    }

    private static Descriptor merge(final int id, final Kind kind, final List<List<Descriptor>> perPart) {
        final var alike = perPart.stream().flatMap(List::stream).toList();
        return new DescriptorBuilder().setId(Uint32.valueOf(id))
            .setSwitchingCapability(kind.switching()).setEncoding(kind.encoding())
            .setLowestPriority(OptionalNumbers.max(alike, Descriptor::getLowestPriority))
            .setMinLspBandwidth(OptionalNumbers.min(alike, Descriptor::getMinLspBandwidth))
            // The descriptors of one member describe the same port, so only different members add up
            .setMaxReservableBandwidth(
                OptionalNumbers.sum(perPart, own -> OptionalNumbers.max(own, Descriptor::getMaxReservableBandwidth)))
            .setMaxLsp(PriorityBandwidthLists.maxLsps(priority -> PriorityBandwidthLists.maxLsp(alike, priority)))
            .setMtu(OptionalNumbers.min(alike, Descriptor::getMtu))
            .build();
    }
}
