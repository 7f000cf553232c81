/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.bench;

import static org.assertj.core.api.Assertions.assertThat;

import io.mplste.lab.LabRouter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;

/** Runs the peers' programs. */
final class ProcessRunner {
    private ProcessRunner() {
    }

    /** Runs a program that must succeed, and returns what it printed. */
    static String run(final List<String> command) throws IOException, InterruptedException {
        final var process = new ProcessBuilder(command).redirectErrorStream(true).start();
        final var output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as("the exit status of %s, which printed: %s", command.get(0), output).isZero();
        return output;
    }

    /** Runs one of net-snmp's tools against a router, with no MIB files to load and with numeric OIDs. */
    static String netSnmp(final String tool, final List<String> options, final LabRouter router,
            final List<String> arguments) throws IOException, InterruptedException {
        return run(Stream.of(List.of(tool, "-v2c", "-c", "private", "-m", "", "-M", "", "-On", "-t", "10"), options,
            List.of("127.0.0.1:" + router.port()), arguments).flatMap(List::stream).toList());
    }

    static double cpuSeconds(final long pid) {
        return ProcessHandle.of(pid).flatMap(process -> process.info().totalCpuDuration()).orElseThrow()
            .toMillis() / 1e3;
    }
}
