/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.fake;

import com.google.common.collect.Sets;
import io.mplste.spi.IntentItemId;
import io.mplste.spi.IntentItems;
import io.mplste.spi.ItemDifference;
import io.mplste.spi.ItemProblem;
import io.mplste.spi.ItemSyncReport;
import io.mplste.spi.PlannedChange;
import io.mplste.spi.SyncTarget;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemState;
import org.opendaylight.yangtools.yang.binding.DataObject;

/**
 * How the items of a router differ from a target.
 *
 * @param ownership the ownership once it records all that is in sync already
 */
record FakePlan(PlannedChange summary, FakeOwnership ownership) {
    static FakePlan of(final Map<IntentItemId, DataObject> held, final SyncTarget target, final FakeOwnership stored) {
        final var intended = IntentItems.of(target.intent());
        final var baseline = target.baseline().map(IntentItems::of);
        final var reports = new TreeMap<IntentItemId, ItemSyncReport>();
        final var problems = new TreeMap<IntentItemId, ItemProblem>();
        final var toWrite = new TreeSet<IntentItemId>();
        var ownership = stored;
        for (var id : Sets.union(intended.keySet(), Sets.union(stored.rows(), stored.appliedItems().keySet()))) {
            final var value = intended.get(id);
            final boolean foreign = held.containsKey(id) && !stored.rows().contains(id);
            if (Objects.equals(value, held.get(id)) || value == null && foreign) {
                ownership = ownership.withInSync(id, value);
                reports.compute(id, (key, none) -> value == null ? null : ItemSyncReport.IN_SYNC);
                continue;
            }
            final var problem = foreign ? new ItemProblem(ItemProblem.Cause.CONFLICT, "Another manager has this name")
                : target.deferred().get(id);
            reports.put(id, problem != null ? ItemSyncReport.of(problem) : new ItemSyncReport(
                value != null && value.equals(stored.appliedItems().get(id)) ? ItemState.Drifted : ItemState.Pending,
                Optional.empty(), List.of(new ItemDifference(id.name(), text(value), text(held.get(id))))));
            if (value != null && !target.forced().contains(id)
                    && baseline.filter(earlier -> value.equals(earlier.get(id))).isPresent()) {
                continue;
            }
            if (problem == null) {
                toWrite.add(id);
            } else {
                problems.put(id, problem);
            }
        }
        return new FakePlan(
            new PlannedChange(reports, problems, toWrite, !toWrite.isEmpty() || !ownership.equals(stored)), ownership);
    }

    /** The items to write, in the order in which items are created. */
    List<IntentItemId> steps() {
        return summary.itemsToWrite().stream().sorted().toList();
    }

    private static Optional<String> text(final DataObject item) {
        return Optional.ofNullable(item).map(Object::toString);
    }
}
