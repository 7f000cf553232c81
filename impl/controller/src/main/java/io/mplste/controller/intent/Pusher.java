/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent;

import static java.util.concurrent.CompletableFuture.completedFuture;

import io.mplste.controller.device.Concern;
import io.mplste.controller.device.DeviceView;
import io.mplste.controller.device.ManagedDevice;
import io.mplste.controller.store.RpcFailure;
import io.mplste.controller.support.Workers;
import io.mplste.mib.plan.AgentHabits;
import io.mplste.mib.plan.Channel;
import io.mplste.mib.plan.Goal;
import io.mplste.mib.plan.Journal;
import io.mplste.mib.plan.Ledger;
import io.mplste.mib.plan.Planner;
import io.mplste.mib.plan.Push;
import io.mplste.mib.read.MibReader;
import io.mplste.mib.write.Writers;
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
    private final Planner planner = Writers.planner();
    private final ExecutorService decoders =
        Workers.pool("mplste-read-back", Runtime.getRuntime().availableProcessors());
    private final MibReader reader = new MibReader(decoders);
    private final Map<String, AgentHabits> habits = new ConcurrentHashMap<>();

    Planner planner() {
        return planner;
    }

    AgentHabits habits(final String device) {
        return habits.computeIfAbsent(device, name -> new AgentHabits());
    }

    /** A push that has sent nothing yet; none while the device has no session. */
    Optional<Push> prepare(final ManagedDevice device, final Goal goal, final Ledger ledger, final Journal journal) {
        return device.session().map(session -> new Push(planner,
            new Channel(session, reader, journal, habits(device.name())), goal, device.view().mibs(), ledger));
    }

    /** Reads afresh all that a plan may rest on. */
    DeviceView refresh(final ManagedDevice device) {
        return device.refresh(planner.tables(device.view().mibs().schema())).join();
    }

    /** Brings the device's published state up to date with what a push has done. */
    static CompletableFuture<DeviceView> showEffect(final ManagedDevice device, final Push push) {
        final var tables = new HashSet<>(push.touchedTables());
        // A tunnel that was written is signalled anew, and its route is in tables that nobody writes
        if (push.sent().stream().flatMap(set -> set.request().items().stream())
                .anyMatch(item -> item.kind() == ItemKind.Tunnel)) {
            tables.addAll(Concern.TUNNELS.tables(device.schema()));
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
            throw new RpcFailure(ErrorTag.RESOURCE_DENIED, "Device '" + device + "': " + whyUnreachable(view));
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
