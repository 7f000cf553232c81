/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.event;

import static java.util.concurrent.CompletableFuture.completedFuture;

import io.mplste.controller.device.DeviceListener;
import io.mplste.controller.device.DeviceView;
import io.mplste.controller.device.Inventory;
import io.mplste.controller.device.ManagedDevice;
import io.mplste.controller.intent.IntentListener;
import io.mplste.controller.intent.IntentView;
import io.mplste.controller.intent.ItemSync;
import io.mplste.controller.store.OperationalStore;
import io.mplste.controller.support.Times;
import io.mplste.controller.support.Workers;
import io.mplste.controller.ted.TedView;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutorService;
import java.util.stream.LongStream;
import org.opendaylight.mdsal.binding.api.NotificationPublishService;
import org.opendaylight.yang.gen.v1.urn.mplste.events.rev261220.BundleChangedBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.events.rev261220.DeviceChangedBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.events.rev261220.DriftChangedBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.events.rev261220.EventFields.Change;
import org.opendaylight.yang.gen.v1.urn.mplste.events.rev261220.Events;
import org.opendaylight.yang.gen.v1.urn.mplste.events.rev261220.PseudowireChangedBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.events.rev261220.TedLinkChangedBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.events.rev261220.TunnelChangedBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.events.rev261220.events.Event;
import org.opendaylight.yang.gen.v1.urn.mplste.events.rev261220.events.Event.Subject;
import org.opendaylight.yang.gen.v1.urn.mplste.events.rev261220.events.EventBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.events.rev261220.events.EventKey;
import org.opendaylight.yangtools.concepts.Registration;
import org.opendaylight.yangtools.yang.binding.InstanceIdentifier;
import org.opendaylight.yangtools.yang.binding.Notification;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Publishes what changes between one reading and the next, which makes each event appear once. */
@Component(service = {}, immediate = true)
public final class EventPublisher implements DeviceListener, IntentListener, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(EventPublisher.class);
    private static final int HISTORY = 1000;

    private final NotificationPublishService notifications;
    private final OperationalStore store;
    private final ExecutorService worker = Workers.serial("mplste-events");
    private final List<Registration> registrations;
    private long sequence;

    @Activate
    public EventPublisher(@Reference final NotificationPublishService notifications,
            @Reference final OperationalStore store, @Reference final Inventory inventory,
            @Reference final TedView ted, @Reference final IntentView intent) {
        this.notifications = notifications;
        this.store = store;
        registrations = List.of(inventory.addListener(this), intent.addListener(this),
            ted.addListener((before, after) -> publish(Changes.between(before, after))));
    }

    @Override
    public CompletionStage<?> onRead(final ManagedDevice device, final DeviceView before, final DeviceView after) {
        return publish(Changes.between(device.name(), before, after));
    }

    @Override
    public void onRemoved(final ManagedDevice device) {
        publish(List.of(
            new Finding(Subject.Device, device.name(), device.name(), Change.Removed, "has left the inventory")));
    }

    @Override
    public void onDrifted(final String device, final ItemSync item) {
        publish(List.of(new Finding(Subject.Drift, device, item.name(), Change.Drifted,
            item.kind().getName() + " differs from its intent: " + item.reason())));
    }

    @Override
    public void onRepaired(final String device, final ItemSync item) {
        publish(List.of(new Finding(Subject.Drift, device, item.name(), Change.Repaired,
            item.kind().getName() + " equals its intent again")));
    }

    @Deactivate
    @Override
    public synchronized void close() {
        registrations.forEach(Registration::close);
        worker.shutdownNow();
        LongStream.rangeClosed(Math.max(1, sequence - HISTORY + 1), sequence).forEach(kept -> store.delete(path(kept)));
    }

    private synchronized CompletableFuture<Void> publish(final List<Finding> findings) {
        if (findings.isEmpty()) {
            return completedFuture(null);
        }
        final var time = Times.of(Instant.now());
        final var events = new ArrayList<Event>();
        var stored = CompletableFuture.<Void>completedFuture(null);
        for (var finding : findings) {
            final var event = new EventBuilder().setSequence(Uint64.valueOf(++sequence)).setTime(time)
                .setSubject(finding.subject()).setDevice(finding.device()).setName(finding.name())
                .setChange(finding.change()).setDetail(finding.detail()).build();
            events.add(event);
            if (sequence > HISTORY) {
                store.delete(path(sequence - HISTORY));
            }
            stored = store.put(path(sequence), event);
        }
        worker.execute(() -> send(events));
        return stored;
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
            case Device -> new DeviceChangedBuilder(event).build();
            case Drift -> new DriftChangedBuilder(event).build();
        };
    }

    private static InstanceIdentifier<Event> path(final long number) {
        return InstanceIdentifier.create(Events.class).child(Event.class, new EventKey(Uint64.valueOf(number)));
    }
}
