/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.schema;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Joiner;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Range;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** What smidump reads in the MIB texts of the reference material. */
final class SmidumpOutput {
    private static final Path MIBS = Path.of(System.getProperty("mplste.shared"), "mibs");
    private static final List<String> FOLDERS = List.of("ietf", "draft", "vendor");
    private static final Map<String, MibSyntax> WIRE_TYPES = ImmutableMap.<String, MibSyntax>builder()
        .put("Integer32", MibSyntax.INTEGER32).put("Enumeration", MibSyntax.INTEGER32)
        .put("Unsigned32", MibSyntax.UNSIGNED32).put("Gauge32", MibSyntax.UNSIGNED32)
        .put("Counter32", MibSyntax.COUNTER32).put("Counter64", MibSyntax.COUNTER64)
        .put("TimeTicks", MibSyntax.TIME_TICKS).put("IpAddress", MibSyntax.IP_ADDRESS)
        .put("OctetString", MibSyntax.OCTET_STRING).put("Bits", MibSyntax.BITS)
        .put("ObjectIdentifier", MibSyntax.OBJECT_IDENTIFIER).build();

    private final Map<String, Element> files = new HashMap<>();

    /** A type with its textual conventions followed to the end. The nearest restriction counts. */
    record Type(MibSyntax syntax, Map<Integer, String> labels, List<Range<Long>> ranges) {
    }

    /** The elements of one kind in a file, such as {@code column}, by name. */
    Map<String, Element> all(final String file, final String kind) {
        return descendants(files.computeIfAbsent(file, SmidumpOutput::dump), kind)
            .filter(node -> node.hasAttribute("name"))
            .collect(Collectors.toMap(node -> node.getAttribute("name"), node -> node));
    }

    /** What a reference such as an index names, given the file in which it stands. */
    Element follow(final String file, final Element reference, final String kind) {
        return requireNonNull(all(fileOf(file, reference), kind).get(reference.getAttribute("name")),
            () -> "smidump does not know " + reference.getAttribute("name"));
    }

    String fileOf(final String file, final Element reference) {
        final var module = reference.getAttribute("module");
        return all(file, "module").containsKey(module) ? file : module;
    }

    Type typeOf(final String file, final Element object) {
        final var syntax = descendants(object, "syntax").findFirst().orElseThrow();
        return descendants(syntax, "typedef").findFirst().map(typedef -> defined(file, typedef))
            .orElseGet(() -> named(file, descendants(syntax, "type").findFirst().orElseThrow()));
    }

    static Stream<Element> descendants(final Element parent, final String tag) {
        final var nodes = parent.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i));
    }

    private Type named(final String file, final Element reference) {
        final var wire = WIRE_TYPES.get(reference.getAttribute("name"));
        return wire != null ? new Type(wire, Map.of(), List.of())
            : defined(fileOf(file, reference), follow(file, reference, "typedef"));
    }

    private Type defined(final String file, final Element typedef) {
        final var parent = descendants(typedef, "parent").findFirst().map(reference -> named(file, reference))
            .orElseGet(() -> new Type(WIRE_TYPES.get(typedef.getAttribute("basetype")), Map.of(), List.of()));
        final var labels = descendants(typedef, "namednumber").collect(Collectors.toMap(
            label -> Integer.valueOf(label.getAttribute("number")), label -> label.getAttribute("name")));
        final var ranges = descendants(typedef, "range").map(range -> Range.closed(
            Long.valueOf(range.getAttribute("min")), Long.valueOf(range.getAttribute("max")))).toList();
        return new Type(parent.syntax(), labels.isEmpty() ? parent.labels() : labels,
            ranges.isEmpty() ? parent.ranges() : ranges);
    }

    private static Element dump(final String name) {
        final var folders = FOLDERS.stream().map(MIBS::resolve).toList();
        final var file = folders.stream().map(folder -> folder.resolve(name)).filter(Files::exists).findFirst()
            .orElseThrow(() -> new IllegalStateException("There is no " + name + " in " + folders));
        final var command = new ProcessBuilder("smidump", "-c", "/dev/null", "-k", "-f", "xml", file.toString())
            .redirectError(ProcessBuilder.Redirect.DISCARD);
        command.environment().put("SMIPATH", Joiner.on(':').join(folders));
        try (var output = command.start().getInputStream()) {
            final var factory = DocumentBuilderFactory.newInstance();
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            // Some vendors' texts are not UTF-8
            return factory.newDocumentBuilder()
                .parse(new InputSource(new InputStreamReader(output, StandardCharsets.ISO_8859_1)))
                .getDocumentElement();
        } catch (IOException | ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("smidump cannot read " + file, e);
        }
    }
}
