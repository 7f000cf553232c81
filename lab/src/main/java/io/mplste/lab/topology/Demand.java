/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.topology;

/** What a path asks of every link: bit/s at its priorities, and admin groups. */
public record Demand(long bandwidth, int setupPriority, int holdPriority, long includeAny, long includeAll,
        long exclude) {

    /** The lowest of the priorities, which run from 0. */
    public static final int WEAKEST = 7;

    public boolean accepts(final long groups) {
        return (includeAny == 0 || (groups & includeAny) != 0) && (groups & includeAll) == includeAll
            && (groups & exclude) == 0;
    }
}
