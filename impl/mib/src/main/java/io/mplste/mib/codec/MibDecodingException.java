/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.codec;

import java.io.Serial;

/** An index or value from an agent does not match the MIB, and cannot be decoded without guessing. */
public final class MibDecodingException extends Exception {
    @Serial
    private static final long serialVersionUID = 1L;

    MibDecodingException(final String message) {
        // A faulty agent repeats its fault in every row, so this must be cheap
        super(message, null, false, false);
    }
}
