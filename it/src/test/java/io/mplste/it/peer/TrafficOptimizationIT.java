/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.peer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the optimiser to the optimum of a linear program, which HiGHS computed to four places. */
@Tag("external")
@Tag("reference")
class TrafficOptimizationIT {
    @ParameterizedTest
    @CsvSource({"AttMpls, 0.9000", "Geant2012, 0.9000", "Uunet, 0.8986", "rf3967, 0.9000"})
    void comesWithinHalfAPercentOfTheLinearProgram(final String name, final double optimum) throws IOException {
        final var network = TrafficNetwork.read(name);

        for (var result : List.of(TrafficOptimization.ofDemands(network), TrafficOptimization.ofMoves(network))) {
            assertThat(result.utilization()).isBetween(result.lowerBound(), optimum * 1.005);
            assertThat(result.lowerBound()).isBetween(optimum - 0.0002, optimum + 0.00005);
            assertThat(result.moves()).isLessThan(network.demands().size() / 5);
        }
    }
}
