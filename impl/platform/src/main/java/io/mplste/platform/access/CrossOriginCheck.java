/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.platform.access;

import org.eclipse.jdt.annotation.Nullable;

/** Tells whether a browser sent a request for a page of another origin. Other clients send neither header. */
final class CrossOriginCheck {
    private CrossOriginCheck() {
    }

    static boolean isForeign(final @Nullable String fetchSite, final @Nullable String origin,
            final @Nullable String host) {
        if (fetchSite != null) {
            // "same-site" is foreign too: it covers other ports and sibling hosts
            return !"same-origin".equals(fetchSite) && !"none".equals(fetchSite);
        }
        // Browsers leave Sec-Fetch-Site out over plain HTTP
        return origin != null && !origin.equalsIgnoreCase("http://" + host)
            && !origin.equalsIgnoreCase("https://" + host);
    }
}
