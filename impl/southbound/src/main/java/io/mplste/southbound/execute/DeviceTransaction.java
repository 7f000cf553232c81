/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.execute;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Multiset;
import com.google.common.collect.Sets;
import io.mplste.mib.codec.MibRow;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.mib.schema.MibTable;
import io.mplste.snmp.SnmpException;
import io.mplste.southbound.ownership.OwnedRow;
import io.mplste.southbound.ownership.RowOwnership;
import io.mplste.southbound.plan.ChangePlan;
import io.mplste.southbound.plan.ChangePlanner;
import io.mplste.southbound.row.DeviceTables;
import io.mplste.southbound.row.PlanStep;
import io.mplste.southbound.row.RowCells;
import io.mplste.southbound.row.RowId;
import io.mplste.southbound.row.RowOperation;
import io.mplste.spi.IntentItemId;
import io.mplste.spi.ItemProblem;
import io.mplste.spi.ItemSyncReport;
import io.mplste.spi.SyncTarget;
import io.mplste.spi.TransactionResult;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemKind;

/**
 * One change to one router. It reads the router, plans, stores the ownership of the rows, sends the SETs, and then
 * reads and plans again until nothing is left to do. Whatever it reports as in sync has therefore been read back.
 *
 * <p>Its methods block until the router answers. The caller must not run another transaction on the same router until
 * this one has ended, its rollback included.
 */
public final class DeviceTransaction {
    /** After this many refused SETs the remaining items wait for the next transaction, to spare the agent. */
    private static final int MAX_REFUSALS = 16;
    /** How many rounds in a row may end in a lost SET, or a lost race for an index, without progress. */
    private static final int MAX_ROUNDS_WITHOUT_PROGRESS = 8;
    /** How often an item is written in full before it fails for not reading back as written. */
    private static final int MAX_WRITES = 3;
    private static final int MAX_ROUNDS = 500;
    /** Rows are read back by GET instead of a walk if the table has more than this many times as many. */
    private static final int GET_TO_WALK_RATIO = 4;

    private final ChangePlanner planner;
    private final DeviceWriteContext context;
    private final SyncTarget target;
    private final BlockingAgentClient agent;
    private final List<SentSet> sentSets = new ArrayList<>();
    private final SetExecutor executor;
    private final Map<IntentItemId, ItemProblem> failed = new HashMap<>();
    private final Multiset<IntentItemId> writeCounts = HashMultiset.create();
    private final Map<RowId, OwnedRow> unconfirmedRows = new HashMap<>();
    private Map<IntentItemId, ItemSyncReport> skipped = Map.of();
    private MibSnapshot snapshot;
    private RowOwnership stored;
    private RowOwnership ownership;
    private Optional<ChangePlan> firstPlan = Optional.empty();
    private Optional<ChangePlan> latestPlan = Optional.empty();
    private int refusals;
    private int roundsWithoutProgress;

    /**
     * Prepares a transaction, and sends nothing.
     *
     * @param snapshot the last poll; the tables that the plan depends on are read again
     * @param ownership what the ownership store holds now
     */
    public DeviceTransaction(final ChangePlanner planner, final DeviceWriteContext context, final SyncTarget target,
            final MibSnapshot snapshot, final RowOwnership ownership) {
        this.planner = planner;
        this.context = context;
        this.target = target;
        this.snapshot = snapshot;
        this.ownership = ownership;
        stored = ownership;
        agent = new BlockingAgentClient(context.session(), context.reader(), snapshot.codec());
        executor = new SetExecutor(agent, context.capabilities(), sentSets, false);
        failed.putAll(target.deferred());
    }

    /** Reads the router once, and returns the initial plan. Calling only this is a dry run. */
    public ChangePlan plan() throws SnmpException {
        if (firstPlan.isEmpty()) {
            readAllTables();
            skipped = planner.skippedItems(target, snapshot, ownership);
            firstPlan = Optional.of(replan(snapshot));
        }
        return firstPlan.orElseThrow();
    }

