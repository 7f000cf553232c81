/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.platform.servlet;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.util.Collections;
import java.util.Enumeration;
import javax.servlet.FilterChain;
import javax.servlet.FilterConfig;
import javax.servlet.ServletContext;
import javax.servlet.ServletException;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.aaa.web.FilterDetails;
import org.opendaylight.aaa.web.WebContext;
import org.opendaylight.aaa.web.WebContextSecurer;

/**
 * Applies AAA's authentication and access policies to requests that are answered before they reach its filter. In
 * RESTCONF's context, that filter comes after those that applications add.
 */
public final class AaaAuthenticator {
    private final WebContextSecurer securer;

    public AaaAuthenticator(final WebContextSecurer securer) {
        this.securer = securer;
    }

    /** Continues the chain if AAA accepts the request. Otherwise AAA has sent the response. */
    public void authenticate(final HttpServletRequest request, final HttpServletResponse response,
            final FilterChain chain) throws IOException, ServletException {
        // The securer only hands out its filters by adding them to a context, which here is never registered
        final var context = WebContext.builder().name("mplste-login").contextPath(request.getContextPath());
        securer.requireAuthentication(context, true, "/*");
        var guarded = chain;
        for (var details : Lists.reverse(context.build().filters())) {
            final var filter = details.filter();
            filter.init(new Settings(details, request.getServletContext()));
            final var next = guarded;
            guarded = (passedRequest, passedResponse) -> filter.doFilter(passedRequest, passedResponse, next);
        }
        guarded.doFilter(request, response);
    }

    private record Settings(FilterDetails details, ServletContext context) implements FilterConfig {
        @Override
        public String getFilterName() {
            return "mplste-" + details.name();
        }

        @Override
        public ServletContext getServletContext() {
            return context;
        }

        @Override
        public @Nullable String getInitParameter(final String name) {
            return details.initParams().get(name);
        }

        @Override
        public Enumeration<String> getInitParameterNames() {
            return Collections.enumeration(details.initParams().keySet());
        }
    }
}
