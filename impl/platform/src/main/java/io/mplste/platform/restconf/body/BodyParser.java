/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.platform.restconf.body;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import com.google.common.collect.Interner;
import com.google.common.collect.Interners;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import io.mplste.platform.restconf.body.BodyElement.Form;
import io.mplste.platform.restconf.resource.BodyEncoding;
import io.mplste.platform.restconf.resource.RestconfException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import javax.servlet.http.HttpServletResponse;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yangtools.yang.common.ErrorTag;
import org.opendaylight.yangtools.yang.model.api.EffectiveModelContext;

/** Reads the syntax of one body, before any schema is applied. */
public final class BodyParser {
    private static final int MAX_DEPTH = 32;
    private static final int MAX_ELEMENTS = 3_000_000;

    private final EffectiveModelContext model;
    private final Interner<String> names = Interners.newStrongInterner();
    private int count;

    private BodyParser(final EffectiveModelContext model) {
        this.model = model;
    }

    /** The elements at the top of the body. */
    public static List<BodyElement> parse(final byte[] body, final BodyEncoding encoding,
            final EffectiveModelContext model) throws RestconfException {
        if (body.length == 0) {
            return List.of();
        }
        final var parser = new BodyParser(model);
        return encoding == BodyEncoding.JSON ? parser.parseJson(body) : parser.parseXml(body);
    }

    private List<BodyElement> parseJson(final byte[] body) throws RestconfException {
        try (var reader = new JsonReader(
                new InputStreamReader(new ByteArrayInputStream(body), StandardCharsets.UTF_8.newDecoder()))) {
            // OpenDaylight's parser is lenient, and its clients may rely on that
            reader.setLenient(true);
            if (reader.peek() != JsonToken.BEGIN_OBJECT) {
                throw malformed("The body is not a JSON object", null);
            }
            final var elements = readMembers(reader, 0);
            if (reader.peek() != JsonToken.END_DOCUMENT) {
                throw malformed("The body goes on after its JSON object", null);
            }
            return elements;
        } catch (CharacterCodingException e) {
            throw malformed("The body is not UTF-8", e);
        } catch (IOException | NumberFormatException e) {
            throw malformed("The body is not valid JSON: " + shortMessage(e), e);
        }
    }

    private List<BodyElement> readMembers(final JsonReader reader, final int depth)
            throws IOException, RestconfException {
        final var elements = new ArrayList<BodyElement>();
        reader.beginObject();
        while (reader.hasNext()) {
            final var member = reader.nextName();
            final int colon = member.indexOf(':');
            final var module = colon < 0 ? null : names.intern(member.substring(0, colon));
            final var name = names.intern(member.substring(colon + 1));
            if (reader.peek() != JsonToken.BEGIN_ARRAY) {
                elements.add(readValue(reader, module, name, depth));
                continue;
            }
            reader.beginArray();
            if (!reader.hasNext()) {
                count(depth);
                elements.add(new BodyElement(module, name, Form.EMPTY_ARRAY, "", List.of()));
            }
            while (reader.hasNext()) {
                elements.add(readValue(reader, module, name, depth));
            }
            reader.endArray();
        }
        reader.endObject();
        return elements;
    }

    private BodyElement readValue(final JsonReader reader, final @Nullable String module, final String name,
            final int depth) throws IOException, RestconfException {
        count(depth);
        return switch (reader.peek()) {
            case BEGIN_OBJECT -> new BodyElement(module, name, Form.OBJECT, "", readMembers(reader, depth + 1));
            case STRING, NUMBER -> new BodyElement(module, name, Form.SCALAR, reader.nextString(), List.of());
            case BOOLEAN -> new BodyElement(module, name, Form.SCALAR, String.valueOf(reader.nextBoolean()), List.of());
            case NULL -> {
                reader.nextNull();
                yield new BodyElement(module, name, Form.NULL, "", List.of());
            }
            default -> throw malformed("The array " + RestconfException.quote(name) + " holds an array", null);
        };
    }

    private List<BodyElement> parseXml(final byte[] body) throws RestconfException {
        final var factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            final var reader = factory.createXMLStreamReader(new ByteArrayInputStream(body));
            final var elements = new ArrayList<BodyElement>();
            while (reader.hasNext()) {
                final int event = reader.next();
                if (event == XMLStreamConstants.DTD) {
                    throw malformed("The body may not have a document type", null);
                } else if (event == XMLStreamConstants.START_ELEMENT) {
                    elements.add(readElement(reader, "", 0));
                }
            }
            return elements;
        } catch (XMLStreamException e) {
            // The parser's own message quotes the text around the fault, which may be a secret
            final var location = e.getLocation();
            throw malformed("The body is not valid XML" + (location == null ? ""
                : " at line " + location.getLineNumber() + " column " + location.getColumnNumber()), e);
        }
    }

    private BodyElement readElement(final XMLStreamReader reader, final String parentNamespace, final int depth)
            throws XMLStreamException, RestconfException {
        count(depth);
        final var name = reader.getLocalName();
        final var namespace = Strings.nullToEmpty(reader.getNamespaceURI());
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            // Any other may carry a meaning, as NETCONF's "operation" does
            if (!XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI.equals(reader.getAttributeNamespace(i))) {
                throw RestconfException.badRequest(ErrorTag.UNKNOWN_ATTRIBUTE,
                    "The attribute " + RestconfException.quote(reader.getAttributeLocalName(i)) + " is not supported");
            }
        }
        final var text = new StringBuilder();
        final var children = new ArrayList<BodyElement>();
        for (int event = reader.next(); event != XMLStreamConstants.END_ELEMENT; event = reader.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                children.add(readElement(reader, namespace, depth + 1));
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.append(reader.getText());
            }
        }
        final var module = namespace.equals(parentNamespace) ? null : moduleOf(namespace);
        if (children.isEmpty()) {
            return new BodyElement(module, name, Form.XML_TEXT, text.toString(), List.of());
        } else if (!text.toString().isBlank()) {
            throw malformed("The element " + RestconfException.quote(name) + " has both text and elements", null);
        }
        return new BodyElement(module, name, Form.OBJECT, "", children);
    }

    /** An unknown namespace stands for itself, and so matches no module. */
    private String moduleOf(final String namespace) {
        return model.getModules().stream().filter(module -> module.getNamespace().toString().equals(namespace))
            .map(module -> module.getName()).findFirst().orElse(namespace);
    }

    private void count(final int depth) throws RestconfException {
        if (depth > MAX_DEPTH) {
            throw malformed("The body is nested deeper than the limit of " + MAX_DEPTH + " levels", null);
        } else if (++count > MAX_ELEMENTS) {
            throw new RestconfException(HttpServletResponse.SC_REQUEST_ENTITY_TOO_LARGE, ErrorTag.TOO_BIG,
                "The body has more than the limit of " + MAX_ELEMENTS + " nodes");
        }
    }

    private static String shortMessage(final Exception failure) {
        return Splitter.on(" path $").split(String.valueOf(failure.getMessage())).iterator().next();
    }

    private static RestconfException malformed(final String message, final @Nullable Throwable cause) {
        return RestconfException.badRequest(ErrorTag.MALFORMED_MESSAGE, message, cause);
    }
}
