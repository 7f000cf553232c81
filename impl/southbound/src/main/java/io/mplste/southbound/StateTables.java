/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound;

import com.google.common.collect.ImmutableSet;
import io.mplste.controller.device.DeviceView;
import io.mplste.controller.device.ManagedDevice;
import io.mplste.mib.schema.MibNotification;
import io.mplste.mib.schema.MibSchema;
import io.mplste.mib.schema.MibTable;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** What a notification or a SET can make out of date, as the modules that together describe it. */
public enum StateTables {
    EVERYTHING("SNMPv2-MIB"),
    LINKS("IF-MIB", "IEEE8023-LAG-MIB", "LINK-BUNDLING-MIB", "TE-LINK-STD-MIB"),
    TUNNELS("TE-MIB", "MPLS-TE-STD-MIB", "MPLS-TE-MIB", "MPLS-TE-DRAFT04-MIB", "MPLS-MIB", "TIMETRA-MPLS-MIB"),
    LSPS("MPLS-LSR-STD-MIB"),
    PSEUDOWIRES("PW-DRAFT04-MIB", "PW-MPLS-DRAFT04-MIB", "PW-STD-MIB", "PW-MPLS-STD-MIB", "CISCO-IETF-PW-MIB",
        "CISCO-IETF-PW-MPLS-MIB", "JUNIPER-VPN-MIB", "TIMETRA-SDP-MIB"),
    TED("TED-MIB");

    private final ImmutableSet<String> modules;

    StateTables(final String... modules) {
        this.modules = ImmutableSet.copyOf(modules);
    }

    public static Set<StateTables> of(final MibNotification notification) {
        // Few routers serve TED-MIB, so a link's own trap is all that tells of a change in the TED
        return Stream.of(values()).filter(concern -> concern.modules.contains(notification.module())).findFirst()
            .map(concern -> concern == LINKS ? EnumSet.of(LINKS, TED) : EnumSet.of(concern))
            .orElse(EnumSet.of(EVERYTHING));
    }

    public CompletableFuture<DeviceView> read(final ManagedDevice device) {
        return switch (this) {
            case EVERYTHING -> device.refreshAll();
            case TED -> device.refreshTed();
            default -> device.refresh(tables(device.schema()));
        };
    }

    public List<MibTable> tables(final MibSchema schema) {
        return modules.stream().flatMap(name -> schema.module(name).tables().stream()).toList();
    }
}
