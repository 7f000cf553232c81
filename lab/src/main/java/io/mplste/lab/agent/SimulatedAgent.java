/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.agent;

import io.mplste.lab.mib.AgentMibs;
import io.mplste.lab.smi.SmiSyntax;
import io.mplste.lab.topology.AgentSpec;
import io.mplste.lab.topology.Ip;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.snmp4j.CommandResponderEvent;
import org.snmp4j.CommunityTarget;
import org.snmp4j.MessageDispatcher;
import org.snmp4j.MessageDispatcherImpl;
import org.snmp4j.MessageException;
import org.snmp4j.PDU;
import org.snmp4j.ScopedPDU;
import org.snmp4j.Target;
import org.snmp4j.TransportStateReference;
import org.snmp4j.UserTarget;
import org.snmp4j.mp.MPv2c;
import org.snmp4j.mp.SnmpConstants;
import org.snmp4j.security.SecurityLevel;
import org.snmp4j.security.SecurityModel;
import org.snmp4j.smi.Address;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.UdpAddress;
import org.snmp4j.smi.VariableBinding;

/** One router's SNMP agent: whom it answers, and where its notifications go. */
public final class SimulatedAgent {
    static final int MAX_DATAGRAM = 65_507;

    private static final System.Logger LOG = System.getLogger(SimulatedAgent.class.getName());

    private final AgentMibs mibs;
    private final AgentSpec spec;
    private final AgentRequestProcessor processor;
    private final AgentTransportMapping port;
    private final AgentUsmEngine engine;
    private final AgentSetHandler sets;

    private MessageDispatcher dispatcher = new MessageDispatcherImpl();
    private Optional<UdpAddress> trapDestination = Optional.empty();
    private long requests;

    private SimulatedAgent(final AgentMibs mibs, final AgentRequestProcessor processor,
            final AgentTransportMapping port) {
        this.mibs = mibs;
        this.processor = processor;
        this.port = port;
        spec = mibs.router().spec().agent();
        engine = new AgentUsmEngine(mibs.router().spec(), mibs.faults());
        sets = new AgentSetHandler(mibs);
    }

    /** Opens an agent on a port, or on any free one for port 0. */
    public static SimulatedAgent open(final AgentMibs mibs, final AgentEventLoop eventLoop,
            final AgentRequestProcessor processor, final int port) throws IOException {
        final var channel = eventLoop.open(
            new InetSocketAddress(mibs.router().spec().agent().host().toInetAddress(), port));
        final var agent = new SimulatedAgent(mibs, processor,
            new AgentTransportMapping(eventLoop, mibs.faults(), channel));
        agent.startEngine();
        mibs.onNotification(agent::sendTrap);
        eventLoop.serve(channel, agent);
        return agent;
    }

    public int port() {
        return port.getListenAddress().getPort();
    }

    public AgentSetHandler sets() {
        return sets;
    }

    public long requests() {
        return requests;
    }

    /** The most replies that the delay fault has held back at one time. */
    public int mostInFlight() {
        return port.maxDelayed();
    }

    public String engineId() {
        return HexFormat.of().formatHex(engine.id());
    }

    public void sendTrapsTo(final int trapPort) {
        trapDestination = Optional.of(new UdpAddress(
            spec.host().isV4() ? Ip.v4(0x7F00_0001L).toInetAddress() : spec.host().toInetAddress(), trapPort));
    }

    public void reboot() {
        engine.reboot();
        startEngine();
        mibs.reboot();
    }

    /** Restarts the SNMP engine, with its current engine ID and boot count. */
    public void startEngine() {
        dispatcher = new MessageDispatcherImpl();
        dispatcher.addMessageProcessingModel(new MPv2c());
        if (!spec.users().isEmpty()) {
            dispatcher.addMessageProcessingModel(engine.start());
        }
        dispatcher.addCommandResponder(this::answer);
    }

    void receive(final InetSocketAddress sender, final ByteBuffer datagram) {
        requests++;
        if (!mibs.faults().losesDatagram() && !mibs.faults().policesRequest()) {
            final var address = new UdpAddress(sender.getAddress(), sender.getPort());
            dispatcher.processMessage(port, address, datagram, new TransportStateReference(port, address, null,
                SecurityLevel.undefined, SecurityLevel.undefined, false, null));
        }
    }

    private <A extends Address> void answer(final CommandResponderEvent<A> event) {
        final var name = new String(event.getSecurityName(), StandardCharsets.UTF_8);
        if (event.getSecurityModel() == SecurityModel.SECURITY_MODEL_USM) {
            processor.process(new AgentRequest(mibs, sets, event, spec.users().stream()
                .anyMatch(user -> user.name().equals(name) && AgentUsmEngine.level(user) == event.getSecurityLevel())
                    ? AgentRequest.Access.WRITE : AgentRequest.Access.NONE));
        } else if (name.equals(spec.community())) {
            processor.process(new AgentRequest(mibs, sets, event, AgentRequest.Access.WRITE));
        } else if (name.equals(spec.readCommunity())) {
            processor.process(new AgentRequest(mibs, sets, event, AgentRequest.Access.READ));
        }
    }

    private void sendTrap(final OID type, final List<VariableBinding> bindings) {
        if (trapDestination.isEmpty()) {
            return;
        }
        final var address = trapDestination.orElseThrow();
        final var user = spec.trapUser();
        final Target<UdpAddress> target;
        final PDU trap;
        if (user.isPresent()) {
            target = new UserTarget<>(address, new OctetString(user.orElseThrow().name()), engine.id(),
                AgentUsmEngine.level(user.orElseThrow()));
            final var scoped = new ScopedPDU();
            scoped.setContextEngineID(new OctetString(engine.id()));
            trap = scoped;
        } else {
            target = new CommunityTarget<>(address, new OctetString(spec.community()));
            target.setVersion(SnmpConstants.version2c);
            trap = new PDU();
        }
        trap.setType(PDU.TRAP);
        trap.add(new VariableBinding(SnmpConstants.sysUpTime, SmiSyntax.TICKS.of(mibs.router().upTime())));
        trap.add(new VariableBinding(SnmpConstants.snmpTrapOID, type));
        trap.addAll(bindings);
        try {
            dispatcher.sendPdu(port, target, trap, false);
        } catch (MessageException e) {
            LOG.log(System.Logger.Level.WARNING, "Cannot send a trap", e);
        }
    }
}
