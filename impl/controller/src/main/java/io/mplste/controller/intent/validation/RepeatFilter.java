/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent.validation;

import com.google.common.base.Strings;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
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
 * Refuses intent that names an entry twice, such as a rule twice on one interface. RESTCONF's parser silently keeps one
 * of the two, so nothing behind it can tell. The body is read only when RESTCONF asks for it, which is after the login.
 */
@Component(service = Filter.class, property = CustomFilterAdapterConstants.FILTERCHAIN_FILTER + "=true")
public final class RepeatFilter implements Filter {
    private static final int MAX_BODY_MIB = 64;

    @Override
    public void init(final FilterConfig config) {
        // It has no settings
    }

    @Override
    public void doFilter(final ServletRequest request, final ServletResponse response, final FilterChain chain)
            throws IOException, ServletException {
        chain.doFilter(request instanceof HttpServletRequest http && http.getRequestURI().contains("/mplste-intent")
            ? new CheckedRequest(http) : request, response);
    }

    @Override
    public void destroy() {
        // It holds nothing
    }

    private static final class CheckedRequest extends HttpServletRequestWrapper {
        private final ServletInputStream body;

        CheckedRequest(final HttpServletRequest request) {
            super(request);
            body = new CheckedBody(request);
        }

        @Override
        public ServletInputStream getInputStream() {
            return body;
        }
    }

    private static final class CheckedBody extends ServletInputStream {
        private final HttpServletRequest request;
        private @Nullable ByteArrayInputStream bytes;
        private Optional<String> refusal = Optional.empty();

        CheckedBody(final HttpServletRequest request) {
            this.request = request;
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
                final var all = request.getInputStream().readNBytes((MAX_BODY_MIB << 20) + 1);
                if (all.length > MAX_BODY_MIB << 20) {
                    refusal = Optional.of("The request has more than " + MAX_BODY_MIB + " MiB");
                } else {
                    refusal = Strings.nullToEmpty(request.getContentType()).contains("xml") ? Repeats.inXml(all)
                        : Repeats.inJson(all);
                }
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
