/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.plan;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Multiset;
import com.google.common.collect.Sets;
import io.mplste.mib.codec.MibRow;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.mib.schema.MibTable;
import io.mplste.snmp.SnmpException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One change to one router. It reads the router, plans, records the rows in the journal, sends the SETs, and reads and
 * plans again until nothing is left to do; so whatever it reports as in sync has been read back.
 *
 * <p>Its methods wait for the router. The caller owes it a thread that may block, and that no other push to the same
 * router runs until this one is done with, its undo included.
 */
public final class Push {
    /** After so many refused SETs the remaining items wait for the next push, so that no agent is stormed. */
    private static final int MAX_REFUSALS = 16;
    /** How many rounds in a row may end in a lost SET or a lost race, and achieve nothing. */
    private static final int MAX_FRUITLESS_ROUNDS = 8;
    /** How often an item is written in full before it fails for not reading back as written. */
    private static final int MAX_WRITES = 3;
    private static final int MAX_ROUNDS = 500;
    /** Less than one row in so many is cheaper to get than to walk. */
    private static final int FEW = 4;

    private final Planner planner;
    private final Channel channel;
    private final Goal goal;
    private final Agent agent;
    private final List<SentSet> sent = new ArrayList<>();
    private final Sender sender;
    private final Map<ItemId, Problem> failed = new HashMap<>();
    private final Multiset<ItemId> writes = HashMultiset.create();
    private final Map<RowId, Claim> inDoubt = new HashMap<>();
    private Map<ItemId, ItemReport> spared = Map.of();
    private MibSnapshot snapshot;
    private Ledger stored;
    private Ledger ledger;
    private Optional<Plan> first = Optional.empty();
    private Optional<Plan> latest = Optional.empty();
    private int refusals;
    private int fruitlessRounds;

    /**
     * Prepares a push, and sends nothing.
     *
     * @param snapshot the last poll; what matters of it is read again
     * @param ledger as the channel's journal holds it
     */
    public Push(final Planner planner, final Channel channel, final Goal goal, final MibSnapshot snapshot,
            final Ledger ledger) {
        this.planner = planner;
        this.channel = channel;
        this.goal = goal;
        this.snapshot = snapshot;
        this.ledger = ledger;
        stored = ledger;
        agent = new Agent(channel.session(), channel.reader(), snapshot.codec());
        sender = new Sender(agent, channel.habits(), sent, false);
        failed.putAll(goal.held());
    }

    /** Reads the router once, and gives the plan with which the push starts. This alone is a dry run. */
    public Plan plan() throws SnmpException {
        if (first.isEmpty()) {
            snapshot = agent.read(snapshot, planner.tables(snapshot.schema()));
            spared = planner.spared(goal, snapshot, ledger);
            first = Optional.of(replan(snapshot));
        }
        return first.orElseThrow();
    }

    /** Brings in sync all that can be. An item that fails holds up only those that need it. */
    public Outcome converge() {
        return run(false);
    }

    /** Sends nothing if the plan has a problem, and stops at the first that arises. It undoes nothing by itself. */
    public Outcome apply() {
        return run(true);
    }

    /**
     * Takes back every SET of this push, last first, and reads back.
     *
     * @return exactly what could not be undone; the ledger covers it, so a later push clears it up
     */
    public List<String> undo() {
        if (first.isEmpty()) {
            return List.of();
        }
        final var start = first.orElseThrow();
        final var log = List.copyOf(sender.log());
        final var before = start.ledgers().found();
        try {
            if (log.isEmpty()) {
                save(stored.equals(start.ledgers().given()) ? stored : before);
                return List.of();
            }
            snapshot = agent.read(snapshot, Router.interfaceTables(snapshot.schema()));
            if (start.router().isRenumberedIn(snapshot)) {
                // The log and the old ledger both hold ifIndexes that now mean other interfaces
                return unknown(log, "The router has renumbered its interfaces");
            }
            save(before.restoredFrom(stored.withClaims(withDoubts(ledger))));
            final var undo = new Undo(agent, start.router(), channel.habits(), sent);
            undo.takeBack(log);
            snapshot = agent.read(snapshot, planner.tables(snapshot.schema()));
            final var now = planner.plan(Goal.of(before.applied()), snapshot, stored);
            final var found = now.ledgers().found();
            final var leftovers = undo.leftovers(log, now.router(), found.rows());
            // What this push borrowed is back as it was, so there is nothing more to restore
            save(leftovers.isEmpty() ? found.withClaims(Maps.filterEntries(withDoubts(found), entry ->
                !entry.getValue().isBorrowed() || before.claims().containsKey(entry.getKey()))) : found);
            sender.log().clear();
            return leftovers;
        } catch (SnmpException | IOException e) {
            return unknown(log, String.valueOf(e.getMessage()));
        }
    }

