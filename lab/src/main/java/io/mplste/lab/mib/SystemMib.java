/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.mib;

import java.util.List;
import java.util.Map;
import org.snmp4j.smi.OID;

/** The system group of SNMPv2-MIB. */
final class SystemMib extends SimulatedMib {
    // Under the enterprise number that RFC 5612 sets aside for documentation
    private static final String OBJECT_ID = "1.3.6.1.4.1.32473.1";
    private static final int LAYERS_2_TO_4_AND_7 = 78;

    SystemMib(final AgentMibs mibs) {
        super(mibs);
    }

    @Override
    List<String> writable() {
        return List.of("sysContact", "sysName", "sysLocation");
    }

    @Override
    void install() {
        Map.of("sysDescr", "mplste lab router", "sysContact", "", "sysName", router.name(), "sysLocation", "lab")
            .forEach((name, text) -> config.add(row(name, 0).put(name, text)));
        config.add(row("sysObjectID", 0).put("sysObjectID", new OID(OBJECT_ID)));
        scalar("sysUpTime", router::upTime);
        scalar("sysServices", () -> LAYERS_2_TO_4_AND_7);
    }
}
