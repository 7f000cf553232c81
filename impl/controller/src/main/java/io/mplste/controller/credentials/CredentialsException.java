/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.credentials;

import java.io.Serial;
import org.eclipse.jdt.annotation.Nullable;

/** Credentials are missing, or cannot be stored or decrypted. The message is for an operator, and holds no secret. */
public final class CredentialsException extends Exception {
    @Serial
    private static final long serialVersionUID = 1L;

    CredentialsException(final String message, final @Nullable Throwable cause) {
        super(message, cause);
    }
}
