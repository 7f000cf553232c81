/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.restconf;

import com.google.common.base.Strings;
import java.io.IOException;
import java.io.Serial;
import java.nio.charset.StandardCharsets;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** Tells a client where RESTCONF is (RFC 8040, section 3.1), in the two forms of RFC 6415. */
final class HostMetaServlet extends HttpServlet {
    @Serial
    private static final long serialVersionUID = 1L;

    private final String restconfPath;

    HostMetaServlet(final String restconfPath) {
        this.restconfPath = restconfPath;
    }

    @Override
    protected void doGet(final HttpServletRequest request, final HttpServletResponse response) throws IOException {
        final var accept = Strings.nullToEmpty(request.getHeader("Accept"));
        final boolean json = request.getServletPath().endsWith(".json")
            || accept.contains("json") && !accept.contains("xrd");
        response.setContentType(json ? "application/json" : "application/xrd+xml");
        final var body = json ? "{\"links\":[{\"rel\":\"restconf\",\"href\":\"" + restconfPath + "\"}]}\n"
            : "<XRD xmlns='http://docs.oasis-open.org/ns/xri/xrd-1.0'>\n  <Link rel='restconf' href='" + restconfPath
                + "'/>\n</XRD>\n";
        response.getOutputStream().write(body.getBytes(StandardCharsets.UTF_8));
    }
}
