/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.plan;

import java.io.Serial;

/** An item cannot be written. Its rows stay as they are, and other items go ahead. */
public final class PlanException extends Exception {
    @Serial
    private static final long serialVersionUID = 1L;

    private final Problem.Cause kind;

    /** The item names what does not exist, or asks for what this MIB cannot express. */
    public PlanException(final String reason) {
        this(Problem.Cause.INVALID, reason);
    }

    public PlanException(final Problem.Cause kind, final String reason) {
        super(reason, null, true, false);
        this.kind = kind;
    }

    PlanException(final IllegalArgumentException refusedValue) {
        super(refusedValue.getMessage(), refusedValue, true, false);
        kind = Problem.Cause.INVALID;
    }

    public Problem problem() {
        return new Problem(kind, getMessage());
    }
}
