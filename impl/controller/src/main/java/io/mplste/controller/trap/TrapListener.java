/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.trap;

import static java.util.concurrent.CompletableFuture.completedFuture;

import io.mplste.controller.cluster.ClusterService;
import io.mplste.controller.device.Concern;
import io.mplste.controller.device.Inventory;
import io.mplste.controller.device.Southbound;
import io.mplste.controller.store.Futures;
import io.mplste.snmp.Notification;
import io.mplste.snmp.NotificationReceiver;
import io.mplste.snmp.Reception;
import java.net.InetSocketAddress;
import java.util.HexFormat;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.snmp4j.smi.OctetString;

/** Listens for traps and informs. Their content is never believed: each only says what to read again. */
@Component(service = TrapCounts.class, configurationPid = "io.mplste.traps", immediate = true)
@Designate(ocd = TrapListener.Settings.class)
public final class TrapListener implements TrapCounts, AutoCloseable {
    /** The settings in {@code etc/io.mplste.traps.cfg}. */
    @ObjectClassDefinition(name = "mplste traps")
    public @interface Settings {
        @AttributeDefinition(description = "The address on which traps and informs are received")
        String address() default "127.0.0.1";

        @AttributeDefinition(description = "The UDP port", min = "1", max = "65535")
        int port() default 1162;

        @AttributeDefinition(description = "The SNMPv3 engine ID to which routers address informs, in hexadecimal")
        String engine$_$id() default "80000000046d706c737465";
    }

    private static final Logger LOG = LoggerFactory.getLogger(TrapListener.class);

    private final Inventory inventory;
    private final Rereads rereads;
    private final Optional<NotificationReceiver> receiver;

    @Activate
    public TrapListener(@Reference final Inventory inventory, @Reference final Southbound southbound,
            @Reference final ClusterService clusters, final Settings settings) {
        rereads = new Rereads(inventory, clusters.cluster());
        this.inventory = inventory;
        // Polling goes on without traps, so a busy port must not stop the rest
        receiver = completedFuture(southbound.client())
            .thenCompose(client -> client.listen(new InetSocketAddress(settings.address(), settings.port()),
                new OctetString(HexFormat.of().parseHex(settings.engine$_$id())), this::onNotification))
            .thenApply(Optional::of)
            .exceptionally(failure -> {
                LOG.error("No traps are received: cannot listen on {} port {}; see etc/io.mplste.traps.cfg",
                    settings.address(), settings.port(), Futures.cause(failure));
                return Optional.empty();
            }).join();
    }

    @Override
    public long count(final Reception reception) {
        return receiver.map(open -> open.count(reception)).orElse(0L);
    }

    @Deactivate
    @Override
    public void close() {
        receiver.ifPresent(NotificationReceiver::close);
        rereads.close();
    }

    private void onNotification(final Notification notification) {
        final var sender = Optional.of(notification.sender());
        for (var device : inventory.everyDevice()) {
            if (device.target().equals(sender)) {
                device.schema().notification(notification.type())
                    .ifPresent(known -> Concern.of(known).forEach(concern -> rereads.request(device.name(), concern)));
            }
        }
    }
}
