/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.surface;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Strings;
import io.mplste.it.harness.BuiltDistribution;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks the manifests of the distribution's bundles. A bundle's pom sets its exports in {@code mplste.exports}. */
class BundleExportsIT {
    private static final Pattern PUBLIC_PACKAGE = Pattern.compile(
        "io\\.mplste\\.(api|spi|snmp|journal)|org\\.opendaylight\\.yang\\.(gen|svc)\\.v1\\.urn\\.mplste\\..*");
    private static final Pattern CLAUSE = Pattern.compile("([\\w.]+)((?:[^,\"]++|\"[^\"]*+\")*+)");
    private static final Pattern FRIENDS = Pattern.compile("x-friends:=\"?([\\w.,]+)");

    /** The imports and exports map each package to the rest of its clause. */
    private record Bundle(String name, Map<String, String> imports, Map<String, String> exports) {
    }

    private final List<Bundle> bundles = BuiltDistribution.bundles().stream().map(BundleExportsIT::read).toList();

    @Test
    void publicPackagesAreExported() {
        assertThat(bundles.stream().flatMap(bundle -> bundle.exports().keySet().stream()))
            .contains("io.mplste.api", "io.mplste.spi", "io.mplste.snmp", "io.mplste.journal",
                "org.opendaylight.yang.gen.v1.urn.mplste.ted.rev261220");
    }

    @Test
    void otherPackagesAreExportedOnlyToTheFriendsThatImportThem() {
        final var faults = new ArrayList<String>();
        for (var bundle : bundles) {
            bundle.exports().forEach((name, clause) -> {
                if (!PUBLIC_PACKAGE.matcher(name).matches()) {
                    final var importers = bundles.stream()
                        .filter(other -> !other.equals(bundle) && other.imports().containsKey(name))
                        .map(Bundle::name).toList();
                    final var friends = FRIENDS.matcher(clause);
                    if (importers.isEmpty()) {
                        faults.add("no bundle imports " + name + ": put !" + name + " first in mplste.exports");
                    } else if (!friends.find() || !List.of(friends.group(1).split(",")).containsAll(importers)) {
                        faults.add(name + " needs x-friends for " + importers);
                    }
                }
            });
        }
        assertThat(faults).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"controller", "southbound", "platform", "cli", "dashboard"})
    void componentBundlesExportNothing(final String module) {
        assertThat(bundles).filteredOn(bundle -> bundle.name().equals("io.mplste." + module)).singleElement()
            .satisfies(bundle -> assertThat(bundle.exports()).isEmpty());
    }

    private static Bundle read(final Path path) {
        try (var jar = new JarFile(path.toFile())) {
            final var headers = jar.getManifest().getMainAttributes();
            return new Bundle(headers.getValue("Bundle-SymbolicName"), clauses(headers.getValue("Import-Package")),
                clauses(headers.getValue("Export-Package")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Map<String, String> clauses(final String header) {
        return CLAUSE.matcher(Strings.nullToEmpty(header)).results()
            .collect(Collectors.toMap(clause -> clause.group(1), clause -> clause.group(2)));
    }
}
