/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.paths;

import static org.opendaylight.mdsal.common.api.LogicalDatastoreType.CONFIGURATION;

import io.mplste.common.concurrent.CompletableFutures;
import io.mplste.te.placement.PlacementRequest;
import java.util.Comparator;
import java.util.List;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.Intent;
import org.opendaylight.yangtools.yang.binding.InstanceIdentifier;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Reads which tunnels the controller routes from the stored intent, and so knows those of every member. */
@Component(service = PlacementRequestReader.class)
public final class PlacementRequestReader {
    private final DataBroker broker;

    @Activate
    public PlacementRequestReader(@Reference final DataBroker broker) {
        this.broker = broker;
    }

    /** By device and name. It blocks. */
    public List<PlacementRequest> read() {
        try (var transaction = broker.newReadOnlyTransaction()) {
            return CompletableFutures
                .toCompletable(transaction.read(CONFIGURATION, InstanceIdentifier.create(Intent.class))).join().stream()
                .flatMap(intent -> intent.nonnullDevice().values().stream()).flatMap(PlacementRequest::allOf)
                .sorted(Comparator.comparing(PlacementRequest::name)).toList();
        }
    }
}
