/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.surface;

import com.google.common.base.Splitter;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A set of things that users may rely on. In its text form each subject has a line, and its details follow on indented
 * lines, with semicolons between them.
 */
final class SurfaceRecord {
    private static final String REQUIRES = "requires ";
    private static final String INDENT = "    ";
    private static final String USES = "uses ";
    /** A type for which the bindings have a class, whose name changes if its leaf moves. */
    private static final Pattern INLINE_TYPE = Pattern.compile(".* type (bits|enumeration|union)");
    private static final int WIDTH = 120;

    /** A subject, such as a command, and one detail of it. An empty detail stands for the subject itself. */
    private record Entry(String subject, String detail) {
        boolean isRequirement() {
            return detail.startsWith(REQUIRES);
        }

        @Override
        public String toString() {
            return detail.isEmpty() ? subject : subject + ": " + detail;
        }
    }

    private final Set<Entry> entries =
        new TreeSet<>(Comparator.comparing(Entry::subject).thenComparing(Entry::detail));

    static SurfaceRecord parse(final String text) {
        final var parsed = new SurfaceRecord();
        var subject = "";
        for (var line : text.lines().filter(Predicate.not(String::isBlank)).toList()) {
            if (line.startsWith(INDENT)) {
                for (var detail : Splitter.on(';').trimResults().omitEmptyStrings().split(line)) {
                    parsed.add(subject, detail);
                }
            } else {
                subject = line;
                parsed.add(subject);
            }
        }
        return parsed;
    }

    void add(final String subject) {
        entries.add(new Entry(subject, ""));
    }

    void add(final String subject, final String detail) {
        add(subject);
        entries.add(new Entry(subject, detail.replace(';', ',').replaceAll("\\s+", " ").strip()));
    }

    /** Adds something that the subject's users must supply, such as a mandatory leaf or an abstract method. */
    void require(final String subject, final String detail) {
        add(subject, REQUIRES + detail);
    }

    /** What would fail for a user of that release: an offer that is gone, or a new demand of an old subject. */
    List<String> breachesOf(final SurfaceRecord released) {
        final var offered = withInherited();
        return Stream.concat(
            released.without(offered).entries.stream().filter(entry -> !entry.isRequirement())
                .map(entry -> "no longer offered: " + entry),
            offered.without(released.withInherited()).entries.stream()
                .filter(entry -> entry.isRequirement() && released.entries.contains(new Entry(entry.subject(), "")))
                .map(entry -> "newly required: " + entry))
            .toList();
    }

    /** A YANG node also has the leaves of the groupings of its module that it uses, and its binding inherits them. */
    private SurfaceRecord withInherited() {
        final var bySubject = Multimaps.index(entries, Entry::subject);
        final var all = new SurfaceRecord();
        all.entries.addAll(entries);
        entries.stream().filter(entry -> entry.detail().startsWith(USES)).forEach(uses ->
            bySubject.get(uses.subject().replaceFirst("/.*", "") + "/grouping(" + uses.detail().substring(USES.length())
                + ")").stream().map(Entry::detail).filter(INLINE_TYPE.asMatchPredicate().negate())
                .forEach(detail -> all.add(uses.subject(), detail)));
        return all;
    }

    SurfaceRecord without(final SurfaceRecord other) {
        final var rest = new SurfaceRecord();
        entries.stream().filter(entry -> !other.entries.contains(entry)).forEach(rest.entries::add);
        return rest;
    }

    List<String> describe() {
        return entries.stream().map(Entry::toString).toList();
    }

    String toText() {
        final var lines = new ArrayList<String>();
        var subject = "";
        for (var entry : entries) {
            if (!entry.subject().equals(subject)) {
                subject = entry.subject();
                lines.add(subject);
            }
            if (!entry.detail().isEmpty()) {
                final var last = lines.get(lines.size() - 1);
                final var joined = last + "; " + entry.detail();
                if (last.startsWith(INDENT) && joined.length() <= WIDTH) {
                    lines.set(lines.size() - 1, joined);
                } else {
                    lines.add(INDENT + entry.detail());
                }
            }
        }
        return lines.stream().map(line -> line + "\n").collect(Collectors.joining());
    }
}
