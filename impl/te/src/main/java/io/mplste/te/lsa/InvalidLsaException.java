/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.lsa;

/** An LSA cannot be used. The message completes a sentence that starts with the LSA's name. */
public final class InvalidLsaException extends Exception {
    @java.io.Serial
    private static final long serialVersionUID = 1L;

    public InvalidLsaException(final String message) {
        super(message);
    }
}
