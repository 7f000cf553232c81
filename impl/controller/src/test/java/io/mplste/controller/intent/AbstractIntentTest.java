/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent;

import static io.mplste.controller.device.FakeInventory.settings;
import static org.opendaylight.mdsal.common.api.LogicalDatastoreType.CONFIGURATION;
import static org.opendaylight.mdsal.common.api.LogicalDatastoreType.OPERATIONAL;

import com.google.common.collect.ImmutableList;
import io.mplste.cluster.rpc.DeviceRpcRouter;
import io.mplste.common.datastore.InMemoryBroker;
import io.mplste.controller.device.FakeInventory;
import io.mplste.controller.fake.FakeOwnership;
import io.mplste.controller.fake.FakeRouter;
import io.mplste.controller.fake.FakeSouthbound;
import io.mplste.spi.IntentItems;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.mockito.AdditionalAnswers;
import org.mockito.Mockito;
import org.opendaylight.mdsal.dom.api.DOMDataBroker;
import org.opendaylight.mdsal.dom.api.DOMDataBroker.CommitCohortExtension;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.DeviceSettings;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.AuditLog;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.Intent;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemState;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.audit.log.Record;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.intent.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.intent.DeviceBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.intent.DeviceKey;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.item.status.Status;
import org.opendaylight.yang.gen.v1.urn.mplste.ownership.rev261220.Ownership;
import org.opendaylight.yangtools.yang.binding.DataObject;
import org.opendaylight.yangtools.yang.binding.InstanceIdentifier;

/** All of provisioning on a {@link FakeInventory}. Its broker runs no cohorts, so plain writes go unchecked. */
abstract class AbstractIntentTest {
    final FakeInventory inventory = new FakeInventory();
    final FakeSouthbound southbound = inventory.southbound();
    final FakeRouter pe1 = southbound.router("pe1");
    final FakeRouter pe2 = southbound.router("pe2");
    final PassThroughTunnelRouter tunnelRouter = new PassThroughTunnelRouter();
    final InMemoryBroker broker = inventory.broker();
    final IntentManager manager = new IntentManager(broker.binding(), ignoringCohorts(broker.dom()),
        broker.serializer(), inventory.store(), southbound, inventory.manager(), tunnelRouter,
        new DeviceRpcRouter(inventory.clusters(), broker.serializer()), inventory.clusters(), edits -> {
            throw new IllegalStateException("These tests have no network");
        });

    @AfterEach
    final void stop() {
        manager.close();
        inventory.close();
    }

    final void addReportingDrift(final String device) {
        inventory.add(settings(device).setOnDrift(DeviceSettings.OnDrift.Report));
    }

    /** A plain write of a device's whole intent. */
    final void store(final String device, final DataObject... items) {
        inventory.putConfiguration(pathOf(device),
            new DeviceBuilder(IntentItems.toIntent(List.of(items))).setName(device).build());
    }

    /** As {@link #store}, and returns after the writes that follow. */
    final void storeAndPoll(final String device, final DataObject... items) {
        store(device, items);
        inventory.poll(device);
    }

    final List<DataObject> storedItems(final String device) {
        return broker.read(CONFIGURATION, pathOf(device)).map(intent -> IntentItems.of(intent).values().asList())
            .orElse(ImmutableList.of());
    }

    final FakeOwnership storedOwnership(final String device) {
        return broker.read(CONFIGURATION, InstanceIdentifier.create(Ownership.class)).stream()
            .flatMap(all -> all.nonnullDevice().values().stream()).filter(entry -> device.equals(entry.getName()))
            .findAny().map(FakeOwnership::of).orElse(FakeOwnership.of());
    }

    final List<ItemState> states(final String device) {
        return manager.items(device).stream().map(ItemSyncStatus::state).toList();
    }

    /** The status of the device's whole intent, as a client reads it. */
    final Optional<Status> status(final String device) {
        return broker.read(OPERATIONAL, pathOf(device)).map(Device::getStatus);
    }

    final List<Record> auditLog() {
        return broker.read(CONFIGURATION, InstanceIdentifier.create(AuditLog.class)).stream()
            .flatMap(log -> log.nonnullRecord().values().stream()).sorted(Comparator.comparing(Record::getId)).toList();
    }

    static InstanceIdentifier<Device> pathOf(final String device) {
        return InstanceIdentifier.create(Intent.class).child(Device.class, new DeviceKey(device));
    }

    private static DOMDataBroker ignoringCohorts(final DOMDataBroker real) {
        final var wrapper = Mockito.mock(DOMDataBroker.class, AdditionalAnswers.delegatesTo(real));
        final CommitCohortExtension ignored = (path, cohort) -> () -> { };
        Mockito.doReturn(Optional.of(ignored)).when(wrapper).findExtension(CommitCohortExtension.class);
        return wrapper;
    }
}
