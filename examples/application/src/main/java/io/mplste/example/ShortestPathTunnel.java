/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.example;

import io.mplste.api.IntentService;
import io.mplste.api.InventoryService;
import io.mplste.api.PathService;
import io.mplste.api.ServiceException;
import io.mplste.api.TedService;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.Ipv4Address;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ApplyInput;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ApplyInputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemName;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.apply.input.DeviceBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.TunnelBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.tunnel.PathBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.path.intent.HopBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.ComputePathInputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.NodeName;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.RouteHop;
import org.opendaylight.yangtools.concepts.Registration;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps a tunnel between two devices on their shortest path. It starts only when it has a configuration file. */
@Component(service = {}, configurationPid = "io.mplste.example", configurationPolicy = ConfigurationPolicy.REQUIRE)
public final class ShortestPathTunnel implements AutoCloseable {
    /** The settings in {@code etc/io.mplste.example.cfg}: the names of two devices in the inventory. */
    public @interface Configuration {
        String head() default "";

        String tail() default "";
    }

    private static final Logger LOG = LoggerFactory.getLogger(ShortestPathTunnel.class);

    // At most one update waits. It will see the latest TED, so further ones are dropped.
    private final ExecutorService worker = new ThreadPoolExecutor(1, 1, 0, TimeUnit.SECONDS,
        new ArrayBlockingQueue<>(1), task -> new Thread(task, "example"), new ThreadPoolExecutor.DiscardPolicy());
    private final InventoryService inventory;
    private final PathService paths;
    private final IntentService intent;
    private final String head;
    private final String tail;
    private final Registration registration;

    // Only the worker uses this
    private ApplyInput applied;

    @Activate
    public ShortestPathTunnel(@Reference final InventoryService inventory, @Reference final TedService ted,
            @Reference final PathService paths, @Reference final IntentService intent, final Configuration config) {
        this.inventory = inventory;
        this.paths = paths;
        this.intent = intent;
        head = config.head();
        tail = config.tail();
        // A listener must not block, and it is told only of later changes
        registration = ted.addListener((before, after) -> worker.execute(this::update));
        worker.execute(this::update);
    }

    @Deactivate
    @Override
    public void close() {
        registration.close();
        worker.shutdownNow();
    }

    private void update() {
        if (!inventory.deviceNames().containsAll(List.of(head, tail))) {
            LOG.warn("The inventory must have both the head '{}' and the tail '{}'", head, tail);
            return;
        }
        try {
            applyShortestPath();
        } catch (ExecutionException e) {
            // The next change of the TED tries again
            if (e.getCause() instanceof ServiceException failure) {
                LOG.warn("The tunnel was not applied: {}: {}", failure.tag().elementBody(), failure.getMessage());
            } else {
                LOG.error("The tunnel was not applied", e);
            }
        } catch (IllegalArgumentException e) {
            LOG.warn("The tail '{}' has no IPv4 router ID", tail, e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void applyShortestPath() throws ExecutionException, InterruptedException {
        final var found = paths.computePath(new ComputePathInputBuilder()
            .setSource(new NodeName(head)).setDestination(new NodeName(tail)).build()).get();
        if (found.nonnullPath().isEmpty()) {
            LOG.info("No path from {} to {}: {}", head, tail, found.nonnullNoPath().getMessage());
            return;
        }
        if (found.getWarning() != null) {
            // Such a path may cross links on which RSVP-TE does not run
            LOG.warn("The path from {} to {} is not applied: {}", head, tail, found.getWarning());
            return;
        }
        final var path = found.nonnullPath().get(0);
        final var routerIds = path.requireNode();
        final var change = tunnelIntent(new Ipv4Address(routerIds.get(routerIds.size() - 1)), path.nonnullHop());
        if (!change.equals(applied)) {
            intent.apply(change).get();
            applied = change;
            LOG.info("The tunnel now runs along {}", routerIds);
        }
    }

    private ApplyInput tunnelIntent(final Ipv4Address destination, final List<? extends RouteHop> route) {
        final var hops = IntStream.range(0, route.size())
            .mapToObj(i -> new HopBuilder(route.get(i)).setIndex(Uint32.valueOf(i + 1)).build())
            .collect(BindingMap.toOrderedMap());
        final var path = new PathBuilder().setName(new ItemName("shortest")).setHop(hops).build();
        final var tunnel = new TunnelBuilder().setName(new ItemName("example"))
            .setDestination(new IpAddress(destination)).setPath(BindingMap.of(path)).build();
        return new ApplyInputBuilder()
            .setDevice(List.of(new DeviceBuilder().setName(head).setTunnel(BindingMap.of(tunnel)).build())).build();
    }
}
