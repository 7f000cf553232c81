/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp.walk;

import io.mplste.snmp.AgentErrorException;
import io.mplste.snmp.BrokenWalkException;
import io.mplste.snmp.ErrorStatus;
import io.mplste.snmp.Limits;
import io.mplste.snmp.Quirk;
import io.mplste.snmp.RowLimitException;
import io.mplste.snmp.SnmpException;
import io.mplste.snmp.SnmpTarget;
import io.mplste.snmp.message.SnmpPdu;
import io.mplste.snmp.request.RequestDispatcher;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.snmp4j.PDU;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.SMIConstants;
import org.snmp4j.smi.VariableBinding;

/**
 * One walk of a set of columns. Each column has its own cursor, and the idle cursors are spread over as many
 * requests as may be in flight. Confined to the event loop.
 */
public final class TableWalk {
    /** One request, for a number of successors of each of these cursors. */
    private record WalkRequest(List<ColumnCursor> cursors, int repetitions, int expectedBytes, SnmpPdu pdu) {
        boolean isBulk() {
            return pdu.type() == PDU.GETBULK;
        }
    }

    private final CompletableFuture<List<List<VariableBinding>>> result = new CompletableFuture<>();
    private final List<ColumnCursor> cursors = new ArrayList<>();
    private final Deque<ColumnCursor> idle = new ArrayDeque<>();
    private final RequestDispatcher dispatcher;
    private final AgentProfile agent;
    private final TableProfile table;
    private final Limits limits;
    private int outstanding;
    private long bytesRead;
    private boolean bulkFailed;

    public TableWalk(final List<OID> columns, final SnmpTarget target, final RequestDispatcher dispatcher,
            final AgentProfile agent) {
        this.dispatcher = dispatcher;
        this.agent = agent;
        limits = target.limits();
        table = agent.table(columns);
        final boolean unsorted = target.quirks().contains(Quirk.UNSORTED_TABLES);
        for (int i = 0; i < columns.size(); i++) {
            cursors.add(new ColumnCursor(columns.get(i), table.rows(i), table.cellBytes(i), unsorted));
        }
    }

    public CompletableFuture<List<List<VariableBinding>>> start() {
        if (cursors.isEmpty() || table.hadRows()) {
            resume(cursors);
        } else {
            probeForRows();
        }
        return result;
    }

    /** Most agents lack most tables. One GETNEXT shows that, where a GETBULK would fetch the neighbouring table. */
    private void probeForRows() {
        final var first = Collections.min(cursors, Comparator.comparing(ColumnCursor::last)).last();
        send(SnmpPdu.read(PDU.GETNEXT, List.of(first)), reply -> {
            if (reply.isEmpty()) {
                throw noAnswerAfter(first);
            }
            final var pdu = reply.orElseThrow();
            if (pdu.errorStatus() == PDU.noError && pdu.bindings().size() == 1) {
                final var found = pdu.bindings().get(0);
                cursors.stream().filter(cursor -> liesBeyond(found, cursor.last())).forEach(ColumnCursor::finish);
            }
            resume(cursors);
        });
    }

    private static boolean liesBeyond(final VariableBinding found, final OID column) {
        return found.getSyntax() == SMIConstants.EXCEPTION_END_OF_MIB_VIEW
            || found.getOid().compareTo(column) > 0 && !found.getOid().startsWith(column);
    }

    private void resume(final List<ColumnCursor> returned) {
        for (var cursor : returned) {
            if (!cursor.isDone()) {
                idle.add(cursor);
            }
        }
        while (!result.isDone() && !idle.isEmpty() && outstanding < limits.maxInFlight()) {
            final var request = nextRequest();
            send(request.pdu, reply -> {
                onReply(request, reply);
                resume(request.cursors);
            });
        }
        if (outstanding == 0 && !result.isDone()) {
            for (int i = 0; i < cursors.size(); i++) {
                table.remember(i, cursors.get(i).steps(), cursors.get(i).cellBytes());
            }
            result.complete(cursors.stream().map(ColumnCursor::cells).toList());
        }
    }

