/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.walk;

/** Says why one line of a walk cannot be read. It never repeats the value, which may be a secret. */
final class WalkLineException extends Exception {
    private static final long serialVersionUID = 1L;

    WalkLineException(final String why) {
        super(why, null, false, false);
    }
}
