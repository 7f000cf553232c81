/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.platform.restconf.http;

import com.google.common.base.Splitter;
import io.mplste.platform.restconf.resource.RestconfException;
import io.mplste.platform.restconf.resource.SchemaResource;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import javax.servlet.http.HttpServletResponse;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yangtools.yang.common.ErrorTag;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNode;

/** The conditions of a request (RFC 9110, section 13). Each is the header's value, and empty when it is absent. */
public record RequestPreconditions(Optional<String> ifMatch, Optional<String> ifNoneMatch,
        Optional<String> ifUnmodifiedSince) {
    public boolean any() {
        return ifMatch.isPresent() || ifNoneMatch.isPresent() || ifUnmodifiedSince.isPresent();
    }

    /** Checks them against the configuration that a write is about to change. */
    public void checkWrite(final SchemaResource target, final @Nullable NormalizedNode current)
            throws RestconfException {
        if (!any()) {
            return;
        }
        // The datastore as a whole always exists, and has no tag
        final var tags = current == null || target.isRoot() ? List.<String>of()
            : EntityTagGenerator.of(current).values();
        checkUnchanged(current != null, tags);
        if (ifNoneMatch.isPresent() && matches(ifNoneMatchAsStrongTags(), current != null, tags)) {
            throw failed("If-None-Match does not hold: the resource exists");
        }
    }

    /** Checks If-Match, or in its absence If-Unmodified-Since. */
    public void checkUnchanged(final boolean exists, final Collection<String> tags) throws RestconfException {
        if (ifMatch.isPresent() && !matches(ifMatch.orElseThrow(), exists, tags)) {
            throw failed("If-Match does not hold: the resource " + (exists ? "has another entity tag" : "is absent"));
        } else if (ifMatch.isEmpty() && ifUnmodifiedSince.isPresent() && !isFuture(ifUnmodifiedSince.orElseThrow())) {
            throw failed("If-Unmodified-Since cannot be checked, as no times of change are kept. Use If-Match");
        }
    }

    /** Whether the client has the representation already. */
    public boolean isNotModified(final Collection<String> tags) {
        return ifNoneMatch.isPresent() && matches(ifNoneMatchAsStrongTags(), true, tags);
    }

    private String ifNoneMatchAsStrongTags() {
        return ifNoneMatch.orElseThrow().replace("W/", "");
    }

    private static boolean matches(final String header, final boolean exists, final Collection<String> tags) {
        return Splitter.on(',').trimResults().splitToStream(header)
            .anyMatch(tag -> "*".equals(tag) ? exists : tags.contains(tag));
    }

    /** If-Unmodified-Since always holds for a date in the future. */
    private static boolean isFuture(final String date) {
        try {
            return ZonedDateTime.parse(date, DateTimeFormatter.RFC_1123_DATE_TIME).toInstant().isAfter(Instant.now());
        } catch (DateTimeParseException e) {
            return false;
        }
    }

    private static RestconfException failed(final String message) {
        return new RestconfException(HttpServletResponse.SC_PRECONDITION_FAILED, ErrorTag.OPERATION_FAILED, message);
    }
}
