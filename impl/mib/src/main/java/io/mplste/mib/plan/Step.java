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

/** Operations that go out in one SET, alone or with other steps. */
public record Step(ItemId item, List<Operation> operations, Mode mode) {
    /** How a step may be sent. */
    public enum Mode {
        /** In one SET; or one by one, if the agent refuses that. */
        DIVISIBLE,
        /** In one SET or not at all. */
        ATOMIC,
        /** It rests on a row that the agent has yet to make, so it is planned again once that can be read. */
        PROVISIONAL
    }

    public Step {
        operations = List.copyOf(operations);
    }

    public static Step of(final ItemId item, final Operation operation) {
        return new Step(item, List.of(operation), Mode.DIVISIBLE);
    }

    public Step inverse() {
        return new Step(item, Lists.transform(Lists.reverse(operations), Operation::inverse), mode);
    }

    public boolean isProvisional() {
        return mode == Mode.PROVISIONAL;
    }

    /** The table of its first operation. */
    MibTable table() {
        return operations.get(0).row().table();
    }
}
