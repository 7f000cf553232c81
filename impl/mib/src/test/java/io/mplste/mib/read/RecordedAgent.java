/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.read;

import com.google.common.base.Splitter;
import com.google.common.net.InetAddresses;
import io.mplste.snmp.AgentErrorException;
import io.mplste.snmp.ErrorStatus;
import io.mplste.snmp.SessionStatistics;
import io.mplste.snmp.SnmpSession;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import org.snmp4j.smi.Counter32;
import org.snmp4j.smi.Counter64;
import org.snmp4j.smi.Gauge32;
import org.snmp4j.smi.Integer32;
import org.snmp4j.smi.IpAddress;
import org.snmp4j.smi.Null;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.Opaque;
import org.snmp4j.smi.TimeTicks;
import org.snmp4j.smi.Variable;
import org.snmp4j.smi.VariableBinding;

/** An agent that answers from memory, with cells given in snmprec format: one {@code OID|tag|value} a line. */
public class RecordedAgent implements SnmpSession {
    private final NavigableMap<OID, Variable> cells = new ConcurrentSkipListMap<>();
    private final List<OID> emptyTables = new CopyOnWriteArrayList<>();
    private final AtomicLong requests = new AtomicLong();
    private final List<OID> walked = new CopyOnWriteArrayList<>();

    public RecordedAgent(final String snmprec) {
        put(snmprec);
    }

    /** Adds or replaces cells. In place of a dotted OID may stand a name, as in {@code TE-MIB::tePathName.7.1}. */
    public final RecordedAgent put(final String snmprec) {
        snmprec.lines().map(String::stripLeading).filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .forEach(line -> {
                final var fields = Splitter.on('|').limit(3).splitToList(line);
                cells.put(TestMibs.oid(fields.get(0)), variable(fields.get(1), fields.get(2)));
            });
        return this;
    }

    /** Removes every cell below an OID. */
    public final RecordedAgent remove(final String subtree) {
        below(TestMibs.oid(subtree)).clear();
        return this;
    }

    /** Serves these modules although they have no cell. */
    public final RecordedAgent serveEmpty(final String... modules) {
        for (var module : modules) {
            emptyTables.add(TestMibs.schema().root(TestMibs.schema().module(module)));
        }
        return this;
    }

    /** The first column of each walk so far. */
    public final List<OID> walked() {
        return List.copyOf(walked);
    }

    @Override
    public CompletableFuture<List<VariableBinding>> get(final List<OID> oids) {
        return answer(oids.stream().map(oid -> new VariableBinding(oid, cells.getOrDefault(oid, missing(oid))))
            .toList());
    }

    @Override
    public CompletableFuture<List<VariableBinding>> getNext(final List<OID> oids) {
        return answer(oids.stream().map(oid -> {
            final var next = cells.higherEntry(oid);
            return next == null ? new VariableBinding(oid, Null.endOfMibView) : binding(next);
        }).toList());
    }

    @Override
    public CompletableFuture<List<List<VariableBinding>>> walk(final List<OID> columns) {
        walked.add(columns.get(0));
        return answer(columns.stream()
            .map(column -> below(column).entrySet().stream().map(RecordedAgent::binding).toList()).toList());
    }

    @Override
    public CompletableFuture<Void> set(final List<VariableBinding> bindings) {
        return CompletableFuture.failedFuture(new AgentErrorException(ErrorStatus.NOT_WRITABLE, bindings.get(0)));
    }

    @Override
    public SessionStatistics statistics() {
        return new SessionStatistics(requests.get(), 0);
    }

    @Override
    public void close() {
        // Nothing is ever pending
    }

    private <T> CompletableFuture<T> answer(final T value) {
        requests.incrementAndGet();
        return CompletableFuture.completedFuture(value);
    }

    /** A module with any cell is served whole, so that its other tables are empty and not unsupported. */
    private Variable missing(final OID oid) {
        final var schema = TestMibs.schema();
        final boolean served = emptyTables.stream().anyMatch(oid::startsWith) || schema.locate(oid).stream()
            .flatMap(cell -> schema.detectionOids(schema.module(cell.table())).stream())
            .anyMatch(subtree -> !below(subtree).isEmpty());
        return served ? Null.noSuchInstance : Null.noSuchObject;
    }

    private SortedMap<OID, Variable> below(final OID subtree) {
        return cells.subMap(subtree, subtree.nextPeer());
    }

    private static VariableBinding binding(final Map.Entry<OID, Variable> cell) {
        return new VariableBinding(cell.getKey(), cell.getValue());
    }

    private static Variable variable(final String tag, final String value) {
        return switch (tag) {
            case "2" -> new Integer32((int) Long.parseLong(value));
            case "4" -> new OctetString(value.getBytes(StandardCharsets.UTF_8));
            case "4x" -> new OctetString(HexFormat.of().parseHex(value));
            case "5" -> new Null();
            case "6" -> TestMibs.oid(value);
            case "64" -> new IpAddress(InetAddresses.forString(value));
            case "64x" -> new IpAddress(HexFormat.of().parseHex(value));
            case "65" -> new Counter32(Long.parseLong(value));
            case "66" -> new Gauge32(Long.parseLong(value));
            case "67" -> new TimeTicks(Long.parseLong(value));
            case "68x" -> new Opaque(HexFormat.of().parseHex(value));
            case "70" -> new Counter64(Long.parseUnsignedLong(value));
            default -> throw new IllegalArgumentException("Unknown snmprec tag " + tag);
        };
    }
}
