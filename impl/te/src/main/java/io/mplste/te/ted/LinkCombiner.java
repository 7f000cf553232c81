/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.ted;

import com.google.common.collect.Sets;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.LinkBuilder;

/** Joins two descriptions of one link. */
public final class LinkCombiner {
    private LinkCombiner() {
    }

    /** Gives a link the attributes that only another description of it has, and the SRLGs of both. */
    public static LinkBuilder combine(final LinkBuilder link, final LinkBuilder other) {
        fill(link, other, LinkBuilder::getLocalAddress, LinkBuilder::setLocalAddress);
        fill(link, other, LinkBuilder::getRemoteAddress, LinkBuilder::setRemoteAddress);
        fill(link, other, LinkBuilder::getIgpMetric, LinkBuilder::setIgpMetric);
        fill(link, other, LinkBuilder::getTeMetric, LinkBuilder::setTeMetric);
        fill(link, other, LinkBuilder::getMaxBandwidth, LinkBuilder::setMaxBandwidth);
        fill(link, other, LinkBuilder::getMaxReservableBandwidth, LinkBuilder::setMaxReservableBandwidth);
        fill(link, other, LinkBuilder::getAdminGroups, LinkBuilder::setAdminGroups);
        fill(link, other, LinkBuilder::getExtendedAdminGroup, LinkBuilder::setExtendedAdminGroup);
        fill(link, other, LinkBuilder::getProtection, LinkBuilder::setProtection);
        fill(link, other, LinkBuilder::getDescriptor, LinkBuilder::setDescriptor);
        fill(link, other, LinkBuilder::getBandwidth, LinkBuilder::setBandwidth);
        fill(link, other, LinkBuilder::getBandwidthConstraintsModel, LinkBuilder::setBandwidthConstraintsModel);
        fill(link, other, LinkBuilder::getBandwidthConstraint, LinkBuilder::setBandwidthConstraint);
        fill(link, other, LinkBuilder::getDelay, LinkBuilder::setDelay);
        fill(link, other, LinkBuilder::getMinDelay, LinkBuilder::setMinDelay);
        fill(link, other, LinkBuilder::getMaxDelay, LinkBuilder::setMaxDelay);
        fill(link, other, LinkBuilder::getDelayVariation, LinkBuilder::setDelayVariation);
        fill(link, other, LinkBuilder::getLoss, LinkBuilder::setLoss);
        fill(link, other, LinkBuilder::getRemoteAs, LinkBuilder::setRemoteAs);
        final var srlgs = other.getSrlg();
        return srlgs == null ? link
            : link.setSrlg(Sets.union(Objects.requireNonNullElse(link.getSrlg(), Set.of()), srlgs).immutableCopy());
    }

    private static <T> void fill(final LinkBuilder link, final LinkBuilder other,
            final Function<LinkBuilder, @Nullable T> getter, final BiConsumer<LinkBuilder, @Nullable T> setter) {
        final var own = getter.apply(link);
        if (own == null || own instanceof Map<?, ?> list && list.isEmpty()) {
            setter.accept(link, getter.apply(other));
        }
    }
}
