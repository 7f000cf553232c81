/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.ted;

import com.fasterxml.jackson.databind.JsonNode;
import io.mplste.it.harness.RestconfClient;
import java.util.List;

/**
 * One direction of a link, as the IGP's own path computation sees it.
 *
 * @param metric {@link #NO_METRIC} if the link has none
 */
record IgpLink(String source, String destination, long metric) {
    static final long NO_METRIC = -1;
    static final String SEGMENT = "segment-";

    static List<IgpLink> fromTed(final JsonNode ted) {
        return RestconfClient.entries(ted.path("link")).map(link -> new IgpLink(link.path("source").asText(),
            link.path("destination").asText(), link.path("igp-metric").asLong(NO_METRIC))).toList();
    }

    boolean leavesSegment() {
        return source.startsWith(SEGMENT);
    }
}
