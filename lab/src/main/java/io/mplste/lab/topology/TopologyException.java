/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.topology;

/** A topology cannot be used. The message starts with the place, as {@code file:line:column}. */
public final class TopologyException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public TopologyException(final String place, final String problem) {
        super(place + ": " + problem);
    }

    public TopologyException(final String place, final String problem, final Throwable cause) {
        super(place + ": " + problem, cause);
    }
}
