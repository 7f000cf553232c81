/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.tunnel;

import com.google.common.base.CaseFormat;
import com.google.common.collect.Sets;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.PathProperty;
import org.opendaylight.yangtools.yang.binding.BitsTypeObject;

/** The properties of a path, for which each form has its own names. */
final class PathPropertyMapper {
    private static final Map<String, PathProperty> SYNONYMS = Map.of(
        "adaptive", PathProperty.MakeBeforeBreak,
        "merging-permitted", PathProperty.Mergeable,
        "is-computed", PathProperty.Cspf,
        "local-protection-available", PathProperty.Protected);

    private PathPropertyMapper() {
    }

    /** The properties among the bits that are set; null if there are none. */
    static @Nullable Set<PathProperty> of(final @Nullable BitsTypeObject bits) {
        if (bits == null) {
            return null;
        }
        final var names = bits.validNames().asList();
        final var values = bits.values();
        return of(IntStream.range(0, values.length).filter(bit -> values[bit]).mapToObj(names::get));
    }

    static @Nullable Set<PathProperty> of(final Stream<String> names) {
        final var properties = names.map(CaseFormat.LOWER_CAMEL.converterTo(CaseFormat.LOWER_HYPHEN))
            .map(name -> SYNONYMS.getOrDefault(name, PathProperty.forName(name))).filter(Objects::nonNull)
            .collect(Sets.toImmutableEnumSet());
        return properties.isEmpty() ? null : properties;
    }
}
