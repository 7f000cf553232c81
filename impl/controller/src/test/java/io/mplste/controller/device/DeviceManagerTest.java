/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.common.util.concurrent.Futures;
import io.mplste.controller.cluster.OwnerRpcs;
import io.mplste.controller.cluster.TestClusters;
import io.mplste.controller.credentials.CredentialSource;
import io.mplste.controller.credentials.CredentialsException;
import io.mplste.controller.store.DiffingOperationalStore;
import io.mplste.controller.store.InMemoryBroker;
import io.mplste.lab.Lab;
import io.mplste.lab.topology.Topology;
import io.mplste.snmp.Credentials;
import io.mplste.snmp.Secret;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mockito.Mockito;
import org.opendaylight.mdsal.binding.api.RpcProviderService;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.mdsal.common.api.TransactionCommitFailedException;
import org.opendaylight.mdsal.dom.spi.FixedDOMSchemaService;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.Devices;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.DeviceBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.DeviceKey;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.Network;
import org.opendaylight.yangtools.concepts.Registration;
import org.opendaylight.yangtools.yang.binding.InstanceIdentifier;
import org.opendaylight.yangtools.yang.common.Uint16;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.VariableBinding;

class DeviceManagerTest {
    private static final Duration PATIENCE = Duration.ofMinutes(1);
    private static final InstanceIdentifier<Device> PATH =
        InstanceIdentifier.create(Devices.class).child(Device.class, new DeviceKey("pe1"));

    private final InMemoryBroker broker = new InMemoryBroker();
    private final DiffingOperationalStore store = new DiffingOperationalStore(broker.dom(), broker.serializer());
    private final Southbound southbound =
        new Southbound(new FixedDOMSchemaService(broker.schema()), broker.serializer());
    private volatile Set<String> otherNodes = Set.of();
    private Lab lab;
    private DeviceManager manager;

    @BeforeEach
    void start() throws IOException, CredentialsException {
        lab = Lab.start(Topology.builtIn("pair"));
        final Registration none = () -> { };
        final var credentials = Mockito.mock(CredentialSource.class, call -> none);
        Mockito.doReturn(new Credentials.Community(Secret.of("private"))).when(credentials).load("lab");
        final var clusters = TestClusters.standalone(() -> otherNodes);
        manager = new DeviceManager(broker.binding(), store, credentials,
            Mockito.mock(RpcProviderService.class, call -> (Registration) none), southbound, clusters,
            new OwnerRpcs(clusters, broker.serializer()));
    }

    @AfterEach
    void stop() throws IOException {
        manager.close();
        store.close();
        southbound.close();
        lab.close();
    }

    @Test
    void deviceIsPolledThoughItsSettingsCouldNotBeReadAtFirst() {
        broker.failReads(1);

        add();
    }

    @Test
    void deletedDeviceStopsThoughItsDeletionCouldNotBeReadAtFirst() {
        add();
        broker.failReads(1);

        broker.delete(LogicalDatastoreType.CONFIGURATION, PATH);

        await().atMost(PATIENCE).until(() -> manager.devices().isEmpty() && routers() == 0);
    }

    @Test
    void dataOfADeletedDeviceGoesThoughTheDatastoreFailedAtFirst() {
        add();
        broker.onEveryCommit(commit -> Futures.immediateFailedFuture(new TransactionCommitFailedException("Down")));
        broker.delete(LogicalDatastoreType.CONFIGURATION, PATH);
        await().atMost(PATIENCE).until(() -> !manager.isKnown("pe1"));
        manager.follow("pe1").exceptionally(failure -> null).join();
        assertThat(store.delete(PATH)).failsWithin(PATIENCE);

        broker.onEveryCommit(Supplier::get);

        await().atMost(PATIENCE).until(() -> routers() == 0);
    }

    @Test
    void controllerThatWasStartedAloneSendsNoSetOnceAnotherHasJoined() {
        add();
        final var session = manager.find("pe1").orElseThrow().session().orElseThrow();

        otherNodes = Set.of("akka://opendaylight-cluster-data@192.0.2.102:2550");

        final var contact = new VariableBinding(new OID("1.3.6.1.2.1.1.4.0"), new OctetString("noc"));
        assertThat(session.set(List.of(contact))).failsWithin(PATIENCE);
        assertThat(lab.router("pe1").setCount()).isZero();
        await().atMost(PATIENCE).until(() -> manager.devices().isEmpty());
    }

    private void add() {
        broker.put(LogicalDatastoreType.CONFIGURATION, PATH, new DeviceBuilder().setName("pe1").setHost("127.0.0.1")
            .setPort(Uint16.valueOf(lab.router("pe1").port())).setCredentials("lab").build());
        await().atMost(PATIENCE).until(() -> routers() == 1);
    }

    private int routers() {
        return broker.read(LogicalDatastoreType.OPERATIONAL, InstanceIdentifier.create(Network.class))
            .map(network -> network.nonnullDevice().size()).orElse(0);
    }
}
