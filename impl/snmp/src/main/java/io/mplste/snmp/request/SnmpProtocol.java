/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp.request;

import io.mplste.snmp.message.SnmpPdu;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** One SNMP version's way of exchanging PDUs with one agent. Confined to the event loop. */
public interface SnmpProtocol {
    /** Why a request to an agent that is up may have gone unanswered. */
    enum TimeoutCause {
        /** The agent, or the network, dropped that request. */
        DROPPED,
        /** The session had a stale SNMPv3 engine ID or clock, which has now been corrected. */
        RESYNCHRONIZED
    }

    /** Sends a request, and returns the response, or empty after a timeout. */
    CompletableFuture<Optional<SnmpPdu>> send(PendingRequest request);

    /** Finds out why a request was not answered. Fails with the reason if the agent cannot be talked to at all. */
    CompletableFuture<TimeoutCause> diagnoseTimeout();
}
