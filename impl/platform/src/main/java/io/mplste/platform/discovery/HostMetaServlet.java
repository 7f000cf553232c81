/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.platform.discovery;

import com.google.common.base.Strings;
import edu.umd.cs.findbugs.annotations.SuppressFBWarnings;
import io.mplste.platform.servlet.AaaAuthenticator;
import java.io.IOException;
import java.io.Serial;
import java.nio.charset.StandardCharsets;
import javax.servlet.ServletException;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.apache.shiro.subject.support.DefaultSubjectContext;

/** Tells a client where RESTCONF is (RFC 8040, section 3.1), in the two forms of RFC 6415. */
final class HostMetaServlet extends HttpServlet {
    @Serial
    private static final long serialVersionUID = 1L;
    private static final String RESTCONF_PATH = "/rests";

    @SuppressFBWarnings(value = "SE_TRANSIENT_FIELD_NOT_RESTORED", justification = "It is never serialized")
    private final transient AaaAuthenticator authenticator;

    HostMetaServlet(final AaaAuthenticator authenticator) {
        this.authenticator = authenticator;
    }

    /**
     * Authenticates here, because OpenDaylight's servlet has AAA's filter on this path and it cannot be added twice.
     */
    @Override
    protected void service(final HttpServletRequest request, final HttpServletResponse response)
            throws IOException, ServletException {
        request.setAttribute(DefaultSubjectContext.SESSION_CREATION_ENABLED, Boolean.FALSE);
        authenticator.authenticate(request, response,
            (passedRequest, passedResponse) -> super.service(request, response));
    }

    @Override
    protected void doGet(final HttpServletRequest request, final HttpServletResponse response) throws IOException {
        final var accept = Strings.nullToEmpty(request.getHeader("Accept"));
        final boolean json = request.getServletPath().endsWith(".json")
            || accept.contains("json") && !accept.contains("xrd");
        response.setContentType(json ? "application/json" : "application/xrd+xml");
        final var body = json ? "{\"links\":[{\"rel\":\"restconf\",\"href\":\"" + RESTCONF_PATH + "\"}]}\n"
            : "<XRD xmlns='http://docs.oasis-open.org/ns/xri/xrd-1.0'>\n  <Link rel='restconf' href='" + RESTCONF_PATH
                + "'/>\n</XRD>\n";
        response.getOutputStream().write(body.getBytes(StandardCharsets.UTF_8));
    }
}
