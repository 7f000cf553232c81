/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.ted;

import io.mplste.spi.DeviceTed;
import io.mplste.spi.LsaVersion;
import io.mplste.spi.TeAdvertisement;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.Ted;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Link;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.LinkBuilder;
import org.opendaylight.yangtools.yang.common.Uint32;

/** Advertisements and device TEDs for tests. */
final class TestDeviceTeds {
    private TestDeviceTeds() {
    }

    /** A link as a TED MIB gives it, without a version. */
    static TeAdvertisement link(final String area, final String from, final String to, final int metric) {
        return of(new TeAdvertisement.Id(area, from, to), null, builder(to, metric));
    }

    /** A link of the backbone, as an LSA gives it. */
    static TeAdvertisement lsa(final String from, final String to, final int metric, final LsaVersion version) {
        return of(new TeAdvertisement.Id(TedLinkNormalizer.BACKBONE, from, to), version, builder(to, metric));
    }

    static TeAdvertisement of(final TeAdvertisement.Id id, final @Nullable LsaVersion version, final LinkBuilder link) {
        return new TeAdvertisement(id, version, null, TedLinkNormalizer.complete(id, List.of(link)), false);
    }

    static LinkBuilder builder(final String to, final int metric) {
        return new LinkBuilder().setDestination(to).setTeMetric(Uint32.valueOf(metric));
    }

    static DeviceTed ted(final TeAdvertisement... advertisements) {
        final var deviceTed = new DeviceTed.Builder();
        Stream.of(advertisements).forEach(deviceTed::add);
        return deviceTed.build();
    }

    /** Each link as in {@code a>b 10}. */
    static Set<String> describe(final Stream<Link> links) {
        return links.map(link -> link.getSource() + '>' + link.getDestination() + ' ' + link.getTeMetric())
            .collect(Collectors.toSet());
    }

    static Set<String> describe(final Ted ted) {
        return describe(ted.nonnullLink().values().stream());
    }
}
