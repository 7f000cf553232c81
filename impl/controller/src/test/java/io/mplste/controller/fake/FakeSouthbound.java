/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.fake;

import io.mplste.spi.ConnectionConfig;
import io.mplste.spi.DeviceConnection;
import io.mplste.spi.DeviceCredentials;
import io.mplste.spi.DeviceHandler;
import io.mplste.spi.DeviceOwnership;
import io.mplste.spi.Southbound;
import io.mplste.spi.StateKind;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.device.Status;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.DeviceState;
import org.opendaylight.yang.gen.v1.urn.mplste.ownership.rev261220.ownership.Device;
import org.opendaylight.yangtools.concepts.Registration;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;

/** A southbound whose routers are maps in memory. A device reaches the router of its own name. */
public final class FakeSouthbound implements Southbound {
    private final Map<String, FakeRouter> routers = new ConcurrentHashMap<>();
    private final List<String> log = new CopyOnWriteArrayList<>();
    private volatile Function<ConnectionConfig, CompletableFuture<DeviceState>> probes =
        config -> new CompletableFuture<>();

    /** Sets what answers the probes of discovery. */
    public void onIdentify(final Function<ConnectionConfig, CompletableFuture<DeviceState>> answer) {
        probes = answer;
    }

    /** The router of this name, which at first answers and holds nothing. */
    public FakeRouter router(final String name) {
        return routers.computeIfAbsent(name, key -> new FakeRouter(name, log::add));
    }

    /** What all changes did, in order: "pe1 write gold", "pe1 remove gold", "pe1 undo gold" and "pe1 save". */
    public List<String> log() {
        return List.copyOf(log);
    }

    /** The {@link #log()} without the saves of ownership. Writes that a router refused are included. */
    public List<String> writes() {
        return log.stream().filter(line -> !line.endsWith(" save")).toList();
    }

    public void clearLog() {
        log.clear();
    }

    @Override
    public DeviceConnection connect(final ConnectionConfig config, final DeviceHandler handler,
            final Executor executor) {
        return new FakeConnection(router(config.settings().requireName()), config, handler);
    }

    @Override
    public Registration listen(final ConnectionConfig config, final Consumer<StateKind> listener) {
        return router(config.settings().requireName()).subscribe(listener);
    }

    @Override
    public CompletableFuture<DeviceState> identify(final ConnectionConfig config, final Executor executor) {
        return probes.apply(config);
    }

    @Override
    public void checkCredentials(final DeviceCredentials credentials) {
        if (credentials instanceof DeviceCredentials.Unavailable unavailable) {
            throw new IllegalArgumentException(unavailable.reason());
        }
    }

    @Override
    public DeviceOwnership readOwnership(final Device stored) {
        return FakeOwnership.of(stored);
    }

    @Override
    public int maxTunnelNameOctets(final Status status) {
        return 32;
    }

    @Override
    public YangInstanceIdentifier rawDataPath(final String device) {
        return FakeSnapshot.rawDataPath(device);
    }
}
