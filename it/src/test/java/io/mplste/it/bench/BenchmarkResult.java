/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.bench;

import java.util.Locale;

/** One line of the benchmarks' table. */
record BenchmarkResult(String work, String ours, String peer, String target, Verdict verdict) {
    /** How a figure stands to its target. */
    enum Verdict { MET, MISSED, NO_TARGET }

    static final String HEADING = "| Work | mplste | Compared with | Target | |\n|---|---|---|---|---|";

    static BenchmarkResult against(final String work, final String ours, final String peer, final String target,
            final boolean met) {
        return new BenchmarkResult(work, ours, peer, target, met ? Verdict.MET : Verdict.MISSED);
    }

    static BenchmarkResult reported(final String work, final String ours, final String peer) {
        return new BenchmarkResult(work, ours, peer, "", Verdict.NO_TARGET);
    }

    static String text(final String format, final Object... values) {
        return String.format(Locale.ROOT, format, values);
    }

    /** The line in Markdown. */
    String line() {
        return "| " + String.join(" | ", work, ours, peer, target, switch (verdict) {
            case MET -> "met";
            case MISSED -> "**missed**";
            case NO_TARGET -> "";
        }) + " |";
    }
}
