/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.smi;

import java.util.List;
import java.util.stream.IntStream;
import org.snmp4j.PDU;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.VariableBinding;

/** Why a SET is refused: the SNMP error, and the instance that caused it. */
public final class AgentSetException extends Exception {
    private static final long serialVersionUID = 1L;

    private final int status;
    private final String column;
    private final OID index;

    AgentSetException(final int status, final String column, final OID index, final String reason) {
        super((column.isEmpty() ? "" : column + ".") + index.toDottedString() + ": " + reason + " ("
            + PDU.toErrorStatusText(status) + ")");
        this.status = status;
        this.column = column;
        this.index = index;
    }

    /** Refuses a binding by its full OID. */
    public static AgentSetException of(final int status, final VariableBinding binding, final String reason) {
        return new AgentSetException(status, "", binding.getOid(), reason);
    }

    public int status() {
        return status;
    }

    /** The position, from zero, of the binding at fault: that of the instance, or else the first in its row. */
    public int positionIn(final List<? extends VariableBinding> bindings, final AgentSchema schema) {
        final var failed = column.isEmpty() ? index : schema.column(column).instance(index);
        final int exact = bindings.stream().map(VariableBinding::getOid).toList().indexOf(failed);
        if (exact >= 0) {
            return exact;
        }
        final var table = schema.column(column).table();
        return IntStream.range(0, bindings.size()).filter(position -> {
            final var oid = bindings.get(position).getOid();
            return schema.at(oid).filter(served -> served.table() == table && served.indexOf(oid).equals(index))
                .isPresent();
        }).findFirst().orElse(0);
    }
}
