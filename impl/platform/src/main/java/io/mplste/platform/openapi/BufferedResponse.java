/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.platform.openapi;

import java.io.ByteArrayOutputStream;
import javax.servlet.ServletOutputStream;
import javax.servlet.WriteListener;
import javax.servlet.http.HttpServletResponse;
import javax.servlet.http.HttpServletResponseWrapper;

/** Buffers the OpenAPI generator's response, so that it can be repaired. The YANG modules bound its size. */
final class BufferedResponse extends HttpServletResponseWrapper {
    private final MemoryStream body = new MemoryStream();

    BufferedResponse(final HttpServletResponse response) {
        super(response);
    }

    byte[] bytes() {
        return body.bytes.toByteArray();
    }

    @Override
    public ServletOutputStream getOutputStream() {
        return body;
    }

    @Override
    public void setContentLength(final int length) {
        // The repair changes it
    }

    @Override
    public void setContentLengthLong(final long length) {
        // The repair changes it
    }

    @Override
    public void flushBuffer() {
        // It would send the headers before the length is known
    }

    private static final class MemoryStream extends ServletOutputStream {
        private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

        @Override
        public void write(final int octet) {
            bytes.write(octet);
        }

        @Override
        public void write(final byte[] buffer, final int offset, final int length) {
            bytes.write(buffer, offset, length);
        }

        @Override
        public boolean isReady() {
            return true;
        }

        @Override
        public void setWriteListener(final WriteListener listener) {
            throw new IllegalStateException("The document is written by blocking");
        }
    }
}
