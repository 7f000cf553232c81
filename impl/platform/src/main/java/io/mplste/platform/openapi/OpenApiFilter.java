/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.platform.openapi;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import javax.servlet.Filter;
import javax.servlet.FilterChain;
import javax.servlet.FilterConfig;
import javax.servlet.ServletException;
import javax.servlet.ServletRequest;
import javax.servlet.ServletResponse;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.opendaylight.mdsal.dom.api.DOMSchemaService;

/** Passes the controller's OpenAPI documents through {@link OpenApiRepair}. */
final class OpenApiFilter implements Filter {
    /** The path of a document: {@code single}, or a module. Those of mount points describe other systems. */
    private static final Pattern DOCUMENT = Pattern.compile("/(?!(mounts|ui)/?$)[^/]+/?");

    private final DOMSchemaService schemaService;

    OpenApiFilter(final DOMSchemaService schemaService) {
        this.schemaService = schemaService;
    }

    @Override
    public void init(final FilterConfig config) {
        // It has no settings
    }

    @Override
    public void doFilter(final ServletRequest request, final ServletResponse response, final FilterChain chain)
            throws IOException, ServletException {
        if (!(request instanceof HttpServletRequest http && response instanceof HttpServletResponse reply
                && "GET".equals(http.getMethod()) && DOCUMENT.matcher(String.valueOf(http.getPathInfo())).matches())) {
            chain.doFilter(request, response);
            return;
        }
        final var generated = new BufferedResponse(reply);
        chain.doFilter(request, generated);
        var body = generated.bytes();
        if (body.length == 0) {
            return;
        }
        if (reply.getStatus() == HttpServletResponse.SC_OK) {
            final var document = JsonParser.parseString(new String(body, StandardCharsets.UTF_8)).getAsJsonObject();
            OpenApiRepair.repair(document, schemaService.getGlobalContext());
            body = document.toString().getBytes(StandardCharsets.UTF_8);
        }
        reply.setContentLength(body.length);
        reply.getOutputStream().write(body);
    }

    @Override
    public void destroy() {
        // It holds nothing
    }
}
