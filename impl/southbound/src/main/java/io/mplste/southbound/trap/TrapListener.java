/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.trap;

import static java.util.concurrent.CompletableFuture.completedFuture;

import io.mplste.cluster.ClusterService;
import io.mplste.common.concurrent.CompletableFutures;
import io.mplste.common.datastore.OperationalStore;
import io.mplste.controller.device.DeviceInventory;
import io.mplste.controller.device.RereadDispatcher;
import io.mplste.mib.schema.MibNotification;
import io.mplste.mib.schema.MibSchema;
import io.mplste.snmp.Notification;
import io.mplste.snmp.NotificationReceiver;
import io.mplste.snmp.Reception;
import io.mplste.snmp.SnmpClient;
import io.mplste.southbound.SnmpStack;
import io.mplste.southbound.StateTables;
import io.mplste.spi.NotificationCounters;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.snmp4j.smi.OID;

/** Listens for traps and informs. Their content is never believed: each only says what to read again. */
@Component(service = NotificationCounters.class, configurationPid = "io.mplste.traps", immediate = true)
@Designate(ocd = TrapListener.Settings.class)
public final class TrapListener implements NotificationCounters, AutoCloseable {
    /** The settings in {@code etc/io.mplste.traps.cfg}. */
    @ObjectClassDefinition(name = "mplste traps")
    public @interface Settings {
        @AttributeDefinition(description = "The address on which traps and informs are received")
        String address() default "127.0.0.1";

        @AttributeDefinition(description = "The UDP port", min = "1", max = "65535")
        int port() default 1162;

        @AttributeDefinition(required = false, description = "The SNMPv3 engine ID to which routers address informs,"
            + " in hexadecimal. Without it, the installation makes its own")
        String engine$_$id() default "";
    }

    private static final Logger LOG = LoggerFactory.getLogger(TrapListener.class);

    private record Listening(NotificationReceiver receiver, TrapReceiverStatus status) {
    }

    private final TrapSenderRegistry devices;
    private final RereadDispatcher rereads;
    private final Optional<Listening> listening;

    @Activate
    public TrapListener(@Reference final DeviceInventory inventory, @Reference final SnmpStack southbound,
            @Reference final ClusterService clusters, @Reference final OperationalStore store,
            final Settings settings) {
        rereads = new RereadDispatcher(inventory, clusters.cluster());
        devices = new TrapSenderRegistry(inventory, southbound.client());
        // Polling goes on without traps, so a busy port must not stop the rest
        listening = completedFuture(southbound.client())
            .thenCompose(client -> listen(client, settings, clusters.cluster().self(), store))
            .thenApply(Optional::of)
            .exceptionally(failure -> {
                LOG.error("No traps are received: cannot listen on {} port {}; see etc/io.mplste.traps.cfg",
                    settings.address(), settings.port(), CompletableFutures.cause(failure));
                return Optional.empty();
            }).join();
    }

    @Override
    public long count(final Reception reception) {
        return listening.map(open -> open.receiver.count(reception)).orElse(0L);
    }

    @Deactivate
    @Override
    public void close() {
        listening.ifPresent(open -> {
            open.status.close();
            open.receiver.close();
        });
        devices.close();
        rereads.close();
    }

    private CompletableFuture<Listening> listen(final SnmpClient client, final Settings settings, final String member,
            final OperationalStore store) {
        final boolean configured = !settings.engine$_$id().isBlank();
        final var engineId = configured ? LocalEngineId.parse(settings.engine$_$id(), "The engine-id")
            : LocalEngineId.keptIn(Path.of(System.getProperty("karaf.etc", "etc"), "mplste.engine-id"));
        return client.listen(new InetSocketAddress(settings.address(), settings.port()), engineId,
                configured ? List.of() : List.of(LocalEngineId.FORMER_DEFAULT), this::onNotification)
            .thenApply(receiver -> new Listening(receiver, new TrapReceiverStatus(receiver, engineId, member, store)));
    }

    private void onNotification(final Notification notification) {
        for (var device : devices.of(notification.sender())) {
            find(device.schema(), notification.type())
                .ifPresent(known -> StateTables.of(known).forEach(concern -> rereads.request(device.name(), concern)));
        }
    }

    /** A notification that has been through SNMPv1 has a zero before its last number, whatever its MIB says. */
    static Optional<MibNotification> find(final MibSchema schema, final OID type) {
        final int last = type.size() - 1;
        return schema.notification(type).or(() -> last > 0 && type.get(last - 1) == 0
            ? schema.notification(type.subOID(0, last - 1).append(type.get(last))) : Optional.empty());
    }
}
