/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.input;

import java.io.Serial;

/** A file that the user gave cannot be used. The message tells the user why, and where. */
public final class BadFileException extends Exception {
    @Serial
    private static final long serialVersionUID = 1L;

    public BadFileException(final String message) {
        super(message);
    }

    public BadFileException(final String message, final Throwable cause) {
        super(message, cause);
    }
}
