/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.agent;

import io.mplste.lab.fault.ActiveFaults;
import io.mplste.lab.fault.Fault;
import io.mplste.lab.fault.FaultKind;
import io.mplste.lab.mib.AgentMibs;
import io.mplste.lab.smi.AgentRow;
import io.mplste.lab.smi.AgentSchema;
import io.mplste.lab.smi.AgentSetException;
import io.mplste.lab.smi.SmiSyntax;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.snmp4j.PDU;
import org.snmp4j.smi.Integer32;
import org.snmp4j.smi.VariableBinding;

/** Applies and logs the SETs that reach one router, unless a fault refuses them. */
public final class AgentSetHandler {
    private static final int LOG_SIZE = 10_000;
    private static final Map<FaultKind, Integer> ERRORS_BY_FAULT = new EnumMap<>(Map.of(
        FaultKind.READ_ONLY, PDU.notWritable, FaultKind.NO_CREATION, PDU.noCreation,
        FaultKind.NO_ACCESS, PDU.noAccess));

    private final AgentMibs mibs;
    private final ActiveFaults faults;
    private final Deque<List<VariableBinding>> log = new ArrayDeque<>();

    private long count;
    private Runnable listener = () -> { };

    AgentSetHandler(final AgentMibs mibs) {
        this.mibs = mibs;
        faults = mibs.faults();
    }

    public long count() {
        return count;
    }

    /** The latest SETs, oldest first, each as {@code column.index=value} assignments. */
    public List<List<String>> log() {
        return log.stream().map(bindings -> bindings.stream().map(mibs.schema()::format).toList()).toList();
    }

    public void afterEach(final Runnable newListener) {
        listener = newListener;
    }

    Optional<AgentSetException> receive(final List<? extends VariableBinding> bindings, final boolean mayWrite) {
        count++;
        if (log.size() == LOG_SIZE) {
            log.removeFirst();
        }
        log.addLast(List.copyOf(bindings));
        try {
            if (!bindings.isEmpty()) {
                checkFaults(bindings, mayWrite);
                mibs.commit(mibs.prepare(bindings));
            }
            return Optional.empty();
        } catch (AgentSetException e) {
            return Optional.of(e);
        } finally {
            listener.run();
        }
    }

    private void checkFaults(final List<? extends VariableBinding> bindings, final boolean mayWrite)
            throws AgentSetException {
        if (!mayWrite) {
            throw AgentSetException.of(PDU.noAccess, bindings.get(0), "the community is read-only");
        }
        final boolean refused = faults.countDown(FaultKind.REFUSE_SET);
        final boolean refusedFromNow = faults.countDown(FaultKind.REFUSE_SETS_FROM);
        if (refusedFromNow) {
            faults.add(new Fault(FaultKind.REFUSE_SETS_FROM, "", 1, 0));
        }
        if (refused || refusedFromNow) {
            throw AgentSetException.of(PDU.commitFailed, bindings.get(0), "a fault");
        }
        for (var binding : bindings) {
            final var served = mibs.schema().at(binding.getOid());
            if (served.isPresent()) {
                checkFaults(binding, served.orElseThrow());
            }
        }
    }

    private void checkFaults(final VariableBinding binding, final AgentSchema.ServedColumn served)
            throws AgentSetException {
        if (faults.appliesTo(FaultKind.MISSING, served)) {
            throw AgentSetException.of(PDU.notWritable, binding, "a fault");
        }
        for (var error : ERRORS_BY_FAULT.entrySet()) {
            if (faults.appliesTo(error.getKey(), served)) {
                throw AgentSetException.of(error.getValue(), binding, "a fault");
            }
        }
        if (served.column().syntax() == SmiSyntax.STATUS && binding.getVariable() instanceof Integer32 status
                && (status.getValue() == AgentRow.CREATE_AND_GO || status.getValue() == AgentRow.CREATE_AND_WAIT)) {
            checkCreationFaults(binding, served, status.getValue() == AgentRow.CREATE_AND_WAIT);
        }
    }

    private void checkCreationFaults(final VariableBinding binding, final AgentSchema.ServedColumn served,
            final boolean waits) throws AgentSetException {
        final boolean mayWait = served.column().ranges().contains(AgentRow.CREATE_AND_WAIT);
        if (waits ? faults.has(FaultKind.CREATE_AND_GO_ONLY) : mayWait && faults.has(FaultKind.CREATE_AND_WAIT_ONLY)) {
            throw AgentSetException.of(PDU.wrongValue, binding, "a fault");
        }
        final var index = served.indexOf(binding.getOid());
        if (served.table().split(index).isPresent() && mibs.takesFreeIndex(served.table(), index)) {
            if (faults.has(FaultKind.NO_FREE_INDEX)) {
                throw AgentSetException.of(PDU.resourceUnavailable, binding, "a fault");
            }
            if (faults.amount(FaultKind.STEAL_INDEX, 0) > 0) {
                faults.countDown(FaultKind.STEAL_INDEX);
                mibs.addOtherManagersRow(served.table(), index);
            }
        }
    }
}
