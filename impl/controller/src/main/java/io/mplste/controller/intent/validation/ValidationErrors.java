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
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.Intent;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemName;
import org.opendaylight.yangtools.yang.common.QName;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeIdentifierWithPredicates;

/** Collects what is wrong with some intent, each with the place where it is. */
final class ValidationErrors {
    private static final int MAX_SHOWN = 10;

    private static final Map<String, String> KEY_BY_LIST = Map.of("pw-binding", "pseudowire", "ftn-map", "interface",
        "hop", "index");

    private record Entry(String text, YangInstanceIdentifier path) {
    }

    private final List<Entry> found;
    private final String place;
    private final YangInstanceIdentifier path;

    ValidationErrors() {
        this(new ArrayList<>(), "", YangInstanceIdentifier.of(Intent.QNAME));
    }

    private ValidationErrors(final List<Entry> found, final String place, final YangInstanceIdentifier path) {
        this.found = found;
        this.place = place;
        this.path = path;
    }

    /** The same collection, for an entry of a list in this place. The kind is the list's name. */
    ValidationErrors in(final String kind, final Object key) {
        final var list = QName.create(Intent.QNAME, kind.toLowerCase(Locale.ROOT));
        return new ValidationErrors(found, (place.isEmpty() ? "" : place + ", ") + kind + " '" + key + "'",
            path.node(list).node(NodeIdentifierWithPredicates.of(list,
                QName.create(list, KEY_BY_LIST.getOrDefault(kind, "name")), key)));
    }

    ValidationErrors in(final String kind, final ItemName name) {
        return in(kind, name.getValue());
    }

    void add(final String message) {
        found.add(new Entry(place + ": " + message, path));
    }

    void addIf(final boolean wrong, final String message) {
        if (wrong) {
            add(message);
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
        final var shown = found.stream().map(Entry::text).sorted().limit(MAX_SHOWN).collect(Collectors.joining("; "));
        return Optional.of(found.size() > MAX_SHOWN ? shown + "; and " + (found.size() - MAX_SHOWN) + " more" : shown);
    }

    /** The entry that has the first problem of the summary. */
    YangInstanceIdentifier firstPath() {
        return found.stream().min(Comparator.comparing(Entry::text)).map(Entry::path).orElse(path);
    }

    static long countGiven(final @Nullable Object... values) {
        return Arrays.stream(values).filter(Objects::nonNull).count();
    }
}
