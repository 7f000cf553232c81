/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.access;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.eclipse.jdt.annotation.Nullable;

/** Finds the first entry of a request that breaks the rule of its list. What is malformed is left to the parser. */
final class BodyCheck {
    private static final int MAX_DEPTH = 32;
    private static final Set<String> LEAF_LISTS = Set.of("rule", "tunnel", "member");

    /** An element of XML or an object of JSON that is being read. */
    private static final class Parent {
        private final String name;
        private final SetMultimap<String, String> keysByList = HashMultimap.create();
        private final Set<String> leaves = new HashSet<>();
        private @Nullable String key;

        Parent(final String name) {
            this.name = name;
        }
    }

    private final Deque<Parent> open = new ArrayDeque<>(List.of(new Parent("")));
    private final Map<String, ListRule> rules;
    private final boolean merges;
    private @Nullable String found;

    /** A check for one body. One that merges into stored entries need not repeat their mandatory leaves. */
    BodyCheck(final Map<String, ListRule> rules, final boolean merges) {
        this.rules = rules;
        this.merges = merges;
    }

    Optional<String> ofJson(final byte[] body) {
        final var text = new InputStreamReader(new ByteArrayInputStream(body), StandardCharsets.UTF_8);
        try (var reader = new JsonReader(text)) {
            read(reader, "");
        } catch (IOException e) {
            return Optional.empty();
        }
        return Optional.ofNullable(found);
    }

    Optional<String> ofXml(final byte[] body) {
        final var factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            readXml(factory.createXMLStreamReader(new ByteArrayInputStream(body)));
        } catch (XMLStreamException e) {
            return Optional.empty();
        }
        return Optional.ofNullable(found);
    }

    private void read(final JsonReader reader, final String name) throws IOException {
        if (reader.peek() != JsonToken.BEGIN_ARRAY) {
            readEntry(reader, name);
            return;
        }
        reader.beginArray();
        while (reader.hasNext()) {
            readEntry(reader, name);
        }
        reader.endArray();
    }

    private void readEntry(final JsonReader reader, final String name) throws IOException {
        final var token = reader.peek();
        if (token == JsonToken.STRING || token == JsonToken.NUMBER) {
            leaf(name, reader.nextString());
        } else if (token == JsonToken.BEGIN_OBJECT && open.size() < MAX_DEPTH) {
            open.push(new Parent(name));
            reader.beginObject();
            while (reader.hasNext()) {
                final var member = reader.nextName();
                read(reader, member.substring(member.indexOf(':') + 1));
            }
            reader.endObject();
            close();
        } else {
            reader.skipValue();
        }
    }

    private void readXml(final XMLStreamReader reader) throws XMLStreamException {
        final var text = new StringBuilder();
        boolean inLeaf = false;
        while (reader.hasNext() && open.size() < MAX_DEPTH) {
            final int event = reader.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                open.push(new Parent(reader.getLocalName()));
                text.setLength(0);
                inLeaf = true;
            } else if (event == XMLStreamConstants.CHARACTERS) {
                text.append(reader.getText());
            } else if (event == XMLStreamConstants.END_ELEMENT && inLeaf) {
                leaf(open.pop().name, text.toString());
                inLeaf = false;
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                close();
            }
        }
    }

    private void leaf(final String name, final String value) {
        final var parent = open.element();
        final var rule = rules.get(parent.name);
        parent.leaves.add(name);
        if (rule != null && rule.key().equals(name)) {
            parent.key = value;
        } else if (LEAF_LISTS.contains(name)) {
            enter(name, value);
        }
    }

    private void close() {
        final var entry = open.pop();
        final var key = entry.key;
        if (key == null) {
            return;
        }
        final var rule = rules.get(entry.name);
        enter(entry.name, key);
        if (open.element().keysByList.get(entry.name).size() > rule.maxEntries()) {
            refuse("The request has more than the limit of " + rule.maxEntries() + " entries of " + entry.name);
        }
        if (!merges && !entry.leaves.containsAll(rule.mandatory())) {
            refuse("The " + entry.name + " '" + key + "' has no "
                + String.join(" and no ", new TreeSet<>(Sets.difference(rule.mandatory(), entry.leaves))));
        }
    }

    private void enter(final String list, final String key) {
        final var parent = open.element();
        if (!parent.keysByList.put(list, key)) {
            refuse((parent.key == null ? "The request" : "The " + parent.name + " '" + parent.key + "'") + " has the "
                + list + " '" + key + "' twice");
        }
    }

    private void refuse(final String reason) {
        if (found == null) {
            found = reason;
        }
    }
}
