/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.schema;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import io.mplste.mib.read.TestMibs;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

/** Compares the YANG translations with what smidump reads in the MIB texts. */
@Tag("external")
@Tag("reference")
class MibSchemaSmidumpTest {
    /** Two texts call themselves MPLS-TE-MIB. */
    private static final Map<String, String> FILES = Map.of("MPLS-TE-DRAFT04-MIB", "MPLS-TE-MIB.alcatel.txt");
    /** Its enumeration names the bits of a mask, which its description says and agents send. */
    private static final String BIT_MASK = "mplsPathInfoProperties";
    /** These are newer than the text at hand; the recording timos_ixr has them. */
    private static final Set<String> NEWER = Set.of("vRtrMplsLspNgFromAddr", "vRtrMplsLspNgToAddr");

    /** Their types come from a newer TIMETRA-TC-MIB, and from an older ISIS-MIB, than the texts at hand. */
    private static final Set<String> UNTYPED = Set.of("sdpMplsLspId", "isisSysInstance", "tmnxIsisSystemId");

    private final MibSchema schema = TestMibs.schema();
    private final SmidumpOutput smidump = new SmidumpOutput();
    private final SoftAssertions softly = new SoftAssertions();

    static List<MibModule> modules() {
        return TestMibs.schema().modules();
    }

    @ParameterizedTest
    @MethodSource("modules")
    void everyTranslatedObjectIsAsInItsMib(final MibModule module) {
        final var file = FILES.getOrDefault(module.name(), module.name());
        final var scalars = smidump.all(file, "scalar");
        module.scalars().objects().forEach(object -> checkObject(file, module.scalars(), object,
            requireNonNull(scalars.get(object.name()), object::name), false));
        module.tables().stream().filter(table -> !table.isScalars()).forEach(table -> checkTable(file, table));

        final var notifications = smidump.all(file, "notification");
        schema.notifications(module).forEach((oid, notification) -> {
            final var theirs = requireNonNull(notifications.get(notification.name()), notification::name);
            softly.assertThat(oid.toDottedString()).as(notification.name()).isEqualTo(theirs.getAttribute("oid"));
            softly.assertThat(notification.objects()).as(notification.name())
                .isEqualTo(names(SmidumpOutput.descendants(theirs, "object")).stream().distinct().toList());
        });
        softly.assertAll();
    }

    @ParameterizedTest
    @ValueSource(strings = {"LINK-BUNDLING-MIB", "MPLS-FTN-MIB", "TE-MIB", "PW-MPLS-DRAFT04-MIB", "TED-DRAFT01-MIB",
        "TE-LINK-STD-MIB", "MPLS-FTN-STD-MIB", "PW-MPLS-STD-MIB", "TED-MIB"})
    void theSpecifiedModulesAreTranslatedWhole(final String name) {
        final var module = schema.module(name);

        assertThat(module.tables().stream().flatMap(table -> table.objects().stream())
            .filter(object -> object.relativeOid().size() > 0).map(MibObject::name))
            .containsExactlyInAnyOrderElementsOf(
                Sets.union(smidump.all(name, "scalar").keySet(), smidump.all(name, "column").keySet()));
        assertThat(schema.notifications(module).values().stream().map(MibNotification::name))
            .containsExactlyInAnyOrderElementsOf(smidump.all(name, "notification").keySet());
    }

    private void checkTable(final String file, final MibTable table) {
        final var row = SmidumpOutput
            .descendants(requireNonNull(smidump.all(file, "table").get(table.name()), table::name), "row")
            .findFirst().orElseThrow();
        softly.assertThat(table.qname().getLocalName()).isEqualTo(row.getAttribute("name"));
        softly.assertThat(schema.oid(table).toDottedString()).as("%s", table).isEqualTo(row.getAttribute("oid"));
        checkIndex(file, table, row);

        final var columns = smidump.all(file, "column");
        table.objects().stream().filter(object -> object.relativeOid().size() > 0 || !table.index().contains(object))
            .filter(object -> !NEWER.contains(object.name()))
            .forEach(object -> checkObject(file, table, object,
                requireNonNull(columns.get(object.name()), object::name), row.hasAttribute("create")));
    }

