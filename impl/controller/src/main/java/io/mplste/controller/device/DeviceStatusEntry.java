/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.device;

import com.google.common.base.Strings;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ListMultimap;
import io.mplste.common.text.YangTimestamps;
import io.mplste.mib.read.ModuleData;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.DeviceBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.device.StatusBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.device.status.Mib;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.device.status.MibBuilder;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.Uint32;

/** Makes a device's entry in the operational inventory. */
final class DeviceStatusEntry {
    private DeviceStatusEntry() {
    }

    static Device of(final ManagedDevice device, final PollHistory history,
            final ListMultimap<String, String> warnings, final Set<String> ofDevice, final OptionalInt policedRate) {
        final var view = device.view();
        final var status = new StatusBuilder()
            .setState(view.state())
            .setReason(Strings.emptyToNull(view.reason()))
            .setStale(view.network().isPresent() && !view.isReachable())
            .setLastAttempt(history.lastAttempt().map(YangTimestamps::of).orElse(null))
            .setTedSource(device.isTedSource())
            .setWarning(ofDevice.isEmpty() ? null : ofDevice);
        policedRate.ifPresent(rate -> status.setRequestRate(Uint32.valueOf(rate)));
        history.lastSuccess().ifPresent(time -> status.setLastSuccess(YangTimestamps.of(time))
            .setPollDuration(Uint32.saturatedOf(history.duration().toMillis())));
        if (history.lastSuccess().isPresent()) {
            status.setMib(view.mibs().modules().stream().map(module -> mib(module, warnings.get(module.name())))
                .collect(BindingMap.toMap()));
        }
        // The operational datastore insists on mandatory leaves too
        return new DeviceBuilder().setName(device.name()).setHost(device.settings().getHost())
            .setCredentials(device.settings().getCredentials()).setStatus(status.build()).build();
    }

    private static Mib mib(final ModuleData module, final List<String> ofDialects) {
        final var warnings = ImmutableSet.<String>builder().addAll(module.warnings()).addAll(ofDialects).build();
        return new MibBuilder()
            .setName(module.name())
            .setState(switch (module.state()) {
                case OK -> Mib.State.Ok;
                case FAILED -> Mib.State.Failed;
                case UNSUPPORTED, SKIPPED -> Mib.State.Unsupported;
            })
            .setReason(Strings.emptyToNull(String.join("; ", module.errors())))
            .setStale(module.isStale() ? Boolean.TRUE : null)
            .setWarning(warnings.isEmpty() ? null : warnings)
            .build();
    }
}