    /** Every SET so far, in order. */
    public List<SentSet> sent() {
        return List.copyOf(sent);
    }

    /** The ledger as the journal holds it now. */
    public Ledger ledger() {
        return stored;
    }

    /** The tables that the SETs so far may have changed. */
    public Set<MibTable> touchedTables() {
        return tablesOf(sent.stream().flatMap(set -> set.request().items().stream()));
    }

    private static List<String> unknown(final List<Step> log, final String why) {
        return log.stream().flatMap(step -> step.operations().stream()
            .map(operation -> step.item() + ": " + RowId.of(operation.row()) + " may not be as it was. " + why))
            .distinct().toList();
    }

    private Outcome run(final boolean strict) {
        try {
            var plan = plan();
            for (int round = 0; !plan.steps().isEmpty() && (!strict || plan.problems().isEmpty()); round++) {
                if (refusals >= MAX_REFUSALS || round >= MAX_ROUNDS) {
                    final var later = new Problem(Problem.Cause.UNAVAILABLE, "Put off after too many failed SETs");
                    plan.steps().forEach(step -> failed.put(step.item(), later));
                    plan = replan(snapshot);
                } else {
                    final var offered = withFreeIndexes(plan);
                    // An offer of 0 is not in the snapshot, so later plans have to be told
                    final var refused = Maps.difference(offered.problems(), plan.problems()).entriesOnlyOnLeft();
                    failed.putAll(refused);
                    plan = refused.isEmpty() ? round(offered) : replan(snapshot);
                }
            }
            if (!strict) {
                resumePaused(plan);
            }
            if (plan.steps().isEmpty() && (!strict || plan.problems().isEmpty())) {
                save(plan.ledgers().ahead().withClaims(withDoubts(plan.ledgers().ahead())));
            } else if (!sent.isEmpty()) {
                save(ledger);
            }
            // Where the first failure ends the push, the problems that it brings about would only hide it
            final var causes = Maps.filterKeys(plan.problems(), failed::containsKey);
            return new Outcome(plan.items(), strict && !causes.isEmpty() ? causes : plan.problems(), Optional.empty());
        } catch (SnmpException | IOException e) {
            return new Outcome(latest.map(Plan::items).orElseGet(TreeMap::new),
                latest.map(Plan::problems).orElseGet(TreeMap::new), Optional.of(String.valueOf(e.getMessage())));
        }
    }

    /** Sends the steps up to the first that rests on a guess, reads back, and gives the next plan. */
    private Plan round(final Plan plan) throws SnmpException, IOException {
        final var steps = plan.steps().stream().takeWhile(step -> !step.provisional()).toList();
        if (steps.isEmpty()) {
            plan.steps().stream().findFirst().ifPresent(step -> failed.put(step.item(),
                new Problem(Problem.Cause.REFUSED, "The agent did not make the row that it needs")));
            return replan(snapshot);
        }
        final var ahead = plan.ledgers().ahead();
        save(ahead.withClaims(withDoubts(ahead)));
        final int logged = sender.log().size();
        Setback setback = null;
        try {
            sender.send(steps);
        } catch (Setback e) {
            setback = e;
        } finally {
            account(plan, sender.log().subList(logged, sender.log().size()));
        }

        final var done = sender.log().subList(logged, sender.log().size());
        if (setback == null) {
            fruitlessRounds = 0;
            countWrites(plan, steps.size());
        } else {
            note(setback, plan,
                done.stream().anyMatch(step -> Collections.disjoint(sender.doubtful(), step.operations())));
        }
        if (setback != null && setback.mayPass()) {
            snapshot = agent.read(snapshot, planner.tables(snapshot.schema()));
        } else if (!done.isEmpty()) {
            readBack(plan.router(), done);
        }
        return failUnkept(replan(snapshot));
    }

    /** A row that was taken out of service for a change which then failed goes back into service as it is. */
    private void resumePaused(final Plan plan) throws SnmpException {
        final var pauses = sender.log().stream().distinct().filter(step -> failed.containsKey(step.item()))
            .filter(step -> step.operations().stream().allMatch(pause -> pause.isPause()
                && plan.router().find(pause.row()).filter(row -> !Cells.isActive(row)).isPresent()
                && plan.ledgers().found().claims().containsKey(plan.router().idOf(pause.row()))))
            .toList();
        if (!pauses.isEmpty()) {
            new Undo(agent, plan.router(), channel.habits(), sent).takeBack(pauses);
        }
    }

