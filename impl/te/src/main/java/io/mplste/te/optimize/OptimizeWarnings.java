/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.optimize;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import io.mplste.te.tunnel.TunnelName;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Gathers what a reply warns of, with one sentence for each kind however often it arises. */
final class OptimizeWarnings {
    private final ListMultimap<String, String> subjects = MultimapBuilder.linkedHashKeys().arrayListValues().build();
    private final Set<String> plain = new LinkedHashSet<>();

    void add(final String warning) {
        plain.add(warning);
    }

    void add(final String warning, final String subject) {
        subjects.put(warning, subject);
    }

    void add(final String warning, final TunnelName tunnel) {
        add(warning, "'" + tunnel.name() + "' of " + tunnel.device());
    }

    List<String> sentences() {
        return Stream.concat(plain.stream(), subjects.asMap().entrySet().stream().map(entry -> {
            final var named = entry.getValue().stream().distinct().toList();
            return entry.getKey() + ": " + named.get(0) + (named.size() == 1 ? "" : ", and " + (named.size() - 1)
                + " more");
        })).toList();
    }
}
