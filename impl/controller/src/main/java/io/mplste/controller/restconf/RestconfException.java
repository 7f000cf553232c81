/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.restconf;

import com.google.common.base.Ascii;
import java.io.Serial;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.servlet.http.HttpServletResponse;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yangtools.yang.common.ErrorTag;
import org.opendaylight.yangtools.yang.common.ErrorType;

/** A request that fails, with its HTTP status and the error for the reply (RFC 8040, section 7). */
final class RestconfException extends Exception {
    @Serial
    private static final long serialVersionUID = 1L;
    private static final int MAX_QUOTED = 100;

    private final int status;
    private final ErrorTag tag;
    private transient @Nullable SchemaResource resource;
    private @Nullable String editId;
    private ErrorType type = ErrorType.PROTOCOL;

    RestconfException(final int status, final ErrorTag tag, final String message) {
        this(status, tag, message, null);
    }

    RestconfException(final int status, final ErrorTag tag, final String message, final @Nullable Throwable cause) {
        super(message, cause);
        this.status = status;
        this.tag = tag;
    }

    static RestconfException badRequest(final ErrorTag tag, final String message) {
        return badRequest(tag, message, null);
    }

    static RestconfException badRequest(final ErrorTag tag, final String message, final @Nullable Throwable cause) {
        return new RestconfException(HttpServletResponse.SC_BAD_REQUEST, tag, message, cause);
    }

    static RestconfException absent(final SchemaResource resource) {
        return new RestconfException(HttpServletResponse.SC_NOT_FOUND, ErrorTag.DATA_MISSING,
            "The " + resource + " does not exist").at(resource);
    }

    /** A client's text for a message, which a large request must not make large. */
    static String quote(final Object text) {
        return "'" + Ascii.truncate(text.toString(), MAX_QUOTED, "...") + "'";
    }

    /** Names the node that is at fault. */
    RestconfException at(final SchemaResource faulty) {
        resource = faulty;
        return fromApplication();
    }

    RestconfException fromApplication() {
        type = ErrorType.APPLICATION;
        return this;
    }

    /** Names the edit of a YANG Patch that failed. */
    RestconfException inEdit(final String id) {
        editId = id;
        return this;
    }

    int status() {
        return status;
    }

    ErrorTag tag() {
        return tag;
    }

    Optional<String> editId() {
        return Optional.ofNullable(editId);
    }

    /** The content of an {@code errors} container, for {@link ReplyDocument}. */
    Map<String, Object> toErrors() {
        final var error = new LinkedHashMap<String, Object>();
        error.put("error-type", type.elementBody());
        error.put("error-tag", tag.elementBody());
        final var faulty = resource;
        if (faulty != null && !faulty.isRoot()) {
            error.put("error-path", faulty);
        }
        error.put("error-message", getMessage());
        return Map.of("error", List.of(error));
    }
}
