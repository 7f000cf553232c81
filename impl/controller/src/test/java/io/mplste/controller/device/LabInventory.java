/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.device;

import static org.awaitility.Awaitility.await;

import io.mplste.cluster.membership.TestClusters;
import io.mplste.common.datastore.DiffingOperationalStore;
import io.mplste.common.datastore.InMemoryBroker;
import io.mplste.common.datastore.OperationalStore;
import io.mplste.lab.Lab;
import io.mplste.lab.LabRouter;
import io.mplste.lab.topology.Topology;
import io.mplste.southbound.SnmpStack;
import io.mplste.southbound.connection.SnmpSouthbound;
import io.mplste.southbound.trap.TrapSenderRegistry;
import io.mplste.spi.Southbound;
import java.io.IOException;
import java.time.Duration;
import java.util.Set;
import java.util.function.Supplier;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.mdsal.dom.spi.FixedDOMSchemaService;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.Devices;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.DeviceBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.DeviceKey;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.Network;
import org.opendaylight.yangtools.yang.binding.InstanceIdentifier;
import org.opendaylight.yangtools.yang.common.Uint16;
import org.opendaylight.yangtools.yang.common.Uint32;

/** A real inventory on an in-memory broker, for the router pe1 of the lab. */
public final class LabInventory implements AutoCloseable {
    public static final InstanceIdentifier<Device> PE1 =
        InstanceIdentifier.create(Devices.class).child(Device.class, new DeviceKey("pe1"));

    private final InMemoryBroker broker;
    private final DiffingOperationalStore store;
    private final SnmpStack stack;
    private final SnmpSouthbound southbound;
    private final Lab lab = Lab.start(Topology.builtIn("pair"));
    private final DeviceManager manager;

    /** The controller was started alone, and sees these other nodes. */
    public LabInventory(final InMemoryBroker broker, final Supplier<Set<String>> otherNodes) throws IOException {
        this.broker = broker;
        store = new DiffingOperationalStore(broker.dom(), broker.serializer());
        stack = new SnmpStack(new FixedDOMSchemaService(broker.schema()), broker.serializer());
        final var clusters = TestClusters.standalone(otherNodes);
        southbound = new SnmpSouthbound(stack, new TrapSenderRegistry(stack), clusters);
        manager = new DeviceManager(broker.binding(), store, new FixedCredentials(), southbound, clusters);
    }

    public DeviceManager manager() {
        return manager;
    }

    public Southbound southbound() {
        return southbound;
    }

    public OperationalStore store() {
        return store;
    }

    public LabRouter router() {
        return lab.router("pe1");
    }

    /** Configures pe1, and returns once its state is published. */
    public void add() {
        broker.put(LogicalDatastoreType.CONFIGURATION, PE1, new DeviceBuilder().setName("pe1").setHost("127.0.0.1")
            .setPort(Uint16.valueOf(router().port())).setCredentials("lab").setPollInterval(Uint32.valueOf(86_400))
            .build());
        await().atMost(Duration.ofMinutes(1)).until(() -> publishedRouters() == 1);
    }

    public int publishedRouters() {
        return broker.read(LogicalDatastoreType.OPERATIONAL, InstanceIdentifier.create(Network.class))
            .map(network -> network.nonnullDevice().size()).orElse(0);
    }

    @Override
    public void close() throws IOException {
        manager.close();
        store.close();
        southbound.close();
        stack.close();
        lab.close();
    }
}
