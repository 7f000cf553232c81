/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.surface;

import com.google.common.collect.Lists;
import io.mplste.it.harness.BuiltDistribution;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads the command lines of the lab and the demo from the help that they print. */
final class LabSurface {
    private LabSurface() {
    }

    static void addTo(final SurfaceRecord surface) throws IOException {
        final var jar = BuiltDistribution.labJar().toString();
        addMatches(surface, "lab options", "--[a-z-]+", java("", "-jar", jar, "--help"));
        addMatches(surface, "lab demo options", "--[a-z-]+", java("", "-cp", jar, "io.mplste.lab.demo.Demo",
            "distribution", "folder", "--help"));
        // A usage is a name and its arguments in capitals; the effect that follows is in lower case
        addMatches(surface, "lab commands and faults", "(?m)^[a-z-]+( \\[?[A-Z]\\S*)*(?= +[A-Za-z])(?<!^router)",
            java("help\nfaults\nquit\n", "-jar", jar, "--base-port", "0", "pair"));
        try (var file = new JarFile(jar)) {
            surface.add("lab main class", file.getManifest().getMainAttributes().getValue("Main-Class"));
            addMatches(surface, "lab topologies", "[\\w-]+(?=\\.yaml)",
                file.stream().map(JarEntry::getName).collect(Collectors.joining(" ")));
        }
    }

    private static void addMatches(final SurfaceRecord surface, final String subject, final String regex,
            final String text) {
        Pattern.compile(regex).matcher(text).results().forEach(match -> surface.add(subject, match.group()));
    }

    private static String java(final String input, final String... arguments) throws IOException {
        final var process = new ProcessBuilder(Lists.asList(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-XX:TieredStopAtLevel=1", arguments))
            .redirectError(ProcessBuilder.Redirect.DISCARD).start();
        try (var stdin = process.getOutputStream()) {
            stdin.write(input.getBytes(StandardCharsets.UTF_8));
        }
        return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
}
