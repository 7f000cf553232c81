/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli;

import java.io.Serial;

/** Ends a command with a message for the user and a failing exit status. */
public final class CommandFailedException extends RuntimeException {
    @Serial
    private static final long serialVersionUID = 1L;

    public CommandFailedException(final String message) {
        super(message);
    }

    public CommandFailedException(final String message, final Throwable cause) {
        super(message, cause);
    }
}
