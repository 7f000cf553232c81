/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.recording;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import io.mplste.api.ServiceException;
import io.mplste.common.concurrent.CompletableFutures;
import io.mplste.common.rpc.ServiceCalls;
import io.mplste.mib.codec.MibCodec;
import io.mplste.mib.dialect.ted.TedMibReader;
import io.mplste.mib.read.MibReader;
import io.mplste.mib.read.MibSelection;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.mib.read.ModuleData;
import io.mplste.mib.read.ReadState;
import io.mplste.snmp.SnmpException;
import io.mplste.snmp.SnmpSession;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.DeviceSettings;
import org.opendaylight.yang.gen.v1.urn.mplste.recording.rev261224.RecordOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.recording.rev261224.RecordOutputBuilder;
import org.opendaylight.yangtools.yang.common.ErrorTag;
import org.opendaylight.yangtools.yang.common.Uint32;

/** Reads a device afresh, and writes what it answered as a walk. */
public final class DeviceRecorder {
    public static final int MAX_MIB = 16;

    private static final Duration TIME_LIMIT = Duration.ofMinutes(10);
    private static final String NOTICE = "This recording holds your network's names and addresses, and its topology "
        + "and traffic counters, but no communities, passwords or keys. Read it before you pass it on.";
    private static final CharMatcher PRINTABLE = CharMatcher.inRange(' ', '~');

    private final MibCodec codec;
    private final Executor executor;
    private final int maxBytes;

    public DeviceRecorder(final MibCodec codec, final Executor executor, final int maxMib) {
        this.codec = codec;
        this.executor = executor;
        maxBytes = maxMib << 20;
    }

    /** Records all but the tables of some modules. The settings must be usable, as they are where a session is. */
    public CompletableFuture<RecordOutput> record(final DeviceSettings settings, final SnmpSession session,
            final Collection<String> without) {
        try {
            without.forEach(codec.schema()::module);
        } catch (IllegalArgumentException e) {
            throw new ServiceException(ErrorTag.INVALID_VALUE, e.getMessage(), e);
        }
        final var roots = new TreeMap<String, String>();
        settings.nonnullMibRoot().values().forEach(root -> roots.put(root.requireName(), root.requireRoot()));
        final var recording = new RecordingSession(session, executor, maxBytes);
        return new MibReader(executor, TedMibReader.VERIFIERS)
            .read(recording, MibSnapshot.empty(codec.withRoots(roots)), MibSelection.allExcept(without))
            .orTimeout(TIME_LIMIT.toSeconds(), TimeUnit.SECONDS)
            .handleAsync((mibs, failure) -> {
                recording.close();
                if (failure != null) {
                    throw refusal(failure, recording);
                }
                return output(header(settings, roots, without), recording, mibs);
            }, executor);
    }

    private ServiceException refusal(final Throwable failure, final RecordingSession recording) {
        if (recording.isFull()) {
            return new ServiceException(ErrorTag.TOO_BIG, "The recording is larger than the limit of "
                + (maxBytes >> 20) + " MiB. Record it without its largest MIB modules", failure);
        }
        if (CompletableFutures.cause(failure) instanceof TimeoutException) {
            return new ServiceException(ErrorTag.OPERATION_FAILED, "The recording took longer than the limit of "
                + TIME_LIMIT.toMinutes() + " minutes. Record it without its largest MIB modules", failure);
        }
        return SnmpException.find(failure).map(error -> new ServiceException(ErrorTag.OPERATION_FAILED,
            "The device cannot be read: " + error.getMessage(), error))
                .orElseGet(() -> ServiceCalls.toServiceException(failure));
    }

    /** Comments to snmpsim. Those that start with {@code mplste:} tell the lab how to serve and add the router. */
    private static List<String> header(final DeviceSettings settings, final Map<String, String> roots,
            final Collection<String> without) {
        final var lines = new ArrayList<>(List.of("# " + NOTICE,
            "# Recorded by mplste at " + Instant.now().truncatedTo(ChronoUnit.SECONDS) + ". Serve it with ./demo FILE",
            "# mplste:device " + settings.requireName()));
        if (settings.getRouterId() != null) {
            lines.add("# mplste:router-id " + settings.getRouterId());
        }
        roots.forEach((module, root) -> lines.add("# mplste:mib-root " + module + " " + root));
        without.forEach(module -> lines.add("# Without the tables of " + module));
        return Lists.transform(lines, line -> PRINTABLE.negate().replaceFrom(line, '?'));
    }

    /** Takes the tables that can hold passwords from the snapshot, which has only what is verified and free of them. */
    private void removePasswords(final RecordingSession recording, final MibSnapshot mibs) {
        final var tables = codec.schema().modules().stream().flatMap(module -> module.lsdb().stream())
            .filter(lsdb -> lsdb.payload().isSecret()).flatMap(lsdb -> lsdb.tables().stream()).toList();
        // A mib-root can send the walk of any other table to their usual place
        tables.forEach(table -> recording.replace(codec.schema().oid(table), List.of()));
        tables.forEach(table -> recording.replace(mibs.schema().oid(table), mibs.table(table).rows().stream()
            .flatMap(row -> table.polled().stream().filter(column -> row.value(column) != null)
                .map(column -> mibs.codec().encode(row, column).binding())).toList()));
    }

    private RecordOutput output(final List<String> header, final RecordingSession recording,
            final MibSnapshot mibs) {
        removePasswords(recording, mibs);
        mibs.modules().stream().filter(ModuleData::isServed)
            .flatMap(data -> mibs.schema().detectionOids(data.module()).stream()).forEach(recording::markIfOccupied);
        // Without the causes, which can quote any OID of the agent, and a community can be part of one
        final var failed = mibs.modules().stream().flatMap(module -> module.tables().stream())
            .filter(data -> data.state() == ReadState.FAILED).map(data -> data.table().toString()).toList();
        final var values = recording.lines();
        final var text = Stream.of(header, Lists.transform(failed, table -> "# mplste:failed " + table),
                Lists.transform(recording.missingInstances(),
                    oid -> "# mplste:no-such-instance " + oid.toDottedString()), values)
            .flatMap(List::stream).collect(Collectors.joining("\n", "", "\n"));
        return new RecordOutputBuilder().setNotice(NOTICE).setValueCount(Uint32.valueOf(values.size()))
            .setFailedTable(failed.isEmpty() ? null : ImmutableSet.copyOf(failed)).setSnmprec(text).build();
    }
}
