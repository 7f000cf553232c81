/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.access;

import com.google.common.base.Strings;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Optional;
import javax.servlet.Filter;
import javax.servlet.FilterChain;
import javax.servlet.FilterConfig;
import javax.servlet.ReadListener;
import javax.servlet.ServletException;
import javax.servlet.ServletInputStream;
import javax.servlet.ServletRequest;
import javax.servlet.ServletResponse;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletRequestWrapper;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.aaa.filterchain.configuration.CustomFilterAdapterConstants;
import org.osgi.service.component.annotations.Component;

/**
 * Refuses, with the cause, what RESTCONF handles badly: of an entry that is named twice its parser silently keeps one,
 * and a missing mandatory leaf or too long a list gets an "unexpected failure". The body is read only when RESTCONF
 * asks for it, which is after the login.
 */
@Component(service = Filter.class, property = CustomFilterAdapterConstants.FILTERCHAIN_FILTER + "=true")
public final class BodyFilter implements Filter {
    @Override
    public void init(final FilterConfig config) {
        // It has no settings
    }

    @Override
    public void doFilter(final ServletRequest request, final ServletResponse response, final FilterChain chain)
            throws IOException, ServletException {
        chain.doFilter(request instanceof HttpServletRequest http ? withCheck(http) : request, response);
    }

    private static HttpServletRequest withCheck(final HttpServletRequest request) {
        if (request.getRequestURI().contains("/mplste-intent")) {
            return new CheckedRequest(request, ListRule.OF_INTENT);
        }
        return request.getRequestURI().contains("/mplste-devices") ? new CheckedRequest(request, ListRule.OF_DEVICES)
            : request;
    }

    @Override
    public void destroy() {
        // It holds nothing
    }

    private static final class CheckedRequest extends HttpServletRequestWrapper {
        private final ServletInputStream body;

        CheckedRequest(final HttpServletRequest request, final Map<String, ListRule> rules) {
            super(request);
            body = new CheckedBody(request, new BodyCheck(rules, "PATCH".equals(request.getMethod())));
        }

        @Override
        public ServletInputStream getInputStream() {
            return body;
        }
    }

    private static final class CheckedBody extends ServletInputStream {
        private final HttpServletRequest request;
        private final BodyCheck check;
        private @Nullable ByteArrayInputStream bytes;
        private Optional<String> refusal = Optional.empty();

        CheckedBody(final HttpServletRequest request, final BodyCheck check) {
            this.request = request;
            this.check = check;
        }

        @Override
        public int read() throws IOException {
            return checked().read();
        }

        @Override
        public int read(final byte[] buffer, final int offset, final int length) throws IOException {
            return checked().read(buffer, offset, length);
        }

        @Override
        public boolean isFinished() {
            final var loaded = bytes;
            return loaded != null && loaded.available() == 0;
        }

        @Override
        public boolean isReady() {
            return true;
        }

        @Override
        public void setReadListener(final ReadListener listener) {
            throw new IllegalStateException("The body is read by blocking");
        }

        private InputStream checked() throws IOException {
            var loaded = bytes;
            if (loaded == null) {
                // AccessFilter has refused what is larger
                final var all = request.getInputStream().readNBytes(AccessFilter.MAX_REQUEST_MIB << 20);
                refusal = Strings.nullToEmpty(request.getContentType()).contains("xml") ? check.ofXml(all)
                    : check.ofJson(all);
                loaded = new ByteArrayInputStream(all);
                bytes = loaded;
            }
            if (refusal.isPresent()) {
                throw new IOException(refusal.orElseThrow());
            }
            return loaded;
        }
    }
}
