/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.paths;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import io.mplste.api.TedService;
import io.mplste.controller.device.DeviceInventory;
import io.mplste.controller.schedule.MaintenanceSchedule;
import io.mplste.te.graph.NetworkSnapshot;
import io.mplste.te.graph.TeGraph;
import java.util.function.Supplier;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.Ted;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Takes snapshots of the network, with what is under maintenance drained. The graph is built once for each TED, by
 * whoever needs it first.
 */
@Component(service = NetworkSnapshotSupplier.class)
public final class NetworkSnapshotSupplier implements Supplier<NetworkSnapshot> {
    private final TedService ted;
    private final DeviceInventory inventory;
    private final MaintenanceSchedule maintenance;
    /** Weak keys compare by identity, and let a graph go with its TED. */
    private final LoadingCache<Ted, TeGraph> graphs = CacheBuilder.newBuilder().weakKeys().maximumSize(1)
        .build(CacheLoader.from(TeGraph::new));

    @Activate
    public NetworkSnapshotSupplier(@Reference final TedService ted, @Reference final DeviceInventory inventory,
            @Reference final MaintenanceSchedule maintenance) {
        this.ted = ted;
        this.inventory = inventory;
        this.maintenance = maintenance;
    }

    @Override
    public NetworkSnapshot get() {
        final var network = new NetworkSnapshot(graphs.getUnchecked(ted.current()),
            inventory.everyDevice().stream().flatMap(device -> device.network().stream()).toList());
        return network.drained(maintenance.drain(network));
    }
}
