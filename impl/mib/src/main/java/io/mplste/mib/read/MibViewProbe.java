/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.read;

import io.mplste.snmp.AgentErrorException;
import io.mplste.snmp.ErrorStatus;
import io.mplste.snmp.NoViewException;
import io.mplste.snmp.SnmpException;
import io.mplste.snmp.SnmpSession;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.snmp4j.mp.SnmpConstants;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.VariableBinding;

/** Finds out whether the credentials have a view (VACM) on an agent that answers. */
final class MibViewProbe {
    /** Every object that an agent serves follows this OID. */
    private static final OID START = new OID(new int[] {1, 0});

    private MibViewProbe() {
    }

    static boolean isAccessDenied(final SnmpException error) {
        return error instanceof AgentErrorException agentError
            && (agentError.status() == ErrorStatus.AUTHORIZATION_ERROR || agentError.status() == ErrorStatus.NO_ACCESS);
    }

    /** Fails with the cause unless the agent shows its first object or, failing that, its sysUpTime. */
    static CompletableFuture<Void> require(final SnmpSession session) {
        return requireValue(session.getNext(List.of(START)))
            .exceptionallyCompose(failure -> SnmpException.find(failure).filter(error ->
                    error instanceof NoViewException || !MibRequestBatcher.concernsDevice(error)).isEmpty()
                ? CompletableFuture.failedFuture(failure)
                : requireValue(session.get(List.of(SnmpConstants.sysUpTime))));
    }

    private static CompletableFuture<Void> requireValue(final CompletableFuture<List<VariableBinding>> read) {
        return read.handle((bindings, failure) -> {
            if (failure != null) {
                throw new CompletionException(SnmpException.find(failure)
                    .<Throwable>map(error -> isAccessDenied(error) ? accessDenied((AgentErrorException) error) : error)
                    .orElse(failure));
            }
            if (bindings.get(0).isException()) {
                throw new CompletionException(new NoViewException("The agent answers, but shows no object at all: "
                    + "check the view of the community or user, and the SNMPv3 context"));
            }
            return null;
        });
    }

    private static NoViewException accessDenied(final AgentErrorException error) {
        return new NoViewException("The agent answers " + error.status() + " to everything: the community or user has "
            + "no view, or none at this security level or in this context");
    }
}
