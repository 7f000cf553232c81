/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.dashboard;

import com.google.common.hash.Hashing;
import com.google.common.io.ByteSource;
import com.google.common.io.Resources;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** One of the page's files, from the folder {@code web} of this bundle. */
record DashboardResource(String mediaType, ByteSource content) {
    /** No segment starts with a dot, so no path leaves the folder. */
    private static final Pattern PATH = Pattern.compile("(?:/[\\w-][\\w.-]{0,63}){1,8}\\.(\\w+)");
    private static final Map<String, String> MEDIA_TYPES = Map.of(
        "html", "text/html;charset=utf-8",
        "css", "text/css;charset=utf-8",
        "js", "text/javascript;charset=utf-8",
        "mjs", "text/javascript;charset=utf-8",
        "svg", "image/svg+xml");

    /** Finds the file at a path such as {@code /main.js}. */
    static Optional<DashboardResource> find(final String path) {
        final var matcher = PATH.matcher(path);
        final var mediaType = matcher.matches() ? MEDIA_TYPES.get(matcher.group(1)) : null;
        return mediaType == null ? Optional.empty()
            : Optional.ofNullable(DashboardResource.class.getResource("/web" + path))
                .map(url -> new DashboardResource(mediaType, Resources.asByteSource(url)));
    }

    String entityTag() throws IOException {
        return '"' + content.hash(Hashing.murmur3_128()).toString() + '"';
    }
}
