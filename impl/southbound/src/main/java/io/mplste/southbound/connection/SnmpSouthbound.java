/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.connection;

import com.google.common.net.InetAddresses;
import io.mplste.cluster.ClusterService;
import io.mplste.cluster.ControllerCluster;
import io.mplste.common.concurrent.NamedExecutors;
import io.mplste.mib.codec.MibCodec;
import io.mplste.mib.dialect.ted.TedMibReader;
import io.mplste.mib.read.MibReader;
import io.mplste.snmp.SnmpSession;
import io.mplste.snmp.SnmpTarget;
import io.mplste.southbound.SnmpStack;
import io.mplste.southbound.ownership.RowOwnership;
import io.mplste.southbound.plan.ChangePlanner;
import io.mplste.southbound.recording.DeviceRecorder;
import io.mplste.southbound.render.StandardRenderers;
import io.mplste.southbound.trap.TrapSenderRegistry;
import io.mplste.spi.ConnectionConfig;
import io.mplste.spi.DeviceConnection;
import io.mplste.spi.DeviceCredentials;
import io.mplste.spi.DeviceHandler;
import io.mplste.spi.DeviceOwnership;
import io.mplste.spi.DeviceUnavailableException;
import io.mplste.spi.Southbound;
import io.mplste.spi.StateKind;
import java.util.Collection;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.DeviceSettings;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.Reachability;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.device.Status;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.device.status.Mib;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.device.status.MibKey;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.DeviceState;
import org.opendaylight.yang.gen.v1.urn.mplste.ownership.rev261220.ownership.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.recording.rev261224.RecordOutput;
import org.opendaylight.yangtools.concepts.Registration;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** The southbound over SNMP, and what its connections share. */
@Component(service = Southbound.class)
public final class SnmpSouthbound implements Southbound, AutoCloseable {
    private static final MibKey TE_MIB = new MibKey("TE-MIB");
    private static final int TE_MIB_NAME_OCTETS = 32;
    private static final int TE_STD_MIB_NAME_OCTETS = 255;

    private final SnmpStack stack;
    private final TrapSenderRegistry trapSenders;
    private final ControllerCluster cluster;
    private final ChangePlanner planner = StandardRenderers.planner();
    private final ExecutorService readBack =
        NamedExecutors.pool("mplste-read-back", Runtime.getRuntime().availableProcessors());
    private final ExecutorService recording = NamedExecutors.serial("mplste-recording");
    private final ScheduledExecutorService lookups = NamedExecutors.timer("mplste-lookups");

    @Activate
    public SnmpSouthbound(@Reference final SnmpStack stack, @Reference final TrapSenderRegistry trapSenders,
            @Reference final ClusterService clusters) {
        this.stack = stack;
        this.trapSenders = trapSenders;
        cluster = clusters.cluster();
    }

    @Override
    public DeviceConnection connect(final ConnectionConfig config, final DeviceHandler handler,
            final Executor executor) {
        return new SnmpConnection(this, resolve(config), handler,
            new SnmpDeviceReader(config.settings().requireName(), stack.codec(), planner, executor));
    }

    @Override
    public Registration listen(final ConnectionConfig given, final Consumer<StateKind> listener) {
        final var config = resolve(given);
        final var settings = config.settings();
        // The client recognises traps by its sessions, so the device needs one, although that sends nothing
        final var session = config.target().map(this::openSession);
        final var traps = acceptTraps(config, listener);
        // Traps come from where a host name points now
        final var lookup = session.filter(any -> !InetAddresses.isInetAddress(settings.requireHost()))
            .map(silent -> lookups.scheduleWithFixedDelay(silent::lookUp, 0, settings.requirePollInterval().toJava(),
                TimeUnit.SECONDS));
        return () -> {
            lookup.ifPresent(timer -> timer.cancel(false));
            traps.close();
            session.ifPresent(SnmpSession::close);
        };
    }

    @Override
    public CompletableFuture<DeviceState> identify(final ConnectionConfig given, final Executor executor) {
        final var config = resolve(given);
        return config.target().map(target -> IdentityProbe.read(openSession(target), stack.codec(), executor))
            .orElseGet(() -> CompletableFuture.failedFuture(
                new DeviceUnavailableException(Reachability.State.Misconfigured, config.problem(), null)));
    }

    @Override
    public void checkCredentials(final DeviceCredentials credentials) {
        SnmpCredentials.of(credentials);
    }

    @Override
    public DeviceOwnership readOwnership(final Device stored) {
        return RowOwnership.of(stored);
    }

    @Override
    public int maxTunnelNameOctets(final Status status) {
        // Where a router serves both, tunnels are written through TE-MIB
        final var teMib = status.nonnullMib().get(TE_MIB);
        return teMib != null && teMib.getState() == Mib.State.Ok ? TE_MIB_NAME_OCTETS : TE_STD_MIB_NAME_OCTETS;
    }

    @Override
    public YangInstanceIdentifier rawDataPath(final String device) {
        return MibCodec.devicePath(device);
    }

    @Deactivate
    @Override
    public void close() {
        readBack.shutdownNow();
        recording.shutdownNow();
        lookups.shutdownNow();
    }

    SnmpConnectionConfig resolve(final ConnectionConfig config) {
        return SnmpConnectionConfig.of(config, stack.codec(), cluster);
    }

    SnmpSession openSession(final SnmpTarget target) {
        return stack.client().open(target);
    }

    Registration acceptTraps(final SnmpConnectionConfig config, final Consumer<StateKind> listener) {
        final var schema = stack.codec().schema().withRoots(config.roots());
        return config.target().map(target -> trapSenders.register(target, config.trapSources(),
            config.trapCredentials().stream().toList(), schema, listener)).orElse(() -> { });
    }

    MibReader readBackReader() {
        return new MibReader(readBack, TedMibReader.VERIFIERS);
    }

    ChangePlanner planner() {
        return planner;
    }

    CompletableFuture<RecordOutput> record(final DeviceSettings settings, final SnmpSession session,
            final Collection<String> without) {
        final var recorder = new DeviceRecorder(stack.codec(), recording, DeviceRecorder.MAX_MIB);
        return CompletableFuture.completedFuture(session)
            .thenComposeAsync(open -> recorder.record(settings, open, without), recording);
    }
}
