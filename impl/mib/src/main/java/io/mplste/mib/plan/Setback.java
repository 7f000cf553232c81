/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.plan;

import io.mplste.mib.schema.MibObject;
import java.io.Serial;
import java.util.Optional;

/** A step did not go through. */
final class Setback extends Exception {
    @Serial
    private static final long serialVersionUID = 1L;

    private final transient ItemId item;
    private final transient Problem problem;
    private final transient Optional<MibObject> forbidden;

    /**
     * A setback. One that is {@link Problem.Cause#UNAVAILABLE} may pass with a fresh plan.
     *
     * @param forbidden the object that the agent lets nobody write, if that is the cause
     */
    Setback(final ItemId item, final Problem problem, final Optional<MibObject> forbidden) {
        super(problem.reason(), null, true, false);
        this.item = item;
        this.problem = problem;
        this.forbidden = forbidden;
    }

    static Setback passing(final ItemId item, final String reason) {
        return new Setback(item, new Problem(Problem.Cause.UNAVAILABLE, reason), Optional.empty());
    }

    ItemId item() {
        return item;
    }

    Problem problem() {
        return problem;
    }

    Optional<MibObject> forbidden() {
        return forbidden;
    }

    boolean mayPass() {
        return problem.cause() == Problem.Cause.UNAVAILABLE;
    }
}
