/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.bench;

import java.io.IOException;
import java.util.function.Consumer;

/** One piece of work, measured on a controller that has no devices at the start. */
interface Benchmark {
    /** Hands over each result as it comes. Fails if the two sides of a comparison got different answers. */
    void run(MeasuredController measured, Consumer<BenchmarkResult> results) throws IOException, InterruptedException;
}
