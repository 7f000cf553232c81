/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.intent;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import io.mplste.it.harness.Controller;
import io.mplste.it.harness.Restconf;
import io.mplste.it.harness.SharedController;
import io.mplste.lab.Lab;
import io.mplste.lab.LabRouter;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Opens what each release stored. The folders under {@code stored/} are never changed: a release adds the one that
 * {@link BackupIT} leaves.
 */
@ExtendWith(SharedController.class)
class StoredConfigurationIT {
    static Stream<Backup> releases() throws IOException, URISyntaxException {
        try (var folders = Files.list(Path.of(requireNonNull(Backup.class.getResource("/stored")).toURI()))) {
            return folders.sorted().map(Backup::new).toList().stream();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void anExportIsRestoredOverRestconf(final Backup backup, final Restconf restconf) throws IOException {
        try (var bench = new Bench(restconf, Bench.triangle())) {
            final var original = configurations(bench);
            backup.replayRouters(bench.lab());

            backup.restore(restconf, bench.lab());

            bench.lab().routers().forEach(router -> restconf.poll(router.name()));
            assertOwnsItsRows(bench, original);
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    @Tag("external")
    void theFilesOfTheDatastoreAreOpened(final Backup backup) throws IOException, InterruptedException {
        try (var controller = Controller.install("stored"); var lab = Lab.start(Bench.triangle())) {
            backup.unpack(controller);
            final var bench = new Bench(controller.start().restconf(), lab);
            final var original = configurations(bench);
            backup.replayRouters(lab);

            // With the credentials in the archive
            lab.routers().forEach(router -> bench.add(router.name()));

            assertOwnsItsRows(bench, original);
        }
    }

    private static void assertOwnsItsRows(final Bench bench, final List<SortedMap<String, String>> original) {
        assertThat(configurations(bench)).isNotEqualTo(original);
        for (var router : bench.lab().routers()) {
            bench.awaitState(router.name(), "in-sync");
            assertThat(router.setCount()).isZero();
        }
        bench.lab().routers().forEach(router -> bench.apply(router.name(), "'replace':true"));
        assertThat(configurations(bench)).isEqualTo(original);
    }

    private static List<SortedMap<String, String>> configurations(final Bench bench) {
        return bench.lab().routers().stream().map(LabRouter::configuration).toList();
    }
}
