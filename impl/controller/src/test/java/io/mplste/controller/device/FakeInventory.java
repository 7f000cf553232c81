/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.opendaylight.mdsal.common.api.LogicalDatastoreType.CONFIGURATION;
import static org.opendaylight.mdsal.common.api.LogicalDatastoreType.OPERATIONAL;

import io.mplste.api.InventoryService;
import io.mplste.api.ServiceException;
import io.mplste.cluster.ClusterService;
import io.mplste.cluster.membership.TestClusters;
import io.mplste.cluster.rpc.DeviceRpcRouter;
import io.mplste.common.concurrent.CompletableFutures;
import io.mplste.common.datastore.DiffingOperationalStore;
import io.mplste.common.datastore.InMemoryBroker;
import io.mplste.common.datastore.OperationalStore;
import io.mplste.controller.fake.FakeRouter;
import io.mplste.controller.fake.FakeSouthbound;
import java.time.Duration;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.Devices;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.PollOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.Reachability;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.DeviceBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.DeviceKey;
import org.opendaylight.yangtools.yang.binding.DataObject;
import org.opendaylight.yangtools.yang.binding.InstanceIdentifier;
import org.opendaylight.yangtools.yang.common.Uint32;

/** A real inventory on an in-memory broker and a {@link FakeSouthbound}. Its routine polls are a day apart. */
public final class FakeInventory implements AutoCloseable {
    public static final Duration TIMEOUT = Duration.ofSeconds(30);

    private final InMemoryBroker broker = new InMemoryBroker();
    private final FakeSouthbound southbound = new FakeSouthbound();
    private final DiffingOperationalStore store = new DiffingOperationalStore(broker.dom(), broker.serializer());
    private final ClusterService clusters = TestClusters.standalone(Set::of);
    private final DeviceManager manager =
        new DeviceManager(broker.binding(), store, new FixedCredentials(), southbound, clusters);
    private final InventoryServiceImpl service =
        new InventoryServiceImpl(manager, new DeviceRpcRouter(clusters, broker.serializer()));

    /** Waits with short pauses, since nothing here takes long. */
    public static ConditionFactory eventually() {
        return Awaitility.await().atMost(TIMEOUT).pollInterval(Duration.ofMillis(2));
    }

    /** The result of a call that must succeed. */
    public static <T> T resultOf(final CompletableFuture<T> call) {
        assertThat(call).succeedsWithin(TIMEOUT);
        return call.join();
    }

    /** The failure of a call that must fail as the services promise. */
    public static ServiceException failureOf(final CompletableFuture<?> call) {
        final var failure = CompletableFutures.cause(resultOf(call.handle((result, thrown) ->
            Objects.requireNonNull(thrown, "The call succeeded"))));
        return assertInstanceOf(ServiceException.class, failure);
    }

    public static DeviceBuilder settings(final String name) {
        return new DeviceBuilder().setName(name).setHost("127.0.0.1").setCredentials("lab")
            .setPollInterval(Uint32.valueOf(86_400));
    }

    public static InstanceIdentifier<Device> pathOf(final String name) {
        return InstanceIdentifier.create(Devices.class).child(Device.class, new DeviceKey(name));
    }

    public InMemoryBroker broker() {
        return broker;
    }

    public FakeSouthbound southbound() {
        return southbound;
    }

    public OperationalStore store() {
        return store;
    }

    public ClusterService clusters() {
        return clusters;
    }

    public DeviceManager manager() {
        return manager;
    }

    public InventoryService service() {
        return service;
    }

    public <T extends DataObject> void putConfiguration(final InstanceIdentifier<T> path, final T data) {
        broker.put(CONFIGURATION, path, data);
    }

    public void deleteConfiguration(final InstanceIdentifier<?> path) {
        broker.delete(CONFIGURATION, path);
    }

    /** Adds a device, and returns its router once the first poll has ended. */
    public FakeRouter add(final String name) {
        return add(settings(name));
    }

    public FakeRouter add(final DeviceBuilder settings) {
        final var name = settings.getName();
        configure(settings);
        eventually().until(() -> broker.read(OPERATIONAL, pathOf(name)).map(Device::getStatus)
            .filter(status -> status.getState() != Reachability.State.Pending).isPresent());
        return southbound.router(name);
    }

    /** Stores settings, and returns once they are in force. */
    public void configure(final DeviceBuilder settings) {
        putConfiguration(pathOf(settings.getName()), settings.build());
        resultOf(manager.require(settings.getName()));
    }

    /** Deletes a device, and returns once it has stopped. */
    public void delete(final String name) {
        deleteConfiguration(pathOf(name));
        resultOf(manager.startOrStop(name));
    }

    public PollOutput poll(final String name) {
        return resultOf(service.poll(name));
    }

    @Override
    public void close() {
        service.close();
        manager.close();
        store.close();
    }
}