    private void readBack(final Router router, final List<Step> done) throws SnmpException {
        final var before = snapshot;
        final var written = Multimaps.index(done.stream().flatMap(step -> step.operations().stream())
            .map(Operation::row).toList(), MibRow::table);
        final var walked = new HashSet<MibTable>();
        for (var table : tablesOf(done.stream().map(Step::item))) {
            final var rows = written.get(table);
            if (router.writable(table).isReadBackByRow() && rows.size() * FEW < router.rows(table).size()) {
                snapshot = agent.readRows(snapshot, table, rows);
            } else {
                walked.add(table);
            }
        }
        snapshot = agent.read(snapshot, walked);
        if (snapshot.restartedSince(before)) {
            snapshot = agent.read(snapshot, planner.tables(snapshot.schema()));
        }
    }

    /** Drops the claims to rows that were never made, lest another manager's row at that index be taken for ours. */
    private void account(final Plan plan, final List<Step> done) {
        final var made = new HashSet<RowId>();
        done.stream().flatMap(step -> step.operations().stream()).filter(Operation::isCreation).forEach(creation -> {
            final var id = plan.router().idOf(creation.row());
            made.add(id);
            if (sender.doubtful().contains(creation) && stored.claims().containsKey(id)) {
                inDoubt.put(id, stored.claims().get(id));
            }
        });
        final var ahead = plan.ledgers().ahead();
        final var found = plan.ledgers().found().claims();
        ledger = ahead.withClaims(Maps.filterEntries(ahead.claims(), entry -> entry.getValue().confirmed()
            || made.contains(entry.getKey()) || found.containsKey(entry.getKey())));
    }

    private void note(final Setback setback, final Plan plan, final boolean progressed) {
        if (setback.mayPass()) {
            fruitlessRounds = progressed ? 0 : fruitlessRounds + 1;
            if (fruitlessRounds >= MAX_FRUITLESS_ROUNDS) {
                plan.steps().forEach(step -> failed.put(step.item(), setback.problem()));
            }
            return;
        }
        refusals++;
        failed.put(setback.item(), setback.problem());
        // What the agent lets nobody write is not tried again for each item
        setback.forbidden().ifPresent(object -> plan.steps().stream().filter(step -> step.operations().stream()
            .anyMatch(operation -> Cells.columns(operation.row()).contains(object)
                && object.access().isWritable() && (object.isRowStatus() || !operation.isDestruction())))
            .forEach(step -> failed.put(step.item(), setback.problem())));
    }

    private void countWrites(final Plan plan, final int sentSteps) {
        final var items = plan.steps().stream().map(Step::item).toList();
        writes.addAll(Sets.difference(Set.copyOf(items), Set.copyOf(items.subList(sentSteps, items.size()))));
    }

    private Plan failUnkept(final Plan plan) {
        final var unkept = plan.steps().stream().map(Step::item).filter(item -> writes.count(item) >= MAX_WRITES)
            .collect(Collectors.toSet());
        unkept.forEach(item -> failed.put(item, new Problem(Problem.Cause.REFUSED,
            "The agent accepts the SETs, but " + plan.items().get(item).reason().orElse(""))));
        return unkept.isEmpty() ? plan : replan(snapshot);
    }

    private Plan withFreeIndexes(final Plan plan) throws SnmpException {
        var offered = snapshot;
        for (var scalar : plan.unreadIndexes().entrySet()) {
            offered = agent.withScalar(offered, scalar.getValue(), scalar.getKey());
        }
        return plan.unreadIndexes().isEmpty() ? plan : replan(offered);
    }

    private Plan replan(final MibSnapshot from) {
        final var plan = planner.plan(goal.holding(failed), spared, from, ledger.withClaims(withDoubts(ledger)));
        latest = Optional.of(plan);
        return plan;
    }

    private Map<RowId, Claim> withDoubts(final Ledger base) {
        final var claims = new LinkedHashMap<>(base.claims());
        inDoubt.forEach(claims::putIfAbsent);
        return claims;
    }

    private Set<MibTable> tablesOf(final Stream<ItemId> items) {
        return items.map(ItemId::kind).distinct()
            .flatMap(kind -> latest.flatMap(plan -> plan.router().writer(kind)).stream())
            .flatMap(writer -> Router.tablesOf(writer, snapshot.schema()).stream()).collect(Collectors.toSet());
    }

    private void save(final Ledger next) throws IOException {
        if (!next.equals(stored)) {
            channel.journal().save(next);
            stored = next;
        }
    }
}
