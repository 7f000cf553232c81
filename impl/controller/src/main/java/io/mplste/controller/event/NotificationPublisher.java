/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.event;

import io.mplste.common.concurrent.NamedExecutors;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ExecutorService;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.opendaylight.mdsal.binding.api.DataTreeIdentifier;
import org.opendaylight.mdsal.binding.api.NotificationPublishService;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.yang.gen.v1.urn.mplste.events.rev261220.BundleChangedBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.events.rev261220.DeviceChangedBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.events.rev261220.DriftChangedBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.events.rev261220.Events;
import org.opendaylight.yang.gen.v1.urn.mplste.events.rev261220.MaintenanceChangedBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.events.rev261220.PseudowireChangedBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.events.rev261220.TedLinkChangedBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.events.rev261220.TedNodeChangedBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.events.rev261220.TunnelChangedBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.events.rev261220.events.Event;
import org.opendaylight.yangtools.concepts.Registration;
import org.opendaylight.yangtools.yang.binding.InstanceIdentifier;
import org.opendaylight.yangtools.yang.binding.Notification;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Publishes each new event of the log as a notification. Notifications are local, so every member runs this. */
final class NotificationPublisher implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(NotificationPublisher.class);

    private final NotificationPublishService notifications;
    private final ExecutorService worker = NamedExecutors.serial("mplste-events");
    private final Instant started = Instant.now().truncatedTo(ChronoUnit.MILLIS);
    private final Registration watch;

    NotificationPublisher(final DataBroker broker, final NotificationPublishService notifications) {
        this.notifications = notifications;
        watch = broker.registerTreeChangeListener(DataTreeIdentifier.of(LogicalDatastoreType.OPERATIONAL,
            InstanceIdentifier.create(Events.class).child(Event.class)), changes -> {
                final var events = changes.stream().map(change -> change.getRootNode().dataAfter())
                    .filter(event -> event != null && !Instant.parse(event.getTime().getValue()).isBefore(started))
                    .sorted(Comparator.comparing(Event::getSequence)).toList();
                worker.execute(() -> send(events));
            });
    }

    @Override
    public void close() {
        watch.close();
        worker.shutdownNow();
    }

    private void send(final List<Event> events) {
        try {
            for (var event : events) {
                notifications.putNotification(notificationOf(event));
            }
        } catch (InterruptedException e) {
            LOG.debug("Stopped while publishing events", e);
            Thread.currentThread().interrupt();
        }
    }

    private static Notification<?> notificationOf(final Event event) {
        return switch (event.requireSubject()) {
            case Tunnel -> new TunnelChangedBuilder(event).build();
            case Pseudowire -> new PseudowireChangedBuilder(event).build();
            case Bundle -> new BundleChangedBuilder(event).build();
            case TedLink -> new TedLinkChangedBuilder(event).build();
            case TedNode -> new TedNodeChangedBuilder(event).build();
            case Maintenance -> new MaintenanceChangedBuilder(event).build();
            case Device -> new DeviceChangedBuilder(event).build();
            case Drift -> new DriftChangedBuilder(event).build();
        };
    }
}
