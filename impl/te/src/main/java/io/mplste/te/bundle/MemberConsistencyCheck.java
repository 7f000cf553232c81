/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.bundle;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.LinkAttribute;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.te.link.state.Mismatch;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.te.link.state.MismatchBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.te.link.state.MismatchKey;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;

/** Checks the attributes that the members of one link must share, and collects the mismatches. */
final class MemberConsistencyCheck {
    private final List<Mismatch> mismatches = new ArrayList<>();

    /** The value that the members share; the link's own if they report none, or disagree. */
    <V> @Nullable V sharedValue(final LinkAttribute attribute, final Map<String, V> byMember, final @Nullable V own) {
        final var values = Set.copyOf(byMember.values());
        if (values.size() > 1) {
            mismatches.add(new MismatchBuilder().setAttribute(attribute)
                .setDetail(byMember.entrySet().stream()
                    .map(member -> member.getKey() + ": " + LinkAttributeFormatter.text(member.getValue()))
                    .collect(Collectors.joining(", ")))
                .build());
        }
        return values.size() == 1 ? values.iterator().next() : own;
    }

    Map<MismatchKey, Mismatch> mismatches() {
        return BindingMap.ordered(mismatches);
    }
}
