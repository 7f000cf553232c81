/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.snmp4j.PDU;

/** SNMPv2c. */
final class CommunityProtocol implements Protocol {
    private final Wire wire;
    private final Secret community;
    private final Limits limits;

    CommunityProtocol(final Wire wire, final Secret community, final Limits limits) {
        this.wire = wire;
        this.community = community;
        this.limits = limits;
    }

    @Override
    public CompletableFuture<Optional<Pdu>> send(final Request request) {
        return wire.exchange(id -> {
            final var datagram = CommunityMessage.encode(community.reveal(), request.pdu(), id);
            request.markSent();
            return datagram;
        }, CommunityProtocol::response, request.patience(), request::objection);
    }

    @Override
    public CompletableFuture<Silence> explainSilence() {
        return send(Request.probe(Patience.forProbe(limits))).thenCompose(reply -> reply.isPresent()
            ? CompletableFuture.completedFuture(Silence.DROPPED) : CompletableFuture.failedFuture(wire.noAnswer()));
    }

    private static Optional<Pdu> response(final Message message) {
        return message instanceof CommunityMessage reply && reply.pdu().type() == PDU.RESPONSE
            ? Optional.of(reply.pdu()) : Optional.empty();
    }
}
