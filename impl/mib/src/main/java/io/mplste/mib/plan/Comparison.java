/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.plan;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import io.mplste.mib.codec.MibRow;
import io.mplste.mib.schema.MibObject;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.snmp4j.smi.OID;

/** Compares the rows that a draft wants with those that the router has, which gives the steps and the claims. */
final class Comparison {
    private final Draft draft;
    private final Router router;
    private final Map<RowId, Claim> held;
    private final Map<RowId, Claim> claims;
    private final Map<RowId, Claim> unwanted = new LinkedHashMap<>();
    private final Map<ItemId, Problem> problems;
    private final List<Step> steps = new ArrayList<>();
    private final ListMultimap<ItemId, Difference> differences = ArrayListMultimap.create();
    private final Map<Adjusted, Integer> adjustments = new HashMap<>();

    /** The borrowed rows of one item that extend each other. */
    private record Adjusted(ItemId item, OID index) {
    }

    Comparison(final Draft draft) {
        this.draft = draft;
        router = draft.router();
        held = draft.holdings().held();
        claims = new LinkedHashMap<>(held);
        problems = new HashMap<>(draft.problems());
        held.forEach((id, claim) -> {
            if (!draft.wishes().containsKey(id) && !draft.isFrozen(claim.item())) {
                unwanted.put(id, claim);
            }
        });
        spareRowsInUse();

        final var wishes = Multimaps.index(draft.wishes().entrySet(), entry -> entry.getKey().table());
        final var doomed = Multimaps.index(unwanted.keySet(), RowId::table);
        final var last = new ArrayDeque<List<RowId>>();
        for (var table : router.writable()) {
            final var name = table.table().toString();
            wishes.get(name).forEach(entry -> claim(entry.getKey(), entry.getValue()));
            if (table.linking().isPresent()) {
                arrange(table, Lists.transform(wishes.get(name), Map.Entry::getValue), doomed.get(name));
                continue;
            }
            if (table.destroysFirst()) {
                remove(doomed.get(name));
            } else {
                last.push(doomed.get(name));
            }
            // A row may have to give up its name before a new one can take it
            wishes.get(name).stream()
                .sorted(Comparator.comparing(entry -> table.destroysFirst() && router.row(entry.getKey()).isEmpty()))
                .forEach(entry -> fulfil(entry.getKey(), entry.getValue()));
        }
        last.forEach(this::remove);
    }

    List<Step> steps() {
        return steps;
    }

    List<Difference> differences(final ItemId item) {
        return differences.get(item);
    }

    Map<ItemId, Problem> problems() {
        return problems;
    }

    /** Every row that is ours, or will be at any time during the steps. */
    Map<RowId, Claim> claims() {
        return claims;
    }

    /** An item keeps all its old rows while one of them is in use, or while that cannot be told. */
    private void spareRowsInUse() {
        if (unwanted.values().stream().allMatch(Claim::isBorrowed)) {
            return;
        }
        final var blind = router.writable().stream().flatMap(table -> router.whyUnknown(table.table()).stream())
            .findFirst().map(why -> new Problem(Problem.Cause.UNAVAILABLE, why));
        final var found = new HashMap<ItemId, Problem>();
        do {
            found.clear();
            final var usage = new Usage(router, this::afterwards);
            draft.wishes().forEach((id, wish) -> {
                if (router.row(id).isEmpty()) {
                    usage.add(router, wish.row());
                }
            });
            unwanted.forEach((id, claim) -> {
                if (!claim.isBorrowed()) {
                    blind.or(() -> usage.usersOf(id).filter(this::stays).findFirst().map(user -> inUse(id, user)))
                        .ifPresent(problem -> found.putIfAbsent(claim.item(), problem));
                }
            });
            problems.putAll(found);
        } while (unwanted.values().removeIf(claim -> found.containsKey(claim.item())));
    }

    private Problem inUse(final RowId id, final RowId user) {
        final var owner = Optional.ofNullable(draft.wishes().get(user)).map(Wish::item)
            .or(() -> Optional.ofNullable(held.get(user)).map(Claim::item));
        return new Problem(Problem.Cause.CONFLICT, id + " cannot be destroyed: it is used by "
            + owner.map(ItemId::toString).orElse(user + ", which is not the controller's"));
    }

    private boolean stays(final RowId id) {
        final var table = router.writable(id).orElseThrow();
        if (table.table().rowStatus().isPresent()) {
            return !unwanted.containsKey(id);
        }
        // A row without a RowStatus comes and goes with the first row that it uses
        return router.row(id).stream().flatMap(row -> table.uses(router, row).stream().limit(1))
            .noneMatch(unwanted::containsKey);
    }

    private MibRow afterwards(final MibRow row) {
        final var id = router.idOf(row);
        final var wish = draft.wishes().get(id);
        if (wish == null && !unwanted.containsKey(id)) {
            return row;
        }
        final var restored = Cells.overlay(row, originals(id).at(row));
        return wish == null ? restored : Cells.overlay(restored, wish.row());
    }

