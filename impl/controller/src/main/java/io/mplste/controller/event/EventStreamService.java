/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.event;

import static java.util.concurrent.CompletableFuture.completedFuture;

import io.mplste.common.concurrent.CompletableFutures;
import io.mplste.common.rpc.RpcReplies;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.opendaylight.mdsal.binding.api.RpcProviderService;
import org.opendaylight.mdsal.dom.api.DOMNotification;
import org.opendaylight.mdsal.dom.api.DOMNotificationService;
import org.opendaylight.mdsal.dom.api.DOMSchemaService;
import org.opendaylight.restconf.server.mdsal.streams.notif.AbstractNotificationSource;
import org.opendaylight.restconf.server.spi.RestconfStream;
import org.opendaylight.yang.gen.v1.urn.mplste.events.rev261220.BundleChanged;
import org.opendaylight.yang.gen.v1.urn.mplste.events.rev261220.DeviceChanged;
import org.opendaylight.yang.gen.v1.urn.mplste.events.rev261220.DriftChanged;
import org.opendaylight.yang.gen.v1.urn.mplste.events.rev261220.MaintenanceChanged;
import org.opendaylight.yang.gen.v1.urn.mplste.events.rev261220.OpenStream;
import org.opendaylight.yang.gen.v1.urn.mplste.events.rev261220.OpenStreamOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.events.rev261220.PseudowireChanged;
import org.opendaylight.yang.gen.v1.urn.mplste.events.rev261220.TedLinkChanged;
import org.opendaylight.yang.gen.v1.urn.mplste.events.rev261220.TedNodeChanged;
import org.opendaylight.yang.gen.v1.urn.mplste.events.rev261220.TunnelChanged;
import org.opendaylight.yangtools.concepts.Registration;
import org.opendaylight.yangtools.yang.model.api.stmt.SchemaNodeIdentifier.Absolute;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/**
 * Serves open-stream. OpenDaylight's own create-notification-stream fails in this release, and keeps every stream that
 * nobody listens to; here all listeners share one.
 */
@Component(service = {}, immediate = true)
public final class EventStreamService implements AutoCloseable {
    private static final URI ROOT = URI.create("/rests/");
    private static final List<Absolute> NOTIFICATIONS = Stream.of(TunnelChanged.QNAME, PseudowireChanged.QNAME,
        BundleChanged.QNAME, TedLinkChanged.QNAME, TedNodeChanged.QNAME, DeviceChanged.QNAME, DriftChanged.QNAME,
        MaintenanceChanged.QNAME).map(Absolute::of).toList();

    private final RestconfStream.Registry streams;
    private final DOMNotificationService notifications;
    private final DOMSchemaService schemas;
    private final Registration rpc;
    private CompletableFuture<String> current = completedFuture("");

    @Activate
    public EventStreamService(@Reference final RestconfStream.Registry streams,
            @Reference final DOMNotificationService notifications, @Reference final DOMSchemaService schemas,
            @Reference final RpcProviderService rpcs) {
        this.streams = streams;
        this.notifications = notifications;
        this.schemas = schemas;
        rpc = rpcs.registerRpcImplementation((OpenStream) input -> RpcReplies.reply(() -> open()
            .thenApply(name -> new OpenStreamOutputBuilder().setLocation(ROOT + "streams/json/" + name).build())));
    }

    @Deactivate
    @Override
    public void close() {
        rpc.close();
    }

    /** A stream ends when its last listener leaves. */
    private synchronized CompletableFuture<String> open() {
        if (current.isCompletedExceptionally() || current.isDone() && streams.lookupStream(current.join()) == null) {
            current = CompletableFutures.toCompletable(streams.createStream(ROOT, new Source(), "The events of mplste"))
                .thenApply(RestconfStream::name);
        }
        return current;
    }

    private final class Source extends AbstractNotificationSource {
        @Override
        protected Registration start(final RestconfStream.Sink<DOMNotification> sink) {
            return notifications.registerNotificationListener(new Listener(sink, schemas::getGlobalContext),
                NOTIFICATIONS);
        }
    }
}
