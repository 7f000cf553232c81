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
import com.google.common.net.InetAddresses;
import edu.umd.cs.findbugs.annotations.SuppressFBWarnings;
import io.mplste.cluster.ControllerCluster;
import io.mplste.mib.codec.MibCodec;
import io.mplste.snmp.Credentials;
import io.mplste.snmp.Limits;
import io.mplste.snmp.Quirk;
import io.mplste.snmp.SnmpTarget;
import io.mplste.spi.ConnectionConfig;
import java.net.InetAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.DeviceSettings;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.device.settings.MibRoot;
import org.opendaylight.yangtools.yang.common.Uint32;

/**
 * A device's settings and credentials, in the SNMP client's terms.
 *
 * @param target none if the settings cannot be used
 * @param problem why they cannot; else empty
 * @param trapCredentials none if they are not set or cannot be used, which does not affect polls
 * @param warnings what needs attention although the settings can be used
 */
record SnmpConnectionConfig(DeviceSettings settings, Optional<SnmpTarget> target, ImmutableMap<String, String> roots,
        String problem, Optional<Credentials> trapCredentials, ImmutableList<String> warnings) {
    @SuppressFBWarnings(value = "RV_RETURN_VALUE_IGNORED_INFERRED", justification = "withRoots refuses bad roots")
    static SnmpConnectionConfig of(final ConnectionConfig config, final MibCodec codec,
            final ControllerCluster cluster) {
        final var settings = config.settings();
        final var warnings = new ArrayList<String>();
        final var forTraps = trapCredentials(config, warnings);
        try {
            final var roots = settings.nonnullMibRoot().values().stream()
                .collect(ImmutableMap.toImmutableMap(MibRoot::requireName, MibRoot::requireRoot));
            codec.withRoots(roots);
            final var credentials = SnmpCredentials.of(config.credentials());
            SnmpCredentials.weakness(settings.requireCredentials(), credentials).ifPresent(warnings::add);
            final var target = new SnmpTarget(settings.requireHost(), settings.requirePort().toJava(), credentials,
                limits(settings), quirks(settings), SourceAddressSetting.of(settings, cluster, warnings::add));
            return new SnmpConnectionConfig(settings, Optional.of(target), roots, "", forTraps,
                ImmutableList.copyOf(warnings));
        } catch (IllegalArgumentException e) {
            return new SnmpConnectionConfig(settings, Optional.empty(), ImmutableMap.of(), e.getMessage(), forTraps,
                ImmutableList.copyOf(warnings));
        }
    }

    /** The addresses of the {@code trap-source} setting. */
    List<InetAddress> trapSources() {
        return Stream.ofNullable(settings.getTrapSource()).flatMap(Set::stream)
            // A zone has no part in comparing addresses
            .map(address -> address.stringValue().replaceFirst("%.*", ""))
            .filter(InetAddresses::isInetAddress).map(InetAddresses::forString).distinct().toList();
    }

    private static Optional<Credentials> trapCredentials(final ConnectionConfig config, final List<String> warnings) {
        try {
            final var credentials = config.trapCredentials().map(SnmpCredentials::of);
            credentials.flatMap(usable -> SnmpCredentials.weakness(config.settings().getTrapCredentials(), usable))
                .ifPresent(warnings::add);
            return credentials;
        } catch (IllegalArgumentException e) {
            warnings.add("trap-credentials: " + e.getMessage());
            return Optional.empty();
        }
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