    private Marks originals(final RowId id) {
        return Optional.ofNullable(held.get(id)).flatMap(Claim::originals).orElse(Marks.NONE);
    }

    private void claim(final RowId id, final Wish wish) {
        final var current = router.row(id);
        if (wish.borrowed()) {
            current.ifPresent(row -> {
                // An original is kept for as long as its cell is ours, or has yet to be restored
                final var before = Cells.overlay(row, originals(id).at(row));
                claims.put(id, Claims.borrowed(router, wish, Marks.of(before, object ->
                    wish.row().value(object) != null || !row.sameValue(object, before))));
            });
        } else {
            claims.put(id, Claims.owned(router, wish, current));
        }
    }

    private void fulfil(final RowId id, final Wish wish) {
        final var current = router.row(id);
        if (wish.borrowed()) {
            final var row = current.orElseGet(() -> Cells.at(wish.row()).build());
            adjust(wish.item(), row, Cells.overlay(originals(id).at(row), wish.row()), current.isEmpty());
        } else if (current.isPresent()) {
            update(wish.item(), current.orElseThrow(), Cells.withStatus(wish.row(), Cells.ACTIVE));
        } else {
            final var creation = Operation.create(wish.row());
            differences.putAll(wish.item(), creation.differences());
            add(wish.item(), creation, false);
        }
    }

    /**
     * Changes borrowed cells, and tells whether any differ. Rows that extend each other change in one SET, so that a
     * pseudowire is never left with one kind of carrier and the indexes of another.
     */
    private boolean adjust(final ItemId item, final MibRow row, final MibRow wanted, final boolean guessed) {
        final var changed = changes(row, wanted);
        if (Cells.columns(changed).isEmpty()) {
            return false;
        }
        final var operation = Operation.update(row, changed);
        differences.putAll(item, operation.differences());
        final var position = adjustments.putIfAbsent(new Adjusted(item, row.index()), steps.size());
        if (position == null) {
            add(item, operation, guessed);
        } else {
            steps.set(position,
                steps.get(position).transform(all -> Stream.concat(all.stream(), Stream.of(operation)).toList()));
        }
        return true;
    }

    private static MibRow changes(final MibRow row, final MibRow wanted) {
        return Cells.only(wanted, object -> !Cells.isStorageType(object) && !wanted.sameValue(object, row)
            && Cells.isSettable(object, wanted.value(object)));
    }

    private void update(final ItemId item, final MibRow row, final MibRow wanted) {
        final var changed = changes(row, wanted);
        final var columns = Cells.columns(changed);
        if (columns.isEmpty()) {
            return;
        }
        differences.putAll(item, Operation.update(row, changed).differences());
        final var content = Cells.only(changed, object -> !object.isRowStatus());
        final boolean pause = Cells.isActive(row) && columns.stream().anyMatch(router.writable(row.table())::isLocked);
        if (pause) {
            add(item, Operation.update(row, Cells.withStatus(Cells.at(row).build(), Cells.NOT_IN_SERVICE)), false);
        }
        if (!Cells.columns(content).isEmpty()) {
            add(item, Operation.update(row, content), false);
        }
        if (pause || columns.stream().anyMatch(MibObject::isRowStatus)) {
            add(item, Operation.activate(row), false);
        }
    }

    private void remove(final List<RowId> ids) {
        ids.stream().map(id -> router.row(id).orElseThrow()).sorted((one, other) -> other.compareIndex(one))
            .forEach(row -> {
                final var id = router.idOf(row);
                final var claim = unwanted.get(id);
                if (!claim.isBorrowed()) {
                    final var destruction = Operation.destroy(router.writable(row.table()).configurationOf(row));
                    differences.putAll(claim.item(), destruction.differences());
                    add(claim.item(), destruction, false);
                } else if (!adjust(claim.item(), row, originals(id).at(row), false)) {
                    claims.remove(id);
                }
            });
    }

    private void arrange(final WritableTable table, final List<Wish> wishes, final List<RowId> doomed) {
        final var wanted = new LinkedHashMap<MibRow, ItemId>();
        wishes.forEach(wish -> wanted.put(wish.row(), wish.item()));
        final var old = new LinkedHashMap<MibRow, ItemId>();
        doomed.forEach(id -> old.put(router.row(id).orElseThrow(), unwanted.get(id).item()));
        final var present = Lists.transform(router.rows(table.table()), table::configurationOf);
        for (var step : table.linking().orElseThrow().arrange(present, wanted, old)) {
            steps.add(step);
            step.operations().forEach(operation -> differences.putAll(step.item(), operation.differences()));
        }
    }

    private void add(final ItemId item, final Operation operation, final boolean guessed) {
        steps.add(Step.of(item, operation, guessed || draft.isProvisional(item)));
    }
}
