/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.surface;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import com.google.common.io.MoreFiles;
import io.mplste.it.harness.BuiltDistribution;
import io.mplste.it.harness.RestconfClient;
import io.mplste.it.harness.SharedController;
import java.io.IOException;
import java.lang.module.ModuleDescriptor.Version;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.opendaylight.yangtools.yang.parser.api.YangSyntaxErrorException;

/**
 * Compares what the build offers with the records in {@code releases/}, each of which has what one release added.
 * The record of the version in progress may be written anew; the others never change.
 */
@ExtendWith(SharedController.class)
class ReleasedSurfaceIT {
    private static final Path RECORDS = Path.of("..", "releases");
    private static final String WRITE = "mvn -pl it surefire:test -Dtest=ReleasedSurfaceIT -Dmplste.surface.write";

    @Test
    void offersAllThatWasReleasedAndNothingUnrecorded(final RestconfClient restconf)
            throws IOException, ReflectiveOperationException, YangSyntaxErrorException {
        final var offered = offered(restconf);
        final var released = released();
        assertThat(offered.breachesOf(released)).as("changes that break users of an earlier release").isEmpty();

        final var added = offered.without(released);
        final var file = RECORDS.resolve(BuiltDistribution.version() + ".txt");
        if (Boolean.getBoolean("mplste.surface.write")) {
            Files.writeString(file, added.toText());
        }
        final var recorded = SurfaceRecord.parse(Files.exists(file) ? Files.readString(file) : "").without(released);
        assertThat(recorded.without(added).describe())
            .as("in %s, but no longer offered. If that version is unreleased, run: %s", file, WRITE).isEmpty();
        assertThat(added.without(recorded).describe())
            .as("offered, but in no record. If it is meant for users, run: %s", WRITE).isEmpty();
    }

    private static SurfaceRecord released() throws IOException {
        final var current = Version.parse(BuiltDistribution.version());
        final var text = new StringBuilder();
        try (var files = Files.newDirectoryStream(RECORDS, "*.txt")) {
            for (var file : files) {
                if (Version.parse(MoreFiles.getNameWithoutExtension(file)).compareTo(current) < 0) {
                    text.append(Files.readString(file));
                }
            }
        }
        return SurfaceRecord.parse(text.toString());
    }

    private static SurfaceRecord offered(final RestconfClient restconf)
            throws IOException, ReflectiveOperationException, YangSyntaxErrorException {
        final var surface = new SurfaceRecord();
        final var lab = List.of(BuiltDistribution.labJar());
        final var classPath = new ArrayList<URL>();
        for (var jar : Iterables.concat(lab, BuiltDistribution.allJars())) {
            classPath.add(jar.toUri().toURL());
        }
        try (var loader = URLClassLoader.newInstance(classPath.toArray(URL[]::new),
                ClassLoader.getPlatformClassLoader())) {
            for (var path : Iterables.concat(lab, BuiltDistribution.bundles())) {
                try (var jar = new JarFile(path.toFile())) {
                    YangSurface.addTo(surface, jar);
                    JavaSurface.addTo(surface, jar, loader);
                    PackagingSurface.addSettings(surface, jar);
                }
            }
        }
        PackagingSurface.addCoordinates(surface);
        LabSurface.addTo(surface);
        MetricsSurface.addTo(surface, restconf);
        return surface;
    }
}
