/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.plan;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import io.mplste.mib.codec.MibRow;
import io.mplste.mib.codec.NamedBinding;
import io.mplste.mib.schema.MibObject;
import io.mplste.mib.schema.MibTable;
import io.mplste.snmp.AgentErrorException;
import io.mplste.snmp.ErrorStatus;
import io.mplste.snmp.SnmpException;
import io.mplste.snmp.UnconfirmedSetException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;

/** Gets steps through to an agent, whatever its habits, and logs those that it may have applied. */
final class Sender {
    /** The session's own cap on requests in flight holds as well. */
    private static final int WINDOW = 4;
    private static final Set<ErrorStatus> FORBIDDEN = EnumSet.of(ErrorStatus.NOT_WRITABLE, ErrorStatus.NO_CREATION,
        ErrorStatus.NO_ACCESS, ErrorStatus.READ_ONLY, ErrorStatus.AUTHORIZATION_ERROR, ErrorStatus.NO_SUCH_NAME);
    private static final Set<ErrorStatus> WRONG_VALUE = EnumSet.of(ErrorStatus.WRONG_VALUE, ErrorStatus.BAD_VALUE);
    private static final Set<ErrorStatus> INCONSISTENT =
        EnumSet.of(ErrorStatus.INCONSISTENT_VALUE, ErrorStatus.INCONSISTENT_NAME);

    private final Agent agent;
    private final AgentHabits habits;
    private final Packer packer;
    private final List<SentSet> sent;
    private final boolean undoing;
    private final List<Step> log = new ArrayList<>();
    private final Set<Operation> doubtful = new HashSet<>();
    private int loggedBefore;

    /**
     * One SET and how it went.
     *
     * @param own false for one that only finishes the creation of rows, which needs no undo of its own
     */
    private record Attempt(List<Step> batch, SetRequest request, boolean own,
            CompletableFuture<Optional<SnmpException>> failure) {
        List<Operation> operations() {
            return batch.stream().flatMap(step -> step.operations().stream()).toList();
        }

        MibTable table() {
            return batch.get(0).table();
        }
    }

    /** What an error points at. An agent that names no binding is taken to mean the first. */
    private record Blame(Step step, Operation operation, NamedBinding binding, ErrorStatus status) {
        MibObject object() {
            return binding.instance().object();
        }

        Setback toSetback() {
            final boolean forbidden = FORBIDDEN.contains(status);
            return new Setback(step.item(), new Problem(forbidden ? Problem.Cause.READ_ONLY : Problem.Cause.REFUSED,
                "The agent answered " + status + " to " + binding), Optional.of(object()).filter(any -> forbidden));
        }
    }

    Sender(final Agent agent, final AgentHabits habits, final List<SentSet> sent, final boolean undoing) {
        this.agent = agent;
        this.habits = habits;
        this.sent = sent;
        this.undoing = undoing;
        packer = new Packer(agent.codec(), habits);
    }

    /** The steps that were, or may have been, applied, in order. */
    List<Step> log() {
        return log;
    }

    /** The operations that were not confirmed and did not show. Their SET may still be on its way. */
    Set<Operation> doubtful() {
        return doubtful;
    }

    /** Sends steps in order, and stops at the first that does not go through. */
    void send(final List<Step> steps) throws Setback, SnmpException {
        loggedBefore = log.size();
        int next = 0;
        while (next < steps.size()) {
            final var window = new ArrayList<Attempt>();
            do {
                final var batch = packer.batch(steps, next);
                window.add(start(batch, true));
                next += batch.size();
                // The first SET to a table goes alone, since it shows what the agent takes
            } while (window.size() < WINDOW && next < steps.size() && next > window.get(0).batch.size()
                && areIndependent(steps.subList(next - Iterables.getLast(window).batch.size() - 1, next + 1)));
            window.forEach(this::record);
            for (var attempt : window) {
                settle(attempt);
            }
        }
    }

    private boolean areIndependent(final List<Step> steps) {
        final var table = steps.get(0).table();
        return table.index().size() == 1 && !habits.waits(table) && steps.stream()
            .allMatch(step -> step.table() == table && step.operations().stream().allMatch(Operation::isCreation));
    }

    private void deliver(final List<Step> batch, final boolean own) throws Setback, SnmpException {
        if (!batch.isEmpty()) {
            settle(record(start(batch, own)));
        }
    }

    private Attempt start(final List<Step> batch, final boolean own) {
        final var request = packer.request(batch);
        return new Attempt(batch, request, own, agent.set(request));
    }

    private Attempt record(final Attempt attempt) {
        final var failure = attempt.failure.join();
        sent.add(new SentSet(attempt.request, undoing, failure.map(SnmpException::getMessage)));
        if (attempt.own && failure.map(UnconfirmedSetException.class::isInstance).orElse(true)) {
            log.addAll(attempt.batch);
        }
        failure.filter(UnconfirmedSetException.class::isInstance)
            .ifPresent(unconfirmed -> doubtful.addAll(attempt.operations()));
        return attempt;
    }

    private void settle(final Attempt attempt) throws Setback, SnmpException {
        final var failure = attempt.failure.join().orElse(null);
        if (failure instanceof AgentErrorException refusal) {
            recover(attempt, blame(attempt, refusal));
            return;
        }
        if (failure instanceof UnconfirmedSetException) {
            final var operations = attempt.operations();
            if (!areDone(operations, agent.get(operations))) {
                throw Setback.passing(attempt.batch.get(0).item(), "No answer came to the SET of "
                    + attempt.request.bindings().get(0).name() + ", and it was not applied");
            }
            operations.forEach(doubtful::remove);
        } else if (failure != null) {
            throw failure;
        }
        finish(attempt.batch);
    }

