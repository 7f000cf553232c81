/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multiset;
import com.google.common.collect.TreeMultiset;
import io.mplste.spi.DeviceChange;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.audit.log.Record;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.set.list.Set;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.set.list.SetBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.set.list.SetKey;
import org.opendaylight.yangtools.yang.common.Uint32;

/** Gathers the SETs of all steps of a commit into one audit record for each device. */
final class MoveAuditRecorder {
    private final AuditTrail trail;
    private final @Nullable String comment;
    private final ListMultimap<String, Set> listed = ArrayListMultimap.create();
    private final Multiset<String> counts = TreeMultiset.create();

    MoveAuditRecorder(final AuditTrail trail, final @Nullable String comment) {
        this.trail = trail;
        this.comment = comment;
    }

    /** {@code undo} says that the whole change took back an earlier one. */
    void add(final String device, final DeviceChange change, final boolean undo) {
        final var sets = listed.get(device);
        final long requestsBefore = sets.isEmpty() ? 0 : Iterables.getLast(sets).requireRequest().longValue();
        for (var set : change.sentWrites(AuditTrail.MAX_SETS - sets.size())) {
            sets.add(new SetBuilder(set).withKey(new SetKey(Uint32.valueOf(sets.size() + 1)))
                .setRequest(Uint32.valueOf(requestsBefore + set.requireRequest().longValue()))
                .setUndo(undo ? Boolean.TRUE : set.getUndo()).build());
        }
        counts.add(device, change.writeCount());
    }

    /** It blocks. */
    void record(final Record.Outcome outcome, final @Nullable String reason) {
        counts.forEachEntry((device, count) -> trail.append(AuditTrail.describe(device, Record.Origin.Optimize)
            .setComment(comment).setOutcome(outcome).setReason(reason).setSetCount(Uint32.valueOf(count))
            .setSet(listed.get(device))));
    }
}
