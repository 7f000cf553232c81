/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.device;

import com.google.common.net.InetAddresses;
import io.mplste.mib.schema.MibSchema;
import io.mplste.snmp.Credentials;
import io.mplste.snmp.SnmpSession;
import io.mplste.snmp.SnmpTarget;
import io.mplste.southbound.connection.SnmpConnectionConfig;
import java.net.InetAddress;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.DeviceSettings;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.device.Status;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device;

/** A device that another member has. Its session sends nothing, and exists so that its traps are recognised. */
final class RemoteDevice implements KnownDevice, AutoCloseable {
    private final SnmpConnectionConfig access;
    private final MibSchema schema;
    private final Optional<SnmpSession> session;
    private final RemoteStateCache remoteState;
    private final Optional<Future<?>> lookups;

    RemoteDevice(final SnmpConnectionConfig access, final PollScheduler services, final RemoteStateCache remoteState) {
        final var southbound = services.southbound();
        this.access = access;
        this.remoteState = remoteState;
        schema = southbound.codec().schema().withRoots(access.roots());
        session = access.target().map(southbound.client()::open);
        // Traps come from where a host name points now
        lookups = session.filter(any -> !InetAddresses.isInetAddress(access.settings().requireHost()))
            .map(silent -> services.timer().scheduleWithFixedDelay(silent::lookUp, 0,
                access.pollInterval().toSeconds(), TimeUnit.SECONDS));
    }

    @Override
    public String name() {
        return access.settings().requireName();
    }

    @Override
    public DeviceSettings settings() {
        return access.settings();
    }

    @Override
    public Optional<SnmpTarget> target() {
        return access.target();
    }

    @Override
    public Set<InetAddress> trapSources() {
        return access.traps().sources();
    }

    @Override
    public Optional<Credentials> trapCredentials() {
        return access.traps().credentials();
    }

    @Override
    public MibSchema schema() {
        return schema;
    }

    @Override
    public Optional<Device> network() {
        return remoteState.find(name());
    }

    @Override
    public Optional<Status> status() {
        return remoteState.status(name());
    }

    @Override
    public void close() {
        lookups.ifPresent(timer -> timer.cancel(false));
        session.ifPresent(SnmpSession::close);
    }
}
