/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs every target on its seeds and its past findings, without Jazzer. */
class ReplayTest {
    static List<TargetEntry> targets() {
        return TargetEntry.ALL;
    }

    @ParameterizedTest
    @MethodSource("targets")
    void seedsAreAcceptedAndFindingsStayFixed(final TargetEntry entry) throws IOException {
        final var target = entry.factory().get();
        assertThat(target.seeds()).isNotEmpty()
            .allSatisfy(seed -> assertThat(seed).hasSizeLessThanOrEqualTo(entry.maxLength()).matches(target::accepts));
        for (var finding : entry.findings()) {
            final var input = Files.readAllBytes(finding);
            assertThatCode(() -> target.accepts(input)).as("%s", finding).doesNotThrowAnyException();
        }
    }
}
