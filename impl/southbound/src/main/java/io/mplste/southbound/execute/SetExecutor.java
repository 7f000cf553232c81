/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.execute;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import io.mplste.mib.codec.MibRow;
import io.mplste.mib.codec.NamedVarbind;
import io.mplste.mib.schema.MibObject;
import io.mplste.mib.schema.MibTable;
import io.mplste.snmp.AgentErrorException;
import io.mplste.snmp.ErrorStatus;
import io.mplste.snmp.SnmpException;
import io.mplste.snmp.UnconfirmedSetException;
import io.mplste.southbound.row.PlanStep;
import io.mplste.southbound.row.RowCells;
import io.mplste.southbound.row.RowId;
import io.mplste.southbound.row.RowOperation;
import io.mplste.spi.ItemProblem;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;

/** Sends steps to an agent, adapts the SETs to what it accepts, and records those that it may have applied. */
final class SetExecutor {
    /** How many SETs may be in flight. The session's own limit applies as well. */
    private static final int WINDOW = 4;
    private static final Set<ErrorStatus> FORBIDDEN = EnumSet.of(ErrorStatus.NOT_WRITABLE, ErrorStatus.NO_CREATION,
        ErrorStatus.NO_ACCESS, ErrorStatus.READ_ONLY, ErrorStatus.AUTHORIZATION_ERROR, ErrorStatus.NO_SUCH_NAME);
    private static final Set<ErrorStatus> WRONG_VALUE = EnumSet.of(ErrorStatus.WRONG_VALUE, ErrorStatus.BAD_VALUE);
    private static final Set<ErrorStatus> INCONSISTENT =
        EnumSet.of(ErrorStatus.INCONSISTENT_VALUE, ErrorStatus.INCONSISTENT_NAME);

    private final BlockingAgentClient agent;
    private final AgentWriteCapabilities capabilities;
    private final SetBatcher batcher;
    private final List<SentSet> sentSets;
    private final boolean rollingBack;
    private final List<PlanStep> appliedSteps = new ArrayList<>();
    private final Set<RowOperation> unconfirmedOperations = new HashSet<>();
    private int appliedBefore;

    /**
     * One SET and its result.
     *
     * @param needsRollback false if it only completes the creation of rows, whose rollback destroys them anyway
     */
    private record Attempt(List<PlanStep> batch, SetRequest request, boolean needsRollback,
            CompletableFuture<Optional<SnmpException>> failure) {
        List<RowOperation> operations() {
            return batch.stream().flatMap(step -> step.operations().stream()).toList();
        }

        MibTable table() {
            return batch.get(0).table();
        }
    }

    /** The variable binding that an error response points at; the first, if the agent names none. */
    private record SetError(PlanStep step, RowOperation operation, NamedVarbind binding, ErrorStatus status) {
        MibObject object() {
            return binding.instance().object();
        }

        SetFailedException toException() {
            final boolean forbidden = FORBIDDEN.contains(status);
            return new SetFailedException(step.item(),
                new ItemProblem(forbidden ? ItemProblem.Cause.READ_ONLY : ItemProblem.Cause.REFUSED,
                "The agent answered " + status + " to " + binding), Optional.of(object()).filter(any -> forbidden));
        }

        SetFailedException toRetryable() {
            return SetFailedException.retryable(step.item(), toException().getMessage());
        }
    }

    SetExecutor(final BlockingAgentClient agent, final AgentWriteCapabilities capabilities,
            final List<SentSet> sentSets, final boolean rollingBack) {
        this.agent = agent;
        this.capabilities = capabilities;
        this.sentSets = sentSets;
        this.rollingBack = rollingBack;
        batcher = new SetBatcher(agent.codec(), capabilities);
    }

    /** The steps that were, or may have been, applied, in order. */
    List<PlanStep> appliedSteps() {
        return appliedSteps;
    }

    /** The operations that got no response and did not read back as applied. Their SET may still arrive. */
    Set<RowOperation> unconfirmedOperations() {
        return unconfirmedOperations;
    }

    /** Sends steps in order, and stops at the first that fails. */
    void send(final List<PlanStep> steps) throws SetFailedException, SnmpException {
        appliedBefore = appliedSteps.size();
        sendInOrder(batcher.stageWhereNeeded(steps));
    }

