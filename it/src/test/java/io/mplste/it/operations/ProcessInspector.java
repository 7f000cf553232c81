/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.operations;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What the operating system tells of a process, and the commands that ask it. */
final class ProcessInspector {
    private ProcessInspector() {
    }

    /** Runs a command that must succeed, and returns its output. */
    static String run(final String... command) throws IOException {
        final var process = new ProcessBuilder(command).redirectErrorStream(true).start();
        final var output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.onExit().join().exitValue()).as("the status of %s: %s", List.of(command), output).isZero();
        return output;
    }

    /** The addresses on which a process listens, as "tcp 127.0.0.1:8181". */
    static List<String> listeners(final long pid) throws IOException {
        return run("ss", "--no-header", "--listening", "--tcp", "--udp", "--numeric", "--processes").lines()
            .filter(line -> line.contains("pid=" + pid + ","))
            .map(line -> Splitter.on(' ').omitEmptyStrings().splitToList(line))
            .map(fields -> fields.get(0) + " " + fields.get(4).replaceFirst("\\[::ffff:(.*)]", "$1"))
            .toList();
    }

    static String threadDump(final long pid) throws IOException {
        // By itself jcmd gives a busy process only ten seconds to answer
        return run(Path.of(System.getProperty("java.home"), "bin", "jcmd").toString(),
            "-J-Dsun.tools.attach.attachTimeout=" + SmokeCheck.TIMEOUT.toMillis(), Long.toString(pid), "Thread.print");
    }

    /** The one file of a folder of the build that fits a glob. */
    static Path built(final String folder, final String glob) throws IOException {
        try (var files = Files.newDirectoryStream(root().resolve(folder), glob)) {
            return Iterables.getOnlyElement(files);
        }
    }

    /** The checkout in which the distribution was built. */
    static Path root() {
        return Path.of(System.getProperty("mplste.distribution"), "..", "..", "..").toAbsolutePath().normalize();
    }
}
