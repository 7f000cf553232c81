/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.connection;

import com.google.common.collect.ImmutableSet;
import com.google.common.net.InetAddresses;
import io.mplste.controller.credentials.CredentialSource;
import io.mplste.controller.credentials.CredentialsException;
import io.mplste.snmp.Credentials;
import java.net.InetAddress;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.DeviceSettings;

/**
 * What a device's {@code trap-source} and {@code trap-credentials} amount to. Polls do not depend on them.
 *
 * @param problem why the credentials cannot be used; else empty
 */
public record TrapConfig(ImmutableSet<InetAddress> sources, Optional<Credentials> credentials, String problem) {
    /** Blocks on the datastore. */
    static TrapConfig of(final DeviceSettings settings, final CredentialSource store) {
        final var sources = Stream.ofNullable(settings.getTrapSource()).flatMap(Set::stream)
            // A zone has no part in comparing addresses
            .map(address -> address.stringValue().replaceFirst("%.*", ""))
            .filter(InetAddresses::isInetAddress).map(InetAddresses::forString)
            .collect(ImmutableSet.toImmutableSet());
        final var name = settings.getTrapCredentials();
        try {
            return new TrapConfig(sources, name == null ? Optional.empty() : Optional.of(store.load(name)), "");
        } catch (CredentialsException e) {
            return new TrapConfig(sources, Optional.empty(), e.getMessage());
        }
    }
}
