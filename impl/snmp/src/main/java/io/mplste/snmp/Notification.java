/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp;

import java.util.List;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.VariableBinding;

/**
 * A trap or inform that passed authentication. One that matches several targets is delivered once for each. An SNMPv1
 * trap is translated as in RFC 3584 section 3.1.
 *
 * @param sender the target of the session whose agent sent it
 * @param type the value of snmpTrapOID.0
 * @param bindings all its bindings, sysUpTime.0 and snmpTrapOID.0 included
 */
public record Notification(SnmpTarget sender, OID type, List<VariableBinding> bindings) {
    public Notification {
        bindings = List.copyOf(bindings);
    }
}
