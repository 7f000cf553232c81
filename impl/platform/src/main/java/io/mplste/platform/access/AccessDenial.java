/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.platform.access;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import javax.servlet.http.HttpServletResponse;

/** Why a request is refused, as a RESTCONF error (RFC 8040, section 7). */
enum AccessDenial {
    UNAUTHENTICATED(HttpServletResponse.SC_UNAUTHORIZED, "access-denied", "Give a valid user and password"),
    READ_ONLY(HttpServletResponse.SC_FORBIDDEN, "access-denied", "This login is read-only: that needs the admin role"),
    CROSS_SITE(HttpServletResponse.SC_FORBIDDEN, "access-denied", "A page of another site may not send this request"),
    TOO_BIG(HttpServletResponse.SC_REQUEST_ENTITY_TOO_LARGE, "too-big",
        "The request is larger than the limit of " + AccessFilter.MAX_REQUEST_MIB + " MiB"),
    STARTING(HttpServletResponse.SC_SERVICE_UNAVAILABLE, "operation-failed", "The controller is starting");

    private final int status;
    private final String body;

    AccessDenial(final int status, final String tag, final String message) {
        this.status = status;
        body = "{\"errors\":{\"error\":[{\"error-type\":\"protocol\",\"error-tag\":\"" + tag
            + "\",\"error-message\":\"" + message + "\"}]}}\n";
    }

    void send(final HttpServletResponse response) throws IOException {
        response.setStatus(status);
        if (this == UNAUTHENTICATED) {
            // AAA's own realm, so that a browser answers with the password that it has
            response.setHeader("WWW-Authenticate", "BASIC realm=\"application\"");
        }
        response.setContentType("application/yang-data+json");
        response.getOutputStream().write(body.getBytes(StandardCharsets.UTF_8));
    }
}
