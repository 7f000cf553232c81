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
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.VariableBinding;

/**
 * A session with one agent. Any thread may call, and no call blocks: requests beyond
 * {@link Limits#maxInFlight()} are queued, so a caller may start all the walks of a poll at once.
 *
 * <p>Futures fail with an {@link SnmpException}. They complete on a network thread that many sessions share, so the
 * caller must continue with {@code thenApplyAsync} or the like for anything slow or blocking.
 */
public interface SnmpSession extends AutoCloseable {
    /**
     * Reads instances, in as many requests as the agent needs.
     *
     * @return one binding per OID, in order; {@link VariableBinding#isException()} marks those the agent lacks
     */
    CompletableFuture<List<VariableBinding>> get(List<OID> oids);

    /**
     * Reads the successor of each OID.
     *
     * @return one binding per OID, in order; {@link VariableBinding#isException()} marks the end of the MIB view
     */
    CompletableFuture<List<VariableBinding>> getNext(List<OID> oids);

    /**
     * Reads everything below each of the OIDs, which usually are the columns of one table. Scalars (without their
     * {@code .0}) work too. A walk is all or nothing.
     *
     * @return one list per column, in the order given, each in ascending OID order and free of duplicates and of
     *     exception values; empty where the agent has nothing
     */
    CompletableFuture<List<List<VariableBinding>>> walk(List<OID> columns);

    /**
     * Writes the bindings in one request, which is never sent twice. {@link UnconfirmedSetException} means that the
     * agent may have applied it, and the caller must read back. After any other failure nothing was applied.
     */
    CompletableFuture<Void> set(List<VariableBinding> bindings);

    /**
     * As {@link #set(List)}, unless {@code objection} returns a reason when the request leaves the queue. It then fails
     * with a {@link SessionUnavailableException} of that text.
     *
     * @param objection asked on a network thread just before the datagram leaves, so it must not block
     */
    default CompletableFuture<Void> set(final List<VariableBinding> bindings,
            final Supplier<Optional<String>> objection) {
        return objection.get().map(why -> CompletableFuture.<Void>failedFuture(new SessionUnavailableException(why)))
            .orElseGet(() -> set(bindings));
    }

    /**
     * Looks the host name up again, and sends later requests to its address. Nothing is sent to the agent. After a
     * failure the session keeps the address that it had.
     */
    default CompletableFuture<Void> lookUp() {
        return CompletableFuture.completedFuture(null);
    }

    /** The agent that a request would go to at this instant; none while the address is not known. */
    default Optional<AgentIdentity> agent() {
        return Optional.empty();
    }

    /** The requests per second to which the session has slowed down by itself, if it has. */
    default OptionalInt policedRate() {
        return OptionalInt.empty();
    }

    /** The limits that the session keeps to. */
    default Limits limits() {
        return Limits.DEFAULT;
    }

    SessionStatistics statistics();

    /** Fails whatever is still pending. */
    @Override
    void close();
}
