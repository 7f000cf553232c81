/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.platform.access;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import org.apache.shiro.authc.AuthenticationException;
import org.apache.shiro.authc.UsernamePasswordToken;
import org.apache.shiro.mgt.SecurityManager;
import org.eclipse.jdt.annotation.Nullable;

/** The role of the user who sent a request. */
enum UserRole {
    NONE,
    READ_ONLY,
    ADMIN;

    private static final String BASIC = "Basic ";

    /**
     * Authenticates against AAA's realms, since its own filter has not run yet. A session cookie is not accepted,
     * because browsers attach cookies to more requests than passwords.
     */
    static UserRole of(final @Nullable String authorization, final SecurityManager security) {
        if (authorization == null || !authorization.regionMatches(true, 0, BASIC, 0, BASIC.length())) {
            return NONE;
        }
        try {
            final var decoded = Base64.getDecoder().decode(authorization.substring(BASIC.length()).strip());
            final var credentials = new String(decoded, StandardCharsets.UTF_8).split(":", 2);
            if (credentials.length < 2) {
                return NONE;
            }
            final var account = security.authenticate(new UsernamePasswordToken(credentials[0], credentials[1]));
            return security.hasRole(account.getPrincipals(), "admin") ? ADMIN : READ_ONLY;
        } catch (AuthenticationException | IllegalArgumentException e) {
            return NONE;
        }
    }
}
