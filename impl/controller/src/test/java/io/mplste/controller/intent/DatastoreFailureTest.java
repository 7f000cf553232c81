/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.google.common.util.concurrent.Futures;
import io.mplste.api.ServiceException;
import io.mplste.common.datastore.InMemoryBroker;
import io.mplste.controller.device.LabInventory;
import io.mplste.controller.intent.validation.DeviceFactsProvider;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.mdsal.common.api.TransactionCommitFailedException;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ApplyInputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.Intent;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemName;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.apply.output.EffectBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.AdminGroupBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.intent.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.intent.DeviceBuilder;
import org.opendaylight.yangtools.yang.binding.InstanceIdentifier;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.Uint8;

/** What becomes of a router when the datastore fails in the middle of provisioning. */
class DatastoreFailureTest {
    private static final Duration TIMEOUT = Duration.ofMinutes(1);
    private static final Device INTENT = new DeviceBuilder().setName("pe1").setAdminGroup(BindingMap.of(
        new AdminGroupBuilder().setName(new ItemName("platinum")).setBit(Uint8.valueOf(20)).build())).build();
    private static final InstanceIdentifier<Device> PATH =
        InstanceIdentifier.create(Intent.class).child(Device.class, INTENT.key());

    private final InMemoryBroker broker = new InMemoryBroker();
    private final InMemoryBroker ofIntent = broker.peer();
    private final PerDeviceExecutor executor = new PerDeviceExecutor();
    private LabInventory lab;
    private ApplyOperation operation;
    private IntentReconciler reconciler;

    @BeforeEach
    void start() throws IOException {
        lab = new LabInventory(broker, Set::of);
        lab.add();
        final var router = new PassThroughTunnelRouter();
        final var store = new IntentStore(ofIntent.dom(), broker.serializer(), lab.southbound(), device -> true);
        final var audit = new AuditTrail(broker.dom(), broker.serializer());
        operation = new ApplyOperation(lab.manager(), router, store, audit,
            new DeviceFactsProvider(lab.manager(), lab.southbound()), edits -> new EffectBuilder().build());
        reconciler = new IntentReconciler(lab.manager(), router, store, audit, executor, lab.store());
    }

    @AfterEach
    void stop() throws IOException {
        executor.close();
        reconciler.close();
        lab.close();
    }

    @Test
    void applyThatIsStoredButNotConfirmedIsNotUndone() {
        ofIntent.onEveryCommit(commit -> {
            final var made = commit.get();
            return broker.read(LogicalDatastoreType.CONFIGURATION, PATH).isEmpty() ? made
                : Futures.immediateFailedFuture(new TransactionCommitFailedException("Timed out"));
        });

        final var input = new ApplyInputBuilder().setDevice(List.of(
            new org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.apply.input.DeviceBuilder(INTENT)
                .setName("pe1").build())).build();

        assertThatThrownBy(() -> operation.apply(input)).isInstanceOf(ServiceException.class)
            .hasMessageContaining("may have stored it").hasMessageNotContaining("othing was stored");
        assertThat(lab.router().configuration()).containsValue("platinum");
    }

    @Test
    void intentIsWrittenThoughItCouldNotBeReadAtFirst() {
        broker.put(LogicalDatastoreType.CONFIGURATION, PATH, INTENT);
        ofIntent.failReads(1);

        reconciler.reconcile("pe1").join();

        await().atMost(TIMEOUT).until(() -> lab.router().configuration().containsValue("platinum"));
    }
}
