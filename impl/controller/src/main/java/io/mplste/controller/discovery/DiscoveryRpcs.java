/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.discovery;

import com.google.common.collect.Maps;
import com.google.common.util.concurrent.MoreExecutors;
import io.mplste.api.InventoryService;
import io.mplste.api.ServiceException;
import io.mplste.cluster.ClusterService;
import io.mplste.common.concurrent.CompletableFutures;
import io.mplste.common.concurrent.NamedExecutors;
import io.mplste.common.datastore.OperationalStore;
import io.mplste.common.rpc.RpcReplies;
import io.mplste.common.text.YangTimestamps;
import io.mplste.controller.credentials.CredentialSource;
import io.mplste.controller.credentials.CredentialsException;
import io.mplste.controller.device.DeviceInventory;
import io.mplste.spi.DeviceCredentials;
import io.mplste.spi.Southbound;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.function.Function;
import org.opendaylight.mdsal.binding.api.RpcProviderService;
import org.opendaylight.mdsal.binding.dom.codec.api.BindingNormalizedNodeSerializer;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.mdsal.dom.api.DOMDataBroker;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.CancelDiscovery;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.CancelDiscoveryOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.Discover;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.DiscoverInput;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.DiscoverOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.Discovery;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.DiscoveryBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.Ted;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.TedBuilder;
import org.opendaylight.yangtools.concepts.Registration;
import org.opendaylight.yangtools.yang.binding.InstanceIdentifier;
import org.opendaylight.yangtools.yang.common.ErrorTag;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/**
 * Serves discover and cancel-discovery. A run stays on the member that was called, since a request to another member
 * would time out before a large one ends.
 */
@Component(service = {}, immediate = true)
public final class DiscoveryRpcs implements AutoCloseable {
    private static final InstanceIdentifier<Discovery> PROGRESS = InstanceIdentifier.create(Discovery.class);

    private final DOMDataBroker broker;
    private final BindingNormalizedNodeSerializer serializer;
    private final OperationalStore store;
    private final DeviceInventory inventory;
    private final InventoryService polls;
    private final CredentialSource credentials;
    private final Southbound southbound;
    private final String member;
    private final DiscoveryLock lock;
    private final ExecutorService thread = NamedExecutors.serial("mplste-discovery");
    private final ExecutorService decoding = NamedExecutors.serial("mplste-discovery-decode");
    private final Registration registration;

    @Activate
    public DiscoveryRpcs(@Reference final DOMDataBroker broker,
            @Reference final BindingNormalizedNodeSerializer serializer, @Reference final OperationalStore store,
            @Reference final DeviceInventory inventory, @Reference final InventoryService polls,
            @Reference final CredentialSource credentials, @Reference final Southbound southbound,
            @Reference final ClusterService clusters, @Reference final RpcProviderService rpcs) {
        this.broker = broker;
        this.serializer = serializer;
        this.store = store;
        this.inventory = inventory;
        this.polls = polls;
        this.credentials = credentials;
        this.southbound = southbound;
        member = clusters.cluster().self();
        lock = new DiscoveryLock(clusters.cluster());
        registration = rpcs.registerRpcImplementations(
            (Discover) input -> RpcReplies.reply(() -> discover(input, ProbePacer.Sleeper.SYSTEM)),
            (CancelDiscovery) input -> RpcReplies.reply(() -> cancel()
                .thenApply(ended -> new CancelDiscoveryOutputBuilder().build())));
    }

    CompletableFuture<DiscoverOutput> discover(final DiscoverInput input, final ProbePacer.Sleeper sleeper) {
        final var request = new DiscoveryRequest(input);
        return lock.runAlone(stop -> CompletableFuture.supplyAsync(() -> run(request, sleeper, stop), thread));
    }

    CompletableFuture<?> cancel() {
        return lock.stopEverywhere();
    }

    @Deactivate
    @Override
    public void close() {
        registration.close();
        lock.close();
        MoreExecutors.shutdownAndAwaitTermination(thread, Duration.ofSeconds(10));
        decoding.shutdownNow();
    }

    private DiscoverOutput run(final DiscoveryRequest request, final ProbePacer.Sleeper sleeper,
            final CompletableFuture<String> stop) {
        final var prober = new RouterProber(southbound, request, Maps.toMap(request.credentials(), this::load),
            new ProbePacer(request.probeInterval(), sleeper), decoding);
        final var run = new DiscoveryRun(request, prober, new DeviceRegistrar(broker, serializer, inventory), polls,
            stop);
        if (request.isDryRun()) {
            return run.run(this::readTed, inventory, progress -> { });
        }
        // The store writes only differences, and another member may have written since this one did
        settle(store.delete(PROGRESS));
        final var started = YangTimestamps.of(Instant.now());
        final Function<DiscoverOutput, DiscoveryBuilder> status =
            report -> new DiscoveryBuilder(report).setMember(member).setStarted(started);
        final var output = run.run(this::readTed, inventory,
            progress -> store.put(PROGRESS, status.apply(progress).setRunning(true).build()));
        settle(store.put(PROGRESS, status.apply(output).setRunning(false).build()));
        return output;
    }

    private DeviceCredentials load(final String name) {
        try {
            final var loaded = credentials.load(name);
            southbound.checkCredentials(loaded);
            return loaded;
        } catch (CredentialsException | IllegalArgumentException e) {
            throw new ServiceException(ErrorTag.INVALID_VALUE, e.getMessage(), e);
        }
    }

    /** From the datastore, because the copy of a member that does not lead can lag behind a poll that has returned. */
    private CompletableFuture<Ted> readTed() {
        final var path = YangInstanceIdentifier.of(Ted.QNAME);
        final var transaction = broker.newReadOnlyTransaction();
        return CompletableFutures.toCompletable(transaction.read(LogicalDatastoreType.OPERATIONAL, path))
            .whenComplete((stored, failure) -> transaction.close())
            .thenApply(stored -> stored.map(node -> serializer.fromNormalizedNode(path, node))
                .map(entry -> (Ted) entry.getValue()).orElseGet(() -> new TedBuilder().build()));
    }

    /** The store logs its own failures, which must not cost the caller the reply. */
    private static void settle(final CompletableFuture<Void> write) {
        write.exceptionally(failure -> null).join();
    }
}
