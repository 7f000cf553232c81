/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.lsa;

import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The attributes of a TE link, with their sub-TLV types in OSPF and in IS-IS. Most values are encoded alike. */
public enum LinkSubTlv {
    // RFC 3630 and RFC 5305
    LOCAL_ADDRESS(3, 6),
    REMOTE_ADDRESS(4, 8),
    TE_METRIC(5, -1),
    SHORT_TE_METRIC(-1, 18),
    MAX_BANDWIDTH(6, 9),
    MAX_RESERVABLE_BANDWIDTH(7, 10),
    UNRESERVED_BANDWIDTH(8, 11),
    ADMIN_GROUPS(9, 3),
    // RFC 4203 and RFC 5307
    IDENTIFIERS(11, 4),
    PROTECTION(14, 20),
    DESCRIPTOR(15, 21),
    SRLGS(16, -1),
    // RFC 4124
    BANDWIDTH_CONSTRAINTS(17, 22),
    // RFC 6119
    LOCAL_IPV6_ADDRESS(-1, 12),
    REMOTE_IPV6_ADDRESS(-1, 13),
    // RFC 5392 and RFC 5316
    REMOTE_AS(21, 24),
    REMOTE_ASBR(22, 25),
    REMOTE_IPV6_ASBR(24, 26),
    // RFC 7308
    EXTENDED_ADMIN_GROUPS(26, 14),
    // RFC 7471 and RFC 8570
    DELAY(27, 33),
    MIN_MAX_DELAY(28, 34),
    DELAY_VARIATION(29, 35),
    LOSS(30, 36),
    UNKNOWN(-1, -1);

    private static final Map<Integer, LinkSubTlv> BY_OSPF_TYPE = index(each -> each.ospfType);
    private static final Map<Integer, LinkSubTlv> BY_ISIS_TYPE = index(each -> each.isisType);

    private final int ospfType;
    private final int isisType;

    /** A type of -1 means that the protocol has no such sub-TLV. */
    LinkSubTlv(final int ospfType, final int isisType) {
        this.ospfType = ospfType;
        this.isisType = isisType;
    }

    static LinkSubTlv ofOspf(final int type) {
        return BY_OSPF_TYPE.getOrDefault(type, UNKNOWN);
    }

    public static LinkSubTlv ofIsis(final int type) {
        return BY_ISIS_TYPE.getOrDefault(type, UNKNOWN);
    }

    private static Map<Integer, LinkSubTlv> index(final Function<LinkSubTlv, Integer> type) {
        return Stream.of(values()).filter(each -> type.apply(each) >= 0)
            .collect(Collectors.toUnmodifiableMap(type, each -> each));
    }
}
