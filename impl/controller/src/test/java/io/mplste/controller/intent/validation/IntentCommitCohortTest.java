/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent.validation;

import static org.assertj.core.api.Assertions.assertThat;

import io.mplste.common.datastore.InMemoryBroker;
import io.mplste.controller.device.DeviceInventory;
import io.mplste.controller.device.KnownDevice;
import io.mplste.controller.fake.FakeSouthbound;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mockito.Mockito;
import org.opendaylight.mdsal.dom.api.DOMDataTreeCandidate;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.Reachability;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.device.StatusBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.Intent;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.IntentBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemName;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.FtnRuleBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.intent.DeviceBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.device.state.TunnelBuilder;
import org.opendaylight.yangtools.yang.binding.InstanceIdentifier;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.data.tree.spi.DataTreeCandidates;

/** The cohort is given no broker, so all that it knows of a router comes from the inventory. */
class IntentCommitCohortTest {
    private static final Duration TIMEOUT = Duration.ofMinutes(1);

    private final InMemoryBroker broker = new InMemoryBroker();
    private final KnownDevice ofAnotherMember = Mockito.mock(KnownDevice.class);
    private final DeviceInventory inventory = Mockito.mock(DeviceInventory.class);

    @BeforeEach
    void know() {
        Mockito.doReturn(true).when(inventory).isKnown("pe1");
        Mockito.doReturn(Optional.of(ofAnotherMember)).when(inventory).findKnown("pe1");
        Mockito.doReturn(Optional.empty()).when(inventory).find("pe1");
        Mockito.doReturn(Optional.of(new StatusBuilder().setState(Reachability.State.Reachable).build()))
            .when(ofAnotherMember).status();
    }

    @Test
    void tunnelThatAnotherMemberHasJustReadIsAccepted() {
        Mockito.doReturn(routerWith("old"), routerWith("new")).when(ofAnotherMember).network();

        assertThat(voteOnRuleInto("new")).succeedsWithin(TIMEOUT);
    }

    @Test
    void tunnelThatNobodyHasReadIsRefused() {
        Mockito.doReturn(routerWith("old")).when(ofAnotherMember).network();

        assertThat(voteOnRuleInto("new")).failsWithin(TIMEOUT).withThrowableThat().withMessageContaining("'new'");
    }

    private Future<?> voteOnRuleInto(final String tunnel) {
        final var rule = new FtnRuleBuilder().setName(new ItemName("r")).setTunnel(new ItemName(tunnel)).build();
        final var intent = broker.serializer().toNormalizedDataObject(InstanceIdentifier.create(Intent.class),
            new IntentBuilder().setDevice(BindingMap.of(
                new DeviceBuilder().setName("pe1").setFtnRule(BindingMap.of(rule)).build())).build());
        final var candidate = Mockito.mock(DOMDataTreeCandidate.class);
        Mockito.doReturn(DataTreeCandidates.fromNormalizedNode(intent.path(), intent.node()).getRootNode())
            .when(candidate).getRootNode();
        return new IntentCommitCohort(broker.serializer(), new DeviceFactsProvider(inventory, new FakeSouthbound()),
            (device, edit) -> CompletableFuture.completedFuture(null))
            .canCommit("transaction", broker.schema(), List.of(candidate));
    }

    private static Optional<?> routerWith(final String tunnel) {
        return Optional.of(new org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.DeviceBuilder()
            .setName("pe1").setTunnel(BindingMap.of(new TunnelBuilder().setName(tunnel).build())).build());
    }
}
