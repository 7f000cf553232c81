/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.agent;

import io.mplste.lab.smi.SmiEncoding;
import java.util.Optional;
import org.snmp4j.CommandResponderEvent;
import org.snmp4j.PDU;
import org.snmp4j.agent.CommandProcessor;
import org.snmp4j.agent.DefaultMOScope;
import org.snmp4j.agent.DefaultMOServer;
import org.snmp4j.agent.MOScope;
import org.snmp4j.agent.mo.GenericManagedObject;
import org.snmp4j.agent.mo.snmp.CoexistenceInfo;
import org.snmp4j.agent.request.SubRequest;
import org.snmp4j.agent.security.VACM;
import org.snmp4j.smi.Address;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;

/**
 * Runs the requests of all routers through one snmp4j-agent command processor, one at a time. Walks are answered
 * here, because the library cannot return OIDs out of order or in a loop, as a faulty agent must.
 */
public final class AgentRequestProcessor implements AutoCloseable {
    private final FaultyCommandProcessor commands = new FaultyCommandProcessor();

    private Optional<AgentRequest> current = Optional.empty();

    public AgentRequestProcessor() {
        final var server = new DefaultMOServer();
        server.registerNew(new RootManagedObject(), null);
        commands.addMOServer(server);
        commands.setVacm(new PermitAllVacm());
    }

    void process(final AgentRequest request) {
        current = Optional.of(request);
        final var event = request.event();
        final int type = event.getPDU().getType();
        if (!request.isAuthorized()) {
            final var reply = request.emptyReply();
            reply.setErrorStatus(PDU.authorizationError);
            commands.sendResponse(event, reply);
        } else if (type == PDU.GET || type == PDU.SET) {
            if (type == PDU.SET) {
                request.write();
            }
            commands.dispatch(event);
        } else if ((type == PDU.GETNEXT || type == PDU.GETBULK) && !request.isIgnored()) {
            commands.sendResponse(event, request.walk());
        }
    }

    private AgentRequest current() {
        return current.orElseThrow();
    }

    @Override
    public void close() {
        commands.getRequestList().clear();
    }

    private final class FaultyCommandProcessor extends CommandProcessor {
        FaultyCommandProcessor() {
            super(new OctetString());
        }

        <A extends Address> void dispatch(final CommandResponderEvent<A> event) {
            dispatchCommand(event,
                new CoexistenceInfo(new OctetString(event.getSecurityName()), new OctetString(), new OctetString()));
        }

        @Override
        protected <A extends Address> void sendResponse(final CommandResponderEvent<A> event, final PDU reply) {
            current().applyFaults(reply).ifPresent(faulty -> super.sendResponse(event, faulty));
        }
    }

    /** Gives everyone the whole tree: the agent has checked the community or the user already. */
    private static final class PermitAllVacm implements VACM {
        @Override
        public int isAccessAllowed(final OctetString context, final OctetString name, final int model, final int level,
                final int viewType, final OID oid) {
            return VACM_OK;
        }

        @Override
        public int isAccessAllowed(final OctetString view, final OID oid) {
            return VACM_OK;
        }

        @Override
        public OctetString getViewName(final OctetString context, final OctetString name, final int model,
                final int level, final int viewType) {
            return new OctetString("all");
        }
    }

    /** The objects of whichever router is being asked. */
    private final class RootManagedObject implements GenericManagedObject {
        private final MOScope scope = new DefaultMOScope(SmiEncoding.index(0), true, SmiEncoding.index(3), false);

        @Override
        public MOScope getScope() {
            return scope;
        }

        @Override
        public OID find(final MOScope range) {
            return range.getLowerBound();
        }

        @Override
        public void get(final SubRequest<?> request) {
            final var binding = request.getVariableBinding();
            binding.setVariable(current().reads().get(binding.getOid()));
            request.completed();
        }

        @Override
        @Deprecated
        public boolean next(final SubRequest<?> request) {
            return false;
        }

        @Override
        public void prepare(final SubRequest<?> request) {
            final int error = current().errorAt(request.getIndex());
            if (error == PDU.noError) {
                request.completed();
            } else {
                request.getStatus().setErrorStatus(error);
            }
        }

        @Override
        public void commit(final SubRequest<?> request) {
            request.completed();
        }

        @Override
        public void undo(final SubRequest<?> request) {
            request.completed();
        }

        @Override
        public void cleanup(final SubRequest<?> request) {
            request.completed();
        }
    }
}