    private void checkIndex(final String file, final MibTable table, final Element row) {
        final var base = SmidumpOutput.descendants(row, "augments").findFirst();
        if (base.isPresent()) {
            final var baseFile = indexFile(file, base.orElseThrow());
            checkIndex(baseFile, table, smidump.all(baseFile, "row").get(base.orElseThrow().getAttribute("name")));
            return;
        }
        final var index = SmidumpOutput.descendants(row, "index").toList();
        assertThat(Lists.transform(table.index(), MibObject::name)).as("%s", table).isEqualTo(names(index.stream()));
        softly.assertThat(table.isImplied()).as("%s is implied", table)
            .isEqualTo(SmidumpOutput.descendants(row, "linkage").anyMatch(linkage -> linkage.hasAttribute("implied")));
        for (int i = 0; i < index.size(); i++) {
            final var key = table.index().get(i);
            if (UNTYPED.contains(key.name())) {
                continue;
            }
            final var keyFile = indexFile(file, index.get(i));
            final var type = smidump.typeOf(keyFile, smidump.all(keyFile, "column").get(key.name()));
            checkType(key, type);
            if (type.syntax() == MibSyntax.OCTET_STRING) {
                // Whether an index has a length prefix hangs on this
                softly.assertThat(key.size().parts()).as("the size of %s", key).isEqualTo(type.ranges());
            }
        }
    }

    private void checkObject(final String file, final MibTable table, final MibObject object, final Element theirs,
            final boolean creatable) {
        softly.assertThat(schema.oid(table, object).toDottedString()).as("the OID of %s", object)
            .isEqualTo(theirs.getAttribute("oid"));
        softly.assertThat(object.access()).as("the access of %s", object)
            .isEqualTo(switch (SmidumpOutput.descendants(theirs, "access").findFirst().orElseThrow().getTextContent()) {
                case "noaccess" -> SmiAccess.NOT_ACCESSIBLE;
                case "notifyonly" -> SmiAccess.ACCESSIBLE_FOR_NOTIFY;
                case "readonly" -> SmiAccess.READ_ONLY;
                default -> creatable ? SmiAccess.READ_CREATE : SmiAccess.READ_WRITE;
            });
        if (!UNTYPED.contains(object.name())) {
            checkType(object, smidump.typeOf(file, theirs));
        }
    }

    private void checkType(final MibObject object, final SmidumpOutput.Type type) {
        softly.assertThat(object.syntax()).as("the type of %s", object).isEqualTo(type.syntax());
        if (object.kind() == ValueKind.BOOLEAN) {
            softly.assertThat(type.labels()).as(object.name()).isEqualTo(Map.of(1, "true", 2, "false"));
        } else if ("mplsFTNMapRowStatus".equals(object.name())) {
            // RFC 3814 allows three of the values of RowStatus here, and the translation keeps the shared type
            softly.assertThat(object.labels()).containsAllEntriesOf(type.labels());
        } else if (!BIT_MASK.equals(object.name()) && !"ifType".equals(object.name())) {
            // ifType stays a number, as IANA keeps adding to it
            softly.assertThat(object.labels()).as("the values of %s", object).isEqualTo(type.labels());
        }
        final var limit = type.syntax() == MibSyntax.OCTET_STRING ? object.size() : object.range();
        if (!limit.equals(ValueRanges.ANY)) {
            softly.assertThat(limit.parts()).as("the limits of %s", object).isEqualTo(type.ranges());
        }
    }

    /** Nokia's module imports from the layout of MPLS-TE-MIB that Nokia ships. */
    private String indexFile(final String file, final Element reference) {
        final var other = smidump.fileOf(file, reference);
        return "TIMETRA-MPLS-MIB".equals(file) && "MPLS-TE-MIB".equals(other) ? FILES.get("MPLS-TE-DRAFT04-MIB")
            : other;
    }

    private static List<String> names(final Stream<Element> elements) {
        return elements.map(element -> element.getAttribute("name")).toList();
    }
}
