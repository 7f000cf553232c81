/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.device;

import com.google.common.collect.ImmutableMap;
import edu.umd.cs.findbugs.annotations.SuppressFBWarnings;
import io.mplste.controller.credentials.CredentialSource;
import io.mplste.controller.credentials.CredentialsException;
import io.mplste.mib.codec.MibCodec;
import io.mplste.snmp.Limits;
import io.mplste.snmp.Quirk;
import io.mplste.snmp.SnmpTarget;
import java.time.Duration;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.DeviceSettings;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.device.settings.MibRoot;

/**
 * What a device's settings and credentials amount to.
 *
 * @param target none if the settings cannot be used
 * @param problem why they cannot; else empty
 */
record Access(DeviceSettings settings, Optional<SnmpTarget> target, ImmutableMap<String, String> roots,
        String problem, TrapAccess traps) {
    /** Blocks on the datastore. */
    @SuppressFBWarnings(value = "RV_RETURN_VALUE_IGNORED_INFERRED", justification = "withRoots refuses bad roots")
    static Access of(final DeviceSettings settings, final CredentialSource credentials, final MibCodec codec) {
        final var traps = TrapAccess.of(settings, credentials);
        try {
            final var roots = settings.nonnullMibRoot().values().stream()
                .collect(ImmutableMap.toImmutableMap(MibRoot::requireName, MibRoot::requireRoot));
            codec.withRoots(roots);
            final var target = new SnmpTarget(settings.requireHost(), settings.requirePort().toJava(),
                credentials.load(settings.requireCredentials()), limits(settings), quirks(settings));
            return new Access(settings, Optional.of(target), roots, "", traps);
        } catch (CredentialsException | IllegalArgumentException e) {
            return new Access(settings, Optional.empty(), ImmutableMap.of(), e.getMessage(), traps);
        }
    }

    Duration pollInterval() {
        return Duration.ofSeconds(settings.requirePollInterval().toJava());
    }

    private static Limits limits(final DeviceSettings settings) {
        return new Limits(Duration.ofMillis(settings.requireTimeout().toJava()), settings.requireRetries().toJava(),
            settings.requireMaxInFlight().toJava(), settings.requireMaxRows().intValue());
    }

    private static Set<Quirk> quirks(final DeviceSettings settings) {
        final var quirks = EnumSet.noneOf(Quirk.class);
        if (settings.requireAllowUnsortedTables()) {
            quirks.add(Quirk.UNSORTED_TABLES);
        }
        if (settings.requireAllowOtherSourceAddress()) {
            quirks.add(Quirk.OTHER_SOURCE_ADDRESS);
        }
        return quirks;
    }
}
