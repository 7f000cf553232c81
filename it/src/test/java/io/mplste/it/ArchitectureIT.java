/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.mplste.lab.Lab;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the bundles of the distribution, and the lab, to the boundaries of docs/architecture.md. */
class ArchitectureIT {
    private static final JavaClasses CLASSES = load();

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        snmp       | te mib controller cli dashboard lab
        te         | snmp mib controller cli dashboard lab
        mib        | controller cli dashboard lab
        controller | cli dashboard lab
        cli        | snmp te mib controller dashboard lab
        dashboard  | snmp te mib controller cli lab
        journal    | snmp te mib controller cli dashboard lab
        lab        | snmp te mib controller cli dashboard
        """)
    void dataFlowsOneWay(final String module, final String others) {
        forbid(module, Stream.of(others.split(" ")).map(other -> "io.mplste." + other + "..").toArray(String[]::new));
    }

    @Test
    void snmpClientAndLabKnowNothingOfOpenDaylight() {
        forbid("snmp", "org.opendaylight..");
        forbid("lab", "org.opendaylight..");
    }

    @Test
    void computationDoesNoInputOrOutput() {
        forbid("te", "org.snmp4j..", "io.netty..", "java.nio.file..", "java.nio.channels..",
            "org.opendaylight.mdsal.binding.api..", "org.opendaylight.mdsal.dom..");
    }

    @Test
    void dialectsAndPlannerTouchNoBroker() {
        forbid("mib", "org.opendaylight.mdsal.binding.api..", "org.opendaylight.mdsal.dom..", "org.osgi..");
    }

    @ParameterizedTest
    @ValueSource(strings = {"te", "controller", "cli"})
    void nothingAboveADialectKnowsAMibForm(final String module) {
        forbid(module, "org.opendaylight.yang.gen.v1.urn.mplste.mib..");
    }

    @ParameterizedTest
    @ValueSource(strings = {"te", "mib", "controller"})
    void packagesFormNoCycle(final String module) {
        slices().matching("io.mplste." + module + ".(*)..").should().beFreeOfCycles().check(CLASSES);
    }

    private static void forbid(final String module, final String... packages) {
        noClasses().that().resideInAPackage("io.mplste." + module + "..")
            .should().dependOnClassesThat().resideInAnyPackage(packages).check(CLASSES);
    }

    private static JavaClasses load() {
        try (var files = Files.walk(Path.of(System.getProperty("mplste.distribution"), "system/io/mplste"))) {
            return new ClassFileImporter().importLocations(Stream.concat(
                files.filter(file -> file.toString().endsWith(".jar") && !file.toString().contains("mplste-yang"))
                    .map(Path::toUri),
                Stream.of(URI.create(Lab.class.getProtectionDomain().getCodeSource().getLocation().toString())))
                .map(com.tngtech.archunit.core.importer.Location::of).toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
