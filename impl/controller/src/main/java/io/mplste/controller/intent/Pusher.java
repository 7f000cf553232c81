/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent;

import static java.util.concurrent.CompletableFuture.completedFuture;

import io.mplste.api.ServiceException;
import io.mplste.common.concurrent.NamedExecutors;
import io.mplste.controller.device.DeviceView;
import io.mplste.controller.device.ManagedDevice;
import io.mplste.mib.read.MibReader;
import io.mplste.southbound.StateTables;
import io.mplste.southbound.execute.AgentWriteCapabilities;
import io.mplste.southbound.execute.DeviceTransaction;
import io.mplste.southbound.execute.DeviceWriteContext;
import io.mplste.southbound.ownership.RowOwnership;
import io.mplste.southbound.plan.ChangePlanner;
import io.mplste.southbound.render.StandardRenderers;
import io.mplste.spi.OwnershipStore;
import io.mplste.spi.SyncTarget;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.Reachability;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemKind;
import org.opendaylight.yangtools.yang.common.ErrorTag;

/** Prepares the pushes to routers, and reads routers for those who plan. Its methods wait for the router. */
final class Pusher implements AutoCloseable {
    private final ChangePlanner planner = StandardRenderers.planner();
    private final ExecutorService decoders =
        NamedExecutors.pool("mplste-read-back", Runtime.getRuntime().availableProcessors());
    private final MibReader reader = new MibReader(decoders);
    private final Map<String, AgentWriteCapabilities> habits = new ConcurrentHashMap<>();

    ChangePlanner planner() {
        return planner;
    }

    AgentWriteCapabilities habits(final String device) {
        return habits.computeIfAbsent(device, name -> new AgentWriteCapabilities());
    }

    /** A push that has sent nothing yet; none while the device has no session. */
    Optional<DeviceTransaction> prepare(final ManagedDevice device, final SyncTarget target, final RowOwnership ownership, final OwnershipStore journal) {
        return device.session().map(session -> new DeviceTransaction(planner,
            new DeviceWriteContext(session, reader, journal, habits(device.name())), target, device.view().mibs(), ownership));
    }

    /** Reads afresh all that a plan may rest on. */
    DeviceView refresh(final ManagedDevice device) {
        return device.refresh(planner.tables(device.view().mibs().schema())).join();
    }

    /** Brings the device's published state up to date with what a push has done. */
    static CompletableFuture<DeviceView> showEffect(final ManagedDevice device, final DeviceTransaction push) {
        final var tables = new HashSet<>(push.touchedTables());
        // A tunnel that was written is signalled anew, and its route is in tables that nobody writes
        if (push.sentSets().stream().flatMap(set -> set.request().items().stream())
                .anyMatch(item -> item.kind() == ItemKind.Tunnel)) {
            tables.addAll(StateTables.TUNNELS.tables(device.schema()));
        }
        return tables.isEmpty() ? completedFuture(device.view()) : device.refresh(tables);
    }

    static String whyUnreachable(final DeviceView view) {
        return view.state() == Reachability.State.Pending ? "The device has not been read yet"
            : "The device is " + view.state().getName() + ": " + view.reason();
    }

    /** The view of a device that answers. Otherwise the request is refused. */
    static DeviceView reachable(final String device, final DeviceView view) {
        if (!view.isReachable()) {
            throw new ServiceException(ErrorTag.RESOURCE_DENIED, "Device '" + device + "': " + whyUnreachable(view));
        }
        return view;
    }

    void forget(final String device) {
        habits.remove(device);
    }

    @Override
    public void close() {
        decoders.shutdownNow();
    }
}
