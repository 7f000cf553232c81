/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.plan;

import io.mplste.mib.codec.MibRow;
import io.mplste.mib.schema.MibTable;
import io.mplste.southbound.ownership.OwnedRow;
import io.mplste.southbound.ownership.VerifiedOwnership;
import io.mplste.southbound.row.DeviceTables;
import io.mplste.southbound.row.RenderException;
import io.mplste.southbound.row.RowFingerprint;
import io.mplste.southbound.row.RowId;
import io.mplste.southbound.row.WritableTable;
import io.mplste.spi.IntentItemId;
import io.mplste.spi.IntentItems;
import io.mplste.spi.ItemProblem;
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

/** Runs the renderers over an intent, and collects the rows that they declare. */
final class DesiredState {
    private final RendererSelection renderers;
    private final DeviceTables device;
    private final VerifiedOwnership ownership;
    private final DeviceIntent intent;
    private final Set<IntentItemId> intended;
    private final RowIndexAllocator indexAllocator;
    private final Set<IntentItemId> frozen;
    private final Map<RowId, DesiredRow> desiredRows = new LinkedHashMap<>();
    private final Map<IntentItemId, DesiredRowsBuilder> rendered = new HashMap<>();
    private final Map<IntentItemId, ItemProblem> problems = new HashMap<>();
    private final Map<MibTable, Map<RowFingerprint, RowId>> foreignNames = new HashMap<>();
    private final Map<ItemKind, Optional<ItemProblem>> unwritableKinds = new EnumMap<>(ItemKind.class);
    private boolean adopting;

    /** Renders every item but the deferred and the skipped ones. Those are frozen: they keep their rows as they are. */
    DesiredState(final RendererSelection renderers, final VerifiedOwnership ownership, final DeviceIntent intent,
            final Map<IntentItemId, ItemProblem> deferred, final Set<IntentItemId> skipped) {
        this.renderers = renderers;
        device = ownership.device();
        this.ownership = ownership;
        this.intent = intent;
        frozen = new HashSet<>(skipped);
        indexAllocator = new RowIndexAllocator(device);
        final var items = IntentItems.of(intent);
        intended = items.keySet();
        deferred.forEach(this::fail);
        ownership.unverifiedItems().forEach(this::fail);
        ownership.items().forEach(id -> whyUnwritable(id.kind()).ifPresent(problem -> fail(id, problem)));
        items.forEach((id, item) -> {
            if (!frozen.contains(id)) {
                try {
                    render(new DesiredRowsBuilder(this, id), item);
                } catch (RenderException e) {
                    fail(id, e.problem());
                }
            }
        });
    }

    RendererSelection renderers() {
        return renderers;
    }

    DeviceTables device() {
        return device;
    }

    VerifiedOwnership ownership() {
        return ownership;
    }

    DeviceIntent intent() {
        return intent;
    }

    RowIndexAllocator indexAllocator() {
        return indexAllocator;
    }

    Map<RowId, DesiredRow> desiredRows() {
        return desiredRows;
    }

    Map<IntentItemId, ItemProblem> problems() {
        return problems;
    }

    boolean isFrozen(final IntentItemId item) {
        return frozen.contains(item);
    }

    boolean isProvisional(final IntentItemId item) {
        return rendered.containsKey(item) && rendered.get(item).isProvisional();
    }

    /** The list that holds this row of an item, if that list has to change in one SET. */
    Optional<RowId> atomicListOf(final IntentItemId item, final RowId id) {
        return Optional.ofNullable(rendered.get(item)).flatMap(rows -> rows.atomicListOf(id));
    }

    /** From now on, another manager's row is no conflict, since it may be adopted. */
    void startAdopting() {
        adopting = true;
    }

    ItemRenderer<?> renderer(final ItemKind kind) throws RenderException {
        final var problem = whyUnwritable(kind);
        if (problem.isPresent()) {
            throw new RenderException(problem.orElseThrow().cause(), problem.orElseThrow().reason());
        }
        return renderers.forKind(kind).orElseThrow();
    }

    /** Runs the item's renderer, and adds the declared rows if it succeeds. */
    void render(final DesiredRowsBuilder rows, final DataObject item) throws RenderException {
        try {
            renderer(rows.item().kind()).castAndRender(item, rows);
        } catch (IllegalArgumentException e) {
            throw new RenderException(e);
        }
        desiredRows.putAll(rows.desiredRows());
        rendered.put(rows.item(), rows);
    }

