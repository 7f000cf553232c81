/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.connection;

import io.mplste.snmp.AuthProtocol;
import io.mplste.snmp.Credentials;
import io.mplste.snmp.PrivProtocol;
import io.mplste.snmp.Secret;
import io.mplste.spi.DeviceCredentials;
import java.util.ArrayList;
import java.util.Optional;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.UsmProfile;

/** Turns stored credentials into those of the SNMP client. */
final class SnmpCredentials {
    private SnmpCredentials() {
    }

    /** An {@link IllegalArgumentException} says why they cannot be used. */
    static Credentials of(final DeviceCredentials given) {
        if (given instanceof DeviceCredentials.Community community) {
            return new Credentials.Community(Secret.of(community.community()));
        }
        if (given instanceof DeviceCredentials.User user) {
            final var auth = user.authProtocol();
            final var priv = user.privProtocol();
            return new Credentials.User(user.name(),
                auth == null ? null : new Credentials.Auth(protocol(auth), Secret.of(user.authPassword())),
                priv == null ? null : new Credentials.Priv(protocol(priv), Secret.of(user.privPassword())),
                user.context());
        }
        throw new IllegalArgumentException(((DeviceCredentials.Unavailable) given).reason());
    }

    /** A warning if the credentials use MD5 or DES. */
    static Optional<String> weakness(final String name, final Credentials credentials) {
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

    private static AuthProtocol protocol(final UsmProfile.AuthProtocol auth) {
        return switch (auth) {
            case Md5 -> AuthProtocol.MD5;
            case Sha -> AuthProtocol.SHA1;
            case Sha224 -> AuthProtocol.SHA224;
            case Sha256 -> AuthProtocol.SHA256;
            case Sha384 -> AuthProtocol.SHA384;
            case Sha512 -> AuthProtocol.SHA512;
        };
    }

    private static PrivProtocol protocol(final UsmProfile.PrivProtocol priv) {
        return switch (priv) {
            case Des -> PrivProtocol.DES;
            case Aes128 -> PrivProtocol.AES128;
            case Aes192 -> PrivProtocol.AES192;
            case Aes256 -> PrivProtocol.AES256;
            case Aes192Cisco -> PrivProtocol.AES192_CISCO;
            case Aes256Cisco -> PrivProtocol.AES256_CISCO;
        };
    }
}
