/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.api;

import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.Ted;
import org.opendaylight.yangtools.concepts.Registration;

/** The traffic engineering database (TED) of the whole network, merged from the routers that serve it. */
public interface TedService {
    /**
     * Gives the TED.
     *
     * @return the TED as last published, which is empty until a router has served one. It is immutable, and the same
     *     object is returned until it changes
     */
    Ted current();

    /**
     * Follows the TED. The listener hears only of changes from now on, so call {@link #current()} afterwards.
     *
     * @param listener to be told of each change
     * @return the registration, which the caller must close before its bundle stops
     */
    Registration addListener(TedListener listener);
}
