/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.bandwidth;

import java.util.Collection;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.PriorityBandwidths;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.link.descriptors.Descriptor;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.link.descriptors.descriptor.MaxLsp;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.link.descriptors.descriptor.MaxLspBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.link.descriptors.descriptor.MaxLspKey;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.priority.bandwidths.Bandwidth;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.priority.bandwidths.BandwidthBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.priority.bandwidths.BandwidthKey;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.opendaylight.yangtools.yang.common.Uint8;

/** Builds and reads the lists that have one entry for each setup priority. */
public final class PriorityBandwidthLists {
    public static final int COUNT = 8;

    private PriorityBandwidthLists() {
    }

    /** The bandwidth list of a link, without the priorities for which neither value is known. */
    public static Map<BandwidthKey, Bandwidth> bandwidths(final IntFunction<@Nullable Uint64> unreserved,
            final IntFunction<@Nullable Uint64> maxLsp) {
        return IntStream.range(0, COUNT)
            .mapToObj(priority -> new BandwidthBuilder().setPriority(Uint8.valueOf(priority))
                .setUnreserved(unreserved.apply(priority)).setMaxLsp(maxLsp.apply(priority)).build())
            .filter(entry -> entry.getUnreserved() != null || entry.getMaxLsp() != null)
            .collect(BindingMap.toOrderedMap());
    }

    /** The max-lsp list of a descriptor, without the priorities for which the value is not known. */
    public static Map<MaxLspKey, MaxLsp> maxLsps(final IntFunction<@Nullable Uint64> maxLsp) {
        return IntStream.range(0, COUNT)
            .mapToObj(priority -> new MaxLspBuilder().setPriority(Uint8.valueOf(priority))
                .setBandwidth(maxLsp.apply(priority)).build())
            .filter(entry -> entry.getBandwidth() != null)
            .collect(BindingMap.toOrderedMap());
    }

    public static @Nullable Uint64 unreserved(final PriorityBandwidths link, final int priority) {
        final var entry = link.nonnullBandwidth().get(new BandwidthKey(Uint8.valueOf(priority)));
        return entry == null ? null : entry.getUnreserved();
    }

    public static @Nullable Uint64 maxLsp(final PriorityBandwidths link, final int priority) {
        final var entry = link.nonnullBandwidth().get(new BandwidthKey(Uint8.valueOf(priority)));
        return entry == null ? null : entry.getMaxLsp();
    }

    /** The largest LSP that any of these descriptors allows. */
    public static @Nullable Uint64 maxLsp(final Collection<Descriptor> descriptors, final int priority) {
        final var key = new MaxLspKey(Uint8.valueOf(priority));
        return OptionalNumbers.max(descriptors, descriptor -> {
            final var entry = descriptor.nonnullMaxLsp().get(key);
            return entry == null ? null : entry.getBandwidth();
        });
    }
}
