/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.topology;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;

/** A mapping of a topology file. It notes which keys were asked for, to catch the misspelt ones. */
final class YamlSection {
    private final YamlValue self;
    private final Map<String, YamlValue> entries;
    private final Set<String> asked = new TreeSet<>();

    YamlSection(final YamlValue self, final Map<String, YamlValue> entries) {
        this.self = self;
        this.entries = entries;
    }

    <T> T read(final Function<YamlSection, T> reader) {
        final var result = reader.apply(this);
        for (var value : entries.values()) {
            if (!asked.contains(value.key())) {
                throw value.error("unknown key; expected one of " + asked);
            }
        }
        return result;
    }

    String location() {
        return self.location();
    }

    TopologyException error(final String problem) {
        return self.error(problem);
    }

    Optional<YamlValue> find(final String key) {
        asked.add(key);
        return Optional.ofNullable(entries.get(key));
    }

    YamlValue get(final String key) {
        return find(key).orElseThrow(() -> error("'" + key + "' is missing"));
    }

    String text(final String key, final String otherwise) {
        return find(key).map(YamlValue::text).orElse(otherwise);
    }

    long number(final String key, final long min, final long max, final long otherwise) {
        return find(key).map(value -> value.number(min, max)).orElse(otherwise);
    }

    long rate(final String key, final long otherwise) {
        return find(key).map(YamlValue::rate).orElse(otherwise);
    }

    boolean flag(final String key, final boolean otherwise) {
        return find(key).map(YamlValue::flag).orElse(otherwise);
    }

    <E extends Enum<E>> E choice(final String key, final E otherwise) {
        return find(key).map(value -> value.choice(otherwise.getDeclaringClass())).orElse(otherwise);
    }

    List<YamlValue> list(final String key) {
        return find(key).map(YamlValue::list).orElse(List.of());
    }

    /** Reads a list of mappings; the reader also gets each one's position, from 1. */
    <T> List<T> each(final String key, final BiFunction<YamlSection, Integer, T> reader) {
        final var items = new ArrayList<T>();
        for (var value : list(key)) {
            items.add(value.read(section -> reader.apply(section, items.size() + 1)));
        }
        return List.copyOf(items);
    }

    <T> Map<String, T> map(final String key, final Function<YamlValue, T> reader) {
        final var result = new LinkedHashMap<String, T>();
        find(key).ifPresent(found -> found.entries().forEach((name, value) -> result.put(name, reader.apply(value))));
        return Collections.unmodifiableMap(result);
    }
}
