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
import io.mplste.snmp.NotificationReceiver;
import io.mplste.snmp.Reception;
import io.mplste.snmp.SnmpClient;
import io.mplste.southbound.SnmpStack;
import io.mplste.spi.NotificationCounters;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Listens for traps and informs. A change of its settings restarts only this component, and no poll. */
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

    private final Optional<Listening> listening;

    @Activate
    public TrapListener(@Reference final SnmpStack stack, @Reference final TrapSenderRegistry senders,
            @Reference final ClusterService clusters, @Reference final OperationalStore store,
            final Settings settings) {
        // Polling goes on without traps, so a busy port must not stop the rest
        listening = completedFuture(stack.client())
            .thenCompose(client -> listen(client, senders, settings, clusters.cluster().self(), store))
            .thenApply(Optional::of)
            .exceptionally(failure -> {
                LOG.error("No traps are received: cannot listen on {} port {}; see etc/io.mplste.traps.cfg",
                    settings.address(), settings.port(), CompletableFutures.cause(failure));
                return Optional.empty();
            }).join();
    }

    @Override
    public Map<String, Long> countsByOutcome() {
        return Stream.of(Reception.values()).collect(Collectors.toMap(
            outcome -> outcome.name().toLowerCase(Locale.ROOT),
            outcome -> listening.map(open -> open.receiver.count(outcome)).orElse(0L)));
    }

    @Deactivate
    @Override
    public void close() {
        listening.ifPresent(open -> {
            open.status.close();
            open.receiver.close();
        });
    }

    private static CompletableFuture<Listening> listen(final SnmpClient client, final TrapSenderRegistry senders,
            final Settings settings, final String member, final OperationalStore store) {
        final boolean configured = !settings.engine$_$id().isBlank();
        final var engineId = configured ? LocalEngineId.parse(settings.engine$_$id(), "The engine-id")
            : LocalEngineId.keptIn(Path.of(System.getProperty("karaf.etc", "etc"), "mplste.engine-id"));
        return client.listen(new InetSocketAddress(settings.address(), settings.port()), engineId,
                configured ? List.of() : List.of(LocalEngineId.FORMER_DEFAULT), senders::dispatch)
            .thenApply(receiver -> new Listening(receiver, new TrapReceiverStatus(receiver, engineId, member, store)));
    }
}
