/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.device;

import com.google.common.net.InetAddresses;
import java.util.Locale;
import java.util.Optional;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.DeviceSettings;

/** Reads the {@code router-id} setting, whose hexadecimal forms can be spelt in several ways. */
final class RouterIdSetting {
    private RouterIdSetting() {
    }

    static Optional<String> of(final DeviceSettings settings) {
        return Optional.ofNullable(settings.getRouterId()).map(id -> InetAddresses.isInetAddress(id)
            ? InetAddresses.toAddrString(InetAddresses.forString(id)) : id.toLowerCase(Locale.ROOT));
    }
}
