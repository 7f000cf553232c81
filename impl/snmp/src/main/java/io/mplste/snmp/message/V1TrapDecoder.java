/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp.message;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.snmp4j.PDU;
import org.snmp4j.asn1.BER;
import org.snmp4j.asn1.BERInputStream;
import org.snmp4j.mp.SnmpConstants;
import org.snmp4j.smi.IpAddress;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.TimeTicks;
import org.snmp4j.smi.Variable;
import org.snmp4j.smi.VariableBinding;

/** Reads an SNMPv1 Trap-PDU as the SNMPv2 trap that RFC 3584 section 3.1 makes of it. */
public final class V1TrapDecoder {
    private static final int ENTERPRISE_SPECIFIC = 6;

    private V1TrapDecoder() {
    }

    public static SnmpPdu decode(final BERInputStream in) throws IOException {
        BerCodec.enter(in, PDU.V1TRAP);
        final var enterprise = new OID();
        enterprise.decodeBER(in);
        final var agent = BerCodec.readUpTo(in, BerCodec.enter(in, BER.IPADDRESS));
        final int generic = BerCodec.readInteger(in);
        final int specific = readUnsigned(in, BER.INTEGER);
        final int upTime = readUnsigned(in, BER.TIMETICKS);
        if (generic < 0 || generic > ENTERPRISE_SPECIFIC) {
            throw new IOException("No generic trap has the number " + generic);
        }
        final var type = generic == ENTERPRISE_SPECIFIC ? new OID(enterprise).append(0).append(specific)
            : new OID(SnmpConstants.snmpTraps).append(generic + 1);

        final var bindings = new ArrayList<VariableBinding>();
        bindings.add(new VariableBinding(SnmpConstants.sysUpTime, new TimeTicks(Integer.toUnsignedLong(upTime))));
        bindings.add(new VariableBinding(SnmpConstants.snmpTrapOID, type));
        bindings.addAll(SnmpPdu.decodeBindings(in));
        // A proxy would append the community too, but that is a secret
        if (agent.length == Integer.BYTES) {
            appendIfAbsent(bindings, SnmpConstants.snmpTrapAddress, new IpAddress(agent));
        }
        appendIfAbsent(bindings, SnmpConstants.snmpTrapEnterprise, enterprise);
        return SnmpPdu.request(PDU.TRAP, bindings);
    }

    /** Takes 32 bits with or without the leading zero, which old agents leave out. */
    private static int readUnsigned(final BERInputStream in, final int tag) throws IOException {
        final var content = BerCodec.readUpTo(in, BerCodec.enter(in, tag));
        final var number = new BigInteger(1, content);
        if (content.length == 0 || number.bitLength() > Integer.SIZE) {
            throw new IOException("Not a number of 32 bits");
        }
        return number.intValue();
    }

    private static void appendIfAbsent(final List<VariableBinding> bindings, final OID oid, final Variable value) {
        if (bindings.stream().noneMatch(binding -> oid.equals(binding.getOid()))) {
            bindings.add(new VariableBinding(oid, value));
        }
    }
}
