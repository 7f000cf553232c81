/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.topology;

import java.io.StringReader;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** A node of a topology file that knows its line and column, so that every error message can give them. */
record YamlValue(String source, String key, Node node) {
    static final int MAX_CHARACTERS = 64 << 20;
    static final long MAX_UNSIGNED = 0xFFFF_FFFFL;

    private static final Pattern RATE = Pattern.compile("(\\d{1,13}(?:\\.\\d{1,9})?)([kMGT]?)");
    // The drafts count kbit/s in 32 bits
    private static final long MAX_RATE = MAX_UNSIGNED * 1000;

    static YamlValue parse(final String source, final String text) {
        final var options = new LoaderOptions();
        options.setCodePointLimit(MAX_CHARACTERS);
        // JSON may be indented with tabs, which YAML forbids
        final var yaml = text.stripLeading().startsWith("{") ? text.replace('\t', ' ') : text;
        final Node root;
        try {
            root = new Yaml(options).compose(new StringReader(yaml));
        } catch (MarkedYAMLException e) {
            final var mark = e.getProblemMark();
            throw new TopologyException(source + ":" + (mark.getLine() + 1) + ":" + (mark.getColumn() + 1),
                e.getProblem(), e);
        } catch (YAMLException e) {
            throw new TopologyException(source, e.getMessage(), e);
        }
        if (root == null) {
            throw new TopologyException(source, "there is nothing in it");
        }
        return new YamlValue(source, "topology", root);
    }

    String location() {
        return source + ":" + (node.getStartMark().getLine() + 1) + ":" + (node.getStartMark().getColumn() + 1);
    }

    TopologyException error(final String problem) {
        return new TopologyException(location(), key + ": " + problem);
    }

    boolean isScalar() {
        return node instanceof ScalarNode;
    }

    String text() {
        if (node instanceof ScalarNode scalar) {
            return scalar.getValue();
        }
        throw error("expected a single value");
    }

    String matching(final String pattern, final String expected) {
        if (!text().matches(pattern)) {
            throw error("expected " + expected + ", not '" + text() + "'");
        }
        return text();
    }

    long number(final long min, final long max) {
        final var expected = "a number from " + min + " to " + max;
        final long number = Long.parseLong(matching("\\d{1,18}", expected));
        if (number < min || number > max) {
            throw error("expected " + expected + ", not " + number);
        }
        return number;
    }

    boolean flag() {
        return Boolean.parseBoolean(matching("true|false", "true or false"));
    }

    /** Reads bit/s, as in 10G or 2.5M. */
    long rate() {
        final var matcher = RATE.matcher(text());
        if (matcher.matches()) {
            final int zeros = matcher.group(2).isEmpty() ? 0 : 3 + 3 * "kMGT".indexOf(matcher.group(2));
            final var rate = new BigDecimal(matcher.group(1)).scaleByPowerOfTen(zeros);
            if (rate.compareTo(BigDecimal.valueOf(MAX_RATE)) <= 0) {
                return rate.longValue();
            }
        }
        throw error("expected bit/s up to 4.29T, such as 250M or 10G, not '" + text() + "'");
    }

    Ip address() {
        return Ip.parse(text()).orElseThrow(() -> error("expected an IP address, not '" + text() + "'"));
    }

    Ip addressV4() {
        if (!address().isV4()) {
            throw error("expected an IPv4 address, not '" + text() + "'");
        }
        return address();
    }

    String oid() {
        return matching("[01](\\.\\d{1,10}){1,100}", "a dotted OID");
    }

    <T> T oneOf(final Map<String, T> known) {
        final var found = known.get(text());
        if (found == null) {
            throw error("'" + text() + "' is not one of " + known.keySet().stream().sorted().limit(20).toList());
        }
        return found;
    }

    <E extends Enum<E>> E choice(final Class<E> type) {
        return oneOf(Stream.of(type.getEnumConstants()).collect(Collectors.toMap(
            constant -> constant.name().toLowerCase(Locale.ROOT).replace('_', '-'), constant -> constant)));
    }

    List<YamlValue> list() {
        if (node instanceof SequenceNode sequence) {
            return sequence.getValue().stream().map(item -> new YamlValue(source, key, item)).toList();
        }
        throw error("expected a list");
    }

    Map<String, YamlValue> entries() {
        if (!(node instanceof MappingNode mapping)) {
            throw error("expected keys with values");
        }
        final var entries = new LinkedHashMap<String, YamlValue>();
        for (var tuple : mapping.getValue()) {
            final var name = new YamlValue(source, key, tuple.getKeyNode()).text();
            final var value = new YamlValue(source, name, tuple.getValueNode());
            if (entries.put(name, value) != null) {
                throw value.error("given twice");
            }
        }
        return entries;
    }

    /** Reads a mapping, and refuses the keys that the reader did not ask for. */
    <T> T read(final Function<YamlSection, T> reader) {
        return new YamlSection(this, entries()).read(reader);
    }
}
