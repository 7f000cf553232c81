/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab;

import static java.util.Objects.requireNonNull;

import io.mplste.lab.smi.AgentSchema;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import org.snmp4j.CommandResponderEvent;
import org.snmp4j.CommunityTarget;
import org.snmp4j.PDU;
import org.snmp4j.Snmp;
import org.snmp4j.mp.SnmpConstants;
import org.snmp4j.smi.Null;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.UdpAddress;
import org.snmp4j.smi.VariableBinding;
import org.snmp4j.transport.DefaultUdpTransportMapping;

/** An SNMP manager for the tests: snmp4j's own client, over UDP. */
final class SnmpTestManager implements AutoCloseable {
    private final Snmp snmp = new Snmp(new DefaultUdpTransportMapping(new UdpAddress("127.0.0.1/0")));
    private final BlockingQueue<PDU> traps = new LinkedBlockingQueue<>();

    SnmpTestManager() throws IOException {
        snmp.addCommandResponder(this::onTrap);
        snmp.listen();
    }

    private void onTrap(final CommandResponderEvent<?> event) {
        traps.add(event.getPDU());
    }

    int port() {
        return ((UdpAddress) snmp.getMessageDispatcher().getTransportMappings().iterator().next().getListenAddress())
            .getPort();
    }

    List<String> trapTypes() {
        return traps.stream().map(trap -> trap.get(1).getVariable().toString()).toList();
    }

    static AgentSchema schemaOf(final LabRouter router) {
        return new AgentSchema(router.spec().mibs().modules(), router.spec().mibs().roots());
    }

    PDU send(final LabRouter router, final String community, final PDU request) throws IOException {
        final var target = new CommunityTarget<>(new UdpAddress(router.host() + "/" + router.port()),
            new OctetString(community));
        target.setVersion(SnmpConstants.version2c);
        target.setTimeout(30_000);
        return requireNonNull(snmp.send(request, target).getResponse(), "no reply");
    }

    PDU read(final LabRouter router, final int type, final int repetitions, final String... oids) throws IOException {
        final var request = new PDU(type, Stream.of(oids).map(oid -> new VariableBinding(new OID(oid))).toList());
        if (type == PDU.GETBULK) {
            request.setMaxRepetitions(repetitions);
        }
        return send(router, "public", request);
    }

    /** Everything that a router serves, in the order of a walk. */
    List<VariableBinding> walk(final LabRouter router) throws IOException {
        final var found = new ArrayList<VariableBinding>();
        while (true) {
            final var from = found.isEmpty() ? "1.3" : found.get(found.size() - 1).getOid().toDottedString();
            for (var binding : read(router, PDU.GETBULK, 200, from).getVariableBindings()) {
                if (binding.getVariable().equals(Null.endOfMibView)) {
                    return found;
                }
                found.add(binding);
            }
        }
    }

    PDU set(final LabRouter router, final String... assignments) throws IOException {
        return send(router, "private", new PDU(PDU.SET, Stream.of(assignments).map(schemaOf(router)::parse).toList()));
    }

    @Override
    public void close() throws IOException {
        snmp.close();
    }
}
