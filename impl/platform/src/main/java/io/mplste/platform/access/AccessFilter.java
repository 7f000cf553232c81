/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.platform.access;

import com.google.common.base.Strings;
import io.mplste.platform.restconf.RestconfDispatcher;
import io.mplste.platform.servlet.BufferedRequest;
import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.servlet.Filter;
import javax.servlet.FilterChain;
import javax.servlet.FilterConfig;
import javax.servlet.ServletException;
import javax.servlet.ServletRequest;
import javax.servlet.ServletResponse;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.aaa.filterchain.configuration.CustomFilterAdapterConstants;
import org.opendaylight.aaa.shiro.web.env.AAAShiroWebEnvironment;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;

/**
 * Guards RESTCONF. It refuses cross-site writes, limits users without the admin role to what {@link ReadOnlyPolicy}
 * allows, and limits the size of a request. It calls {@link RestconfDispatcher} itself, since AAA runs filters in no
 * fixed order.
 */
@Component(service = Filter.class, property = CustomFilterAdapterConstants.FILTERCHAIN_FILTER + "=true")
public final class AccessFilter implements Filter {
    /** The limit on the size of a request's body. */
    static final int MAX_REQUEST_MIB = 32;

    private static final int MAX_REQUEST_BYTES = MAX_REQUEST_MIB << 20;
    private static final Set<String> READS = Set.of("GET", "HEAD", "OPTIONS");

    // Optional, so that the filter is in place from the start, and refuses until AAA is up
    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    private volatile @Nullable AAAShiroWebEnvironment shiro;
    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    private volatile @Nullable RestconfDispatcher dispatcher;

    @Override
    public void init(final FilterConfig config) {
        // It has no settings
    }

    @Override
    public void doFilter(final ServletRequest request, final ServletResponse response, final FilterChain chain)
            throws IOException, ServletException {
        if (!(request instanceof HttpServletRequest http && response instanceof HttpServletResponse reply)) {
            throw new ServletException("Only HTTP is served");
        }
        final var denial = denialOf(http);
        if (denial.isPresent()) {
            denial.orElseThrow().send(reply);
        } else if (http.getContentLengthLong() >= 0 || READS.contains(http.getMethod())) {
            route(http, reply, chain);
        } else {
            // A chunked body does not tell its length
            final var body = http.getInputStream().readNBytes(MAX_REQUEST_BYTES + 1);
            if (body.length > MAX_REQUEST_BYTES) {
                AccessDenial.TOO_BIG.send(reply);
            } else {
                route(new BufferedRequest(http, body), reply, chain);
            }
        }
    }

    @Override
    public void destroy() {
        // It holds nothing
    }

    private void route(final HttpServletRequest request, final HttpServletResponse response, final FilterChain chain)
            throws IOException, ServletException {
        final var current = dispatcher;
        if (current != null) {
            current.dispatch(request, response, chain);
        } else if (RestconfDispatcher.namesOwnModule(request)) {
            AccessDenial.STARTING.send(response);
        } else {
            chain.doFilter(request, response);
        }
    }

    private Optional<AccessDenial> denialOf(final HttpServletRequest request) {
        final var reads = READS.contains(request.getMethod());
        // Both spellings of the path must pass, since Jetty and RESTCONF decode it differently
        final var allowedWithoutAdmin = Stream.of(request.getRequestURI().substring(request.getContextPath().length()),
                request.getServletPath() + Strings.nullToEmpty(request.getPathInfo()))
            .allMatch(path -> reads ? ReadOnlyPolicy.mayRead(path) : ReadOnlyPolicy.mayCall(path));
        if (reads && allowedWithoutAdmin) {
            // AAA's own filter, which comes later, authenticates the request
            return Optional.empty();
        }
        if (!reads && isCrossOrigin(request)) {
            return Optional.of(AccessDenial.CROSS_SITE);
        }
        final var environment = shiro;
        if (environment == null) {
            return Optional.of(AccessDenial.STARTING);
        }
        final var role = UserRole.of(request.getHeader("Authorization"), environment.getSecurityManager());
        if (role == UserRole.NONE) {
            return Optional.of(AccessDenial.UNAUTHENTICATED);
        } else if (role == UserRole.READ_ONLY && !allowedWithoutAdmin) {
            return Optional.of(AccessDenial.READ_ONLY);
        } else if (role != UserRole.READ_ONLY) {
            RestconfDispatcher.allowCommit(request);
        }
        return request.getContentLengthLong() > MAX_REQUEST_BYTES ? Optional.of(AccessDenial.TOO_BIG)
            : Optional.empty();
    }

    /** Whether a browser sent the request for a page of another origin. Other clients send neither header. */
    private static boolean isCrossOrigin(final HttpServletRequest request) {
        final var fetchSite = request.getHeader("Sec-Fetch-Site");
        if (fetchSite != null) {
            // "same-site" is cross-origin too: it covers other ports and sibling hosts
            return !"same-origin".equals(fetchSite) && !"none".equals(fetchSite);
        }
        // Browsers leave Sec-Fetch-Site out over plain HTTP
        final var origin = request.getHeader("Origin");
        final var host = request.getHeader("Host");
        return origin != null && !origin.equalsIgnoreCase("http://" + host)
            && !origin.equalsIgnoreCase("https://" + host);
    }
}
