/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.walk;

import java.io.IOException;

/** A walk cannot be served. Each line of the message starts with its place, as {@code file:line}. */
public final class WalkException extends IOException {
    private static final long serialVersionUID = 1L;

    WalkException(final String message) {
        super(message);
    }

    WalkException(final String message, final Throwable cause) {
        super(message, cause);
    }
}
