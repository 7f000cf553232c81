/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.device;

import com.google.common.base.Strings;
import io.mplste.common.text.YangTimestamps;
import io.mplste.spi.ConnectionStatus;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.DeviceBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.device.StatusBuilder;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.Uint32;

/** Makes a device's entry in the operational inventory. */
final class DeviceStatusEntry {
    private DeviceStatusEntry() {
    }

    static Device of(final ManagedDevice device, final PollHistory history, final ConnectionStatus connection) {
        final var view = device.view();
        final var status = new StatusBuilder()
            .setState(view.state())
            .setReason(Strings.emptyToNull(view.reason()))
            .setStale(view.network().isPresent() && !view.isReachable())
            .setLastAttempt(history.lastAttempt().map(YangTimestamps::of).orElse(null))
            .setTedSource(device.isTedSource())
            .setWarning(connection.warnings().isEmpty() ? null : connection.warnings());
        connection.requestRate().ifPresent(rate -> status.setRequestRate(Uint32.valueOf(rate)));
        history.lastSuccess().ifPresent(time -> status.setLastSuccess(YangTimestamps.of(time))
            .setPollDuration(Uint32.saturatedOf(history.duration().toMillis())));
        view.snapshot().ifPresent(snapshot -> status.setMib(BindingMap.of(snapshot.modules())));
        // The operational datastore insists on mandatory leaves too
        return new DeviceBuilder().setName(device.name()).setHost(device.settings().getHost())
            .setCredentials(device.settings().getCredentials()).setStatus(status.build()).build();
    }
}