    private void finish(final List<Step> batch) throws Setback, SnmpException {
        deliver(packer.activations(batch), false);
        final var insistences = packer.insistences(batch);
        if (!insistences.isEmpty()) {
            final var found = agent.get(Lists.transform(insistences, step -> step.operations().get(0)));
            deliver(IntStream.range(0, found.size())
                .filter(i -> !insistences.get(i).operations().get(0).isDone(found.get(i)))
                .mapToObj(insistences::get).toList(), false);
        }
    }

    /** Finds another way to say what the agent refused, if the refusal was only about the way. */
    private void recover(final Attempt attempt, final Blame blame) throws Setback, SnmpException {
        final boolean wrong = WRONG_VALUE.contains(blame.status);
        if (blame.operation.isCreation() && wrong && blame.object().isRowStatus()) {
            createTheOtherWay(attempt, blame);
        } else if (blame.operation.isCreation() && (wrong || FORBIDDEN.contains(blame.status)) && canOmit(blame)) {
            deliver(omitting(attempt.batch, blame.object()), attempt.own);
        } else if (INCONSISTENT.contains(blame.status) || blame.status == ErrorStatus.NO_CREATION) {
            checkRows(attempt);
            divide(attempt, blame);
        } else {
            divide(attempt, blame);
        }
    }

    private void createTheOtherWay(final Attempt attempt, final Blame blame) throws Setback, SnmpException {
        habits.switchCreation(attempt.table());
        final var again = record(start(packer.adapt(attempt.batch), attempt.own));
        if (again.failure.join().orElse(null) instanceof AgentErrorException refusal) {
            final var second = blame(again, refusal);
            if (WRONG_VALUE.contains(second.status) && second.object().isRowStatus()) {
                habits.switchCreation(attempt.table());
                throw blame.toSetback();
            }
        }
        settle(again);
    }

    /** An undo writes back every cell that a row had, and agents let fewer be written than they show. */
    private boolean canOmit(final Blame blame) {
        return Cells.isStorageType(blame.object())
            || undoing && !blame.object().isRowStatus() && blame.status != ErrorStatus.NO_CREATION;
    }

    private List<Step> omitting(final List<Step> batch, final MibObject column) {
        if (Cells.isStorageType(column) && !undoing) {
            habits.omit(column);
            return batch;
        }
        return batch.stream().map(step -> step.transform(all -> Lists.transform(all, operation ->
            new Operation(operation.before(), operation.after().map(row -> row.with(column, null)))))).toList();
    }

    /** A row that is there before its creation, or gone before its change, calls for a new plan. */
    private void checkRows(final Attempt attempt) throws Setback, SnmpException {
        final var operations = attempt.operations();
        final var found = agent.get(operations);
        for (int i = 0; i < operations.size(); i++) {
            final var operation = operations.get(i);
            if (operation.isCreation() == found.get(i).isPresent()) {
                throw Setback.passing(attempt.batch.get(Math.min(i, attempt.batch.size() - 1)).item(),
                    RowId.of(operation.row()) + (operation.isCreation() ? " was taken" : " is gone"));
            }
        }
    }

    private void divide(final Attempt attempt, final Blame blame) throws Setback, SnmpException {
        final var batch = attempt.batch;
        if (!INCONSISTENT.contains(blame.status) && blame.status != ErrorStatus.TOO_BIG) {
            throw blame.toSetback();
        }
        if (batch.size() > 1) {
            final int half = batch.size() / 2;
            deliver(batch.subList(0, half), attempt.own);
            deliver(batch.subList(half, batch.size()), attempt.own);
            habits.limit(attempt.table(), half);
        } else if (blame.step.operations().size() > 1) {
            for (var operation : blame.step.essential()) {
                deliver(List.of(Step.of(blame.step.item(), operation)), attempt.own);
            }
        } else if (isBeyondTheOffer(blame)) {
            throw Setback.passing(blame.step.item(), blame.toSetback().getMessage());
        } else {
            throw blame.toSetback();
        }
    }

    /** Some agents take only the index that they offer, so a row that followed another gets a second try. */
    private boolean isBeyondTheOffer(final Blame blame) {
        return !undoing && blame.operation.isCreation()
            && (blame.object().isRowStatus() || blame.status == ErrorStatus.INCONSISTENT_NAME)
            && log.subList(loggedBefore, log.size()).stream().anyMatch(step -> step.table() == blame.step.table());
    }

    private static boolean areDone(final List<Operation> operations, final List<Optional<MibRow>> found) {
        return IntStream.range(0, operations.size()).allMatch(i -> operations.get(i).isDone(found.get(i)));
    }

    private static Blame blame(final Attempt attempt, final AgentErrorException refusal) {
        final var bindings = attempt.request.bindings();
        final var binding = refusal.binding().flatMap(named -> bindings.stream()
            .filter(each -> each.oid().equals(named.getOid())).findFirst()).orElse(bindings.get(0));
        return attempt.batch.stream().flatMap(step -> step.operations().stream()
            .filter(operation -> operation.row().table() == binding.instance().table()
                && operation.row().index().equals(binding.instance().index()))
            .map(operation -> new Blame(step, operation, binding, refusal.status()))).findFirst().orElseThrow();
    }
}
