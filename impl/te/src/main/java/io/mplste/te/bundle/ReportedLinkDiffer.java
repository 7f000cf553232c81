/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.bundle;

import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import io.mplste.te.bandwidth.PriorityBandwidthLists;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.LinkAttribute;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.LinkAttributes;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.te.link.state.Difference;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.te.link.state.DifferenceBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.te.link.state.DifferenceKey;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.Uint64;

/** Compares what was computed for a link with what its router reports. */
final class ReportedLinkDiffer {
    /** Routers add floats, which have about seven digits. */
    private static final double TOLERANCE = 1e-6;

    private final LinkAttributes computed;
    private final LinkAttributes reported;
    private final ListMultimap<LinkAttribute, String> found = LinkedListMultimap.create();

    private ReportedLinkDiffer(final LinkAttributes computed, final LinkAttributes reported) {
        this.computed = computed;
        this.reported = reported;
    }

    /** The attributes that both have, with different values. */
    static Map<DifferenceKey, Difference> between(final LinkAttributes computed, final LinkAttributes reported) {
        return new ReportedLinkDiffer(computed, reported).find();
    }

    private Map<DifferenceKey, Difference> find() {
        compare(LinkAttribute.TeMetric, "", LinkAttributes::getTeMetric);
        compare(LinkAttribute.AdminGroups, "", LinkAttributes::getAdminGroups);
        compare(LinkAttribute.LinkType, "", LinkAttributes::getLinkType);
        compare(LinkAttribute.LinkId, "", LinkAttributes::getLinkId);
        compare(LinkAttribute.SwitchingCapability, "", LinkAttributes::getSwitchingCapability);
        compare(LinkAttribute.Srlg, "", LinkAttributes::getSrlg);
        compare(LinkAttribute.MaxReservableBandwidth, "", LinkAttributes::getMaxReservableBandwidth);
        IntStream.range(0, PriorityBandwidthLists.COUNT).forEach(priority -> {
            final var where = "priority " + priority + ": ";
            compare(LinkAttribute.Unreserved, where, link -> PriorityBandwidthLists.unreserved(link, priority));
            compare(LinkAttribute.MaxLsp, where, link -> PriorityBandwidthLists.maxLsp(link, priority));
        });
        return found.asMap().entrySet().stream()
            .map(entry -> new DifferenceBuilder().setAttribute(entry.getKey())
                .setDetail(String.join("; ", entry.getValue())).build())
            .collect(BindingMap.toOrderedMap());
    }

    private void compare(final LinkAttribute attribute, final String where,
            final Function<LinkAttributes, @Nullable Object> value) {
        final var computedValue = value.apply(computed);
        final var reportedValue = value.apply(reported);
        if (computedValue != null && reportedValue != null && !same(computedValue, reportedValue)) {
            found.put(attribute, where + "computed " + LinkAttributeFormatter.text(computedValue) + ", reported "
                + LinkAttributeFormatter.text(reportedValue));
        }
    }

    private static boolean same(final Object computedValue, final Object reportedValue) {
        if (computedValue instanceof Uint64 first && reportedValue instanceof Uint64 second) {
            return Math.abs(first.doubleValue() - second.doubleValue()) <= TOLERANCE * first.doubleValue();
        }
        return computedValue.equals(reportedValue);
    }
}
