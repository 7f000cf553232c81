/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent.validation;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemName;

/** Collects what is wrong with some intent, each with the place where it is. */
final class Problems {
    private static final int MAX_SHOWN = 10;

    private final List<String> found;
    private final String place;

    Problems() {
        this(new ArrayList<>(), "");
    }

    private Problems(final List<String> found, final String place) {
        this.found = found;
        this.place = place;
    }

    /** The same collection, for a part of this place. */
    Problems in(final String kind, final String name) {
        return new Problems(found, (place.isEmpty() ? "" : place + ", ") + kind + " '" + name + "'");
    }

    Problems in(final String kind, final ItemName name) {
        return in(kind, name.getValue());
    }

    void add(final String problem) {
        found.add(place + ": " + problem);
    }

    void addIf(final boolean wrong, final String problem) {
        if (wrong) {
            add(problem);
        }
    }

    /** MIBs limit text in octets, where YANG counts characters. */
    void limitOctets(final String leaf, final String text, final int limit) {
        final int length = text.getBytes(StandardCharsets.UTF_8).length;
        if (length > limit) {
            add("the " + leaf + " is too long: it has " + length + " octets, and the MIB takes " + limit);
        }
    }

    /** The first problems in alphabetical order, so that the same request always gets the same answer. */
    Optional<String> summary() {
        if (found.isEmpty()) {
            return Optional.empty();
        }
        final var shown = found.stream().sorted().limit(MAX_SHOWN).collect(Collectors.joining("; "));
        return Optional.of(found.size() > MAX_SHOWN ? shown + "; and " + (found.size() - MAX_SHOWN) + " more" : shown);
    }

    static long countGiven(final @Nullable Object... values) {
        return Arrays.stream(values).filter(Objects::nonNull).count();
    }
}
