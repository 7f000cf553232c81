/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.row;

import io.mplste.spi.ItemProblem;
import java.io.Serial;

/** An item cannot be written. Its rows stay as they are, and other items go ahead. */
public final class RenderException extends Exception {
    @Serial
    private static final long serialVersionUID = 1L;

    private final ItemProblem.Cause problemCause;

    /** The item names what does not exist, or asks for what this MIB cannot express. */
    public RenderException(final String reason) {
        this(ItemProblem.Cause.INVALID, reason);
    }

    public RenderException(final ItemProblem.Cause problemCause, final String reason) {
        super(reason, null, true, false);
        this.problemCause = problemCause;
    }

    public RenderException(final IllegalArgumentException refusedValue) {
        super(refusedValue.getMessage(), refusedValue, true, false);
        problemCause = ItemProblem.Cause.INVALID;
    }

    public ItemProblem problem() {
        return new ItemProblem(problemCause, getMessage());
    }
}
