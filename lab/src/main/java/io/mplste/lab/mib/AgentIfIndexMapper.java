/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.mib;

import io.mplste.lab.smi.AgentRow;
import io.mplste.lab.smi.SmiEncoding;
import io.mplste.lab.smi.SmiSyntax;
import java.util.Map;
import org.snmp4j.smi.OID;

/** Carries configuration over to new ifIndex values, as a router does that keeps it by interface name. */
record AgentIfIndexMapper(Map<Long, Long> moves) {
    AgentRow apply(final AgentRow row) {
        final var table = row.table();
        if (table.isScalar()) {
            return row;
        }
        final var pieces = table.split(row.index()).orElseThrow();
        final var index = new OID();
        for (int i = 0; i < pieces.size(); i++) {
            final var piece = pieces.get(i);
            index.append(table.parts().get(i).syntax() == SmiSyntax.IFINDEX ? SmiEncoding.index(move(piece.get(0)))
                : piece);
        }
        final var moved = row.movedTo(index);
        for (var column : table.columns()) {
            final var name = column.name();
            // The incoming ID is the neighbour's number
            if (column.syntax() == SmiSyntax.IFINDEX && row.get(name) != null && !"teLinkIncomingIfId".equals(name)) {
                moved.put(name, move(row.number(name)));
            }
        }
        return moved;
    }

    private long move(final long ifIndex) {
        return moves.getOrDefault(ifIndex, ifIndex);
    }
}