    /** The SETs that a plan would send to this router's agent, in order. */
    public List<SetRequest> preview(final ChangePlan plan) {
        return new SetBatcher(agent.codec(), context.capabilities()).preview(plan.steps());
    }

    /** Brings as many items in sync as it can. An item that fails blocks only those that depend on it. */
    public TransactionResult converge() {
        return run(false);
    }

    /** Sends nothing if the plan has a problem, and stops at the first that arises. It does not roll back. */
    public TransactionResult apply() {
        return run(true);
    }

    /**
     * Rolls back every SET of this transaction in reverse order, and reads the result back.
     *
     * @return what could not be rolled back; those rows stay owned, so a later transaction cleans them up
     */
    public List<String> rollback() {
        if (firstPlan.isEmpty()) {
            return List.of();
        }
        final var start = firstPlan.orElseThrow();
        final var applied = List.copyOf(executor.appliedSteps());
        final var before = start.ownership().verified();
        try {
            if (applied.isEmpty()) {
                save(stored.equals(start.ownership().stored()) ? stored : before);
                return List.of();
            }
            snapshot = agent.read(snapshot, DeviceTables.interfaceTables(snapshot.schema()));
            if (start.device().isRenumberedIn(snapshot)) {
                // The applied steps and the old ownership hold ifIndexes that now mean other interfaces
                return describeUnverified(applied, "The router has renumbered its interfaces");
            }
            save(before.duringRollbackFrom(stored.withOwnedRows(withUnconfirmedRows(ownership).ownedRows())));
            final var rollbackExecutor = new RollbackExecutor(agent, start.device(), context.capabilities(), sentSets);
            rollbackExecutor.rollBack(applied);
            readAllTables();
            final var now = planner.plan(SyncTarget.of(before.applied()), snapshot, stored);
            final var found = now.ownership().verified();
            final var leftovers = rollbackExecutor.remainingDifferences(applied, now.device(), found.rows());
            // The cells that this transaction borrowed are restored, so their originals can be dropped
            save(leftovers.isEmpty() ? found.withOwnedRows(Maps.filterEntries(withUnconfirmedRows(found).ownedRows(),
                entry -> !entry.getValue().isBorrowed() || before.ownedRows().containsKey(entry.getKey()))) : found);
            executor.appliedSteps().clear();
            return leftovers;
        } catch (SnmpException | IOException e) {
            return describeUnverified(applied, String.valueOf(e.getMessage()));
        }
    }

    /** Every SET so far, in order. */
    public List<SentSet> sentSets() {
        return List.copyOf(sentSets);
    }

    /** What the ownership store holds now. */
    public RowOwnership ownership() {
        return stored;
    }

    private static List<String> describeUnverified(final List<PlanStep> applied, final String why) {
        return applied.stream().flatMap(step -> step.operations().stream()
            .map(operation -> step.item() + ": " + RowId.of(operation.row()) + " may not be as it was. " + why))
            .distinct().toList();
    }

    private TransactionResult run(final boolean strict) {
        try {
            var plan = plan();
            for (int round = 0; !plan.steps().isEmpty() && (!strict || plan.problems().isEmpty()); round++) {
                if (refusals >= MAX_REFUSALS || round >= MAX_ROUNDS) {
                    final var postponed = new ItemProblem(ItemProblem.Cause.UNAVAILABLE,
                        "Put off after too many failed SETs");
                    plan.steps().forEach(step -> failed.put(step.item(), postponed));
                    plan = replan(snapshot);
                } else {
                    final var offered = withFreeIndexes(plan);
                    // A next-free index of 0 is not kept in the snapshot, so later plans have to be told of it
                    final var refused = Maps.difference(offered.problems(), plan.problems()).entriesOnlyOnLeft();
                    failed.putAll(refused);
                    plan = refused.isEmpty() ? executeRound(offered) : replan(snapshot);
                }
            }
            if (!strict) {
                reactivateRows(plan);
            }
            if (plan.steps().isEmpty() && (!strict || plan.problems().isEmpty())) {
                save(withUnconfirmedRows(plan.ownership().writeAhead()));
            } else if (!sentSets.isEmpty()) {
                save(ownership);
            }
            // When the first failure ends the transaction, the problems that follow from it would only hide it
            final var causes = Maps.filterKeys(plan.problems(), failed::containsKey);
            return new TransactionResult(plan.items(), strict && !causes.isEmpty() ? causes : plan.problems(),
                Optional.empty());
        } catch (SnmpException | IOException e) {
            return new TransactionResult(latestPlan.map(ChangePlan::items).orElseGet(TreeMap::new),
                latestPlan.map(ChangePlan::problems).orElseGet(TreeMap::new),
                Optional.of(String.valueOf(e.getMessage())));
        }
    }

