/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.agent;

import io.mplste.lab.fault.FaultKind;
import io.mplste.lab.mib.AgentMibs;
import io.mplste.lab.smi.AgentSetException;
import java.util.List;
import java.util.Optional;
import org.snmp4j.CommandResponderEvent;
import org.snmp4j.PDU;
import org.snmp4j.ScopedPDU;

/** One request to one router, and the faults that shape its reply. */
final class AgentRequest {
    /** What the sender's community or user allows. */
    enum Access { NONE, READ, WRITE }

    // Upper bounds of what a message adds to its bindings
    private static final int COMMUNITY_OVERHEAD = 29;
    private static final int USM_OVERHEAD = 200;

    private final AgentMibs mibs;
    private final AgentSetHandler sets;
    private final CommandResponderEvent<?> event;
    private final Access access;
    private final AgentReadHandler reads;

    private Optional<AgentSetException> setFailure = Optional.empty();
    private boolean replyLost;

    AgentRequest(final AgentMibs mibs, final AgentSetHandler sets, final CommandResponderEvent<?> event,
            final Access access) {
        this.mibs = mibs;
        this.sets = sets;
        this.event = event;
        this.access = access;
        reads = new AgentReadHandler(mibs);
    }

    CommandResponderEvent<?> event() {
        return event;
    }

    boolean isAuthorized() {
        return access != Access.NONE && !mibs.faults().has(FaultKind.NO_VIEW);
    }

    AgentReadHandler reads() {
        return reads;
    }

    boolean isIgnored() {
        return event.getPDU().getType() == PDU.GETBULK && mibs.faults().has(FaultKind.DROP_GETBULK);
    }

    /** Applies a SET as a whole, which the MIBs' rules need, and keeps the outcome for {@link #errorAt}. */
    void write() {
        final var bindings = event.getPDU().getVariableBindings();
        replyLost = mibs.faults().countDown(FaultKind.LOSE_SET_REPLY);
        setFailure = sets.receive(bindings, access == Access.WRITE);
    }

    int errorAt(final int position) {
        final var bindings = event.getPDU().getVariableBindings();
        return setFailure.filter(found -> found.positionIn(bindings, mibs.schema()) == position)
            .map(AgentSetException::status).orElse(PDU.noError);
    }

    /** The reply to a GETNEXT or a GETBULK. */
    PDU walk() {
        final var request = event.getPDU();
        final boolean bulk = request.getType() == PDU.GETBULK;
        final var cursors = request.getVariableBindings().stream().map(binding -> reads.cursor(binding.getOid()))
            .toList();
        final int singles = bulk ? Math.min(Math.max(request.getNonRepeaters(), 0), cursors.size()) : cursors.size();
        final var reply = emptyReply();
        cursors.subList(0, singles).forEach(cursor -> reply.add(cursor.next()));
        if (bulk) {
            repeat(cursors.subList(singles, cursors.size()), request.getMaxRepetitions(), reply);
        }
        return reply;
    }

    private void repeat(final List<AgentReadHandler.Cursor> cursors, final int repetitions, final PDU reply) {
        final long most = mibs.faults().amount(FaultKind.CUT_BULK, Long.MAX_VALUE);
        long room = Math.min(mibs.faults().amount(FaultKind.REPLY_CAP, Long.MAX_VALUE), limit()) - size(reply);
        boolean more = !cursors.isEmpty();
        for (int round = 0; round < repetitions && more; round++) {
            more = false;
            for (var cursor : cursors) {
                final var binding = cursor.next();
                room -= binding.getBERLength();
                if (reply.size() >= most || room < 0 && reply.size() > 0) {
                    return;
                }
                reply.add(binding);
                more |= !binding.isException();
            }
        }
    }

    /** The reply as it leaves the router; empty if it does not. */
    Optional<PDU> applyFaults(final PDU reply) {
        if (event.getPDU().getType() == PDU.SET) {
            return replyLost ? Optional.empty() : Optional.of(reply);
        }
        final var faulty = emptyReply();
        final int size = size(reply);
        if (mibs.faults().isOversize(FaultKind.TOO_BIG, size) || size > limit()) {
            faulty.setErrorStatus(PDU.tooBig);
        } else if (firstAffected(FaultKind.GEN_ERR) > 0) {
            faulty.addAll(event.getPDU().getVariableBindings());
            faulty.setErrorStatus(PDU.genErr);
            faulty.setErrorIndex(firstAffected(FaultKind.GEN_ERR));
        } else if (firstAffected(FaultKind.EMPTY_REPLY) == 0) {
            return Optional.of(reply);
        }
        return Optional.of(faulty);
    }

    /** The position, from 1, of the first binding that asks for what a fault applies to; zero if none does. */
    private int firstAffected(final FaultKind kind) {
        final var request = event.getPDU();
        for (int i = 0; mibs.faults().has(kind) && i < request.size(); i++) {
            final var oid = request.get(i).getOid();
            if (mibs.schema().at(oid).or(() -> mibs.schema().after(oid).filter(next -> next.oid().startsWith(oid)))
                    .filter(served -> mibs.faults().appliesTo(kind, served)).isPresent()) {
                return i + 1;
            }
        }
        return 0;
    }

    PDU emptyReply() {
        final var reply = (PDU) event.getPDU().clone();
        reply.clear();
        reply.setType(PDU.RESPONSE);
        reply.setRequestID(event.getPDU().getRequestID());
        reply.setErrorStatus(PDU.noError);
        reply.setErrorIndex(0);
        return reply;
    }

    private int limit() {
        return Math.min(event.getMaxSizeResponsePDU(), SimulatedAgent.MAX_DATAGRAM);
    }

    private int size(final PDU reply) {
        return PDU.getBERLength(reply.getVariableBindings())
            + (reply instanceof ScopedPDU ? USM_OVERHEAD : COMMUNITY_OVERHEAD + event.getSecurityName().length);
    }
}
