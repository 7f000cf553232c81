/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.execute;

import io.mplste.mib.schema.MibObject;
import io.mplste.spi.IntentItemId;
import io.mplste.spi.ItemProblem;
import java.io.Serial;
import java.util.Optional;

/** A step of a plan was refused by the agent, or was lost. */
final class SetFailedException extends Exception {
    @Serial
    private static final long serialVersionUID = 1L;

    private final transient IntentItemId item;
    private final transient ItemProblem problem;
    private final transient Optional<MibObject> unwritableObject;

    /**
     * Creates a failure. One whose cause is {@link ItemProblem.Cause#UNAVAILABLE} is retried with a new plan.
     *
     * @param unwritableObject the object that the agent does not allow to be written, if that is the cause
     */
    SetFailedException(final IntentItemId item, final ItemProblem problem, final Optional<MibObject> unwritableObject) {
        super(problem.reason(), null, true, false);
        this.item = item;
        this.problem = problem;
        this.unwritableObject = unwritableObject;
    }

    static SetFailedException retryable(final IntentItemId item, final String reason) {
        return new SetFailedException(item, new ItemProblem(ItemProblem.Cause.UNAVAILABLE, reason), Optional.empty());
    }

    IntentItemId item() {
        return item;
    }

    ItemProblem problem() {
        return problem;
    }

    Optional<MibObject> unwritableObject() {
        return unwritableObject;
    }

    boolean isRetryable() {
        return problem.cause() == ItemProblem.Cause.UNAVAILABLE;
    }
}
