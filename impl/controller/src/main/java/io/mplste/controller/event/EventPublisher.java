/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.event;

import io.mplste.cluster.ClusterService;
import io.mplste.cluster.ControllerCluster;
import io.mplste.controller.device.DeviceInventory;
import io.mplste.controller.device.DeviceListener;
import io.mplste.controller.device.DeviceView;
import io.mplste.controller.device.ManagedDevice;
import io.mplste.controller.intent.IntentListener;
import io.mplste.controller.intent.IntentView;
import io.mplste.controller.intent.ItemSyncStatus;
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

/** Logs the differences between one read and the next as events, so that each change is reported once. */
@Component(service = EventPublisher.class, immediate = true)
public final class EventPublisher implements DeviceListener, IntentListener, AutoCloseable {
    private final ControllerCluster cluster;
    private final EventLog log;
    private final NotificationPublisher notificationPublisher;
    private final List<Registration> registrations;

    @Activate
    public EventPublisher(@Reference final NotificationPublishService notifications, @Reference final DataBroker broker,
            @Reference final DOMDataBroker domBroker, @Reference final BindingNormalizedNodeSerializer serializer,
            @Reference final ClusterService clusters, @Reference final DeviceInventory inventory,
            @Reference final TedView ted, @Reference final IntentView intent) {
        cluster = clusters.cluster();
        log = new EventLog(domBroker, serializer);
        notificationPublisher = new NotificationPublisher(broker, notifications);
        registrations = List.of(inventory.addListener(this), intent.addListener(this),
            ted.addAwaitedListener((before, after) -> appendOnLeader(() -> ChangeDetector.between(before, after))));
    }

    @Override
    public CompletionStage<?> onRead(final ManagedDevice device, final DeviceView before, final DeviceView after) {
        return log.append(ChangeDetector.between(device.name(), before, after));
    }

    @Override
    public void onRemoved(final String device) {
        appendOnLeader(() ->
            List.of(new DetectedChange(Subject.Device, device, device, Change.Removed, "has left the inventory")));
    }

    @Override
    public void onDrifted(final String device, final ItemSyncStatus item) {
        log.append(List.of(new DetectedChange(Subject.Drift, device, item.name(), Change.Drifted,
            item.kind().getName() + " differs from its intent: " + item.reason())));
    }

    @Override
    public void onRepaired(final String device, final ItemSyncStatus item) {
        log.append(List.of(new DetectedChange(Subject.Drift, device, item.name(), Change.Repaired,
            item.kind().getName() + " equals its intent again")));
    }

    /** Only the leader follows maintenance windows, so only it calls this. */
    public void onMaintenance(final String window, final Change change, final String detail) {
        log.append(List.of(new DetectedChange(Subject.Maintenance, null, window, change, detail)));
    }

    @Deactivate
    @Override
    public void close() {
        registrations.forEach(Registration::close);
        notificationPublisher.close();
        log.close();
    }

    /** Logs a change that every member sees. Only the leader does so, or it would appear once for each member. */
    private CompletableFuture<Void> appendOnLeader(final Supplier<List<DetectedChange>> detected) {
        return log.append(cluster.isLeader() ? detected.get() : List.of());
    }
}
