/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.paths;

import io.mplste.api.TedService;
import io.mplste.common.concurrent.NamedExecutors;
import io.mplste.controller.device.DeviceInventory;
import io.mplste.controller.device.ManagedDevice;
import io.mplste.controller.schedule.MaintenanceSchedule;
import io.mplste.spi.ReadScope;
import io.mplste.spi.StateKind;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicBoolean;
import org.opendaylight.yangtools.concepts.Registration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads a head end when the TED or maintenance may change its routes. Its intent is planned after every read. */
final class RouteReviewer implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(RouteReviewer.class);

    private final ExecutorService worker = NamedExecutors.serial("mplste-routes");
    private final AtomicBoolean reviewPending = new AtomicBoolean();
    private final TunnelPlacementRegistry tunnels;
    private final DeviceInventory inventory;
    private final List<Registration> registrations;

    RouteReviewer(final TunnelPlacementRegistry tunnels, final TedService ted, final DeviceInventory inventory,
            final MaintenanceSchedule maintenance) {
        this.tunnels = tunnels;
        this.inventory = inventory;
        registrations = List.of(ted.addListener((before, after) -> requestReview()),
            maintenance.onMoveChange(() -> {
                readTed();
                requestReview();
            }), maintenance.onWindowChange(() -> {
                requestReview();
                return CompletableFuture.completedFuture(null);
            }));
    }

    /** No trap tells of the room that a move has released, and the next move may be waiting for it. */
    private void readTed() {
        inventory.devices().stream().filter(ManagedDevice::isTedSource)
            .forEach(device -> device.refresh(ReadScope.of(StateKind.TED)));
    }

    private void requestReview() {
        if (reviewPending.compareAndSet(false, true)) {
            worker.execute(this::review);
        }
    }

    private void review() {
        reviewPending.set(false);
        tunnels.devicesToReview().forEach(this::replan);
    }

    void replan(final String name) {
        LOG.debug("Reading {} to review the routes of its tunnels", name);
        inventory.find(name).ifPresent(device -> device.refresh(ReadScope.THOROUGH));
    }

    @Override
    public void close() {
        registrations.forEach(Registration::close);
        worker.shutdownNow();
    }
}
