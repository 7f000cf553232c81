/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.mib;

import io.mplste.lab.fault.FaultKind;
import io.mplste.lab.smi.AgentRow;
import io.mplste.lab.smi.AgentRowChange;
import io.mplste.lab.smi.AgentSetException;
import io.mplste.lab.smi.AgentTransaction;
import io.mplste.lab.smi.SmiEncoding;
import io.mplste.lab.topology.Form;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.snmp4j.smi.OID;

/**
 * Keeps the linked lists of mplsFTNMapTable unbroken. A SET works as if its deletions came first, and then its
 * insertions one by one.
 */
record FtnMapLinker(FtnMib mib) {
    static final String TABLE = "mplsFTNMapTable";

    private static final String STATUS = "mplsFTNMapRowStatus";

    /** Removes the entries of destroyed rules, and closes the gaps. */
    void unlink(final AgentTransaction transaction) {
        final var rules = transaction.destroyed(FtnMib.RULES).stream().map(rule -> rule.arc(0))
            .collect(Collectors.toSet());
        if (!rules.isEmpty()) {
            mib.config.of(TABLE).stream().filter(map -> rules.contains(map.arc(2))).toList()
                .forEach(transaction::remove);
        }
        final var gone = transaction.destroyed(TABLE).stream().filter(this::isLinked).toList();
        final var previous = new HashMap<OID, Long>();
        gone.forEach(map -> previous.put(SmiEncoding.index(map.arc(0), map.arc(2)), map.arc(1)));
        transaction.writes(TABLE).stream().filter(AgentRowChange::isCreation).map(AgentRowChange::row)
            .forEach(transaction::defer);
        for (var map : gone) {
            long survivor = map.arc(1);
            for (int steps = 0; steps < gone.size(); steps++) {
                final var earlier = previous.get(SmiEncoding.index(map.arc(0), survivor));
                if (earlier == null) {
                    break;
                }
                survivor = earlier;
            }
            // Without re-indexing, what follows a rule that comes straight back is not stale
            if (relinks() || transaction.deferred().stream()
                    .noneMatch(back -> back.arc(0) == map.arc(0) && back.arc(2) == map.arc(2))) {
                for (var successor : after(map.arc(0), map.arc(2))) {
                    relink(successor, survivor, transaction);
                }
            }
        }
    }

    /** Puts the new entries into their lists. */
    void link(final AgentTransaction transaction) throws AgentSetException {
        for (var map : transaction.deferred()) {
            final var change = new AgentRowChange(map.table(), map.index(), Optional.empty(), Optional.of(map));
            final long ifIndex = map.arc(0);
            change.requireToCreate(ifIndex == 0 || mib.router.at(ifIndex).isPresent(), "no such interface");
            change.requireToCreate(mib.config.find(FtnMib.RULES, SmiEncoding.index(map.arc(2))).isPresent(),
                "no such rule");
            change.require(!isMapped(ifIndex, map.arc(2)), STATUS, "the rule is on this interface already");
            change.require(map.arc(1) == 0 || isMapped(ifIndex, map.arc(1)), STATUS,
                "the previous rule is not on this interface");
            after(ifIndex, map.arc(1)).forEach(successor -> relink(successor, map.arc(2), transaction));
            transaction.put(mib.withLastChanged(map));
        }
    }

    private void relink(final AgentRow map, final long previous, final AgentTransaction transaction) {
        if (relinks()) {
            transaction.remove(map);
            transaction.put(map.movedTo(SmiEncoding.index(map.arc(0), previous, map.arc(2))));
        } else {
            transaction.put(map.copy().withStatus(AgentRow.NOT_IN_SERVICE));
        }
    }

    private boolean relinks() {
        return mib.form == Form.RFC || !mib.mibs.faults().has(FaultKind.NO_RELINK);
    }

    private boolean isLinked(final AgentRow map) {
        return map.isActive() || relinks();
    }

    private List<AgentRow> after(final long ifIndex, final long rule) {
        return mib.config.table(TABLE).tailMap(SmiEncoding.index(ifIndex, rule), true).values().stream()
            .takeWhile(map -> map.arc(0) == ifIndex && map.arc(1) == rule).filter(this::isLinked).toList();
    }

    private boolean isMapped(final long ifIndex, final long rule) {
        // Search from the end, where an appending manager's last rule is
        for (var map : mib.config.table(TABLE)
                .subMap(SmiEncoding.index(ifIndex), true, SmiEncoding.index(ifIndex + 1), false)
                .descendingMap().values()) {
            if (map.arc(2) == rule && isLinked(map)) {
                return true;
            }
        }
        return false;
    }
}
