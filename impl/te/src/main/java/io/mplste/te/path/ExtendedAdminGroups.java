/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.path;

import io.mplste.te.graph.InvalidRequestException;
import io.mplste.te.graph.OptionalLeaves;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.RouteConstraints;
import org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220.ted.Link;
import org.opendaylight.yangtools.yang.common.Uint32;

/** The affinities of a request to admin groups above 31 (RFC 7308), each as a set of group numbers. */
public record ExtendedAdminGroups(Set<Uint32> includeAny, Set<Uint32> includeAll, Set<Uint32> exclude) {
    public static final int MAX_BIT = 4095;

    static final ExtendedAdminGroups NONE = new ExtendedAdminGroups(Set.of(), Set.of(), Set.of());

    public ExtendedAdminGroups {
        includeAny = Set.copyOf(includeAny);
        includeAll = Set.copyOf(includeAll);
        exclude = Set.copyOf(exclude);
    }

    static ExtendedAdminGroups of(final RouteConstraints input) {
        return new ExtendedAdminGroups(extended("include-any-bit", input.getIncludeAnyBit()),
            extended("include-all-bit", input.getIncludeAllBit()), extended("exclude-bit", input.getExcludeBit()));
    }

    /** The groups 0 to 31 among these, as a mask. */
    static int mask(final @Nullable Set<Uint32> bits) {
        int mask = 0;
        for (var bit : OptionalLeaves.all(bits)) {
            mask |= bit.longValue() < Integer.SIZE ? 1 << bit.intValue() : 0;
        }
        return mask;
    }

    private static Set<Uint32> extended(final String leaf, final @Nullable Set<Uint32> bits) {
        final var extended = new HashSet<Uint32>();
        for (var bit : OptionalLeaves.all(bits)) {
            if (bit.longValue() > MAX_BIT) {
                throw new InvalidRequestException(leaf + " must lie between 0 and " + MAX_BIT + ", not " + bit);
            } else if (bit.longValue() >= Integer.SIZE) {
                extended.add(bit);
            }
        }
        return extended;
    }

    boolean excludes(final Link link) {
        return hasAny(link, exclude);
    }

    boolean includesAny(final Link link) {
        return hasAny(link, includeAny);
    }

    boolean includesAll(final Link link) {
        return includeAll.isEmpty() || OptionalLeaves.all(link.getExtendedAdminGroup()).containsAll(includeAll);
    }

    private static boolean hasAny(final Link link, final Set<Uint32> groups) {
        return !groups.isEmpty() && !Collections.disjoint(groups, OptionalLeaves.all(link.getExtendedAdminGroup()));
    }
}