    /** Sends the steps before the first provisional one, reads back, and returns the next plan. */
    private ChangePlan executeRound(final ChangePlan plan) throws SnmpException, IOException {
        final var steps = plan.steps().stream().takeWhile(step -> !step.provisional()).toList();
        if (steps.isEmpty()) {
            plan.steps().stream().findFirst().ifPresent(step -> failed.put(step.item(),
                new ItemProblem(ItemProblem.Cause.REFUSED, "The agent did not make the row that it needs")));
            return replan(snapshot);
        }
        save(withUnconfirmedRows(plan.ownership().writeAhead()));
        final int appliedBefore = executor.appliedSteps().size();
        SetFailedException setFailure = null;
        try {
            executor.send(steps);
        } catch (SetFailedException e) {
            setFailure = e;
        } finally {
            recordCreatedRows(plan, executor.appliedSteps().subList(appliedBefore, executor.appliedSteps().size()));
        }

        final var done = executor.appliedSteps().subList(appliedBefore, executor.appliedSteps().size());
        if (setFailure == null) {
            roundsWithoutProgress = 0;
            countWrites(plan, steps.size());
        } else {
            recordFailure(setFailure, plan, done.stream()
                .anyMatch(step -> Collections.disjoint(executor.unconfirmedOperations(), step.operations())));
        }
        if (setFailure != null && setFailure.isRetryable()) {
            readAllTables();
        } else if (!done.isEmpty()) {
            readBack(plan.device(), done);
        }
        return failUnconverged(replan(snapshot));
    }

    /** Reactivates the rows that were taken out of service for a change which then failed. */
    private void reactivateRows(final ChangePlan plan) throws SnmpException {
        final var deactivations = executor.appliedSteps().stream().distinct()
            .filter(step -> failed.containsKey(step.item()))
            .filter(step -> step.operations().stream().allMatch(operation -> operation.isDeactivation()
                && plan.device().find(operation.row()).filter(row -> !RowCells.isActive(row)).isPresent()
                && plan.ownership().verified().ownedRows().containsKey(plan.device().idOf(operation.row()))))
            .toList();
        if (!deactivations.isEmpty()) {
            new RollbackExecutor(agent, plan.device(), context.capabilities(), sentSets).rollBack(deactivations);
        }
    }

    private void readBack(final DeviceTables device, final List<PlanStep> done) throws SnmpException {
        final var before = snapshot;
        final var written = Multimaps.index(done.stream().flatMap(step -> step.operations().stream())
            .map(RowOperation::row).toList(), MibRow::table);
        final var walked = new HashSet<MibTable>();
        for (var table : affectedTables(device, done)) {
            final var rows = written.get(table);
            if (device.writable(table).isReadBackByRow()
                    && rows.size() * GET_TO_WALK_RATIO < device.rows(table).size()) {
                snapshot = agent.readRows(snapshot, table, rows);
            } else {
                walked.add(table);
            }
        }
        snapshot = agent.read(snapshot, walked);
        if (snapshot.restartedSince(before)) {
            readAllTables();
        }
    }

    private Set<MibTable> affectedTables(final DeviceTables device, final List<PlanStep> done) {
        final var tables = new HashSet<MibTable>();
        final var kinds = EnumSet.noneOf(ItemKind.class);
        for (var step : done) {
            if (step.operations().stream().allMatch(device.writable(step.table())::isReadBackAlone)) {
                // With the next-free index
                tables.addAll(List.of(step.table(), device.schema().module(step.table()).scalars()));
            } else {
                kinds.add(step.item().kind());
            }
        }
        return Sets.union(tables, planner.tables(device.snapshot(), kinds));
    }

