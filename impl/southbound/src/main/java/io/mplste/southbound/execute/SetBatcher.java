/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.execute;

import com.google.common.collect.Lists;
import io.mplste.mib.codec.MibCodec;
import io.mplste.mib.codec.MibRow;
import io.mplste.mib.codec.NamedVarbind;
import io.mplste.southbound.row.PlanStep;
import io.mplste.southbound.row.RowCells;
import io.mplste.southbound.row.RowOperation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.snmp4j.smi.OID;

/** Packs steps into SETs. */
record SetBatcher(MibCodec codec, AgentWriteCapabilities capabilities) {
    /** With the headers of SNMPv3, UDP and IPv6, a SET of this size still fits an Ethernet frame. */
    private static final int MAX_BYTES = 1300;

    /** The steps from this one on that go into one SET: single operations of one kind, on distinct rows of a table. */
    List<PlanStep> batch(final List<PlanStep> steps, final int from) {
        final var first = steps.get(from);
        final var indexes = new HashSet<OID>();
        int bytes = 0;
        int end = from;
        while (end < steps.size() && end - from < capabilities.stepsPerSet(first.table())) {
            final var step = steps.get(end);
            bytes += bytes(step);
            final boolean distinct = indexes.add(step.operations().get(0).row().index());
            if (end > from && !(distinct && bytes <= MAX_BYTES && canShareSet(first, step))) {
                break;
            }
            end++;
        }
        return adapt(steps.subList(from, end));
    }

    /**
     * Drops the optional operations if the agent needs createAndWait, since a recreated row would be out of service
     * until the second SET.
     */
    List<PlanStep> adapt(final List<PlanStep> batch) {
        return capabilities.needsCreateAndWait(batch.get(0).table())
            ? batch.stream().map(PlanStep::essentialOnly).toList() : batch;
    }

    /** Stages the atomic steps that are too long for one SET, or that the agent would refuse for their createAndGo. */
    List<PlanStep> stageWhereNeeded(final List<PlanStep> steps) {
        return steps.stream().flatMap(step ->
            canStage(step) && (capabilities.needsCreateAndWait(step.table()) || bytes(step) > MAX_BYTES)
                ? stage(step).stream() : Stream.of(step)).toList();
    }

    boolean canStage(final PlanStep step) {
        return step.atomic() && step.operations().stream().anyMatch(RowOperation::isCreation)
            && capabilities.takesCreateAndWait(step.table());
    }

    /** Creates the new rows of an atomic step out of service first, so that its own SET holds only RowStatus values. */
    static List<PlanStep> stage(final PlanStep step) {
        final var creations = step.operations().stream().filter(RowOperation::isCreation)
            .map(creation -> RowCells.withStatus(creation.row(), RowCells.NOT_IN_SERVICE))
            .map(row -> PlanStep.of(step.item(), new RowOperation(Optional.empty(), Optional.of(row))));
        return Stream.concat(creations, Stream.of(step.transform(all -> Lists.transform(all,
            operation -> operation.isCreation() ? RowOperation.activate(operation.row()) : operation)))).toList();
    }

    SetRequest request(final List<PlanStep> batch) {
        return new SetRequest(batch.stream().map(PlanStep::item).distinct().toList(),
            batch.stream().flatMap(step -> step.operations().stream().flatMap(each -> bindings(each, step.atomic())))
                .toList(),
            batch.get(0).provisional());
    }

    /** The steps that activate the new rows of a batch, on an agent that lacks createAndGo. */
    List<PlanStep> activations(final List<PlanStep> batch) {
        return followUps(batch, row -> capabilities.needsCreateAndWait(row.table()) && RowCells.isActive(row)
            ? Optional.of(RowOperation.activate(row)) : Optional.empty());
    }

    /** The steps that set the read-only cells of the new rows of a batch, in case the agent filled them otherwise. */
    List<PlanStep> readOnlyUpdates(final List<PlanStep> batch) {
        return followUps(batch, row -> Optional.of(RowCells.only(row, object -> !object.access().isWritable()))
            .filter(cells -> !RowCells.columns(cells).isEmpty())
            .map(cells -> RowOperation.update(RowCells.keysOnly(row), cells)));
    }

    List<SetRequest> preview(final List<PlanStep> planned) {
        final var steps = stageWhereNeeded(planned);
        final var sets = new ArrayList<SetRequest>();
        int next = 0;
        while (next < steps.size()) {
            final var batch = batch(steps, next);
            next += batch.size();
            sets.add(request(batch));
            Stream.of(activations(batch)).filter(more -> !more.isEmpty()).map(this::request).forEach(sets::add);
            Stream.of(readOnlyUpdates(batch)).filter(more -> !more.isEmpty()).map(this::request)
                .forEach(set -> sets.add(new SetRequest(set.items(), set.bindings(), true)));
        }
        return sets;
    }

    private int bytes(final PlanStep step) {
        return request(List.of(step)).bindings().stream().mapToInt(each -> each.binding().getBERLength()).sum();
    }

    private Stream<NamedVarbind> bindings(final RowOperation operation, final boolean atomic) {
        final var row = operation.row();
        final MibRow sent;
        if (operation.isDestruction()) {
            sent = RowCells.withStatus(RowCells.keysOnly(row), "destroy");
        } else if (operation.isCreation()) {
            // In an atomic step, createAndWait would remove the old rows before the new ones are active
            final boolean wait = !atomic && capabilities.needsCreateAndWait(row.table()) || !RowCells.isActive(row);
            sent = RowCells.withStatus(
                RowCells.only(row, object -> object.access().isWritable() && !capabilities.omits(object)),
                wait ? "createAndWait" : "createAndGo");
        } else {
            sent = row;
        }
        return RowCells.columns(sent).stream().map(object -> codec.encode(sent, object));
    }

    private static List<PlanStep> followUps(final List<PlanStep> batch,
            final Function<MibRow, Optional<RowOperation>> forNewRow) {
        return batch.stream().flatMap(step -> step.operations().stream().filter(RowOperation::isCreation)
            .flatMap(creation -> forNewRow.apply(creation.row()).stream())
            .map(operation -> PlanStep.of(step.item(), operation, step.provisional()))).toList();
    }

    private static boolean canShareSet(final PlanStep one, final PlanStep other) {
        final var first = one.operations().get(0);
        final var second = other.operations().get(0);
        return one.operations().size() == 1 && other.operations().size() == 1 && one.table() == other.table()
            && !one.atomic() && !other.atomic() && one.provisional() == other.provisional()
            && first.isCreation() == second.isCreation() && first.isDestruction() == second.isDestruction();
    }
}
