/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.recording;

import io.mplste.snmp.Limits;
import io.mplste.snmp.SessionStatistics;
import io.mplste.snmp.SessionUnavailableException;
import io.mplste.snmp.SnmpSession;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.snmp4j.smi.Null;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.SMIConstants;
import org.snmp4j.smi.Variable;
import org.snmp4j.smi.VariableBinding;

/**
 * Passes the reads of one poll on, and notes their answers. Only what was asked for is noted, and a poll asks only for
 * the objects that are translated. The answer to a GETNEXT can be any object of the agent, so it is never noted.
 */
final class RecordingSession implements SnmpSession {
    /** Where secrets are. No poll goes there, unless a device's mib-root sends it. */
    private static final List<OID> SECRET = Stream.of(
        // SNMP's own targets, users, views and communities
        "1.3.6.1.6",
        // ospfIfAuthKey, ospfVirtIfAuthKey, rip2IfConfAuthKey and vrrpOperAuthKey
        "1.3.6.1.2.1.14.7.1.16", "1.3.6.1.2.1.14.9.1.9", "1.3.6.1.2.1.23.3.1.4", "1.3.6.1.2.1.68.1.3.1.10")
        .map(OID::new).toList();

    private final SnmpSession session;
    private final Executor executor;
    private final int maxBytes;
    private final NavigableMap<OID, String> lines = new TreeMap<>();
    private final Set<OID> missingInstances = new TreeSet<>();
    private final Set<OID> occupied = new HashSet<>();
    private long bytes;
    private boolean full;
    private volatile boolean closed;

    RecordingSession(final SnmpSession session, final Executor executor, final int maxBytes) {
        this.session = session;
        this.executor = executor;
        this.maxBytes = maxBytes;
    }

    @Override
    public CompletableFuture<List<VariableBinding>> get(final List<OID> oids) {
        return read(() -> session.get(oids), answers -> noteValues(oids, answers));
    }

    @Override
    public CompletableFuture<List<VariableBinding>> getNext(final List<OID> oids) {
        return read(() -> session.getNext(oids), answers -> noteSuccessors(oids, answers));
    }

    @Override
    public CompletableFuture<List<List<VariableBinding>>> walk(final List<OID> columns) {
        return read(() -> session.walk(columns), cells -> noteWalk(columns, cells));
    }

    @Override
    public CompletableFuture<Void> set(final List<VariableBinding> bindings) {
        return CompletableFuture.failedFuture(new SessionUnavailableException("A recording only reads"));
    }

    @Override
    public Limits limits() {
        return session.limits();
    }

    @Override
    public SessionStatistics statistics() {
        return session.statistics();
    }

    /** Refuses further reads. The device owns the session itself. */
    @Override
    public void close() {
        closed = true;
    }

    /** Puts a NULL where the agent has only objects that no poll reads, so that a replay finds the module too. */
    synchronized void markIfOccupied(final OID subtree) {
        final var first = lines.ceilingKey(subtree);
        if (occupied.contains(subtree) && (first == null || !first.startsWith(subtree))) {
            note(new OID(subtree).append(0), Null.instance);
        }
    }

    /** Notes these cells in place of all that was noted in their subtree. */
    synchronized void replace(final OID subtree, final List<VariableBinding> cells) {
        final var earlier = lines.subMap(subtree, subtree.nextPeer()).values();
        bytes -= earlier.stream().mapToLong(line -> line.length() + 1).sum();
        earlier.clear();
        cells.forEach(cell -> note(cell.getOid(), cell.getVariable()));
    }

    /** Whether the values outgrew the limit, which fails the read. */
    synchronized boolean isFull() {
        return full;
    }

    /** The values as snmprec lines, in the order of their OIDs. */
    synchronized List<String> lines() {
        return List.copyOf(lines.values());
    }

    /** Where the agent said noSuchInstance, which tells an empty table from one that it lacks. */
    synchronized List<OID> missingInstances() {
        return List.copyOf(missingInstances);
    }

    private <T> CompletableFuture<T> read(final Supplier<CompletableFuture<T>> request, final Consumer<T> noting) {
        if (closed) {
            return CompletableFuture.failedFuture(new SessionUnavailableException("The recording has ended"));
        }
        return request.get().thenApplyAsync(answer -> {
            noting.accept(answer);
            return answer;
        }, executor);
    }

    private synchronized void noteValues(final List<OID> oids, final List<VariableBinding> answers) {
        for (int i = 0; i < oids.size(); i++) {
            note(oids.get(i), answers.get(i).getVariable());
        }
    }

    private synchronized void noteSuccessors(final List<OID> oids, final List<VariableBinding> answers) {
        for (int i = 0; i < oids.size(); i++) {
            if (!answers.get(i).isException() && answers.get(i).getOid().startsWith(oids.get(i))) {
                occupied.add(oids.get(i));
            }
        }
    }

    private synchronized void noteWalk(final List<OID> columns, final List<List<VariableBinding>> cells) {
        // A table that changed under its walk is walked again, and only the last walk counts
        for (int i = 0; i < columns.size(); i++) {
            replace(columns.get(i), cells.get(i));
        }
    }

    private synchronized void note(final OID oid, final Variable value) {
        if (SECRET.stream().anyMatch(oid::startsWith)) {
            return;
        }
        if (value.getSyntax() == SMIConstants.EXCEPTION_NO_SUCH_INSTANCE) {
            missingInstances.add(oid);
        } else if (!value.isException()) {
            final var line = SnmprecFormatter.of(oid, value);
            final var earlier = lines.put(oid, line);
            bytes += line.length() - (earlier == null ? -1 : earlier.length());
            if (bytes > maxBytes) {
                full = true;
                close();
                throw new CompletionException(new SessionUnavailableException("The recording is full"));
            }
        }
    }
}
