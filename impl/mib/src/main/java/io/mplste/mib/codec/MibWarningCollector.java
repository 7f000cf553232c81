/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.codec;

import com.google.common.collect.ImmutableList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Collects the warnings for one table or module, up to a fixed number of lines. */
public final class MibWarningCollector {
    /** The most warnings that are kept for one table. */
    public static final int LIMIT = 10;

    private final Map<String, Repeated> bySubject = new LinkedHashMap<>();
    private int dropped;

    private static final class Repeated {
        final String first;
        int more;

        Repeated(final String first) {
            this.first = first;
        }
    }

    /** Keeps the first message about a subject, and counts the later ones. */
    public void add(final String subject, final Supplier<String> message) {
        final var known = bySubject.get(subject);
        if (known != null) {
            known.more++;
        } else if (bySubject.size() < LIMIT) {
            bySubject.put(subject, new Repeated(message.get()));
        } else {
            dropped++;
        }
    }

    public List<String> toList() {
        final var lines = ImmutableList.<String>builder();
        for (var each : bySubject.values()) {
            lines.add(each.more == 0 ? each.first : each.first + " (and " + each.more + " more like it)");
        }
        if (dropped > 0) {
            lines.add(dropped + " more warnings are not shown");
        }
        return lines.build();
    }
}
