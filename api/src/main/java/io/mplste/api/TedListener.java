/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.api;

import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.Ted;

/** Follows the TED; see {@link TedService#addListener}. */
@FunctionalInterface
public interface TedListener {
    /**
     * Called after the TED has changed. Changes that come in a burst may be told as one. Calls come one at a time and
     * in order, on the thread that maintains the TED, so they must not block. An exception is logged and ignored.
     *
     * @param before the TED before the change
     * @param after the TED after it, which the datastore may show only a moment later
     */
    void onTedChanged(Ted before, Ted after);
}
