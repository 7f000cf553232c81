/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp.request;

import io.mplste.snmp.SnmpException;
import io.mplste.snmp.UnconfirmedSetException;
import io.mplste.snmp.message.SnmpPdu;
import io.mplste.snmp.transport.RetryPolicy;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.snmp4j.PDU;
import org.snmp4j.mp.SnmpConstants;

/** A PDU on its way through a session. Confined to the event loop. */
public final class PendingRequest {
    private final CompletableFuture<Optional<SnmpPdu>> result = new CompletableFuture<>();
    private final SnmpPdu pdu;
    private final RetryPolicy retryPolicy;
    private final Supplier<Optional<String>> abortReason;
    private boolean mayHaveArrived;
    private boolean repeated;
    private long firstGap;

    PendingRequest(final SnmpPdu pdu, final RetryPolicy retryPolicy, final Supplier<Optional<String>> abortReason) {
        this.abortReason = abortReason;
        this.pdu = pdu;
        this.retryPolicy = retryPolicy;
    }

    /** A GET of sysUpTime, the cheapest request that every agent answers. */
    public static PendingRequest probe(final RetryPolicy retryPolicy) {
        return new PendingRequest(SnmpPdu.read(PDU.GET, List.of(SnmpConstants.sysUpTime)), retryPolicy,
            Optional::empty);
    }

    public SnmpPdu pdu() {
        return pdu;
    }

    public RetryPolicy retryPolicy() {
        return retryPolicy;
    }

    CompletableFuture<Optional<SnmpPdu>> result() {
        return result;
    }

    void setFirstGap(final long gap) {
        firstGap = gap;
    }

    /** The gap between requests when this one was first sent. If it has widened since, its attempts came too fast. */
    long firstGap() {
        return firstGap;
    }

    /** The caller's reason, if it has one now, not to send the request. */
    public Optional<String> abortReason() {
        return abortReason.get();
    }

    /** From now on the agent may have acted on the request. */
    public void markSent() {
        mayHaveArrived = true;
    }

    /** The agent has reported that it did not look at the request. */
    public void markRejected() {
        mayHaveArrived = false;
    }

    /** Whether the request may have a second round of attempts: once only, and never if a SET could apply twice. */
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
        return mayHaveArrived && pdu.type() == PDU.SET;
    }
}
