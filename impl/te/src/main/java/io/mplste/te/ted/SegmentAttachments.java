/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.ted;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.SetMultimap;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Link;

/**
 * Which routers each segment lists, in its network LSA or pseudonode LSP. A router that has failed is off that list at
 * once, while its own advertisement of the link stays until it ages out.
 */
final class SegmentAttachments {
    private final SetMultimap<String, String> current = HashMultimap.create();
    private final SetMultimap<String, String> stale = HashMultimap.create();

    void add(final Link attachment, final boolean isStale) {
        (isStale ? stale : current).put(attachment.getSource(), attachment.getDestination());
    }

    /** False for a link into a segment that lists its routers, and not this one. */
    boolean allows(final Link link) {
        final var segment = link.getDestination();
        final var listed = (current.containsKey(segment) ? current : stale).get(segment);
        return listed.isEmpty() || listed.contains(link.getSource());
    }
}
