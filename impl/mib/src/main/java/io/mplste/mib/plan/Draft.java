/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.plan;

import io.mplste.mib.codec.MibRow;
import io.mplste.mib.schema.MibTable;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.DeviceIntent;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemKind;
import org.opendaylight.yangtools.yang.binding.DataObject;

/** Runs the writers over an intent, and gathers the rows that they want. */
final class Draft {
    private final Router router;
    private final Holdings holdings;
    private final DeviceIntent intent;
    private final Set<ItemId> intended;
    private final FreeIndexes freeIndexes;
    private final Set<ItemId> frozen;
    private final Map<RowId, Wish> wishes = new LinkedHashMap<>();
    private final Map<ItemId, Blueprint> written = new HashMap<>();
    private final Map<ItemId, Problem> problems = new HashMap<>();
    private final Map<MibTable, Map<Marks, RowId>> othersNames = new HashMap<>();
    private final Map<ItemKind, Optional<Problem>> obstacles = new EnumMap<>(ItemKind.class);
    private boolean adopting;

    /** Writes every item but the held and the spared ones, which keep their rows as they are. */
    Draft(final Router router, final Holdings holdings, final DeviceIntent intent, final Map<ItemId, Problem> held,
            final Set<ItemId> spared) {
        this.router = router;
        this.holdings = holdings;
        this.intent = intent;
        frozen = new HashSet<>(spared);
        freeIndexes = new FreeIndexes(router);
        final var items = Items.of(intent);
        intended = items.keySet();
        held.forEach(this::fail);
        holdings.unclear().forEach(this::fail);
        holdings.items().forEach(id -> obstacle(id.kind()).ifPresent(problem -> fail(id, problem)));
        items.forEach((id, item) -> {
            if (!frozen.contains(id)) {
                try {
                    write(new Blueprint(this, id), item);
                } catch (PlanException e) {
                    fail(id, e.problem());
                }
            }
        });
    }

    Router router() {
        return router;
    }

    Holdings holdings() {
        return holdings;
    }

    DeviceIntent intent() {
        return intent;
    }

    FreeIndexes freeIndexes() {
        return freeIndexes;
    }

    Map<RowId, Wish> wishes() {
        return wishes;
    }

    Map<ItemId, Problem> problems() {
        return problems;
    }

    boolean isFrozen(final ItemId item) {
        return frozen.contains(item);
    }

    boolean isProvisional(final ItemId item) {
        return written.containsKey(item) && written.get(item).isProvisional();
    }

    /** From now on, another manager's row is no conflict: it is there to be taken. */
    void startAdopting() {
        adopting = true;
    }

    Writer<?> writer(final ItemKind kind) throws PlanException {
        final var obstacle = obstacle(kind);
        if (obstacle.isPresent()) {
            throw new PlanException(obstacle.orElseThrow().cause(), obstacle.orElseThrow().reason());
        }
        return router.writer(kind).orElseThrow();
    }

    /** Has the item's writer fill the blueprint, and takes it in if that works. */
    void write(final Blueprint rows, final DataObject item) throws PlanException {
        try {
            declare(writer(rows.item().kind()), item, rows);
        } catch (IllegalArgumentException e) {
            throw new PlanException(e);
        }
        wishes.putAll(rows.wishes());
        written.put(rows.item(), rows);
    }

    void withdraw(final Blueprint rows) {
        if (written.remove(rows.item()) != null) {
            rows.wishes().keySet().forEach(wishes::remove);
        }
    }

    /** Refuses a row that is not the item's to write. */
    void admit(final RowId id, final Wish wish) throws PlanException {
        final var claim = holdings.held().get(id);
        final var rival = wishes.containsKey(id) ? wishes.get(id).item()
            : claim != null && (adopting || frozen.contains(claim.item())) ? claim.item() : null;
        if (rival != null) {
            throw new PlanException(id + " belongs to " + rival);
        }
        if (wish.borrowed()) {
            if (router.row(id).isEmpty() && wish.anchor().filter(row -> router.find(row).isEmpty()).isEmpty()) {
                throw new PlanException("The router has no " + id);
            }
            return;
        }
        final var table = router.writable(wish.row().table());
        final var other = isAnothers(id) ? id : adopting || !table.hasUniqueNames() || isUnchanged(claim, wish) ? null
            : othersNames(table).get(table.marksOf(wish.row()));
        if (other != null) {
            throw new PlanException(Problem.Cause.CONFLICT, other
                + (other.equals(id) ? " exists" : " has the same name")
                + ", and is not the controller's; adopt it or remove it");
        }
    }

    boolean isAnothers(final RowId id) {
        return !adopting && !holdings.held().containsKey(id) && router.row(id).isPresent();
    }

    /** Our rows in a table whose items have left the intent, and that no other item has taken over. */
    Stream<MibRow> abandoned(final MibTable table) {
        final var name = table.toString();
        return holdings.items().stream().filter(item -> !intended.contains(item) && !frozen.contains(item))
            .flatMap(item -> holdings.rowsOf(item).stream())
            .filter(id -> id.table().equals(name) && !wishes.containsKey(id))
            .map(id -> router.row(id).orElseThrow());
    }

    Optional<Blueprint.Target> target(final ItemId item) throws PlanException {
        if (written.containsKey(item)) {
            return written.get(item).offered();
        }
        final boolean hasRows = holdings.rowsOf(item).stream()
            .anyMatch(id -> router.writable(id).orElseThrow().isNamed());
        if (intended.contains(item) && !hasRows) {
            final var problem = problems.get(item);
            throw new PlanException(problem == null ? Problem.Cause.UNAVAILABLE : problem.cause(),
                "It needs " + item + (problem == null ? ", which is not on the router" : ": " + problem.reason()));
        }
        return Optional.empty();
    }

    private boolean isUnchanged(final @Nullable Claim claim, final Wish wish) {
        return claim != null && claim.marks().match(wish.row());
    }

    private Map<Marks, RowId> othersNames(final WritableTable table) {
        return othersNames.computeIfAbsent(table.table(), key -> router.rows(key).stream()
            .filter(row -> table.competesForName(router, row) && !holdings.held().containsKey(table.idOf(row)))
            .collect(Collectors.toMap(table::marksOf, table::idOf, (first, second) -> first)));
    }

    private Optional<Problem> obstacle(final ItemKind kind) {
        return obstacles.computeIfAbsent(kind, key -> {
            final var writer = router.writer(kind);
            if (writer.isEmpty()) {
                return Optional.of(new Problem(Problem.Cause.READ_ONLY,
                    "The router serves no MIB through which " + kind.getName() + " can be written"));
            }
            final var schema = router.snapshot().schema();
            return Stream.concat(Router.interfaceTables(schema).stream(),
                    Router.tablesOf(writer.orElseThrow(), schema).stream())
                .flatMap(table -> router.whyUnknown(table).stream()).findFirst()
                .map(why -> new Problem(Problem.Cause.UNAVAILABLE, why));
        });
    }

    private void fail(final ItemId item, final Problem problem) {
        if (frozen.add(item)) {
            problems.put(item, problem);
        }
    }

    private static <T extends DataObject> void declare(final Writer<T> writer, final DataObject item,
            final Blueprint rows) throws PlanException {
        writer.write(writer.type().cast(item), rows);
    }
}
