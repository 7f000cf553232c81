/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent.validation;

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
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.eclipse.jdt.annotation.Nullable;

/** Finds a list or leaf-list of intent that names one entry twice. What is malformed is left to RESTCONF's parser. */
final class Repeats {
    private static final int MAX_DEPTH = 32;
    private static final Set<String> LEAF_LISTS = Set.of("rule", "tunnel", "member");
    private static final Map<String, String> KEY_BY_LIST = Map.of("device", "name", "admin-group", "name",
        "te-link", "name", "component", "name", "tunnel", "name", "path", "name", "hop", "index",
        "pseudowire", "name", "pw-binding", "pseudowire", "ftn-rule", "name");

    /** An element of XML or an object of JSON that is being read. */
    private static final class Parent {
        private final String name;
        private final Set<List<String>> entries = new HashSet<>();
        private @Nullable String key;

        Parent(final String name) {
            this.name = name;
        }
    }

    private final Deque<Parent> open = new ArrayDeque<>(List.of(new Parent("")));
    private @Nullable String found;

    private Repeats() {
    }

    static Optional<String> inJson(final byte[] body) {
        final var repeats = new Repeats();
        final var text = new InputStreamReader(new ByteArrayInputStream(body), StandardCharsets.UTF_8);
        try (var reader = new JsonReader(text)) {
            repeats.read(reader, "");
        } catch (IOException e) {
            return Optional.empty();
        }
        return Optional.ofNullable(repeats.found);
    }

    static Optional<String> inXml(final byte[] body) {
        final var factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        final var repeats = new Repeats();
        try {
            repeats.readXml(factory.createXMLStreamReader(new ByteArrayInputStream(body)));
        } catch (XMLStreamException e) {
            return Optional.empty();
        }
        return Optional.ofNullable(repeats.found);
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
        if (name.equals("ftn-map".equals(parent.name) ? "interface" : KEY_BY_LIST.get(parent.name))) {
            parent.key = value;
        } else if (LEAF_LISTS.contains(name)) {
            enter(name, value);
        }
    }

    private void close() {
        final var entry = open.pop();
        if (entry.key != null) {
            enter(entry.name, entry.key);
        }
    }

    private void enter(final String list, final String key) {
        final var parent = open.element();
        if (!parent.entries.add(List.of(list, key)) && found == null) {
            found = (parent.key == null ? "The request" : "The " + parent.name + " '" + parent.key + "'") + " has the "
                + list + " '" + key + "' twice";
        }
    }
}
