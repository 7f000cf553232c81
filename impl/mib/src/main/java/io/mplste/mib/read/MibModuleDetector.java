/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.read;

import io.mplste.mib.codec.MibWarningCollector;
import io.mplste.mib.schema.MibModule;
import io.mplste.mib.schema.MibObject;
import io.mplste.mib.schema.MibSchema;
import io.mplste.mib.schema.MibTable;
import java.time.InstantSource;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.snmpv2.mib.rev261220.mibs.device.SNMPv2MIB;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.SMIConstants;
import org.snmp4j.smi.VariableBinding;

/**
 * The first step of a read: finds out whether the agent answers, how long it has run, and which modules it serves. One
 * GET and one GETNEXT do for all modules.
 */
final class MibModuleDetector {
    /** A sub-identifier that no registry has reached. */
    private static final int UNASSIGNED = Integer.MAX_VALUE;

    private final MibRequestBatcher requests;
    private final MibSnapshot previous;
    private final MibSelection selection;
    private final InstantSource time;
    private final MibSchema schema;
    private final Set<MibModule> served = new HashSet<>();
    private final Map<MibModule, String> failed = new HashMap<>();

    /** What was found. A selected module that is neither served nor failed is unsupported. */
    record Detection(AgentUpTime upTime, Set<MibModule> served, Map<MibModule, String> failed) {
    }

    MibModuleDetector(final MibRequestBatcher requests, final MibSnapshot previous, final MibSelection selection,
            final InstantSource time) {
        this.requests = requests;
        this.previous = previous;
        this.selection = selection;
        this.time = time;
        schema = previous.schema();
    }

    /** A cell that a table could have. A GET of it tells a missing row from a missing table (RFC 3416, 4.2.1). */
    static OID sampleCell(final MibSchema schema, final MibTable table) {
        final var cell = schema.oid(table, table.polled().get(0));
        table.index().forEach(key -> cell.append(0));
        return cell;
    }

    CompletableFuture<Detection> detect() {
        final var modules = schema.modules().stream()
            .filter(module -> !schema.isDisplaced(module) && module.tables().stream().anyMatch(selection::reads))
            .toList();
        final var system = schema.table(SNMPv2MIB.class);
        final var upTime = system.object("sysUpTime");

        final var queries = new LinkedHashMap<MibTable, List<OID>>();
        queries.put(system, List.of(schema.oid(system, upTime).append(0)));
        for (var module : modules) {
            if (canHaveNoInstances(module)) {
                final var table = module.tables().get(1);
                queries.put(table, List.of(sampleCell(schema, table),
                    schema.root(module).trim().append(UNASSIGNED).append(0)));
            }
        }
        return requests.firstGet(queries).thenComposeAsync(responses -> {
            final var agentUpTime = previous.codec()
                .decode(system, responses.get(system).bindings(), new MibWarningCollector()).stream()
                .map(row -> row.value(upTime)).filter(Uint32.class::isInstance).findFirst()
                .map(ticks -> previous.agentUpTime().next(((Uint32) ticks).toJava(), time.instant()))
                .orElse(previous.agentUpTime());
            responses.forEach((table, response) -> {
                if (table != system && showsTable(response.bindings())) {
                    served.add(schema.module(table));
                }
            });
            return probe(modules, agentUpTime);
        }, requests.executor());
    }

    private CompletableFuture<Detection> probe(final List<MibModule> modules, final AgentUpTime agentUpTime) {
        final var queries = new LinkedHashMap<MibModule, List<OID>>();
        for (var module : modules) {
            // A GETNEXT from the root would use up an index in a module that starts with an on-demand scalar
            if (previous.moduleData(module.name()).isServed()
                    && agentUpTime.restarts() == previous.agentUpTime().restarts()
                    && (selection.isPartial() || module.scalars().objects().stream().anyMatch(MibObject::isOnDemand))) {
                served.add(module);
            } else if (!served.contains(module)) {
                queries.put(module, schema.detectionOids(module));
            }
        }
        return requests.getNext(queries).thenApply(responses -> {
            responses.forEach((module, response) -> evaluateProbe(module, queries.get(module), response));
            return new Detection(agentUpTime, served, failed);
        });
    }

    private void evaluateProbe(final MibModule module, final List<OID> subtrees,
            final MibRequestBatcher.Response response) {
        var error = response.error();
        for (int i = 0; i < response.bindings().size(); i++) {
            final var next = response.bindings().get(i);
            final var subtree = subtrees.get(i);
            if (next.isException()) {
                continue;
            }
            if (next.getOid().compareTo(subtree) <= 0) {
                error = Optional.of("The agent gave " + next.getOid().toDottedString() + " as the successor of "
                    + subtree.toDottedString());
            } else if (next.getOid().startsWith(subtree)) {
                served.add(module);
                return;
            }
        }
        // A module that was there is tried table by table, so that only the broken ones fail
        if (error.isPresent() && previous.moduleData(module.name()).isServed()) {
            served.add(module);
        } else {
            error.ifPresent(why -> failed.put(module, why));
        }
    }

    /** A module without scalars has no instance at all while its tables are empty, so GETNEXT cannot find it. */
    private static boolean canHaveNoInstances(final MibModule module) {
        return module.scalars().polled().isEmpty() && module.tables().size() > 1;
    }

    /** Some agents say noSuchInstance of anything, so it counts only beside noSuchObject for an unassigned OID. */
    private static boolean showsTable(final List<VariableBinding> sampleAndControl) {
        return !sampleAndControl.isEmpty()
            && sampleAndControl.get(0).getSyntax() == SMIConstants.EXCEPTION_NO_SUCH_INSTANCE
            && sampleAndControl.get(1).getSyntax() == SMIConstants.EXCEPTION_NO_SUCH_OBJECT;
    }
}
