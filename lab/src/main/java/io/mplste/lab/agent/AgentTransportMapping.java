/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.agent;

import io.mplste.lab.fault.ActiveFaults;
import io.mplste.lab.fault.FaultKind;
import io.mplste.lab.topology.Ip;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.nio.channels.UnsupportedAddressTypeException;
import org.snmp4j.TransportStateReference;
import org.snmp4j.smi.UdpAddress;
import org.snmp4j.transport.AbstractTransportMapping;

/** A router's UDP port, as snmp4j sees it. The faults that lose, delay and misdirect datagrams act here. */
final class AgentTransportMapping extends AbstractTransportMapping<UdpAddress> {
    private static final System.Logger LOG = System.getLogger(AgentTransportMapping.class.getName());
    private static final long OTHER_LOOPBACK = 0x7F00_0002L;

    private final AgentEventLoop eventLoop;
    private final ActiveFaults faults;
    private final DatagramChannel channel;
    private final InetSocketAddress address;

    private int delayed;
    private int maxDelayed;

    AgentTransportMapping(final AgentEventLoop eventLoop, final ActiveFaults faults, final DatagramChannel channel)
            throws IOException {
        this.eventLoop = eventLoop;
        this.faults = faults;
        this.channel = channel;
        address = (InetSocketAddress) channel.getLocalAddress();
    }

    int maxDelayed() {
        return maxDelayed;
    }

    @Override
    public void sendMessage(final UdpAddress target, final byte[] message, final TransportStateReference state,
            final long timeout, final int retries) throws IOException {
        if (faults.losesDatagram() || faults.isOversize(FaultKind.DROP_LARGE, message.length)) {
            return;
        }
        final var source = source();
        final var destination = new InetSocketAddress(target.getInetAddress(), target.getPort());
        if (!faults.has(FaultKind.DELAY)) {
            send(source, message, destination);
        } else if (eventLoop.schedule(faults.amount(FaultKind.DELAY, 0), () -> {
            delayed--;
            send(source, message, destination);
        })) {
            delayed++;
            maxDelayed = Math.max(maxDelayed, delayed);
        }
    }

    private DatagramChannel source() throws IOException {
        return !faults.has(FaultKind.OTHER_ADDRESS) ? channel
            : eventLoop.sender(new InetSocketAddress(Ip.v4(OTHER_LOOPBACK).toInetAddress(), address.getPort()));
    }

    private static void send(final DatagramChannel source, final byte[] message, final InetSocketAddress destination) {
        try {
            source.send(ByteBuffer.wrap(message), destination);
        } catch (IOException | UnsupportedAddressTypeException e) {
            LOG.log(System.Logger.Level.DEBUG, "Cannot send to " + destination, e);
        }
    }

    @Override
    public Class<UdpAddress> getSupportedAddressClass() {
        return UdpAddress.class;
    }

    @Override
    public UdpAddress getListenAddress() {
        return new UdpAddress(address.getAddress(), address.getPort());
    }

    @Override
    public int getMaxInboundMessageSize() {
        return SimulatedAgent.MAX_DATAGRAM;
    }

    @Override
    public void listen() {
        // The event loop does the listening
    }

    @Override
    public void close() {
        // The event loop owns the sockets
    }
}
