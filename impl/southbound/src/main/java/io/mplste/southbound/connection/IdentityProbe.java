/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.connection;

import io.mplste.mib.codec.MibCodec;
import io.mplste.mib.dialect.DeviceStateReader;
import io.mplste.mib.dialect.ted.TedMibReader;
import io.mplste.mib.read.MibReader;
import io.mplste.mib.read.MibSelection;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.mib.schema.MibTable;
import io.mplste.snmp.SnmpSession;
import io.mplste.spi.DeviceUnavailableException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.Reachability;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.snmpv2.mib.rev261220.mibs.device.SNMPv2MIB;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.DeviceState;

/** Asks a router who it is. It reads no link-state database, and takes three requests on most agents. */
final class IdentityProbe {
    private IdentityProbe() {
    }

    /** Closes the session once the result is complete or cancelled. */
    static CompletableFuture<DeviceState> read(final SnmpSession session, final MibCodec codec,
            final Executor executor) {
        final var schema = codec.schema();
        // The modules of the IGPs have the router's IDs
        final var tables = Stream.concat(Stream.of(schema.table(SNMPv2MIB.class)), TedMibReader.MODULES.stream()
            .flatMap(name -> schema.module(name).tables().stream()).filter(MibTable::isAlwaysRead)).toList();
        final var result = new MibReader(executor, TedMibReader.VERIFIERS)
            .read(session, MibSnapshot.empty(codec), MibSelection.tables(tables))
            .thenComposeAsync(IdentityProbe::identity, executor)
            .exceptionallyCompose(SnmpDeviceReader::failAsUnavailable);
        result.whenComplete((state, failure) -> session.close());
        return result;
    }

    /** A router whose ID was lost must not pass for one that tells none. */
    private static CompletableFuture<DeviceState> identity(final MibSnapshot mibs) {
        return mibs.modules().stream().flatMap(module -> module.errors().stream()).findFirst()
            .map(error -> CompletableFuture.<DeviceState>failedFuture(
                new DeviceUnavailableException(Reachability.State.Unreachable, error, null)))
            .orElseGet(() -> CompletableFuture.completedFuture(DeviceStateReader.read(mibs).state()));
    }
}
