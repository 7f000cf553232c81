/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.spi;

import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemState;

/**
 * Why an item cannot be brought in sync.
 *
 * @param cause the kind of problem
 * @param reason the problem in words, for an operator
 */
public record ItemProblem(Cause cause, String reason) {
    /** The kinds of problem. */
    public enum Cause {
        /** It names what does not exist, or asks for what the router's data model cannot express. */
        INVALID,
        /** Another manager's row is in the way. */
        CONFLICT,
        /** The router takes no such write. */
        READ_ONLY,
        /** The router refused a write, or did not keep what it accepted. */
        REFUSED,
        /** What the item needs could not be read. A later attempt may succeed. */
        UNAVAILABLE
    }

    /**
     * Maps the problem to a status.
     *
     * @return the state that the item shows
     */
    public ItemState state() {
        return switch (cause) {
            case READ_ONLY -> ItemState.ReadOnly;
            case UNAVAILABLE -> ItemState.Pending;
            case INVALID, CONFLICT, REFUSED -> ItemState.Failed;
        };
    }
}