    private void sendInOrder(final List<PlanStep> steps) throws SetFailedException, SnmpException {
        int next = 0;
        while (next < steps.size()) {
            final var window = new ArrayList<Attempt>();
            do {
                final var batch = batcher.batch(steps, next);
                window.add(start(batch, true));
                next += batch.size();
                // The first SET goes alone, since its response shows what the agent accepts
            } while (window.size() < WINDOW && next < steps.size() && next > window.get(0).batch.size()
                && areIndependent(steps.subList(next - Iterables.getLast(window).batch.size() - 1, next + 1)));
            window.forEach(this::record);
            for (var attempt : window) {
                handleResponse(attempt);
            }
        }
    }

    private boolean areIndependent(final List<PlanStep> steps) {
        final var table = steps.get(0).table();
        return table.index().size() == 1 && !capabilities.needsCreateAndWait(table) && steps.stream()
            .allMatch(step -> step.table() == table && step.operations().stream().allMatch(RowOperation::isCreation));
    }

    private void sendBatch(final List<PlanStep> batch, final boolean needsRollback)
            throws SetFailedException, SnmpException {
        if (!batch.isEmpty()) {
            handleResponse(record(start(batch, needsRollback)));
        }
    }

    private Attempt start(final List<PlanStep> batch, final boolean needsRollback) {
        final var request = batcher.request(batch);
        return new Attempt(batch, request, needsRollback, agent.set(request));
    }

    private Attempt record(final Attempt attempt) {
        final var failure = attempt.failure.join();
        sentSets.add(new SentSet(attempt.request, rollingBack, failure.map(SnmpException::getMessage)));
        if (attempt.needsRollback && failure.map(UnconfirmedSetException.class::isInstance).orElse(true)) {
            appliedSteps.addAll(attempt.batch);
        }
        failure.filter(UnconfirmedSetException.class::isInstance)
            .ifPresent(unconfirmed -> unconfirmedOperations.addAll(attempt.operations()));
        return attempt;
    }

    private void handleResponse(final Attempt attempt) throws SetFailedException, SnmpException {
        final var failure = attempt.failure.join().orElse(null);
        if (failure instanceof AgentErrorException refusal) {
            recover(attempt, locateError(attempt, refusal));
            return;
        }
        if (failure instanceof UnconfirmedSetException) {
            final var operations = attempt.operations();
            if (!areApplied(operations, agent.get(operations))) {
                throw SetFailedException.retryable(attempt.batch.get(0).item(), "No answer came to the SET of "
                    + attempt.request.bindings().get(0).name() + ", and it was not applied");
            }
            operations.forEach(unconfirmedOperations::remove);
        } else if (failure != null) {
            throw failure;
        }
        completeCreation(attempt.batch);
    }

    private void completeCreation(final List<PlanStep> batch) throws SetFailedException, SnmpException {
        sendBatch(batcher.activations(batch), false);
        final var updates = batcher.readOnlyUpdates(batch);
        if (!updates.isEmpty()) {
            final var found = agent.get(Lists.transform(updates, step -> step.operations().get(0)));
            sendBatch(IntStream.range(0, found.size())
                .filter(i -> !updates.get(i).operations().get(0).isApplied(found.get(i)))
                .mapToObj(updates::get).toList(), false);
        }
    }

    /** Retries a refused SET in another form, if the error may concern only its form. */
    private void recover(final Attempt attempt, final SetError error) throws SetFailedException, SnmpException {
        final boolean wrong = WRONG_VALUE.contains(error.status);
        if (error.operation.isCreation() && wrong && error.object().isRowStatus()) {
            retryWithOtherCreateMode(attempt, error);
        } else if (error.operation.isCreation() && (wrong || FORBIDDEN.contains(error.status)) && canOmit(error)) {
            sendBatch(omitting(attempt.batch, error.object()), attempt.needsRollback);
        } else if (INCONSISTENT.contains(error.status) || error.status == ErrorStatus.NO_CREATION) {
            checkRows(attempt);
            splitAndRetry(attempt, error);
        } else {
            splitAndRetry(attempt, error);
        }
    }

