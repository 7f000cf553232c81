/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp;

import com.google.common.collect.Iterators;
import com.google.common.collect.Lists;
import io.mplste.snmp.message.BerCodec;
import io.mplste.snmp.message.CommunityMessage;
import io.mplste.snmp.message.ScopedPdu;
import io.mplste.snmp.message.SnmpPdu;
import io.mplste.snmp.usm.UsmEngineState;
import io.mplste.snmp.usm.UsmKeys;
import io.mplste.snmp.usm.UsmMessageEncoder;
import io.mplste.snmp.usm.UsmSecurityLevel;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.snmp4j.PDU;
import org.snmp4j.mp.SnmpConstants;
import org.snmp4j.smi.Counter32;
import org.snmp4j.smi.Counter64;
import org.snmp4j.smi.Gauge32;
import org.snmp4j.smi.Integer32;
import org.snmp4j.smi.IpAddress;
import org.snmp4j.smi.Null;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.Opaque;
import org.snmp4j.smi.TimeTicks;
import org.snmp4j.smi.VariableBinding;

/** The values, users and messages from which the SNMP targets make their seeds. */
final class SnmpSamples {
    static final String COMMUNITY = "public";
    static final OctetString ENGINE_ID = OctetString.fromHexStringPairs("8000000001c0000201");
    static final Credentials.User PLAIN_USER = new Credentials.User("ops", null, null, "");

    private SnmpSamples() {
    }

    /** A binding of every type, in the order of a trap. */
    static List<VariableBinding> bindings() {
        final var bindings = Lists.newArrayList(new VariableBinding(SnmpConstants.sysUpTime, new TimeTicks(4711)),
            new VariableBinding(SnmpConstants.snmpTrapOID, SnmpConstants.linkDown),
            new VariableBinding(SnmpConstants.snmpTrapAddress, new IpAddress(new byte[] {(byte) 192, 0, 2, 1})));
        Stream.of(new Integer32(-129), new OctetString("pe1"), new Counter32(0xFFFF_FFFFL), new Gauge32(128),
                new Counter64(-1), new Opaque(new byte[] {1, 2}), Null.instance, Null.noSuchObject,
                Null.noSuchInstance, Null.endOfMibView)
            .forEach(value -> bindings.add(new VariableBinding(new OID(new int[] {1, 3, -1, bindings.size()}), value)));
        return bindings;
    }

    static List<SnmpPdu> pdus() {
        return IntStream.of(PDU.RESPONSE, PDU.TRAP, PDU.INFORM, PDU.REPORT)
            .mapToObj(type -> SnmpPdu.request(type, bindings())).toList();
    }

    static byte[] scoped(final SnmpPdu pdu) {
        return new ScopedPdu(ENGINE_ID, new OctetString("vrf"), pdu).encode(7);
    }

    static byte[] version2(final SnmpPdu pdu) {
        return CommunityMessage.encode(COMMUNITY.getBytes(StandardCharsets.US_ASCII), pdu, 7);
    }

    /** Laid out as in RFC 1157 section 4.1.6. */
    static byte[] version1Trap(final int generic) {
        return BerCodec.sequence(BerCodec.integer(SnmpConstants.version1), BerCodec.encode(new OctetString(COMMUNITY)),
            BerCodec.wrap(PDU.V1TRAP, BerCodec.encode(new OID("1.3.6.1.4.1.32473")),
                HexFormat.of().parseHex("4004c0000201"),
                BerCodec.integer(generic), BerCodec.integer(1), BerCodec.encode(new TimeTicks(4711)),
                BerCodec.sequence(BerCodec.encode(new VariableBinding(SnmpConstants.sysName,
                    new OctetString("pe1"))))));
    }

    /** A user at each security level, and one for each hash and cipher. */
    static List<Credentials.User> users() {
        final var password = Secret.of("fuzzing-password");
        final var users = Lists.newArrayList(PLAIN_USER,
            new Credentials.User("ops", new Credentials.Auth(AuthProtocol.SHA1, password), null, ""));
        final var hashes = Iterators.cycle(AuthProtocol.values());
        for (var cipher : PrivProtocol.values()) {
            users.add(new Credentials.User("ops", new Credentials.Auth(hashes.next(), password),
                new Credentials.Priv(cipher, password), ""));
        }
        return users;
    }

    /** The engine's clock has run out, and so stands still. */
    static UsmMessageEncoder encoder(final Credentials.User user) {
        return new UsmMessageEncoder(new UsmEngineState(ENGINE_ID, 1, Integer.MAX_VALUE), new OctetString(user.name()),
            UsmSecurityLevel.of(user), UsmKeys.localize(user, ENGINE_ID, Secret::reveal));
    }
}
