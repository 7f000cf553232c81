/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.snmp4j.PDU;
import org.snmp4j.mp.SnmpConstants;

/** A PDU on its way through a session. Confined to the event loop. */
final class Request {
    private final CompletableFuture<Optional<Pdu>> result = new CompletableFuture<>();
    private final Pdu pdu;
    private final Patience patience;
    private final Supplier<Optional<String>> objection;
    private boolean inDoubt;
    private boolean repeated;
    private long firstGap;

    Request(final Pdu pdu, final Patience patience) {
        this(pdu, patience, Optional::empty);
    }

    Request(final Pdu pdu, final Patience patience, final Supplier<Optional<String>> objection) {
        this.objection = objection;
        this.pdu = pdu;
        this.patience = patience;
    }

    /** The cheapest question to which any agent has some answer. */
    static Request probe(final Patience patience) {
        return new Request(Pdu.read(PDU.GET, List.of(SnmpConstants.sysUpTime)), patience);
    }

    Pdu pdu() {
        return pdu;
    }

    Patience patience() {
        return patience;
    }

    CompletableFuture<Optional<Pdu>> result() {
        return result;
    }

    void startAt(final long gap) {
        firstGap = gap;
    }

    /** The gap between requests when its attempts began. If it has widened since, they came too fast. */
    long firstGap() {
        return firstGap;
    }

    /** Why it must not be sent at this instant. */
    Optional<String> objection() {
        return objection.get();
    }

    /** From now on the agent may have acted on the request. */
    void markSent() {
        inDoubt = true;
    }

    /** The agent has reported that it did not look at the request. */
    void markRejected() {
        inDoubt = false;
    }

    /** Takes the one second round of attempts that a request may have, if that cannot apply a SET twice. */
    boolean tryRepeat() {
        final boolean allowed = !repeated && !mayHaveWritten();
        repeated = true;
        return allowed;
    }

    void fail(final Throwable failure) {
        result.completeExceptionally(mayHaveWritten() && failure instanceof SnmpException cause
            ? new UnconfirmedSetException(cause) : failure);
    }

    private boolean mayHaveWritten() {
        return inDoubt && pdu.type() == PDU.SET;
    }
}
