/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.snmp4j.PDU;
import org.snmp4j.ScopedPDU;
import org.snmp4j.mp.SnmpConstants;
import org.snmp4j.smi.Gauge32;
import org.snmp4j.smi.Null;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.TimeTicks;
import org.snmp4j.smi.Variable;
import org.snmp4j.smi.VariableBinding;

/** The objects of a test agent, served by the rules of RFC 3416. */
public final class TestMib {
    public static final OID ROOT = new OID("1.3.6.1.4.1.32473");
    public static final OID UP_TIME = new OID(SnmpConstants.sysUpTime);

    private final NavigableMap<OID, Variable> objects = new ConcurrentSkipListMap<>();
    private final Map<OID, OID> detours = new ConcurrentHashMap<>();

    TestMib() {
        objects.put(UP_TIME, new TimeTicks(42));
    }

    public static OID oid(final int... suffix) {
        return new OID(ROOT.getValue(), suffix);
    }

    public static List<OID> columns(final int table, final int count) {
        return IntStream.rangeClosed(1, count).mapToObj(column -> oid(table, column)).toList();
    }

    /** Adds a table of numbers, and returns its columns. */
    public List<OID> table(final int table, final int columns, final int rows) {
        for (int column = 1; column <= columns; column++) {
            for (int row = 1; row <= rows; row++) {
                put(oid(table, column, row), new Gauge32(column * 1000L + row));
            }
        }
        return columns(table, columns);
    }

    public void put(final OID oid, final Variable value) {
        objects.put(oid, value);
    }

    public void remove(final OID oid) {
        objects.remove(oid);
    }

    /** Makes one OID the successor of another, whatever their order. */
    public void detour(final OID from, final OID to) {
        detours.put(from, to);
    }

    /** What a walk of these columns must give. */
    public List<List<VariableBinding>> content(final List<OID> columns) {
        return columns.stream().map(column -> objects.entrySet().stream()
            .filter(entry -> entry.getKey().startsWith(column))
            .map(entry -> new VariableBinding(entry.getKey(), entry.getValue())).toList()).toList();
    }

    public PDU answer(final PDU request) {
        return answer(request, this::next);
    }

    public PDU answer(final PDU request, final UnaryOperator<VariableBinding> successor) {
        final var response = emptyResponse(request);
        List<? extends VariableBinding> row = request.getVariableBindings();
        switch (request.getType()) {
            case PDU.GET -> row.forEach(asked -> response.add(
                new VariableBinding(asked.getOid(), objects.getOrDefault(asked.getOid(), Null.noSuchObject))));
            case PDU.SET -> row.forEach(binding -> {
                put(binding.getOid(), binding.getVariable());
                response.add(binding);
            });
            default -> {
                for (int left = request.getType() == PDU.GETBULK ? request.getMaxRepetitions() : 1; left > 0; left--) {
                    row = row.stream().map(successor).toList();
                    response.addAll(row);
                }
            }
        }
        return response;
    }

    public static PDU emptyResponse(final PDU request) {
        final PDU response;
        if (request instanceof ScopedPDU scoped) {
            final var scopedResponse = new ScopedPDU();
            scopedResponse.setContextEngineID(scoped.getContextEngineID());
            scopedResponse.setContextName(scoped.getContextName());
            response = scopedResponse;
        } else {
            response = new PDU();
        }
        response.setType(PDU.RESPONSE);
        response.setRequestID(request.getRequestID());
        return response;
    }

    public static PDU error(final PDU request, final int status, final int index) {
        final var response = emptyResponse(request);
        response.setErrorStatus(status);
        response.setErrorIndex(index);
        if (status != PDU.tooBig) {
            response.addAll(request.getVariableBindings());
        }
        return response;
    }

    private VariableBinding next(final VariableBinding from) {
        final var to = detours.getOrDefault(from.getOid(), objects.higherKey(from.getOid()));
        return to == null ? new VariableBinding(from.getOid(), Null.endOfMibView)
            : new VariableBinding(to, objects.getOrDefault(to, new OctetString()));
    }
}
