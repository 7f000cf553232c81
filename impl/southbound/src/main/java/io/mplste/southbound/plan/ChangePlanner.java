/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.plan;

import com.google.common.base.Suppliers;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.mib.schema.MibSchema;
import io.mplste.mib.schema.MibTable;
import io.mplste.southbound.ownership.RowOwnership;
import io.mplste.southbound.ownership.VerifiedOwnership;
import io.mplste.southbound.row.DeviceTables;
import io.mplste.spi.AdoptionResult;
import io.mplste.spi.IntentItemId;
import io.mplste.spi.IntentItems;
import io.mplste.spi.ItemSyncReport;
import io.mplste.spi.SyncTarget;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.DeviceIntent;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemKind;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemState;
import org.opendaylight.yangtools.yang.binding.DataObject;

/** Plans changes and adoptions, as pure functions of intent, snapshot and ownership. It is thread-safe. */
public final class ChangePlanner {
    private final List<ItemRenderer<?>> renderers;

    /** A planner that uses, for each kind of item, the first of these renderers whose MIB a router serves. */
    public ChangePlanner(final List<ItemRenderer<?>> renderers) {
        this.renderers = List.copyOf(renderers);
    }

    /** Plans a change. The {@link ChangePlan#items()} of the result also answer a sync check. */
    public ChangePlan plan(final SyncTarget target, final MibSnapshot snapshot, final RowOwnership ownership) {
        return plan(target, skippedItems(target, snapshot, ownership), snapshot, ownership);
    }

    /** Plans a change that skips these items, which keep these reports. */
    public ChangePlan plan(final SyncTarget target, final Map<IntentItemId, ItemSyncReport> skipped,
            final MibSnapshot snapshot, final RowOwnership ownership) {
        final var selection = new RendererSelection(snapshot, renderers);
        final var verified = new VerifiedOwnership(selection.newDeviceTables(), ownership);
        final var desiredState = new DesiredState(selection, verified, target.intent(), target.deferred(),
            skipped.keySet());
        final var differ = new RowDiffer(desiredState);
        final var intended = IntentItems.of(target.intent());
        final var applied = new HashMap<>(ownership.appliedItems());
        final var drifted = Suppliers.memoize(() -> diffAgainstApplied(ownership, intended, desiredState, differ));

        final var reports = new TreeMap<IntentItemId, ItemSyncReport>();
        for (var id : Sets.union(intended.keySet(),
                Sets.union(verified.items(), verified.unverifiedItems().keySet()))) {
            final var item = intended.get(id);
            final var differences = differ.differences(id);
            if (skipped.containsKey(id)) {
                reports.put(id, skipped.get(id));
            } else if (differ.problems().containsKey(id)) {
                reports.put(id, ItemSyncReport.of(differ.problems().get(id)));
            } else if (!differences.isEmpty()) {
                final boolean drift = item != null && item.equals(applied.get(id))
                    && !drifted.get().differences(id).isEmpty();
                reports.put(id, new ItemSyncReport(drift ? ItemState.Drifted : ItemState.Pending, Optional.empty(),
                    differences));
            } else if (item != null) {
                reports.put(id, ItemSyncReport.IN_SYNC);
                applied.put(id, item);
            }
        }
        applied.keySet().retainAll(reports.keySet());
        final var stages = new ChangePlan.OwnershipStages(ownership,
            verified.toOwnership(verified.ownedRows(), ownership.appliedItems()),
            verified.toOwnership(differ.ownedRows(), applied));
        return new ChangePlan(verified.device(), differ.steps(), reports, skipped.keySet(), stages,
            desiredState.indexAllocator().unreadScalars());
    }

    /**
     * Turns existing rows into intent. Store the items of the result before its ownership, because owned rows that the
     * intent lacks are destroyed.
     *
     * @param chosen which of the router's items to adopt; those that the intent has already are skipped, unless they
     *     conflict with the rows that would be adopted
     */
    public AdoptionResult adopt(final DeviceIntent intent, final MibSnapshot snapshot, final RowOwnership ownership,
            final Predicate<IntentItemId> chosen) {
        return new ItemAdopter(new RendererSelection(snapshot, renderers), intent, ownership).adopt(chosen);
    }

    /** Every table that a plan may depend on. */
    public Set<MibTable> tables(final MibSchema schema) {
        final var tables = new LinkedHashSet<>(DeviceTables.interfaceTables(schema));
        renderers.forEach(renderer -> tables.addAll(RendererSelection.tablesOf(renderer, schema)));
        return tables;
    }

    /** The tables that writing items of these kinds may change on a router. */
    public Set<MibTable> tables(final MibSnapshot snapshot, final Set<ItemKind> kinds) {
        final var selection = new RendererSelection(snapshot, renderers);
        return kinds.stream().flatMap(kind -> selection.forKind(kind).stream())
            .flatMap(renderer -> RendererSelection.tablesOf(renderer, snapshot.schema()).stream())
            .collect(Collectors.toSet());
    }

    /** The unedited items that are out of sync already, with their reports. */
    public Map<IntentItemId, ItemSyncReport> skippedItems(final SyncTarget target, final MibSnapshot snapshot,
            final RowOwnership ownership) {
        if (target.baseline().isEmpty()) {
            return Map.of();
        }
        final var baseline = target.baseline().orElseThrow();
        final var before = IntentItems.of(baseline);
        final var after = IntentItems.of(target.intent());
        final var reports = plan(SyncTarget.of(baseline).withDeferred(target.deferred()), Map.of(), snapshot, ownership)
            .items();
        return Map.copyOf(Maps.filterEntries(reports, entry -> !entry.getValue().isInSync()
            && !target.forced().contains(entry.getKey())
            && Objects.equals(before.get(entry.getKey()), after.get(entry.getKey()))
            && (after.containsKey(entry.getKey()) || entry.getValue().problem().isPresent())));
    }

    /**
     * Compares the router with what was last in sync. This tells drift from an unedited item that differs only because
     * an item that it depends on was edited.
     */
    private static RowDiffer diffAgainstApplied(final RowOwnership ownership,
            final Map<IntentItemId, DataObject> intended, final DesiredState desiredState, final RowDiffer differ) {
        return intended.equals(ownership.appliedItems()) ? differ
            : new RowDiffer(new DesiredState(desiredState.renderers(), desiredState.ownership(), ownership.applied(),
                Map.of(), Set.of()));
    }
}
