/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.connection;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import edu.umd.cs.findbugs.annotations.SuppressFBWarnings;
import io.mplste.cluster.ControllerCluster;
import io.mplste.controller.credentials.CredentialSource;
import io.mplste.controller.credentials.CredentialsException;
import io.mplste.mib.codec.MibCodec;
import io.mplste.snmp.AuthProtocol;
import io.mplste.snmp.Credentials;
import io.mplste.snmp.Limits;
import io.mplste.snmp.PrivProtocol;
import io.mplste.snmp.Quirk;
import io.mplste.snmp.SnmpTarget;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.DeviceSettings;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.device.settings.MibRoot;
import org.opendaylight.yangtools.yang.common.Uint32;

/**
 * What a device's settings and credentials amount to.
 *
 * @param target none if the settings cannot be used
 * @param problem why they cannot; else empty
 * @param warnings what needs attention though they can
 */
public record SnmpConnectionConfig(DeviceSettings settings, Optional<SnmpTarget> target, ImmutableMap<String, String> roots,
        String problem, TrapConfig traps, ImmutableList<String> warnings) {
    /** Blocks on the datastore. */
    @SuppressFBWarnings(value = "RV_RETURN_VALUE_IGNORED_INFERRED", justification = "withRoots refuses bad roots")
    public static SnmpConnectionConfig of(final DeviceSettings settings, final CredentialSource store, final MibCodec codec,
            final ControllerCluster cluster) {
        final var traps = TrapConfig.of(settings, store);
        final var warnings = new ArrayList<String>();
        if (!traps.problem().isEmpty()) {
            warnings.add("trap-credentials: " + traps.problem());
        }
        traps.credentials().flatMap(any -> weakness(settings.getTrapCredentials(), any)).ifPresent(warnings::add);
        try {
            final var roots = settings.nonnullMibRoot().values().stream()
                .collect(ImmutableMap.toImmutableMap(MibRoot::requireName, MibRoot::requireRoot));
            codec.withRoots(roots);
            final var credentials = store.load(settings.requireCredentials());
            weakness(settings.requireCredentials(), credentials).ifPresent(warnings::add);
            final var target = new SnmpTarget(settings.requireHost(), settings.requirePort().toJava(), credentials,
                limits(settings), quirks(settings), SourceAddressSetting.of(settings, cluster, warnings::add));
            return new SnmpConnectionConfig(settings, Optional.of(target), roots, "", traps, ImmutableList.copyOf(warnings));
        } catch (CredentialsException | IllegalArgumentException e) {
            return new SnmpConnectionConfig(settings, Optional.empty(), ImmutableMap.of(), e.getMessage(), traps,
                ImmutableList.copyOf(warnings));
        }
    }

    public Duration pollInterval() {
        return Duration.ofSeconds(settings.requirePollInterval().toJava());
    }

    private static Optional<String> weakness(final String name, final Credentials credentials) {
        final var weak = new ArrayList<String>();
        if (credentials instanceof Credentials.User user) {
            Optional.ofNullable(user.auth()).filter(auth -> auth.protocol() == AuthProtocol.MD5)
                .ifPresent(auth -> weak.add("MD5"));
            Optional.ofNullable(user.priv()).filter(priv -> priv.protocol() == PrivProtocol.DES)
                .ifPresent(priv -> weak.add("DES"));
        }
        return weak.isEmpty() ? Optional.empty() : Optional.of("The credentials '" + name + "' use weak cryptography ("
            + String.join(" and ", weak) + "): change to SHA-2 and AES if the router has them");
    }

    private static Limits limits(final DeviceSettings settings) {
        return new Limits(Duration.ofMillis(settings.requireTimeout().toJava()), settings.requireRetries().toJava(),
            settings.requireMaxInFlight().toJava(), settings.requireMaxRows().intValue(),
            Objects.requireNonNullElse(settings.getMaxRequestRate(), Uint32.ZERO).intValue());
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
