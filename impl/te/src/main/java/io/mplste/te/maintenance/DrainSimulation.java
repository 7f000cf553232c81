/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.te.maintenance;

import java.time.Instant;
import java.util.List;
import java.util.function.IntToLongFunction;

/** Plays the rounds that the planner would, taking each round's moves as made at once. */
record DrainSimulation(IntToLongFunction unexplainedLoad, Instant now) {
    private static final int MAX_ROUNDS = 16;

    /** The round after which nothing more moves while just these windows are in force. */
    DrainRound settle(final PathPositions from, final List<WindowDrain> inForce) {
        var round = new DrainRound(from.afterMoves(), inForce, unexplainedLoad, now);
        for (int count = 1; round.hasMoved() && count < MAX_ROUNDS; count++) {
            round = new DrainRound(round.positions.afterMoves(), inForce, unexplainedLoad, now);
        }
        return round;
    }
}
