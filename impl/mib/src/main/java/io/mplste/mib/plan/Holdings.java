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
import io.mplste.mib.codec.MibRow;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.opendaylight.yangtools.yang.binding.DataObject;

/** Holds a ledger against a router: which of its claims still stand. */
final class Holdings {
    private final Router router;
    private final Renumbering renumbering;
    private final Map<RowId, Claim> claims;
    private final Map<RowId, Claim> held = new LinkedHashMap<>();
    private final Map<RowId, Claim> undecided = new LinkedHashMap<>();
    private final Map<ItemId, Problem> unclear = new HashMap<>();
    private final ListMultimap<ItemId, RowId> byItem = ArrayListMultimap.create();

    private enum Verdict {
        OURS,
        LOST,
        /** It looks like ours, and nothing vouches for it. It is ours unless another manager uses it. */
        LOOKALIKE
    }

    Holdings(final Router router, final Ledger ledger) {
        this.router = router;
        renumbering = new Renumbering(router, ledger.interfaces());
        claims = renumbering.follow(ledger.claims());
        final var lookalikes = new HashSet<RowId>();
        claims.forEach((id, claim) -> {
            final var doubt = doubt(id).or(() -> claim.anchor().flatMap(anchor -> doubt(anchor.id())));
            if (doubt.isPresent() || router.writable(id).isEmpty()) {
                undecided.put(id, claim);
                doubt.ifPresent(why -> unclear.put(claim.item(), new Problem(Problem.Cause.UNAVAILABLE, why)));
                return;
            }
            router.row(id).ifPresent(row -> {
                final var verdict = judge(claim, row);
                if (verdict != Verdict.LOST) {
                    held.put(id, claim.seenWith(claim.isBorrowed() ? Marks.NONE
                        : router.writable(row.table()).marksOf(row)));
                }
                if (verdict == Verdict.LOOKALIKE) {
                    lookalikes.add(id);
                }
            });
        });
        if (!lookalikes.isEmpty()) {
            final var usage = new Usage(router, UnaryOperator.identity());
            lookalikes.stream().filter(id -> !usage.usersOf(id).allMatch(held::containsKey)).toList()
                .forEach(held::remove);
        }
        held.forEach((id, claim) -> byItem.put(claim.item(), id));
    }

    /** The claims whose rows exist and are ours. */
    Map<RowId, Claim> held() {
        return held;
    }

    /** The items that hold rows. */
    Set<ItemId> items() {
        return byItem.keySet();
    }

    List<RowId> rowsOf(final ItemId item) {
        return byItem.get(item);
    }

    /** The items for which it cannot be told now which rows they have. */
    Map<ItemId, Problem> unclear() {
        return unclear;
    }

    /** The ledger with these claims, and with those that could not be judged. */
    Ledger toLedger(final Map<RowId, Claim> judged, final Map<ItemId, DataObject> applied) {
        final var all = new LinkedHashMap<>(undecided);
        all.putAll(judged);
        return new Ledger(all, renumbering.namesIn(all), applied);
    }

    private Optional<String> doubt(final RowId id) {
        return router.writable(id).flatMap(table -> router.whyUnknown(table.table()).or(() -> router.row(id)
            .filter(row -> table.isNamed() && table.marksOf(row).isEmpty())
            .map(row -> "The agent does not show the name of " + id)));
    }

    private Verdict judge(final Claim claim, final MibRow row) {
        final var table = router.writable(row.table());
        if (claim.anchor().filter(anchor -> !isIntact(anchor)).isPresent()) {
            // A row below a lost one went with it; a row beside it, such as a hop list, may have been left behind
            final boolean below = table.uses(router, row).contains(claim.anchor().orElseThrow().id());
            return claim.isBorrowed() || below || !claim.matches(row) ? Verdict.LOST : Verdict.LOOKALIKE;
        }
        if (claim.isBorrowed() || claim.confirmed() && !table.isNamed()) {
            return Verdict.OURS;
        }
        if (!claim.matches(row)) {
            return Verdict.LOST;
        }
        // An interface names its row, and the agent itself may stack other rows on it
        return table.isNamed() || !table.interfaceObjects().isEmpty() ? Verdict.OURS : Verdict.LOOKALIKE;
    }

    private boolean isIntact(final Claim.Anchor anchor) {
        final var own = claims.get(anchor.id());
        return router.row(anchor.id()).filter(row -> anchor.marks().match(row) || own != null && own.matches(row))
            .isPresent();
    }
}
