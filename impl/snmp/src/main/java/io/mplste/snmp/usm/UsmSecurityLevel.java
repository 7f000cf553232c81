/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp.usm;

import io.mplste.snmp.Credentials;
import java.io.IOException;

/** How an SNMPv3 message is protected: noAuthNoPriv, authNoPriv or authPriv. */
public enum UsmSecurityLevel {
    PLAIN(0),
    AUTHENTICATED(1),
    ENCRYPTED(3);

    private final int flags;

    UsmSecurityLevel(final int flags) {
        this.flags = flags;
    }

    public static UsmSecurityLevel of(final Credentials.User user) {
        if (user.auth() == null) {
            return PLAIN;
        }
        return user.priv() == null ? AUTHENTICATED : ENCRYPTED;
    }

    static UsmSecurityLevel ofFlags(final int messageFlags) throws IOException {
        for (var level : values()) {
            if (level.flags == (messageFlags & ENCRYPTED.flags)) {
                return level;
            }
        }
        throw new IOException("Privacy without authentication");
    }

    int flags() {
        return flags;
    }
}