    /** Divides the idle columns evenly among the free slots, but takes more while all their rows fit in one reply. */
    private WalkRequest nextRequest() {
        final int maxReplyBytes = agent.replyBytes(table);
        final int freeSlots = limits.maxInFlight() - outstanding;
        final int minColumns = (idle.size() + freeSlots - 1) / freeSlots;
        final var selected = new ArrayList<ColumnCursor>();
        int rowBytes = 0;
        int maxRepetitions = 0;
        while (!idle.isEmpty()) {
            final var next = idle.element();
            final long depth = selected.size() < minColumns ? 1 : Math.max(maxRepetitions, next.repetitionsLeft());
            if (!selected.isEmpty() && depth * (rowBytes + next.cellBytes()) > maxReplyBytes) {
                break;
            }
            selected.add(idle.remove());
            rowBytes += next.cellBytes();
            maxRepetitions = Math.max(maxRepetitions, next.repetitionsLeft());
        }
        final int repetitions = agent.supportsBulk() && !bulkFailed
            ? Math.max(1, Math.min(maxRepetitions, maxReplyBytes / rowBytes)) : 1;
        final var from = selected.stream().map(ColumnCursor::last).toList();
        return new WalkRequest(selected, repetitions, repetitions * rowBytes,
            repetitions == 1 ? SnmpPdu.read(PDU.GETNEXT, from) : SnmpPdu.bulk(from, repetitions));
    }

    private void onReply(final WalkRequest request, final Optional<SnmpPdu> reply) throws SnmpException {
        final var from = request.cursors.get(0).last();
        if (reply.isEmpty()) {
            failIfSmallest(request, noAnswerAfter(from));
            agent.onDropped(table, request.isBulk(), request.expectedBytes);
            return;
        }
        final var pdu = reply.orElseThrow();
        if (pdu.errorStatus() == PDU.noError && !pdu.bindings().isEmpty()) {
            acceptBindings(request, pdu.bindings());
        } else if (pdu.errorStatus() == PDU.tooBig) {
            failIfSmallest(request, new AgentErrorException(ErrorStatus.TOO_BIG, new VariableBinding(from)));
            agent.onTooBig(table, request.expectedBytes);
        } else if (request.isBulk()) {
            // The trouble may lie in GETBULK itself, or past the end of the table, where GETNEXT hardly goes
            bulkFailed = true;
        } else if (pdu.errorStatus() == PDU.noError) {
            throw new BrokenWalkException("The agent answered with no bindings after " + from.toDottedString());
        } else if (pdu.errorStatus() == PDU.noSuchName && pdu.errorIndex() >= 1
                && pdu.errorIndex() <= request.cursors.size()) {
            // SNMPv1's end of the MIB view, which some SNMPv2 agents kept
            request.cursors.get(pdu.errorIndex() - 1).finish();
        } else {
            throw pdu.errorFor(request.pdu);
        }
    }

    private void failIfSmallest(final WalkRequest request, final SnmpException failure) throws SnmpException {
        if (request.pdu.isSmallestRead()) {
            agent.onSmallestFailed();
            throw failure;
        }
    }

    /** A reply may stop anywhere, even inside a row: a cursor that got fewer cells continues from its last one. */
    private void acceptBindings(final WalkRequest request, final List<VariableBinding> bindings) throws SnmpException {
        final int width = request.cursors.size();
        final int count = Math.min(bindings.size(), width * request.repetitions);
        int replyBytes = 0;
        for (int i = 0; i < count; i++) {
            final var cursor = request.cursors.get(i % width);
            if (!cursor.isDone()) {
                final var binding = bindings.get(i);
                final int bytes = binding.getBERLength();
                replyBytes += bytes;
                cursor.accept(binding, bytes);
                if (cursor.steps() > limits.maxRows()) {
                    throw overLimit(limits.maxRows() + " rows", cursor);
                }
            }
        }
        agent.onAnswered(request.isBulk(), replyBytes);
        bytesRead += replyBytes;
        final long maxBytes = limits.maxTableBytes();
        if (bytesRead > maxBytes) {
            throw overLimit(maxBytes + " bytes that " + limits.maxRows() + " rows may take", request.cursors.get(0));
        }
    }

    private void send(final SnmpPdu pdu, final ReplyHandler handler) {
        outstanding++;
        dispatcher.read(pdu).thenAccept(reply -> {
            outstanding--;
            if (!result.isDone()) {
                try {
                    handler.handle(reply);
                } catch (SnmpException e) {
                    result.completeExceptionally(e);
                }
            }
        }).exceptionally(failure -> {
            result.completeExceptionally(failure);
            return null;
        });
    }

    private static BrokenWalkException noAnswerAfter(final OID from) {
        return new BrokenWalkException(
            "The agent is up, but does not answer when asked what follows " + from.toDottedString());
    }

    private static RowLimitException overLimit(final String limit, final ColumnCursor cursor) {
        return new RowLimitException(
            "The table is larger than the limit of " + limit + "; stopped at " + cursor.last().toDottedString());
    }

    @FunctionalInterface
    private interface ReplyHandler {
        void handle(Optional<SnmpPdu> reply) throws SnmpException;
    }
}
