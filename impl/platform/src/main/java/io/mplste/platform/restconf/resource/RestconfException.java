/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.platform.restconf.resource;

import com.google.common.base.Ascii;
import edu.umd.cs.findbugs.annotations.SuppressFBWarnings;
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
public final class RestconfException extends Exception {
    @Serial
    private static final long serialVersionUID = 1L;
    private static final int MAX_QUOTED = 100;

    private final int status;
    private final ErrorTag tag;
    private final ErrorType type;
    @SuppressFBWarnings(value = "SE_TRANSIENT_FIELD_NOT_RESTORED", justification = "It is never serialized")
    private final transient @Nullable SchemaResource resource;
    private final @Nullable String editId;

    public RestconfException(final int status, final ErrorTag tag, final String message) {
        this(status, tag, message, null);
    }

    public RestconfException(final int status, final ErrorTag tag, final String message,
            final @Nullable Throwable cause) {
        super(message, cause);
        this.status = status;
        this.tag = tag;
        type = ErrorType.PROTOCOL;
        resource = null;
        editId = null;
    }

    private RestconfException(final RestconfException error, final ErrorType type,
            final @Nullable SchemaResource resource, final @Nullable String editId) {
        super(error.getMessage(), error.getCause());
        status = error.status;
        tag = error.tag;
        this.type = type;
        this.resource = resource;
        this.editId = editId;
    }

    public static RestconfException badRequest(final ErrorTag tag, final String message) {
        return badRequest(tag, message, null);
    }

    public static RestconfException badRequest(final ErrorTag tag, final String message,
            final @Nullable Throwable cause) {
        return new RestconfException(HttpServletResponse.SC_BAD_REQUEST, tag, message, cause);
    }

    public static RestconfException invalidValue(final String message) {
        return badRequest(ErrorTag.INVALID_VALUE, message);
    }

    public static RestconfException absent(final SchemaResource resource) {
        return new RestconfException(HttpServletResponse.SC_NOT_FOUND, ErrorTag.DATA_MISSING,
            "The " + resource + " does not exist").at(resource);
    }

    /** Quotes a client's text for a message, truncated so that a large request cannot cause a large reply. */
    public static String quote(final Object text) {
        return "'" + Ascii.truncate(text.toString(), MAX_QUOTED, "...") + "'";
    }

    /** Names the edit of a YANG Patch that failed. */
    public static RestconfException inEdit(final String id, final RestconfException error) {
        return new RestconfException(error, error.type, error.resource, id);
    }

    /** Names the node that is at fault. */
    public RestconfException at(final SchemaResource faulty) {
        return new RestconfException(this, ErrorType.APPLICATION, faulty, editId);
    }

    public RestconfException fromApplication() {
        return new RestconfException(this, ErrorType.APPLICATION, resource, editId);
    }

    public int status() {
        return status;
    }

    public ErrorTag tag() {
        return tag;
    }

    public Optional<SchemaResource> resource() {
        return Optional.ofNullable(resource);
    }

    public Optional<String> editId() {
        return Optional.ofNullable(editId);
    }

    /** The content of an {@code errors} container, as nested maps and lists. */
    public Map<String, Object> toErrors() {
        final var error = new LinkedHashMap<String, Object>();
        error.put("error-type", type.elementBody());
        error.put("error-tag", tag.elementBody());
        resource().filter(faulty -> !faulty.isRoot()).ifPresent(faulty -> error.put("error-path", faulty));
        error.put("error-message", getMessage());
        return Map.of("error", List.of(error));
    }
}
