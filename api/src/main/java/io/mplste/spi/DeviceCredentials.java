/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.spi;

import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.UsmProfile.AuthProtocol;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.UsmProfile.PrivProtocol;

/** Decrypted credentials, as {@code set-credentials} took them. Their {@code toString} shows no secret. */
public sealed interface DeviceCredentials {
    /**
     * A shared secret.
     *
     * @param community the secret
     */
    record Community(String community) implements DeviceCredentials {
        @Override
        public String toString() {
            return "Community[********]";
        }
    }

    /**
     * A user.
     *
     * @param name the user's name
     * @param context the context to read and write; empty for the default one
     * @param authProtocol null if messages are not authenticated
     * @param authPassword empty if messages are not authenticated
     * @param privProtocol null if messages are not encrypted
     * @param privPassword empty if messages are not encrypted
     */
    record User(String name, String context, @Nullable AuthProtocol authProtocol, String authPassword,
            @Nullable PrivProtocol privProtocol, String privPassword) implements DeviceCredentials {
        @Override
        public String toString() {
            return "User[" + name + "]";
        }
    }

    /**
     * Credentials that do not exist, or cannot be decrypted.
     *
     * @param reason why, written for an operator
     */
    record Unavailable(String reason) implements DeviceCredentials {
    }
}
