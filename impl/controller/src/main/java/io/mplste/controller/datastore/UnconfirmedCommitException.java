/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.datastore;

import java.io.IOException;
import java.io.Serial;

/** The outcome of a commit is unknown. It may have been stored, or may still be. */
public final class UnconfirmedCommitException extends IOException {
    @Serial
    private static final long serialVersionUID = 1L;

    UnconfirmedCommitException(final String reason, final Throwable cause) {
        super("The datastore has not confirmed the change, and may have stored it: " + reason, cause);
    }
}
