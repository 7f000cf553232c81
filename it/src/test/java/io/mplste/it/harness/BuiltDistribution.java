/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The files of the distribution under test, and of the source tree that built it. */
public final class BuiltDistribution {
    private static final Path HOME = Path.of(System.getProperty("mplste.distribution")).toAbsolutePath().normalize();

    private BuiltDistribution() {
    }

    public static Path sourceRoot() {
        return HOME.resolve("../../..").normalize();
    }

    public static Path labJar() {
        return sourceRoot().resolve("lab/target/mplste-lab.jar");
    }

    /** The jars of mplste's own bundles. */
    public static List<Path> bundles() {
        return jarsUnder("system/io/mplste");
    }

    /** Every jar, with those of Karaf and OpenDaylight. */
    public static List<Path> allJars() {
        return jarsUnder("");
    }

    /** The folder of a jar in a Maven repository is named after its version. */
    public static String version() {
        return bundles().get(0).toFile().getParentFile().getName();
    }

    private static List<Path> jarsUnder(final String folder) {
        try (var files = Files.walk(HOME.resolve(folder))) {
            return files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