    /** Disowns rows that were never created, so that another manager's row at that index is not taken for ours. */
    private void recordCreatedRows(final ChangePlan plan, final List<PlanStep> done) {
        final var created = new HashSet<RowId>();
        done.stream().flatMap(step -> step.operations().stream()).filter(RowOperation::isCreation).forEach(creation -> {
            final var id = plan.device().idOf(creation.row());
            created.add(id);
            if (executor.unconfirmedOperations().contains(creation) && stored.ownedRows().containsKey(id)) {
                unconfirmedRows.put(id, stored.ownedRows().get(id));
            }
        });
        final var writeAhead = plan.ownership().writeAhead();
        final var found = plan.ownership().verified().ownedRows();
        ownership = writeAhead.withOwnedRows(Maps.filterEntries(writeAhead.ownedRows(), entry ->
            entry.getValue().confirmed() || created.contains(entry.getKey()) || found.containsKey(entry.getKey())));
    }

    private void recordFailure(final SetFailedException setFailure, final ChangePlan plan, final boolean progressed) {
        if (setFailure.isRetryable()) {
            roundsWithoutProgress = progressed ? 0 : roundsWithoutProgress + 1;
            if (roundsWithoutProgress >= MAX_ROUNDS_WITHOUT_PROGRESS) {
                plan.steps().forEach(step -> failed.put(step.item(), setFailure.problem()));
            }
            return;
        }
        refusals++;
        failed.put(setFailure.item(), setFailure.problem());
        // An object that is not writable fails every item that needs it, without a SET for each
        setFailure.unwritableObject().ifPresent(object -> plan.steps().stream()
            .filter(step -> step.operations().stream().anyMatch(operation ->
                RowCells.columns(operation.row()).contains(object) && object.access().isWritable()
                    && (object.isRowStatus() || !operation.isDestruction())))
            .forEach(step -> failed.put(step.item(), setFailure.problem())));
    }

    private void countWrites(final ChangePlan plan, final int sentSteps) {
        final var items = plan.steps().stream().map(PlanStep::item).toList();
        writeCounts.addAll(Sets.difference(Set.copyOf(items), Set.copyOf(items.subList(sentSteps, items.size()))));
    }

    private ChangePlan failUnconverged(final ChangePlan plan) {
        final var unconverged = plan.steps().stream().map(PlanStep::item)
            .filter(item -> writeCounts.count(item) >= MAX_WRITES).collect(Collectors.toSet());
        unconverged.forEach(item -> failed.put(item, new ItemProblem(ItemProblem.Cause.REFUSED,
            "The agent accepts the SETs, but " + plan.items().get(item).reason().orElse(""))));
        return unconverged.isEmpty() ? plan : replan(snapshot);
    }

    private ChangePlan withFreeIndexes(final ChangePlan plan) throws SnmpException {
        var offered = snapshot;
        for (var scalar : plan.unreadIndexes().entrySet()) {
            offered = agent.withScalar(offered, scalar.getValue(), scalar.getKey());
        }
        return plan.unreadIndexes().isEmpty() ? plan : replan(offered);
    }

    private ChangePlan replan(final MibSnapshot from) {
        final var plan = planner.plan(target.withDeferred(failed), skipped, from, withUnconfirmedRows(ownership));
        latestPlan = Optional.of(plan);
        return plan;
    }

    private void readAllTables() throws SnmpException {
        snapshot = agent.read(snapshot, planner.tables(snapshot.schema()));
    }

    /** Adds the rows whose creation got no response, since their SET may still arrive. */
    private RowOwnership withUnconfirmedRows(final RowOwnership base) {
        final var ownedRows = new LinkedHashMap<>(base.ownedRows());
        unconfirmedRows.forEach(ownedRows::putIfAbsent);
        return base.withOwnedRows(ownedRows);
    }

    private void save(final RowOwnership next) throws IOException {
        if (!next.equals(stored)) {
            context.ownershipStore().save(next);
            stored = next;
        }
    }
}
