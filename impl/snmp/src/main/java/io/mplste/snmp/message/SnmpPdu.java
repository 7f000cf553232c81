/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp.message;

import io.mplste.snmp.AgentErrorException;
import io.mplste.snmp.ErrorStatus;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.snmp4j.PDU;
import org.snmp4j.asn1.BER;
import org.snmp4j.asn1.BERInputStream;
import org.snmp4j.smi.Counter64;
import org.snmp4j.smi.Gauge32;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.Opaque;
import org.snmp4j.smi.Variable;
import org.snmp4j.smi.VariableBinding;

/**
 * A protocol data unit. It stands in for snmp4j's {@link PDU}, whose decoder rejects a whole reply over one malformed
 * value.
 *
 * @param type one of the constants of {@link PDU}
 * @param errorIndex in a GETBULK, max-repetitions
 */
public record SnmpPdu(int type, int id, int errorStatus, int errorIndex, List<VariableBinding> bindings) {
    public static SnmpPdu request(final int type, final List<VariableBinding> bindings) {
        return new SnmpPdu(type, 0, 0, 0, bindings);
    }

    public static SnmpPdu read(final int type, final List<OID> oids) {
        return request(type, oids.stream().map(VariableBinding::new).toList());
    }

    public static SnmpPdu bulk(final List<OID> oids, final int repetitions) {
        return new SnmpPdu(PDU.GETBULK, 0, 0, repetitions, oids.stream().map(VariableBinding::new).toList());
    }

    /** Whether this is a read that cannot be made any smaller. */
    public boolean isSmallestRead() {
        return bindings.size() == 1 && (type == PDU.GET || type == PDU.GETNEXT);
    }

    /** The error that this reply reports for the request. */
    public AgentErrorException errorFor(final SnmpPdu request) {
        final var asked = request.bindings;
        final var known = ErrorStatus.values();
        // A code that the protocol does not define counts as genErr
        final var status = errorStatus >= 0 && errorStatus < known.length ? known[errorStatus] : ErrorStatus.GEN_ERR;
        return new AgentErrorException(status,
            errorIndex >= 1 && errorIndex <= asked.size() ? asked.get(errorIndex - 1) : null);
    }

    /** The first value of this type that is bound to the OID. */
    public <T extends Variable> Optional<T> valueOf(final OID oid, final Class<T> syntax) {
        return bindings.stream().filter(binding -> oid.equals(binding.getOid())).map(VariableBinding::getVariable)
            .filter(syntax::isInstance).map(syntax::cast).findFirst();
    }

    byte[] encode(final int requestId) {
        return BerCodec.wrap(type, BerCodec.integer(requestId), BerCodec.integer(errorStatus),
            BerCodec.integer(errorIndex),
            BerCodec.sequence(bindings.stream().map(BerCodec::encode).toArray(byte[][]::new)));
    }

    public static SnmpPdu decode(final BERInputStream in) throws IOException {
        final int type = (byte) in.read();
        BerCodec.readEnd(in);
        final int id = BerCodec.readInteger(in);
        final int errorStatus = BerCodec.readInteger(in);
        final int errorIndex = BerCodec.readInteger(in);
        return new SnmpPdu(type, id, errorStatus, errorIndex, decodeBindings(in));
    }

    public static List<VariableBinding> decodeBindings(final BERInputStream in) throws IOException {
        final int end = BerCodec.enter(in, BER.SEQUENCE);
        final var bindings = new ArrayList<VariableBinding>();
        while (in.getPosition() < end) {
            bindings.add(decodeBinding(in));
        }
        return bindings;
    }

    private static VariableBinding decodeBinding(final BERInputStream in) throws IOException {
        final int start = in.getBuffer().position();
        try {
            final var binding = new VariableBinding();
            binding.decodeBER(in);
            return binding;
        } catch (IOException | IllegalArgumentException e) {
            in.getBuffer().position(start);
            return salvageBinding(in);
        }
    }

    private static VariableBinding salvageBinding(final BERInputStream in) throws IOException {
        final int end = BerCodec.enter(in, BER.SEQUENCE);
        final var oid = new OID();
        oid.decodeBER(in);
        if (in.getPosition() > end) {
            throw new IOException("An OID overruns its binding");
        }
        return new VariableBinding(oid, salvageValue(BerCodec.readUpTo(in, end)));
    }

    /** Keeps the meaning of a malformed value where it is beyond doubt, and its raw encoding otherwise. */
    private static Variable salvageValue(final byte[] encoding) throws IOException {
        final var in = BerCodec.reader(encoding);
        final byte tag = (byte) in.read();
        final var content = BerCodec.readUpTo(in, BerCodec.readEnd(in));
        return switch (tag) {
            case BER.IPADDRESS -> new OctetString(content);
            case BER.INTEGER, BER.COUNTER32, BER.GAUGE32, BER.TIMETICKS, BER.COUNTER64 ->
                content.length == 0 ? new Opaque(encoding) : salvageNumber(new BigInteger(content), encoding);
            default -> new Opaque(encoding);
        };
    }

    private static Variable salvageNumber(final BigInteger number, final byte[] encoding) {
        if (number.signum() < 0 || number.bitLength() > Long.SIZE) {
            return new Opaque(encoding);
        }
        return number.bitLength() > Integer.SIZE ? new Counter64(number.longValue()) : new Gauge32(number.longValue());
    }
}
