/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound;

import com.google.common.collect.ImmutableSetMultimap;
import com.google.common.collect.Iterables;
import io.mplste.mib.dialect.ted.TedMibReader;
import io.mplste.mib.schema.MibNotification;
import io.mplste.mib.schema.MibSchema;
import io.mplste.mib.schema.MibTable;
import io.mplste.spi.StateKind;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Which MIB modules describe each kind of state. */
public final class StateTables {
    private static final ImmutableSetMultimap<StateKind, String> MODULES =
        ImmutableSetMultimap.<StateKind, String>builder()
            .putAll(StateKind.LINKS, "IF-MIB", "IEEE8023-LAG-MIB", "LINK-BUNDLING-MIB", "TE-LINK-STD-MIB")
            .putAll(StateKind.TUNNELS, "TE-MIB", "MPLS-TE-STD-MIB", "MPLS-TE-MIB", "MPLS-TE-DRAFT04-MIB", "MPLS-MIB",
                "TIMETRA-MPLS-MIB")
            .putAll(StateKind.LSPS, "MPLS-LSR-STD-MIB")
            .putAll(StateKind.PSEUDOWIRES, "PW-DRAFT04-MIB", "PW-MPLS-DRAFT04-MIB", "PW-STD-MIB", "PW-MPLS-STD-MIB",
                "CISCO-IETF-PW-MIB", "CISCO-IETF-PW-MPLS-MIB", "JUNIPER-VPN-MIB", "TIMETRA-SDP-MIB")
            .putAll(StateKind.TED, TedMibReader.MODULES)
            .build();

    private StateTables() {
    }

    /** What a notification can make out of date. */
    public static Set<StateKind> outdatedBy(final MibNotification notification) {
        final var kind = Iterables.getFirst(MODULES.inverse().get(notification.module()), StateKind.EVERYTHING);
        // Few routers serve TED-MIB, so a link's own trap is all that tells of a change in the TED
        return kind == StateKind.LINKS ? EnumSet.of(kind, StateKind.TED) : EnumSet.of(kind);
    }

    /** The tables of one kind of state; none for the kinds that span several. */
    public static List<MibTable> of(final StateKind kind, final MibSchema schema) {
        return MODULES.get(kind).stream().flatMap(name -> schema.module(name).tables().stream()).toList();
    }
}
