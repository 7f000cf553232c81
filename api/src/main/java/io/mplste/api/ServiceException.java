/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.api;

import java.io.Serial;
import org.opendaylight.yangtools.yang.common.ErrorTag;

/**
 * A request to one of mplste's services was refused or has failed. The message is written for the user who made the
 * request, and the {@linkplain #tag() tag} is for programs. An RPC reports both in its error.
 */
public final class ServiceException extends RuntimeException {
    @Serial
    private static final long serialVersionUID = 1L;

    /** The kind of failure. */
    private final ErrorTag tag;

    /**
     * Creates an exception without a cause.
     *
     * @param tag the kind of failure
     * @param message what went wrong, for the user who made the request
     */
    public ServiceException(final ErrorTag tag, final String message) {
        super(message);
        this.tag = tag;
    }

    /**
     * Creates an exception with a cause.
     *
     * @param tag the kind of failure
     * @param message what went wrong, for the user who made the request
     * @param cause the underlying failure, which clients of an RPC do not see
     */
    public ServiceException(final ErrorTag tag, final String message, final Throwable cause) {
        super(message, cause);
        this.tag = tag;
    }

    /**
     * Returns the kind of failure, as an error tag of RFC 6241, appendix A. For example, {@code invalid-value} means
     * that the request is wrong, and {@code resource-denied} that it cannot be served at present. RESTCONF derives its
     * HTTP status from the tag.
     *
     * @return the error tag
     */
    public ErrorTag tag() {
        return tag;
    }
}
