/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp.walk;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.CompletableFuture.failedFuture;

import com.google.common.collect.Lists;
import io.mplste.snmp.AgentErrorException;
import io.mplste.snmp.BadReplyException;
import io.mplste.snmp.ErrorStatus;
import io.mplste.snmp.message.SnmpPdu;
import io.mplste.snmp.request.RequestDispatcher;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.snmp4j.PDU;
import org.snmp4j.smi.Null;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.VariableBinding;

/**
 * A GET or GETNEXT of any number of OIDs, split into as many requests as the agent needs. Confined to the event loop.
 */
public final class InstanceReader {
    private final int type;
    private final RequestDispatcher dispatcher;
    private final AgentProfile agent;

    public InstanceReader(final int type, final RequestDispatcher dispatcher, final AgentProfile agent) {
        this.type = type;
        this.dispatcher = dispatcher;
        this.agent = agent;
    }

    public CompletableFuture<List<VariableBinding>> read(final List<OID> oids) {
        return readInParts(oids, Math.max(1, agent.replyBytes() / TableProfile.ASSUMED_CELL_BYTES));
    }

    private CompletableFuture<List<VariableBinding>> readInParts(final List<OID> oids, final int partSize) {
        final var parts = Lists.partition(oids, partSize).stream().map(this::readPart).toList();
        return CompletableFuture.allOf(parts.toArray(CompletableFuture<?>[]::new))
            .thenApply(done -> parts.stream().flatMap(part -> part.join().stream()).toList());
    }

    private CompletableFuture<List<VariableBinding>> readPart(final List<OID> oids) {
        final var request = SnmpPdu.read(type, oids);
        return dispatcher.read(request).thenCompose(reply ->
            reply.isPresent() ? onReply(oids, request, reply.orElseThrow()) : onDropped(oids));
    }

    private CompletableFuture<List<VariableBinding>> onDropped(final List<OID> oids) {
        if (oids.size() == 1) {
            agent.onSmallestFailed();
            return failedFuture(new BadReplyException(
                "The agent is up, but does not answer a request for " + oids.get(0).toDottedString()));
        }
        final int partSize = Math.max(1, oids.size() / 4);
        agent.reduceTo(partSize * TableProfile.ASSUMED_CELL_BYTES);
        return readInParts(oids, partSize);
    }

    private CompletableFuture<List<VariableBinding>> onReply(final List<OID> oids, final SnmpPdu request,
            final SnmpPdu reply) {
        final int status = reply.errorStatus();
        if (status == PDU.noError && answers(oids, reply.bindings())) {
            return completedFuture(reply.bindings());
        }
        if (status != PDU.noError && status != PDU.tooBig && status != PDU.noSuchName) {
            return failedFuture(reply.errorFor(request));
        }
        if (oids.size() > 1) {
            return readInParts(oids, (oids.size() + 1) / 2);
        }
        final var oid = oids.get(0);
        return switch (status) {
            // SNMPv1's way to say that there is nothing, which some SNMPv2 agents kept
            case PDU.noSuchName -> completedFuture(List.of(
                new VariableBinding(oid, type == PDU.GET ? Null.noSuchObject : Null.endOfMibView)));
            case PDU.tooBig -> failedFuture(new AgentErrorException(ErrorStatus.TOO_BIG, new VariableBinding(oid)));
            default -> failedFuture(new BadReplyException("Asked for " + oid.toDottedString() + ", the agent answered "
                + reply.bindings().stream().limit(2).map(binding -> binding.getOid().toDottedString()).toList()));
        };
    }

    private boolean answers(final List<OID> oids, final List<VariableBinding> bindings) {
        return type == PDU.GET ? oids.equals(Lists.transform(bindings, VariableBinding::getOid))
            : oids.size() == bindings.size();
    }
}
