/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.store;

import java.io.Serial;
import org.opendaylight.yangtools.yang.common.ErrorTag;

/** A request that is refused. The tag decides the HTTP status, and the message reaches the client. */
public final class RpcFailure extends RuntimeException {
    @Serial
    private static final long serialVersionUID = 1L;

    private final ErrorTag tag;

    public RpcFailure(final ErrorTag tag, final String message) {
        super(message);
        this.tag = tag;
    }

    public RpcFailure(final ErrorTag tag, final String message, final Throwable cause) {
        super(message, cause);
        this.tag = tag;
    }

    public ErrorTag tag() {
        return tag;
    }
}
