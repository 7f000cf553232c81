/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp.request;

import io.mplste.snmp.Limits;
import io.mplste.snmp.message.CommunityMessage;
import io.mplste.snmp.message.SnmpMessage;
import io.mplste.snmp.message.SnmpPdu;
import io.mplste.snmp.transport.RetryPolicy;
import io.mplste.snmp.transport.UdpTransport;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.snmp4j.PDU;

/** SNMPv2c with one agent. */
public final class CommunityProtocol implements SnmpProtocol {
    private final UdpTransport transport;
    private final byte[] community;
    private final Limits limits;

    public CommunityProtocol(final UdpTransport transport, final byte[] community, final Limits limits) {
        this.transport = transport;
        this.community = community.clone();
        this.limits = limits;
    }

    @Override
    public CompletableFuture<Optional<SnmpPdu>> send(final PendingRequest request) {
        return transport.exchange(id -> {
            final var datagram = CommunityMessage.encode(community, request.pdu(), id);
            request.markSent();
            return datagram;
        }, CommunityProtocol::response, request.retryPolicy(), request::abortReason);
    }

    @Override
    public CompletableFuture<TimeoutCause> diagnoseTimeout() {
        return send(PendingRequest.probe(RetryPolicy.forProbe(limits))).thenCompose(reply -> reply.isPresent()
            ? CompletableFuture.completedFuture(TimeoutCause.DROPPED)
            : CompletableFuture.failedFuture(transport.noAnswer()));
    }

    private static Optional<SnmpPdu> response(final SnmpMessage message) {
        return message instanceof CommunityMessage reply && reply.pdu().type() == PDU.RESPONSE
            ? Optional.of(reply.pdu()) : Optional.empty();
    }
}
