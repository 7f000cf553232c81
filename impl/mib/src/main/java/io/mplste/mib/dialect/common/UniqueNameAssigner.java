/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.common;

import com.google.common.collect.HashMultiset;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;

/** Makes list keys of the names that a router gives, which may be missing or shared. */
public final class UniqueNameAssigner {
    /** It needs no escape in a URL. */
    private static final String SEPARATOR = "~";

    private UniqueNameAssigner() {
    }

    /**
     * Names each item. A unique name stays as it is. Items that share a name get their indexes appended, so that
     * the bare name never silently stands for one of several.
     *
     * @param kind what to put before the index of an item without a name
     * @return the items by name, in the given order
     */
    public static <T> Map<String, T> assign(final Collection<T> items, final String kind,
            final Function<T, @Nullable String> name, final Function<T, String> index) {
        return assign(items, kind, name, index, Set.of());
    }

    /** Names each item, and avoids the reserved names. */
    public static <T> Map<String, T> assign(final Collection<T> items, final String kind,
            final Function<T, @Nullable String> name, final Function<T, String> index, final Set<String> reserved) {
        final var given = HashMultiset.create(reserved);
        items.stream().map(name).map(CellConverter::text).filter(Objects::nonNull).forEach(given::add);
        final var named = new LinkedHashMap<String, T>();
        for (var item : items) {
            final var own = CellConverter.text(name.apply(item));
            if (own != null && given.count(own) == 1) {
                named.put(own, item);
            } else {
                named.put(ofIndex(own == null ? kind : own, index.apply(item),
                    taken -> given.contains(taken) || named.containsKey(taken)), item);
            }
        }
        return named;
    }

    /** A name that is completed with an index, and that is not taken. */
    static String ofIndex(final String stem, final Object index, final Predicate<String> taken) {
        final var name = new StringBuilder(stem).append(SEPARATOR).append(index);
        while (taken.test(name.toString())) {
            name.append(SEPARATOR);
        }
        return name.toString();
    }
}
