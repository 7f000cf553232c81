/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.plan;

import io.mplste.mib.codec.MibRow;
import io.mplste.mib.codec.UnfitException;
import io.mplste.mib.schema.MibObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.snmp4j.smi.OID;

/** Follows claims to the ifIndexes that their interfaces have now. */
final class Renumbering {
    private final Router router;
    private final Map<Long, String> before;

    Renumbering(final Router router, final Map<Long, String> before) {
        this.router = router;
        this.before = before;
    }

    /** The claims at their present indexes, without those whose ifIndex now belongs to another interface. */
    Map<RowId, Claim> follow(final Map<RowId, Claim> claims) {
        if (before.entrySet().stream().allMatch(was -> now(was.getKey()).equals(Optional.of(was.getKey())))) {
            return claims;
        }
        final var moved = new LinkedHashMap<RowId, Claim>();
        claims.forEach((id, claim) -> follow(id).ifPresent(to -> moved.put(to, claim.renumbered(
            claim.anchor().map(anchor -> new Claim.Anchor(follow(anchor.id()).orElse(anchor.id()), anchor.marks())),
            claim.originals().map(originals -> follow(id, originals))))));
        return moved;
    }

    private Optional<RowId> follow(final RowId id) {
        final var row = keysOf(id);
        if (row.isEmpty()) {
            return Optional.of(id);
        }
        final var table = row.orElseThrow().table();
        final var keys = new ArrayList<>(Cells.keys(row.orElseThrow()));
        for (var key : interfacesOf(row.orElseThrow()).toList()) {
            final var ifIndex = now(Cells.number(row.orElseThrow(), key.name()));
            if (ifIndex.isEmpty()) {
                return Optional.empty();
            }
            keys.set(table.index().indexOf(key), ifIndex.orElseThrow());
        }
        return Optional.of(RowId.of(Cells.row(table, keys.toArray()).build()));
    }

    private Marks follow(final RowId id, final Marks originals) {
        return keysOf(id).map(originals::at).map(row -> {
            final var moved = Cells.at(row).setAll(row);
            interfacesOf(row).filter(originals::has).map(MibObject::name)
                .forEach(column -> moved.set(column, now(Cells.number(row, column)).orElse(0L)));
            return Marks.of(moved.build(), originals::has);
        }).orElse(originals);
    }

    /** The names of the interfaces that these claims have in their indexes and originals. */
    Map<Long, String> namesIn(final Map<RowId, Claim> claims) {
        final var names = new HashMap<Long, String>();
        claims.forEach((id, claim) -> keysOf(id).map(claim.originals().orElse(Marks.NONE)::at)
            .ifPresent(row -> interfacesOf(row).map(object -> Cells.number(row, object.name()))
                .forEach(ifIndex -> router.interfaceName(ifIndex).or(() -> Optional.ofNullable(before.get(ifIndex)))
                    .ifPresent(name -> names.put(ifIndex, name)))));
        return names;
    }

    private Stream<MibObject> interfacesOf(final MibRow row) {
        return router.writable(row.table()).interfaceObjects().stream().filter(object -> row.value(object) != null);
    }

    private Optional<Long> now(final long ifIndex) {
        final var name = before.get(ifIndex);
        // An interface that is away, as while its card is pulled, keeps its rows until another takes its number
        return name == null ? Optional.of(ifIndex) : router.findInterface(name)
            .or(() -> Optional.of(ifIndex).filter(old -> router.interfaceName(old).isEmpty()));
    }

    private Optional<MibRow> keysOf(final RowId id) {
        final var table = router.writable(id).filter(found -> !found.interfaceObjects().isEmpty());
        try {
            return table.isEmpty() ? Optional.empty()
                : Optional.of(MibRow.ofIndex(table.orElseThrow().table(), new OID(id.index())));
        } catch (UnfitException e) {
            return Optional.empty();
        }
    }
}
