/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.dashboard;

import java.io.IOException;
import java.io.Serial;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** Answers with the page's files, under a policy that lets the page run those files and nothing else. */
final class DashboardServlet extends HttpServlet {
    @Serial
    private static final long serialVersionUID = 1L;

    /** Trusted Types keep any string from becoming markup, except the literal templates that lit-html compiles. */
    private static final String CONTENT_SECURITY_POLICY = String.join("; ",
        "default-src 'none'", "script-src 'self'", "style-src 'self'", "img-src 'self'", "connect-src 'self'",
        "base-uri 'none'", "form-action 'none'", "frame-ancestors 'none'",
        "require-trusted-types-for 'script'", "trusted-types lit-html");

    @Override
    protected void doGet(final HttpServletRequest request, final HttpServletResponse response) throws IOException {
        response.setHeader("Content-Security-Policy", CONTENT_SECURITY_POLICY);
        response.setHeader("Cross-Origin-Opener-Policy", "same-origin");
        response.setHeader("Cross-Origin-Resource-Policy", "same-origin");
        response.setHeader("Referrer-Policy", "same-origin");
        response.setHeader("X-Content-Type-Options", "nosniff");

        final var path = request.getPathInfo();
        if (path == null) {
            // The page's links are relative, so its address must end in a slash
            response.sendRedirect("/mplste/");
            return;
        }
        final var file = DashboardResource.find("/".equals(path) ? "/index.html" : path);
        if (file.isPresent()) {
            send(file.orElseThrow(), request, response);
        } else {
            response.setStatus(HttpServletResponse.SC_NOT_FOUND);
        }
    }

    private static void send(final DashboardResource file, final HttpServletRequest request,
            final HttpServletResponse response) throws IOException {
        // Always revalidated, so that an upgrade never leaves a browser with scripts of two versions
        final var tag = file.entityTag();
        response.setHeader("Cache-Control", "private, no-cache");
        response.setHeader("ETag", tag);
        if (tag.equals(request.getHeader("If-None-Match"))) {
            response.setStatus(HttpServletResponse.SC_NOT_MODIFIED);
        } else {
            response.setContentType(file.mediaType());
            file.content().copyTo(response.getOutputStream());
        }
    }
}
