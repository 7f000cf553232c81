/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp.message;

import org.snmp4j.mp.SnmpConstants;
import org.snmp4j.smi.OctetString;

/** An SNMPv2c message, or an SNMPv1 trap in that form. */
public record CommunityMessage(OctetString community, SnmpPdu pdu) implements SnmpMessage {
    public static byte[] encode(final byte[] community, final SnmpPdu pdu, final int id) {
        return BerCodec.sequence(BerCodec.integer(SnmpConstants.version2c), BerCodec.octets(community), pdu.encode(id));
    }

    @Override
    public int id() {
        return pdu.id();
    }

    @Override
    public String toString() {
        return pdu.toString();
    }
}
