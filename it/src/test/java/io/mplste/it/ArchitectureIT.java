/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import io.mplste.it.harness.BuiltDistribution;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the distribution's bundles, and the lab, to the boundaries of docs/development/architecture.md. */
class ArchitectureIT {
    private static final String ROOT = "io.mplste";
    private static final String BINDINGS = "org.opendaylight.yang.gen.v1.urn.mplste";
    /** The released entry points of the SNMP client, which build their implementations from its subpackages. */
    private static final Set<String> SNMP_ENTRY_POINTS =
        Set.of("io.mplste.snmp.SnmpClient", "io.mplste.snmp.NotificationReceiver");
    private static final JavaClasses CLASSES = new ClassFileImporter().importLocations(
        Stream.concat(BuiltDistribution.bundles().stream(), Stream.of(BuiltDistribution.labJar()))
            .filter(jar -> !jar.toString().contains("mplste-yang"))
            .map(jar -> Location.of(jar.toUri())).toList())
        .that(resideInAPackage(ROOT + ".."));

    /** Each module, with the only others that it may use. */
    private static final Map<String, Set<String>> ALLOWED = Map.ofEntries(
        Map.entry("api", Set.of()),
        Map.entry("spi", Set.of("api")),
        Map.entry("snmp", Set.of()),
        Map.entry("te", Set.of("api", "spi")),
        Map.entry("mib", Set.of("api", "spi", "snmp", "te")),
        Map.entry("common", Set.of("api")),
        Map.entry("cluster", Set.of("api", "spi", "common")),
        Map.entry("platform", Set.of("common")),
        Map.entry("southbound", Set.of("api", "spi", "snmp", "te", "mib", "common", "cluster")),
        Map.entry("controller", Set.of("api", "spi", "te", "common", "cluster")),
        Map.entry("cli", Set.of()),
        Map.entry("dashboard", Set.of()),
        Map.entry("journal", Set.of()),
        Map.entry("lab", Set.of()));

    @Test
    void everyModuleHasARule() {
        assertThat(CLASSES.stream().map(type -> sliceOf(type, ROOT)).distinct())
            .containsExactlyInAnyOrderElementsOf(ALLOWED.keySet());
    }

    @ParameterizedTest
    @MethodSource("modules")
    void dataFlowsOneWay(final String module) {
        forbid(module, modules().filter(other -> !other.equals(module) && !ALLOWED.get(module).contains(other))
            .map(other -> ROOT + "." + other + "..").toArray(String[]::new));
    }

    @Test
    void apiNeedsOnlyTheBindings() {
        classes().that().resideInAnyPackage("io.mplste.api..", "io.mplste.spi..").should().onlyDependOnClassesThat()
            .resideInAnyPackage("io.mplste.api..", "io.mplste.spi..", "java..", "org.eclipse.jdt.annotation..",
                "edu.umd.cs.findbugs.annotations..", "com.google.common..", "org.opendaylight.yang.gen..",
                "org.opendaylight.yangtools..")
            .check(CLASSES);
    }

    @Test
    void platformKnowsNothingOfMpls() {
        forbid("platform", BINDINGS + "..");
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

    @ParameterizedTest
    @ValueSource(strings = {"mib", "southbound.render", "southbound.plan", "southbound.execute"})
    void dialectsAndPlannerTouchNoBroker(final String module) {
        forbid(module, "org.opendaylight.mdsal.binding.api..", "org.opendaylight.mdsal.dom..", "org.osgi..");
    }

    @ParameterizedTest
    @ValueSource(strings = {"api", "spi", "te", "common", "cluster", "platform", "controller", "cli"})
    void nothingAboveTheSouthboundKnowsSnmpOrAMib(final String module) {
        forbid(module, "org.snmp4j..", BINDINGS + ".mib..", BINDINGS + ".smi..");
    }

    /** The classes of the package itself are one slice, and each subpackage with all below it is another. */
    @ParameterizedTest
    @MethodSource("packagesWithSubpackages")
    void packagesFormNoCycle(final String parent) {
        slices().assignedFrom(new SubpackageSlices(parent)).should().beFreeOfCycles()
            .ignoreDependency(
                describe("an entry point", type -> "io.mplste.snmp".equals(parent)
                    && SNMP_ENTRY_POINTS.contains(type.getName().replaceFirst("\\$.*", ""))),
                resideInAPackage("io.mplste.snmp.."))
            .check(CLASSES);
    }

    @Test
    void noTwoClassesShareAName() {
        final var namesakes = CLASSES.stream()
            .filter(type -> type.isTopLevelClass() && !"package-info".equals(type.getSimpleName()))
            .collect(Collectors.groupingBy(JavaClass::getSimpleName));
        assertThat(namesakes.values().stream().filter(types -> types.size() > 1)).isEmpty();
    }

    static Stream<String> modules() {
        return ALLOWED.keySet().stream().sorted();
    }

    static Stream<String> packagesWithSubpackages() {
        return CLASSES.stream().map(JavaClass::getPackageName).distinct()
            .flatMap(name -> Stream.iterate(parentOf(name), up -> up.startsWith(ROOT), ArchitectureIT::parentOf))
            .distinct().sorted();
    }

    private static String parentOf(final String name) {
        return name.substring(0, name.lastIndexOf('.'));
    }

    /** The subpackage that leads to the class, or the parent's name for a class of its own. */
    private static String sliceOf(final JavaClass type, final String parent) {
        final var name = type.getPackageName();
        return name.equals(parent) ? parent : name.substring(parent.length() + 1).replaceFirst("\\..*", "");
    }

    private static void forbid(final String module, final String... packages) {
        noClasses().that().resideInAPackage(ROOT + "." + module + "..")
            .should().dependOnClassesThat().resideInAnyPackage(packages).check(CLASSES);
    }

    private record SubpackageSlices(String parent) implements SliceAssignment {
        @Override
        public SliceIdentifier getIdentifierOf(final JavaClass type) {
            return type.getName().startsWith(parent + ".") ? SliceIdentifier.of(sliceOf(type, parent))
                : SliceIdentifier.ignore();
        }

        @Override
        public String getDescription() {
            return parent + " and its subpackages";
        }
    }
}
