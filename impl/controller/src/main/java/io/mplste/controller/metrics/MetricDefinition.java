/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.metrics;

import java.util.Locale;

/** The metrics. A name is the constant's in lower case, after {@code mplste_}; a counter's ends in {@code _total}. */
enum MetricDefinition {
    DEVICE_UP(false, "Whether the device answered its last read"),
    DEVICE_TED_SOURCE(false, "Whether the TED is read from the device"),
    MIB_FAILED(false, "Whether a table of a MIB module that the device serves could not be read"),
    POLL_DURATION_SECONDS(false, "How long the last answered poll took"),
    POLL_OVERDUE(false, "Whether a poll that was due a whole interval ago has not ended"),
    POLLS(true, "Polls"),
    POLL_FAILURES(true, "Reads that the device did not answer"),
    SNMP_REQUESTS(true, "SNMP requests sent, retries included"),
    SNMP_TIMEOUTS(true, "SNMP requests that were not answered in time"),
    TRAPS(true, "Traps and informs received, by what became of them"),
    INTENT_ITEMS(false, "Items of intent, by state"),

    TUNNEL_UP(false, "Whether the tunnel carries traffic"),
    TUNNEL_BITS_PER_SECOND(false, "Traffic into the tunnel between the last two readings"),
    TUNNEL_PACKETS_PER_SECOND(false, "Packets into the tunnel between the last two readings"),
    TUNNEL_AVAILABILITY_RATIO(false, "The share of the time between the last two readings for which the tunnel was up"),
    TUNNEL_ON_PRIMARY_RATIO(false, "The share of that time up which the tunnel spent on its primary path"),
    FTN_RULE_BITS_PER_SECOND(false, "Traffic that matched the rule on the interface"),
    FTN_RULE_PACKETS_PER_SECOND(false, "Packets that matched the rule on the interface"),
    PSEUDOWIRE_UP(false, "Whether the pseudowire carries traffic"),
    TE_LINK_UP(false, "Whether the TE link, bundle or LAG works"),
    TE_LINK_CAPACITY_BITS_PER_SECOND(false, "The summed speed of the components that count"),
    TE_LINK_UNRESERVED_BITS_PER_SECOND(false, "What may still be reserved at a priority"),
    TE_LINK_BITS_PER_SECOND(false, "Traffic sent on the link"),
    TE_LINK_PACKETS_PER_SECOND(false, "Packets sent on the link"),
    TE_LINK_MISMATCHES(false, "Attributes on which the members of the bundle disagree"),
    TED_NODES(false, "Nodes in the TED"),
    TED_LINKS(false, "Links in the TED, one per direction"),
    TED_STALE(false, "Whether some of the TED is known only from routers that no longer answer");

    private final boolean counter;
    private final String help;

    MetricDefinition(final boolean counter, final String help) {
        this.counter = counter;
        this.help = help;
    }

    boolean isCounter() {
        return counter;
    }

    String help() {
        return help;
    }

    String exposedName() {
        return "mplste_" + name().toLowerCase(Locale.ROOT);
    }
}
