/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.event;

import io.mplste.controller.cluster.Cluster;
import io.mplste.controller.cluster.ClusterService;
import io.mplste.controller.device.DeviceListener;
import io.mplste.controller.device.DeviceView;
import io.mplste.controller.device.Inventory;
import io.mplste.controller.device.ManagedDevice;
import io.mplste.controller.intent.IntentListener;
import io.mplste.controller.intent.IntentView;
import io.mplste.controller.intent.ItemSync;
import io.mplste.controller.ted.TedView;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Supplier;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.opendaylight.mdsal.binding.api.NotificationPublishService;
import org.opendaylight.mdsal.binding.dom.codec.api.BindingNormalizedNodeSerializer;
import org.opendaylight.mdsal.dom.api.DOMDataBroker;
import org.opendaylight.yang.gen.v1.urn.mplste.events.rev261220.EventFields.Change;
import org.opendaylight.yang.gen.v1.urn.mplste.events.rev261220.events.Event.Subject;
import org.opendaylight.yangtools.concepts.Registration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Publishes what changes between one reading and the next, which makes each event appear once. */
@Component(service = {}, immediate = true)
public final class EventPublisher implements DeviceListener, IntentListener, AutoCloseable {
    private final Cluster cluster;
    private final EventLog log;
    private final Announcer announcer;
    private final List<Registration> registrations;

    @Activate
    public EventPublisher(@Reference final NotificationPublishService notifications, @Reference final DataBroker broker,
            @Reference final DOMDataBroker domBroker, @Reference final BindingNormalizedNodeSerializer serializer,
            @Reference final ClusterService clusters, @Reference final Inventory inventory,
            @Reference final TedView ted, @Reference final IntentView intent) {
        cluster = clusters.cluster();
        log = new EventLog(domBroker, serializer);
        announcer = new Announcer(broker, notifications);
        registrations = List.of(inventory.addListener(this), intent.addListener(this),
            ted.addListener((before, after) -> appendOnLeader(() -> Changes.between(before, after))));
    }

    @Override
    public CompletionStage<?> onRead(final ManagedDevice device, final DeviceView before, final DeviceView after) {
        return log.append(Changes.between(device.name(), before, after));
    }

    @Override
    public void onRemoved(final String device) {
        appendOnLeader(() ->
            List.of(new Finding(Subject.Device, device, device, Change.Removed, "has left the inventory")));
    }

    @Override
    public void onDrifted(final String device, final ItemSync item) {
        log.append(List.of(new Finding(Subject.Drift, device, item.name(), Change.Drifted,
            item.kind().getName() + " differs from its intent: " + item.reason())));
    }

    @Override
    public void onRepaired(final String device, final ItemSync item) {
        log.append(List.of(new Finding(Subject.Drift, device, item.name(), Change.Repaired,
            item.kind().getName() + " equals its intent again")));
    }

    @Deactivate
    @Override
    public void close() {
        registrations.forEach(Registration::close);
        announcer.close();
        log.close();
    }

    /** For what every member hears of. */
    private CompletableFuture<Void> appendOnLeader(final Supplier<List<Finding>> findings) {
        return log.append(cluster.isLeader() ? findings.get() : List.of());
    }
}
