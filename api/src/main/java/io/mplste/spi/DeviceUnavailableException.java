/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.spi;

import java.io.Serial;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.Reachability;

/** A router cannot be read at all. */
public final class DeviceUnavailableException extends Exception {
    @Serial
    private static final long serialVersionUID = 1L;

    /** The state that the device is to show. */
    private final Reachability.State state;

    /**
     * Makes an exception without a stack trace, since dead routers fail often.
     *
     * @param state unreachable, authentication-failed or misconfigured
     * @param message the reason, written for an operator and without any secret
     * @param cause the protocol's own failure, if there is one
     */
    public DeviceUnavailableException(final Reachability.State state, final String message,
            final @Nullable Throwable cause) {
        super(message, cause, true, false);
        this.state = state;
    }

    /**
     * Tells the kind of failure.
     *
     * @return the state that the device is to show
     */
    public Reachability.State state() {
        return state;
    }
}
