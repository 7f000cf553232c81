/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.api;

import static java.util.Objects.requireNonNullElse;

import io.mplste.common.concurrent.CompletableFutures;
import java.io.Serial;
import org.opendaylight.yangtools.yang.common.ErrorTag;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A request that is refused. The tag decides the HTTP status, and the message reaches the client. */
public final class ServiceException extends RuntimeException {
    private static final Logger LOG = LoggerFactory.getLogger(ServiceException.class);
    @Serial
    private static final long serialVersionUID = 1L;

    private final ErrorTag tag;

    public ServiceException(final ErrorTag tag, final String message) {
        super(message);
        this.tag = tag;
    }

    public ServiceException(final ErrorTag tag, final String message, final Throwable cause) {
        super(message, cause);
        this.tag = tag;
    }

    /** What the client is to hear of a failure. One that no request explains is logged. */
    public static ServiceException of(final Throwable failure) {
        final var cause = CompletableFutures.cause(failure);
        if (cause instanceof ServiceException refusal) {
            return refusal;
        }
        LOG.error("A request failed", cause);
        return new ServiceException(ErrorTag.OPERATION_FAILED,
            requireNonNullElse(cause.getMessage(), cause.toString()), cause);
    }

    public ErrorTag tag() {
        return tag;
    }
}
