/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.device;

import static io.mplste.controller.device.FakeInventory.eventually;
import static io.mplste.controller.device.FakeInventory.failureOf;
import static io.mplste.controller.device.FakeInventory.settings;
import static io.mplste.controller.fake.TestItems.tunnel;
import static org.assertj.core.api.Assertions.assertThat;
import static org.opendaylight.mdsal.common.api.LogicalDatastoreType.OPERATIONAL;

import io.mplste.api.InventoryService;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.Reachability.State;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.Network;
import org.opendaylight.yangtools.yang.binding.InstanceIdentifier;
import org.opendaylight.yangtools.yang.common.ErrorTag;
import org.opendaylight.yangtools.yang.common.Uint16;

class InventoryServiceImplTest {
    private final FakeInventory inventory = new FakeInventory();
    private final InventoryService service = inventory.service();

    @AfterEach
    void stop() {
        inventory.close();
    }

    @Test
    void namesAreSorted() {
        List.of("pe2", "p1", "pe1").forEach(inventory::add);

        assertThat(service.deviceNames()).containsExactly("p1", "pe1", "pe2");
    }

    @Test
    void settingsHaveTheirDefaults() {
        inventory.add("pe1");

        final var settings = service.settings("pe1").orElseThrow();
        assertThat(settings.getPort()).isEqualTo(Uint16.valueOf(161));
        assertThat(settings.getMonitorOnly()).isFalse();
    }

    @Test
    void unknownDeviceHasNoDataAndCannotBePolled() {
        assertThat(service.settings("pe1")).isEmpty();
        assertThat(service.status("pe1")).isEmpty();
        assertThat(service.networkState("pe1")).isEmpty();
        assertThat(failureOf(service.poll("pe1")).tag()).isEqualTo(ErrorTag.DATA_MISSING);
    }

    @Test
    void pollFindsADeviceThatWasJustCommitted() {
        inventory.putConfiguration(FakeInventory.pathOf("pe1"), settings("pe1").build());

        assertThat(inventory.poll("pe1").getState()).isEqualTo(State.Reachable);
    }

    @Test
    void pollReturnsOnceTheStateIsInTheDatastore() {
        inventory.add("pe1").put(tunnel("to-pe2"));

        inventory.poll("pe1");

        assertThat(service.networkState("pe1").orElseThrow().nonnullTunnel()).hasSize(1);
        assertThat(published().nonnullDevice().values()).singleElement()
            .satisfies(device -> assertThat(device.nonnullTunnel()).hasSize(1));
    }

    @Test
    void routerThatStopsAnsweringKeepsItsStateMarkedStale() {
        inventory.southbound().router("pe1").put(tunnel("to-pe2"));
        inventory.add("pe1").setReachable(false);

        final var output = inventory.poll("pe1");

        assertThat(output.getState()).isEqualTo(State.Unreachable);
        assertThat(output.getReason()).isEqualTo("No answer");
        assertThat(service.status("pe1").orElseThrow().getStale()).isTrue();
        assertThat(service.networkState("pe1").orElseThrow().getStale()).isTrue();
        assertThat(service.networkState("pe1").orElseThrow().nonnullTunnel()).hasSize(1);
    }

    @Test
    void routerThatNeverAnsweredHasAStatusButNoState() {
        inventory.southbound().router("pe1").setReachable(false);

        inventory.add("pe1");

        assertThat(service.status("pe1").orElseThrow().getState()).isEqualTo(State.Unreachable);
        assertThat(service.networkState("pe1")).isEmpty();
    }

    @Test
    void deviceWithoutCredentialsIsMisconfigured() {
        inventory.add(settings("pe1").setCredentials("other"));

        assertThat(service.status("pe1").orElseThrow().getState()).isEqualTo(State.Misconfigured);
        assertThat(service.status("pe1").orElseThrow().getReason()).contains("'other'");
    }

    @Test
    void configuredRouterIdWinsOverTheOneThatTheRouterTells() {
        inventory.add("pe1");
        inventory.add(settings("pe2").setRouterId("198.51.100.2"));

        assertThat(service.networkState("pe1").orElseThrow().getRouterId()).isEqualTo("192.0.2.1");
        assertThat(service.networkState("pe2").orElseThrow().getRouterId()).isEqualTo("198.51.100.2");
    }

    @Test
    void deletedDeviceLosesItsConnectionAndItsData() {
        final var router = inventory.add("pe1");
        inventory.add("pe2");

        inventory.delete("pe1");

        assertThat(router.isConnected()).isFalse();
        assertThat(service.deviceNames()).containsExactly("pe2");
        eventually().untilAsserted(() -> {
            assertThat(inventory.broker().read(OPERATIONAL, FakeInventory.pathOf("pe1"))).isEmpty();
            assertThat(published().nonnullDevice().values()).extracting(device -> device.getName())
                .containsExactly("pe2");
        });
    }

    private Network published() {
        return inventory.broker().read(OPERATIONAL, InstanceIdentifier.create(Network.class)).orElseThrow();
    }
}
