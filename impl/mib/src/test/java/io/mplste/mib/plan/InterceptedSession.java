/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.plan;

import io.mplste.snmp.AgentErrorException;
import io.mplste.snmp.ErrorStatus;
import io.mplste.snmp.NoAnswerException;
import io.mplste.snmp.SessionStatistics;
import io.mplste.snmp.SnmpSession;
import io.mplste.snmp.UnconfirmedSetException;
import java.io.Serial;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.VariableBinding;

/** A session whose SETs pass through a test's hands. */
final class InterceptedSession implements SnmpSession {
    private final SnmpSession real;
    private final SnmpSession writing;
    private final Interceptor interceptor;
    private int count;
    private Predicate<VariableBinding> inconsistent = binding -> false;

    /** Decides the fate of the SET with this number, counted from 1. */
    interface Interceptor {
        CompletableFuture<Void> set(int number, Supplier<CompletableFuture<Void>> send);
    }

    /** Stands for the death of the process: nothing catches it, so nothing more is sent or stored. */
    static final class Killed extends RuntimeException {
        @Serial
        private static final long serialVersionUID = 1L;
    }

    InterceptedSession(final SnmpSession real, final Interceptor interceptor) {
        this(real, real, interceptor);
    }

    /** A session that reads through one, and writes through another. */
    InterceptedSession(final SnmpSession real, final SnmpSession writing, final Interceptor interceptor) {
        this.real = real;
        this.writing = writing;
        this.interceptor = interceptor;
    }

    /** Dies at one SET, after or before sending it. */
    static SnmpSession killedAt(final SnmpSession real, final int fatal, final boolean sent) {
        return new InterceptedSession(real, (number, send) -> {
            if (number < fatal || sent) {
                final var result = send.get();
                result.exceptionally(refusal -> null).join();
                if (number < fatal) {
                    return result;
                }
            }
            throw new Killed();
        });
    }

    /** Answers inconsistentValue to any SET with such a binding. */
    static SnmpSession refusing(final SnmpSession real, final Predicate<VariableBinding> inconsistent) {
        final var session = new InterceptedSession(real, (number, send) -> send.get());
        session.inconsistent = inconsistent;
        return session;
    }

    /** What a SET gives whose request or reply was lost, without the wait. */
    static CompletableFuture<Void> unanswered() {
        return CompletableFuture.failedFuture(new UnconfirmedSetException(new NoAnswerException("No answer")));
    }

    @Override
    public CompletableFuture<Void> set(final List<VariableBinding> bindings) {
        final var blamed = bindings.stream().filter(inconsistent).findFirst();
        if (blamed.isPresent()) {
            return CompletableFuture.failedFuture(
                new AgentErrorException(ErrorStatus.INCONSISTENT_VALUE, blamed.orElseThrow()));
        }
        return interceptor.set(++count, () -> writing.set(bindings));
    }

    @Override
    public CompletableFuture<List<VariableBinding>> get(final List<OID> oids) {
        return real.get(oids);
    }

    @Override
    public CompletableFuture<List<VariableBinding>> getNext(final List<OID> oids) {
        return real.getNext(oids);
    }

    @Override
    public CompletableFuture<List<List<VariableBinding>>> walk(final List<OID> columns) {
        return real.walk(columns);
    }

    @Override
    public SessionStatistics statistics() {
        return real.statistics();
    }

    @Override
    public void close() {
        real.close();
    }
}
