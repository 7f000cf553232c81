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

/** What the login of a request is good for. */
enum UserRole {
    NONE,
    READ_ONLY,
    ADMIN;

    private static final String BASIC = "Basic ";

    /**
     * Asks AAA's realms, since its own filter has not run yet. A session cookie does not count: browsers attach
     * cookies to more requests than passwords.
     */
    static UserRole of(final @Nullable String authorization, final SecurityManager security) {
        if (authorization == null || !authorization.regionMatches(true, 0, BASIC, 0, BASIC.length())) {
            return NONE;
        }
        try {
            final var login = new String(Base64.getDecoder().decode(authorization.substring(BASIC.length()).strip()),
                StandardCharsets.UTF_8).split(":", 2);
            if (login.length < 2) {
                return NONE;
            }
            final var account = security.authenticate(new UsernamePasswordToken(login[0], login[1]));
            return security.hasRole(account.getPrincipals(), "admin") ? ADMIN : READ_ONLY;
        } catch (AuthenticationException | IllegalArgumentException e) {
            return NONE;
        }
    }
}
