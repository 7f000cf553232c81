/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.mib;

import io.mplste.lab.fault.FaultKind;
import io.mplste.lab.smi.AgentRowWriter;
import io.mplste.lab.smi.SmiColumn;
import io.mplste.lab.smi.SmiTable;
import java.util.List;
import org.snmp4j.smi.OID;

/** What the modules of one router let a manager write. */
record AgentWritePolicy(AgentMibs mibs, List<SimulatedMib> modules) implements AgentRowWriter.Policy {
    @Override
    public boolean isWritable(final SmiColumn column) {
        if ("tePathHopType".equals(column.name())) {
            return mibs.faults().has(FaultKind.WRITABLE_HOP_TYPE);
        }
        final var table = mibs.schema().column(column.name()).table().name();
        return column.writable() && modules.stream().anyMatch(module -> module.writable().contains(table));
    }

    @Override
    public boolean isRequired(final SmiColumn column) {
        return modules.stream().anyMatch(module -> module.required().contains(column.name()));
    }

    @Override
    public boolean isDerived(final SmiTable table, final OID index) {
        return mibs.served(table.name()).containsKey(index);
    }
}
