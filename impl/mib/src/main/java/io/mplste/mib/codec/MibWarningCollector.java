/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.codec;

import com.google.common.base.CharMatcher;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Multiset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Collects the warnings for one table or module, up to a fixed number of lines. */
public final class MibWarningCollector {
    /** The most warnings that are kept for one table. */
    public static final int LIMIT = 10;

    private final Map<String, String> firstMessages = new LinkedHashMap<>();
    private final Multiset<String> repeats = HashMultiset.create();
    private int dropped;

    /** Keeps the first message about a subject, and counts the later ones. */
    public void add(final String subject, final Supplier<String> message) {
        if (firstMessages.containsKey(subject)) {
            repeats.add(subject);
        } else if (firstMessages.size() < LIMIT) {
            firstMessages.put(subject, message.get());
        } else {
            dropped++;
        }
    }

    public List<String> toList() {
        final var lines = ImmutableList.<String>builder();
        firstMessages.forEach((subject, first) -> lines.add(
            repeats.contains(subject) ? first + " (and " + repeats.count(subject) + " more like it)" : first));
        if (dropped > 0) {
            lines.add(dropped + " more warnings are not shown");
        }
        return lines.build();
    }

    /** A subject that gives one line to each kind of problem, whatever its figures. */
    public static String kindOf(final String problem) {
        return CharMatcher.inRange('0', '9').removeFrom(problem);
    }
}