    void withdraw(final DesiredRowsBuilder rows) {
        if (rendered.remove(rows.item()) != null) {
            rows.desiredRows().keySet().forEach(desiredRows::remove);
        }
    }

    /** Refuses a row that is not the item's to write. */
    void checkWritable(final RowId id, final DesiredRow desired) throws RenderException {
        final var ownedRow = ownership.ownedRows().get(id);
        final var owner = desiredRows.containsKey(id) ? desiredRows.get(id).item()
            : ownedRow != null && (adopting || frozen.contains(ownedRow.item())) ? ownedRow.item() : null;
        if (owner != null) {
            throw new RenderException(id + " belongs to " + owner);
        }
        if (desired.borrowed()) {
            if (device.row(id).isEmpty() && desired.anchor().filter(row -> device.find(row).isEmpty()).isEmpty()) {
                throw new RenderException("The router has no " + id);
            }
            return;
        }
        final var table = device.writable(desired.row().table());
        final var other = isForeign(id) ? id
            : adopting || !table.hasUniqueNames() || isUnchanged(ownedRow, desired) ? null
            : foreignNames(table).get(table.fingerprintOf(desired.row()));
        if (other != null) {
            throw new RenderException(ItemProblem.Cause.CONFLICT, other
                + (other.equals(id) ? " exists" : " has the same name")
                + ", and is not the controller's; adopt it or remove it");
        }
    }

    boolean isForeign(final RowId id) {
        return !adopting && !ownership.ownedRows().containsKey(id) && device.row(id).isPresent();
    }

    /** The owned rows in a table whose items have left the intent, and that no other item has taken over. */
    Stream<MibRow> orphanedRows(final MibTable table) {
        final var name = table.toString();
        return ownership.items().stream().filter(item -> !intended.contains(item) && !frozen.contains(item))
            .flatMap(item -> ownership.rowsOf(item).stream())
            .filter(id -> id.table().equals(name) && !desiredRows.containsKey(id))
            .map(id -> device.row(id).orElseThrow());
    }

    Optional<DesiredRowsBuilder.ReferenceTarget> publishedBy(final IntentItemId item) throws RenderException {
        if (rendered.containsKey(item)) {
            return rendered.get(item).published();
        }
        final boolean hasRows = ownership.rowsOf(item).stream()
            .anyMatch(id -> device.writable(id).orElseThrow().isNamed());
        if (intended.contains(item) && !hasRows) {
            final var problem = problems.get(item);
            throw new RenderException(problem == null ? ItemProblem.Cause.UNAVAILABLE : problem.cause(),
                "It needs " + item + (problem == null ? ", which is not on the router" : ": " + problem.reason()));
        }
        return Optional.empty();
    }

    private boolean isUnchanged(final @Nullable OwnedRow ownedRow, final DesiredRow desired) {
        return ownedRow != null && ownedRow.fingerprint().matches(desired.row());
    }

    private Map<RowFingerprint, RowId> foreignNames(final WritableTable table) {
        return foreignNames.computeIfAbsent(table.table(), key -> device.rows(key).stream()
            .filter(row -> table.competesForName(device, row) && !ownership.ownedRows().containsKey(table.idOf(row)))
            .collect(Collectors.toMap(table::fingerprintOf, table::idOf, (first, second) -> first)));
    }

    private Optional<ItemProblem> whyUnwritable(final ItemKind kind) {
        return unwritableKinds.computeIfAbsent(kind, key -> {
            final var renderer = renderers.forKind(kind);
            if (renderer.isEmpty()) {
                return Optional.of(new ItemProblem(ItemProblem.Cause.READ_ONLY,
                    "The router serves no MIB through which " + kind.getName() + " can be written"));
            }
            final var schema = device.schema();
            return Stream.concat(DeviceTables.interfaceTables(schema).stream(),
                    RendererSelection.tablesOf(renderer.orElseThrow(), schema).stream())
                .flatMap(table -> device.whyUnknown(table).stream()).findFirst()
                .map(why -> new ItemProblem(ItemProblem.Cause.UNAVAILABLE, why));
        });
    }

    private void fail(final IntentItemId item, final ItemProblem problem) {
        if (frozen.add(item)) {
            problems.put(item, problem);
        }
    }
}
