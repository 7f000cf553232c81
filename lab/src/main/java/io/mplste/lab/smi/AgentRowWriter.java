/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.smi;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.snmp4j.PDU;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.Variable;
import org.snmp4j.smi.VariableBinding;

/** Turns the bindings of one SET into row changes, by RFC 3416's checks and RFC 2579's RowStatus table. */
public record AgentRowWriter(AgentSchema schema, AgentRowStore rows, AgentRowWriter.Policy policy) {
    /** What the generic rules need to know of a table. */
    public interface Policy {
        boolean isWritable(SmiColumn column);

        /** Whether a row cannot leave notReady before a manager has set this column. */
        boolean isRequired(SmiColumn column);

        /** Whether the router maintains this row itself, so that no manager may edit it. */
        boolean isDerived(SmiTable table, OID index);
    }

    private record Key(SmiTable table, OID index) {
    }

    public void write(final List<? extends VariableBinding> bindings, final AgentTransaction transaction)
            throws AgentSetException {
        final var byRow = new LinkedHashMap<Key, Map<String, Variable>>();
        for (var binding : bindings) {
            final var served = schema.at(binding.getOid()).filter(found -> policy.isWritable(found.column()))
                .orElseThrow(() -> AgentSetException.of(PDU.notWritable, binding, "no writable object"));
            final var name = served.column().name();
            final var index = served.indexOf(binding.getOid());
            final int error = served.column().errorFor(binding.getVariable());
            if (error != PDU.noError) {
                throw new AgentSetException(error, name, index, "the value is outside the object's syntax");
            }
            if (served.table().split(index).isEmpty()) {
                throw new AgentSetException(PDU.noCreation, name, index, "not an index of this table");
            }
            byRow.computeIfAbsent(new Key(served.table(), index), key -> new LinkedHashMap<>())
                .put(name, binding.getVariable());
        }
        for (var entry : byRow.entrySet()) {
            writeRow(entry.getKey(), entry.getValue(), transaction);
        }
    }

    private void writeRow(final Key key, final Map<String, Variable> values, final AgentTransaction transaction)
            throws AgentSetException {
        final var statusColumn = key.table.columnOf(SmiSyntax.STATUS).map(SmiColumn::name).orElse("");
        final var first = values.keySet().iterator().next();
        final int requested = values.containsKey(statusColumn) ? values.remove(statusColumn).toInt() : 0;
        final boolean creates = requested == AgentRow.CREATE_AND_GO || requested == AgentRow.CREATE_AND_WAIT;
        final var existing = rows.find(key.table.name(), key.index);

        if (existing.isEmpty() && !creates) {
            if (policy.isDerived(key.table, key.index)) {
                throw new AgentSetException(PDU.notWritable, first, key.index, "the router maintains this row");
            }
            if (requested == 0) {
                throw new AgentSetException(statusColumn.isEmpty() ? PDU.noCreation : PDU.inconsistentName, first,
                    key.index, "no such row");
            }
        }
        if (requested == AgentRow.DESTROY) {
            existing.ifPresent(transaction::remove);
            return;
        }
        if (existing.isPresent() == creates) {
            throw new AgentSetException(PDU.inconsistentValue, statusColumn, key.index,
                creates ? "the row exists" : "no such row");
        }

        final var row = existing.map(AgentRow::copy).orElseGet(() -> new AgentRow(key.table, key.index).fill(
            column -> column.writable() && column.syntax() != SmiSyntax.STATUS && !policy.isRequired(column)));
        values.forEach(row::put);
        transaction.put(statusColumn.isEmpty() ? row : row.withStatus(nextStatus(row, statusColumn, requested)));
    }

    private int nextStatus(final AgentRow row, final String statusColumn, final int requested)
            throws AgentSetException {
        final var missing = row.table().columns().stream()
            .filter(column -> policy.isRequired(column) && row.get(column.name()) == null).map(SmiColumn::name)
            .toList();
        if (requested == 0 || requested == AgentRow.CREATE_AND_WAIT) {
            if (!missing.isEmpty()) {
                return AgentRow.NOT_READY;
            }
            return row.isActive() ? AgentRow.ACTIVE : AgentRow.NOT_IN_SERVICE;
        }
        if (!missing.isEmpty()) {
            throw new AgentSetException(PDU.inconsistentValue, statusColumn, row.index(), "the row lacks " + missing);
        }
        return requested == AgentRow.NOT_IN_SERVICE ? requested : AgentRow.ACTIVE;
    }
}
