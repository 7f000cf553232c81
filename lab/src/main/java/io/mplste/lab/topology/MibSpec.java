/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.topology;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Which MIB modules a router serves, and where.
 *
 * @param teMib whether tunnels are configured through RFC 3970 as well as RFC 3812
 * @param roots the OIDs of the modules that are not at their usual place
 * @param notifications the start-up value of the modules' notification switches
 * @param signalledInstances whether each LSP has a row of its own in mplsTunnelTable, at every router on its route
 * @param linger for how many seconds mplsTunnelTable still shows an LSP that was torn down
 */
public record MibSpec(Form form, boolean teMib, TedSource ted, Map<String, String> roots, boolean notifications,
        boolean signalledInstances, long linger, IsisForm isisMib) {
    private static final long MAX_LINGER = 86_400;

    /** Where a router shows OSPF's traffic-engineering database. */
    public enum TedSource { MIB, LSDB, BOTH, NONE }

    /** Where a router shows its IS-IS database. {@code ADJACENCIES} is ISIS-MIB without the LSP tables. */
    public enum IsisForm { STANDARD, CISCO, NOKIA, ADJACENCIES, NONE }

    public MibSpec(final Form form, final boolean teMib, final TedSource ted, final Map<String, String> roots,
            final boolean notifications) {
        this(form, teMib, ted, roots, notifications, true, 0);
    }

    public MibSpec(final Form form, final boolean teMib, final TedSource ted, final Map<String, String> roots,
            final boolean notifications, final boolean signalledInstances, final long linger) {
        this(form, teMib, ted, roots, notifications, signalledInstances, linger, IsisForm.NONE);
    }

    static MibSpec read(final YamlSection section, final NetworkSpec network) {
        final var ted = section.choice("ted", TedSource.BOTH);
        final var isisMib = section.choice("isis-mib", IsisForm.STANDARD);
        return new MibSpec(section.choice("form", Form.DRAFT), section.flag("te-mib", true),
            network.hasOspf() ? ted : TedSource.NONE, section.map("roots", YamlValue::oid),
            section.flag("notifications", false), section.flag("signalled-instances", true),
            section.number("linger", 0, MAX_LINGER, 0), network.hasIsis() ? isisMib : IsisForm.NONE);
    }

    /** The names of the modules that the router serves. */
    public List<String> modules() {
        final var modules = new ArrayList<>(List.of("SNMPv2-MIB", "IF-MIB", "MPLS-TE-STD-MIB", "MPLS-LSR-STD-MIB"));
        modules.addAll(form.pick(List.of("LINK-BUNDLING-MIB", "MPLS-FTN-MIB", "PW-DRAFT04-MIB", "PW-MPLS-DRAFT04-MIB"),
            List.of("TE-LINK-STD-MIB", "MPLS-FTN-STD-MIB", "PW-STD-MIB", "PW-MPLS-STD-MIB")));
        if (teMib) {
            modules.add("TE-MIB");
        }
        if (servesTedMib()) {
            modules.add(form.pick("TED-DRAFT01-MIB", "TED-MIB"));
        }
        if (servesOspfMib()) {
            modules.add("OSPF-MIB");
        }
        modules.addAll(switch (isisMib) {
            case STANDARD, ADJACENCIES -> List.of("ISIS-MIB");
            case CISCO -> List.of("CISCO-IETF-ISIS-MIB");
            case NOKIA -> List.of("TIMETRA-ISIS-NG-MIB");
            case NONE -> List.of();
        });
        return modules;
    }

    public boolean servesTedMib() {
        return ted == TedSource.MIB || ted == TedSource.BOTH;
    }

    public boolean servesOspfMib() {
        return ted != TedSource.NONE;
    }

    public boolean servesLsdb() {
        return ted == TedSource.LSDB || ted == TedSource.BOTH;
    }
}
