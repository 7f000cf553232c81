/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.plan;

import com.google.common.collect.Lists;
import io.mplste.mib.schema.MibTable;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Operations that go out in one SET, alone or with other steps.
 *
 * @param essential those of them that cannot be left to the agent; they go one by one if it refuses the whole
 * @param provisional whether it rests on a row that the agent has yet to make, so that it is planned again once that
 *     can be read
 */
public record Step(ItemId item, List<Operation> operations, List<Operation> essential, boolean provisional) {
    public Step {
        operations = List.copyOf(operations);
        essential = List.copyOf(essential);
    }

    public static Step of(final ItemId item, final Operation operation) {
        return of(item, operation, false);
    }

    static Step of(final ItemId item, final Operation operation, final boolean provisional) {
        return new Step(item, List.of(operation), List.of(operation), provisional);
    }

    public Step inverse() {
        return transform(all -> Lists.transform(Lists.reverse(all), Operation::inverse));
    }

    Step transform(final UnaryOperator<List<Operation>> change) {
        return new Step(item, change.apply(operations), change.apply(essential), provisional);
    }

    Step reduced() {
        return new Step(item, essential, essential, provisional);
    }

    /** The table of its first operation. */
    MibTable table() {
        return operations.get(0).row().table();
    }
}
