/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp;

import static com.google.common.base.Preconditions.checkArgument;

import java.nio.charset.StandardCharsets;
import org.eclipse.jdt.annotation.Nullable;

/** How the manager and an agent prove themselves to each other. Constructors refuse what no agent would accept. */
public sealed interface Credentials {
    /** The shortest password that RFC 3414 section 11.2 allows. */
    int MIN_PASSWORD_LENGTH = 8;

    /** SNMPv2c. */
    record Community(Secret community) implements Credentials {
        public Community {
            checkArgument(community.length() >= 1 && community.length() <= 255, "A community has 1 to 255 bytes");
        }
    }

    /** SNMPv3. The security level follows from which of {@code auth} and {@code priv} are given. */
    record User(String name, @Nullable Auth auth, @Nullable Priv priv, String contextName) implements Credentials {
        public User {
            checkArgument(!name.isEmpty() && name.getBytes(StandardCharsets.UTF_8).length <= 32,
                "An SNMPv3 user name has 1 to 32 bytes");
            checkArgument(contextName.getBytes(StandardCharsets.UTF_8).length <= 32,
                "An SNMPv3 context name has at most 32 bytes");
            checkArgument(priv == null || auth != null, "SNMPv3 privacy needs authentication too");
        }
    }

    /** A user's authentication protocol and password. */
    record Auth(AuthProtocol protocol, Secret password) {
        public Auth {
            checkArgument(password.length() >= MIN_PASSWORD_LENGTH,
                "An authentication password has at least %s bytes", MIN_PASSWORD_LENGTH);
        }
    }

    /** A user's privacy protocol and password. */
    record Priv(PrivProtocol protocol, Secret password) {
        public Priv {
            checkArgument(password.length() >= MIN_PASSWORD_LENGTH,
                "A privacy password has at least %s bytes", MIN_PASSWORD_LENGTH);
        }
    }
}