    private void retryWithOtherCreateMode(final Attempt attempt, final SetError error)
            throws SetFailedException, SnmpException {
        if (error.step.atomic()) {
            capabilities.noteCreateAndGoRefused(attempt.table());
            sendInOrder(SetBatcher.stage(error.step));
            return;
        }
        if (!RowCells.isActive(error.operation.row())) {
            // The row was staged, and its step may yet go out whole
            throw capabilities.noteCreateAndWaitRefused(attempt.table()) ? error.toRetryable() : error.toException();
        }
        capabilities.toggleCreateAndWait(attempt.table());
        final var retry = record(start(batcher.adapt(attempt.batch), attempt.needsRollback));
        if (retry.failure.join().orElse(null) instanceof AgentErrorException refusal) {
            final var second = locateError(retry, refusal);
            if (WRONG_VALUE.contains(second.status) && second.object().isRowStatus()) {
                capabilities.toggleCreateAndWait(attempt.table());
                throw error.toException();
            }
        }
        handleResponse(retry);
    }

    /** A rollback writes back every cell that a row had, but agents show cells that they do not accept. */
    private boolean canOmit(final SetError error) {
        return RowCells.isStorageType(error.object())
            || rollingBack && !error.object().isRowStatus() && error.status != ErrorStatus.NO_CREATION;
    }

    private List<PlanStep> omitting(final List<PlanStep> batch, final MibObject column) {
        if (RowCells.isStorageType(column) && !rollingBack) {
            capabilities.omit(column);
            return batch;
        }
        return batch.stream().map(step -> step.transform(all -> Lists.transform(all, operation ->
            new RowOperation(operation.before(), operation.after().map(row -> row.with(column, null)))))).toList();
    }

    /** A row that is there before its creation, or gone before its change, calls for a new plan. */
    private void checkRows(final Attempt attempt) throws SetFailedException, SnmpException {
        final var operations = attempt.operations();
        final var found = agent.get(operations);
        for (int i = 0; i < operations.size(); i++) {
            final var operation = operations.get(i);
            if (operation.isCreation() == found.get(i).isPresent()) {
                throw SetFailedException.retryable(attempt.batch.get(Math.min(i, attempt.batch.size() - 1)).item(),
                    RowId.of(operation.row()) + (operation.isCreation() ? " was taken" : " is gone"));
            }
        }
    }

    private void splitAndRetry(final Attempt attempt, final SetError error) throws SetFailedException, SnmpException {
        final var batch = attempt.batch;
        if (!INCONSISTENT.contains(error.status) && error.status != ErrorStatus.TOO_BIG) {
            throw error.toException();
        }
        if (batch.size() > 1) {
            final int half = batch.size() / 2;
            sendBatch(batch.subList(0, half), attempt.needsRollback);
            sendBatch(batch.subList(half, batch.size()), attempt.needsRollback);
            capabilities.limitStepsPerSet(attempt.table(), half);
        } else if (batcher.canStage(error.step)) {
            sendInOrder(SetBatcher.stage(error.step));
        } else if (error.step.atomic()) {
            throw error.toException();
        } else if (error.step.operations().size() > 1) {
            for (var operation : error.step.essential()) {
                sendBatch(List.of(PlanStep.of(error.step.item(), operation)), attempt.needsRollback);
            }
        } else if (mayNeedOfferedIndex(error)) {
            throw error.toRetryable();
        } else {
            throw error.toException();
        }
    }

    /** Some agents accept only their next-free index, so a row that followed another is planned again. */
    private boolean mayNeedOfferedIndex(final SetError error) {
        return !rollingBack && error.operation.isCreation()
            && (error.object().isRowStatus() || error.status == ErrorStatus.INCONSISTENT_NAME)
            && appliedSteps.subList(appliedBefore, appliedSteps.size()).stream()
                .anyMatch(step -> step.table() == error.step.table());
    }

    private static boolean areApplied(final List<RowOperation> operations, final List<Optional<MibRow>> found) {
        return IntStream.range(0, operations.size()).allMatch(i -> operations.get(i).isApplied(found.get(i)));
    }

    private static SetError locateError(final Attempt attempt, final AgentErrorException refusal) {
        final var bindings = attempt.request.bindings();
        final var binding = refusal.binding().flatMap(named -> bindings.stream()
            .filter(each -> each.oid().equals(named.getOid())).findFirst()).orElse(bindings.get(0));
        return attempt.batch.stream().flatMap(step -> step.operations().stream()
            .filter(operation -> operation.row().table() == binding.instance().table()
                && operation.row().index().equals(binding.instance().index()))
            .map(operation -> new SetError(step, operation, binding, refusal.status()))).findFirst().orElseThrow();
    }
}
