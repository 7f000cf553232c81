/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.connection;

import com.google.common.collect.Iterables;
import io.mplste.southbound.execute.SentSet;
import io.mplste.southbound.execute.SetRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.set.list.Set;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.set.list.SetBuilder;
import org.opendaylight.yangtools.yang.common.Uint32;

/** Shows SETs as replies and audit records list them. */
final class SetListMapper {
    private SetListMapper() {
    }

    static List<Set> planned(final List<SetRequest> requests) {
        return list(requests.stream().map(request -> new SentSet(request, false, Optional.empty())).toList(),
            Integer.MAX_VALUE, true);
    }

    static List<Set> sent(final List<SentSet> sets, final int limit) {
        return list(sets, limit, false);
    }

    private static List<Set> list(final List<SentSet> sets, final int limit, final boolean planned) {
        final var entries = new ArrayList<Set>();
        for (int i = 0; i < sets.size() && entries.size() < limit; i++) {
            final var set = sets.get(i);
            for (var binding : Iterables.limit(set.request().bindings(), limit - entries.size())) {
                final var entry = new SetBuilder().setSequence(Uint32.valueOf(entries.size() + 1))
                    .setRequest(Uint32.valueOf(i + 1)).setObject(binding.name())
                    .setOid(binding.oid().toDottedString()).setType(binding.syntax().toString())
                    .setValue(binding.value()).setError(set.error().orElse(null));
                if (planned && set.request().provisional()) {
                    entry.setProvisional(true);
                }
                if (set.rollback()) {
                    entry.setUndo(true);
                }
                entries.add(entry.build());
            }
        }
        return entries;
    }
}
