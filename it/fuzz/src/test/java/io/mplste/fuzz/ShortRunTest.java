/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Fuzzes each target with a fixed seed and a fixed number of inputs. */
@Tag("external")
class ShortRunTest {
    static Stream<TargetEntry> targets() {
        return TargetEntry.ALL.stream().filter(entry -> entry.shortRuns() > 0);
    }

    @ParameterizedTest
    @MethodSource("targets")
    void nothingIsFound(final TargetEntry entry) throws IOException, InterruptedException {
        final var run = JazzerRun.seeded(entry);
        assertThat(run.passed()).as("%s", Files.readString(run.log(), StandardCharsets.ISO_8859_1)).isTrue();
        assertThat(run.inputs()).isGreaterThanOrEqualTo(entry.shortRuns());
    }
}
