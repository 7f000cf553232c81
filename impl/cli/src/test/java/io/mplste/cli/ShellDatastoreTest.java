/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.opendaylight.mdsal.binding.dom.adapter.test.AbstractDataBrokerTest;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.DeviceBuilder;

class ShellDatastoreTest {
    @Test
    void changeThatRestsOnAnOutdatedInventoryIsRefused() throws Exception {
        final var broker = new AbstractDataBrokerTest() { };
        broker.setup();
        final var datastore = new ShellDatastore(broker.getDataBroker());
        final var device = new DeviceBuilder().setName("r1").setHost("192.0.2.1").setCredentials("lab").build();
        datastore.store(List.of(device), Map.of());
        final var read = datastore.inventory();
        datastore.store(List.of(new DeviceBuilder(device).setMonitorOnly(true).build()), read);

        assertThatThrownBy(() -> datastore.store(List.of(new DeviceBuilder(device).setHost("192.0.2.2").build()), read))
            .isInstanceOf(CommandFailedException.class).hasMessageContaining("'r1' was changed meanwhile");

        assertThat(datastore.device("r1").getMonitorOnly()).isTrue();
    }
}
