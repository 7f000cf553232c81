/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.fuzz;

import java.io.IOException;
import java.time.Duration;
import java.util.stream.Stream;

/** The program behind {@code ./fuzz}. Its arguments are the minutes for each target, and the names of targets. */
public final class LongRun {
    private static final String ROW = "%-16s %12s %7s  %s%n";

    private LongRun() {
    }

    @SuppressWarnings("checkstyle:RegexpSinglelineJava")
    public static void main(final String[] args) throws IOException, InterruptedException {
        final var time = Duration.ofSeconds(Math.round(Double.parseDouble(args[0]) * 60));
        final var entries = args.length == 1 ? TargetEntry.ALL
            : Stream.of(args).skip(1).map(TargetEntry::named).toList();
        boolean passed = true;
        System.out.printf(ROW, "Target", "Inputs", "Edges", "Result");
        for (var entry : entries) {
            final var run = JazzerRun.timed(entry, time);
            System.out.printf(ROW, entry, run.inputs(), run.edges(),
                run.passed() ? "passed" : "FAILED, see " + run.log().toAbsolutePath());
            passed &= run.passed();
        }
        System.exit(passed ? 0 : 1);
    }
}
