/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.agent;

import io.mplste.lab.mib.AgentMibs;
import io.mplste.lab.net.SimulatedNetwork;
import io.mplste.lab.topology.Topology;
import java.util.List;
import java.util.stream.Stream;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.VariableBinding;

/** Walks a simulated router without a socket. */
public final class LabWalks {
    private LabWalks() {
    }

    /** Every cell of the first router. */
    public static List<VariableBinding> of(final Topology topology) {
        final var network = new SimulatedNetwork(topology);
        network.clock().pause();
        final var cursor = new AgentReadHandler(AgentMibs.install(network).get(0)).cursor(new OID("1.3"));
        return Stream.generate(cursor::next).takeWhile(cell -> !cell.isException()).toList();
    }
}
