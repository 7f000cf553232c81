/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.plan;

import com.google.common.base.Suppliers;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.mib.schema.MibSchema;
import io.mplste.mib.schema.MibTable;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.DeviceIntent;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemState;
import org.opendaylight.yangtools.yang.binding.DataObject;

/** Plans and adopts, as pure functions of intent, snapshot and ledger. One serves all devices, from any thread. */
public final class Planner {
    private final List<Writer<?>> writers;

    /** A planner that uses, for each kind of item, the first of these writers that a router serves. */
    public Planner(final List<Writer<?>> writers) {
        this.writers = List.copyOf(writers);
    }

    /** The plan, whose {@link Plan#items()} are also the answer to a check of sync. */
    public Plan plan(final Goal goal, final MibSnapshot snapshot, final Ledger ledger) {
        return plan(goal, spared(goal, snapshot, ledger), snapshot, ledger);
    }

    /** The plan in which these items are left alone, and keep these reports. */
    Plan plan(final Goal goal, final Map<ItemId, ItemReport> spared, final MibSnapshot snapshot, final Ledger ledger) {
        final var router = new Router(snapshot, writers);
        final var holdings = new Holdings(router, ledger);
        final var draft = new Draft(router, holdings, goal.intent(), goal.held(), spared.keySet());
        final var comparison = new Comparison(draft);
        final var intended = Items.of(goal.intent());
        final var applied = new HashMap<>(ledger.appliedItems());
        final var drifted = Suppliers.memoize(() -> applied(ledger, intended, draft, comparison));

        final var reports = new TreeMap<ItemId, ItemReport>();
        for (var id : Sets.union(intended.keySet(), Sets.union(holdings.items(), holdings.unclear().keySet()))) {
            final var item = intended.get(id);
            final var differences = comparison.differences(id);
            if (spared.containsKey(id)) {
                reports.put(id, spared.get(id));
            } else if (comparison.problems().containsKey(id)) {
                reports.put(id, ItemReport.of(comparison.problems().get(id)));
            } else if (!differences.isEmpty()) {
                final boolean drift = item != null && item.equals(applied.get(id))
                    && !drifted.get().differences(id).isEmpty();
                reports.put(id, new ItemReport(drift ? ItemState.Drifted : ItemState.Pending, Optional.empty(),
                    differences));
            } else if (item != null) {
                reports.put(id, ItemReport.IN_SYNC);
                applied.put(id, item);
            }
        }
        applied.keySet().retainAll(reports.keySet());
        return new Plan(draft, comparison.steps(), reports, spared.keySet(), new Plan.Ledgers(ledger,
            holdings.toLedger(holdings.held(), ledger.appliedItems()),
            holdings.toLedger(comparison.claims(), applied)));
    }

    /**
     * Turns rows that exist into intent. Store the adoption's items before its ledger: rows that the ledger holds and
     * the intent lacks are destroyed.
     *
     * @param chosen which of the router's items to adopt; those that the intent has already are passed over, unless
     *     they are in conflict with the very rows that would be adopted
     */
    public Adoption adopt(final DeviceIntent intent, final MibSnapshot snapshot, final Ledger ledger,
            final Predicate<ItemId> chosen) {
        return new Adopter(new Router(snapshot, writers), intent, ledger).adopt(chosen);
    }

    /** Every table that a plan may rest on. */
    public Set<MibTable> tables(final MibSchema schema) {
        final var tables = new LinkedHashSet<>(Router.interfaceTables(schema));
        writers.forEach(writer -> tables.addAll(Router.tablesOf(writer, schema)));
        return tables;
    }

    /** The unedited items that are out of sync already, with their reports. */
    Map<ItemId, ItemReport> spared(final Goal goal, final MibSnapshot snapshot, final Ledger ledger) {
        if (goal.baseline().isEmpty()) {
            return Map.of();
        }
        final var baseline = goal.baseline().orElseThrow();
        final var before = Items.of(baseline);
        final var after = Items.of(goal.intent());
        final var reports = plan(Goal.of(baseline).holding(goal.held()), Map.of(), snapshot, ledger).items();
        return Map.copyOf(Maps.filterEntries(reports, entry -> !entry.getValue().isInSync()
            && !goal.insisted().contains(entry.getKey())
            && Objects.equals(before.get(entry.getKey()), after.get(entry.getKey()))
            && (after.containsKey(entry.getKey()) || entry.getValue().problem().isPresent())));
    }

    /** The router against what was last in sync: an unedited item may differ only because one that it needs does. */
    private static Comparison applied(final Ledger ledger, final Map<ItemId, DataObject> intended, final Draft draft,
            final Comparison comparison) {
        return intended.equals(ledger.appliedItems()) ? comparison
            : new Comparison(new Draft(draft.router(), draft.holdings(), ledger.applied(), Map.of(), Set.of()));
    }
}
