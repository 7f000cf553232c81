/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.lsa;

import io.mplste.spi.TeAdvertisement;
import java.util.Optional;
import java.util.stream.Stream;

/** The LSAs that the TED is made of. */
public enum OspfLsaKind {
    ROUTER("router LSA", 1, ""),
    NETWORK("network LSA", 2, ""),
    // The first octet of an opaque LSA's link state ID is its opaque type
    TE("TE LSA", 10, "1."),
    ROUTER_INFORMATION("router information LSA", 10, "4."),
    INTER_AS("inter-AS LSA", 10, "6.");

    private final String label;
    private final int type;
    private final String idPrefix;

    OspfLsaKind(final String label, final int type, final String idPrefix) {
        this.label = label;
        this.type = type;
        this.idPrefix = idPrefix;
    }

    public static Optional<OspfLsaKind> of(final int type, final String linkStateId) {
        return Stream.of(values()).filter(kind -> kind.type == type && linkStateId.startsWith(kind.idPrefix))
            .findFirst();
    }

    /** Its name in a warning. */
    public String label() {
        return label;
    }

    /** LSAs of different types may share a link state ID. Opaque ones keep theirs, under which TED MIBs show them. */
    public TeAdvertisement.Id id(final String area, final String router, final String linkStateId) {
        return new TeAdvertisement.Id(area, router, idPrefix.isEmpty() ? type + "/" + linkStateId : linkStateId);
    }
}
