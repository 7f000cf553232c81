/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.walk;

import java.io.IOException;
import java.net.InetAddress;
import java.net.SocketException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.snmp4j.CommandResponderEvent;
import org.snmp4j.MessageDispatcherImpl;
import org.snmp4j.MessageException;
import org.snmp4j.PDU;
import org.snmp4j.mp.MPv2c;
import org.snmp4j.mp.StatusInformation;
import org.snmp4j.smi.Address;
import org.snmp4j.smi.Null;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.UdpAddress;
import org.snmp4j.smi.Variable;
import org.snmp4j.smi.VariableBinding;
import org.snmp4j.transport.DefaultUdpTransportMapping;

/** Serves one walk over SNMPv2c on a loopback port, and refuses every SET. */
public final class WalkAgent implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger(WalkAgent.class.getName());
    /** Those of the simulated routers. */
    private static final Set<OctetString> COMMUNITIES = Set.of(new OctetString("public"), new OctetString("private"));
    /** The largest datagram, less its headers. */
    private static final int MAX_BINDINGS_OCTETS = 65_400;
    /** A GETBULK is filled up to a size that every system's loopback carries. */
    private static final int BULK_OCTETS = 8000;

    private final String name;
    private final RouterWalk walk;
    private final DefaultUdpTransportMapping transport;

    WalkAgent(final String name, final RouterWalk walk, final int port) throws IOException {
        this.name = name;
        this.walk = walk;
        try {
            transport = new DefaultUdpTransportMapping(
                new UdpAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), false);
        } catch (SocketException e) {
            throw new IOException("cannot listen on UDP port " + port + " of 127.0.0.1: " + e.getMessage(), e);
        }
        final var dispatcher = new MessageDispatcherImpl();
        dispatcher.addMessageProcessingModel(new MPv2c());
        dispatcher.addTransportMapping(transport);
        dispatcher.addCommandResponder(this::answer);
        transport.addTransportListener(dispatcher);
        transport.listen();
    }

    public String name() {
        return name;
    }

    public RouterWalk walk() {
        return walk;
    }

    public int port() {
        return transport.getListenAddress().getPort();
    }

    @Override
    public void close() throws IOException {
        transport.close();
    }

    private <A extends Address> void answer(final CommandResponderEvent<A> event) {
        final var request = event.getPDU();
        if (!COMMUNITIES.contains(new OctetString(event.getSecurityName())) || !request.isConfirmedPdu()) {
            return;
        }
        final var reply = reply(request);
        reply.setRequestID(request.getRequestID());
        try {
            event.getMessageDispatcher().returnResponsePdu(event.getMessageProcessingModel(), event.getSecurityModel(),
                event.getSecurityName(), event.getSecurityLevel(), reply, event.getMaxSizeResponsePDU(),
                event.getStateReference(), new StatusInformation());
        } catch (MessageException e) {
            LOG.log(System.Logger.Level.DEBUG, "Cannot answer", e);
        }
    }

    private PDU reply(final PDU request) {
        final var asked = request.getVariableBindings().stream().map(VariableBinding::getOid).toList();
        final List<? extends VariableBinding> bindings = switch (request.getType()) {
            case PDU.GET -> asked.stream().map(oid -> new VariableBinding(oid, get(oid))).toList();
            case PDU.GETNEXT -> asked.stream().map(this::next).toList();
            case PDU.GETBULK -> bulk(asked, request.getNonRepeaters(), request.getMaxRepetitions());
            default -> request.getVariableBindings();
        };
        final var reply = new PDU(PDU.RESPONSE, bindings);
        if (request.getType() == PDU.SET || request.getType() == PDU.INFORM) {
            reply.setErrorStatus(PDU.notWritable);
            reply.setErrorIndex(Math.min(1, asked.size()));
        } else if (PDU.getBERLength(reply.getVariableBindings()) > MAX_BINDINGS_OCTETS) {
            reply.setVariableBindings(List.of());
            reply.setErrorStatus(PDU.tooBig);
        }
        return reply;
    }

    /** A walk does not tell objects from instances, so an object is taken to exist where a sibling has a value. */
    private Variable get(final OID oid) {
        final var value = walk.values().get(oid);
        if (value != null) {
            return value;
        }
        final var parent = oid.trim();
        final var sibling = walk.values().higherKey(parent);
        return walk.missingInstances().contains(oid)
            || sibling != null && sibling.size() == oid.size() && sibling.startsWith(parent)
            ? Null.noSuchInstance : Null.noSuchObject;
    }

    private VariableBinding next(final OID oid) {
        final var next = walk.values().higherEntry(oid);
        return next == null ? new VariableBinding(oid, Null.endOfMibView)
            : new VariableBinding(next.getKey(), next.getValue());
    }

    private List<VariableBinding> bulk(final List<OID> asked, final int nonRepeaters, final int repetitions) {
        final int single = Math.max(0, Math.min(nonRepeaters, asked.size()));
        final int width = asked.size() - single;
        final long count = single + (long) width * Math.max(0, repetitions);
        final var found = new ArrayList<VariableBinding>();
        int octets = 0;
        int ended = 0;
        for (int at = 0; at < count && (ended < width || at < asked.size()); at++) {
            final var next = next(at < asked.size() ? asked.get(at) : found.get(at - width).getOid());
            octets += next.getBERLength();
            if (octets > (at < asked.size() ? MAX_BINDINGS_OCTETS : BULK_OCTETS)) {
                break;
            }
            ended = at >= single && next.isException() ? ended + 1 : 0;
            found.add(next);
        }
        return found;
    }
}
