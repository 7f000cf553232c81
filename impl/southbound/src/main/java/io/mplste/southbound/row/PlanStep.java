/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.row;

import com.google.common.collect.Lists;
import io.mplste.mib.schema.MibTable;
import io.mplste.spi.IntentItemId;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Row operations that go out in one SET, alone or with other steps.
 *
 * @param essential the operations that cannot be left to the agent; they are sent one by one if it refuses the whole
 * @param provisional whether the step depends on a row that the agent has yet to create, so that it is planned again
 *     once that row can be read
 * @param atomic whether the operations must take effect together, so that they are never sent one by one
 */
public record PlanStep(IntentItemId item, List<RowOperation> operations, List<RowOperation> essential,
        boolean provisional, boolean atomic) {
    public PlanStep {
        operations = List.copyOf(operations);
        essential = List.copyOf(essential);
    }

    public PlanStep(final IntentItemId item, final List<RowOperation> operations, final List<RowOperation> essential,
            final boolean provisional) {
        this(item, operations, essential, provisional, false);
    }

    public static PlanStep atomic(final IntentItemId item, final List<RowOperation> operations) {
        return new PlanStep(item, operations, operations, false, true);
    }

    public static PlanStep of(final IntentItemId item, final RowOperation operation) {
        return of(item, operation, false);
    }

    public static PlanStep of(final IntentItemId item, final RowOperation operation, final boolean provisional) {
        return new PlanStep(item, List.of(operation), List.of(operation), provisional);
    }

    public PlanStep inverse() {
        return transform(all -> Lists.transform(Lists.reverse(all), RowOperation::inverse));
    }

    public PlanStep transform(final UnaryOperator<List<RowOperation>> change) {
        return new PlanStep(item, change.apply(operations), change.apply(essential), provisional, atomic);
    }

    public PlanStep essentialOnly() {
        return new PlanStep(item, essential, essential, provisional, atomic);
    }

    /** The table of its first operation. */
    public MibTable table() {
        return operations.get(0).row().table();
    }
}
