/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.mib;

import io.mplste.lab.fault.FaultKind;
import io.mplste.lab.net.SimulatedIsisLsp;
import io.mplste.lab.smi.AgentRow;
import io.mplste.lab.smi.AgentRowStore;
import java.util.List;
import org.snmp4j.smi.OID;

/** A module that shows the IS-IS database. Routers that see the same database share its rows. */
abstract class IsisDatabaseMib extends SimulatedMib {
    IsisDatabaseMib(final AgentMibs mibs) {
        super(mibs);
    }

    abstract void add(SimulatedIsisLsp lsp, AgentRowStore rows);

    /** Whether a fault lets an LSP change once this cell has been read. */
    abstract boolean changesAfter(FaultKind fault, SimulatedIsisLsp lsp, String column, OID index);

    @Override
    final AgentRowStore derived() {
        return router.network().lsdb().view(derivedTables().get(0), router, origin -> origin.isis().lsps(),
            lsp -> lsp.key().area(), this::add);
    }

    @Override
    final boolean afterRead(final String column, final AgentRow row) {
        for (var fault : List.of(FaultKind.TEAR_AFTER_SUMMARY, FaultKind.TEAR_BETWEEN_TLVS)) {
            if (mibs.faults().amount(fault, 0) > 0 && router.isis().lsps().stream()
                    .filter(lsp -> lsp.key().pseudonode() == 0 && lsp.key().fragment() == 0)
                    .anyMatch(lsp -> changesAfter(fault, lsp, column, row.index()))) {
                mibs.faults().countDown(fault);
                router.isis().reorder();
                router.network().converge();
                return true;
            }
        }
        return false;
    }
}
