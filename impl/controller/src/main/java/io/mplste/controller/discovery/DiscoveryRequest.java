/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.discovery;

import static java.util.Objects.requireNonNullElse;

import io.mplste.api.ServiceException;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.DeviceSettings;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.DiscoverInput;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.DeviceBuilder;
import org.opendaylight.yangtools.yang.common.ErrorTag;
import org.opendaylight.yangtools.yang.common.Uint16;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint8;

/** The input of discover, checked, and with the defaults of the model. */
final class DiscoveryRequest {
    private static final int MAX_PREFIXES = 256;
    private static final int MAX_CREDENTIALS = 8;

    private final DiscoverInput input;
    private final AllowedPrefixes prefixes;
    private final List<String> credentials;

    /** A {@link ServiceException} says what is wrong. Bindings do not check the sizes of lists. */
    DiscoveryRequest(final DiscoverInput input) {
        this.input = input;
        prefixes = new AllowedPrefixes(sized("prefixes", input.getPrefix(), MAX_PREFIXES));
        credentials = sized("credentials", input.getCredentials(), MAX_CREDENTIALS).stream().distinct().toList();
    }

    AllowedPrefixes prefixes() {
        return prefixes;
    }

    List<String> credentials() {
        return credentials;
    }

    Uint16 port() {
        return requireNonNullElse(input.getPort(), Uint16.valueOf(161));
    }

    Duration probeInterval() {
        return Duration.ofSeconds(1).dividedBy(requireNonNullElse(input.getMaxProbeRate(), 5).longValue());
    }

    int concurrency() {
        return requireNonNullElse(input.getConcurrency(), 16).intValue();
    }

    boolean isDryRun() {
        return Boolean.TRUE.equals(input.getDryRun());
    }

    /** The settings of a new device, still without its name. */
    DeviceBuilder device(final String host, final String credentialsName) {
        return new DeviceBuilder().setHost(host).setPort(port()).setCredentials(credentialsName)
            .setTimeout(requireNonNullElse(input.getTimeout(), Uint32.valueOf(2000)))
            .setSourceAddress(input.getSourceAddress()).setMonitorOnly(true);
    }

    /** The settings of a probe: one request at a time, with one retry. */
    Device probe(final String host, final String credentialsName) {
        return device(host, credentialsName).setName(host).setRetries(Uint8.ONE).setMaxInFlight(Uint8.ONE)
            .setMaxRows(Uint32.valueOf(100)).setAllowUnsortedTables(false).setAllowOtherSourceAddress(false)
            .setPollInterval(Uint32.valueOf(60)).setOnDrift(DeviceSettings.OnDrift.Report).build();
    }

    private static <T> Collection<T> sized(final String what, final @Nullable Collection<T> values, final int max) {
        if (values == null || values.isEmpty() || values.size() > max) {
            throw new ServiceException(ErrorTag.INVALID_VALUE, "Name from 1 to " + max + " " + what);
        }
        return values;
    }
}
