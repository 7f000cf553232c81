/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.platform.restconf.http;

import com.google.common.base.CharMatcher;
import com.google.gson.stream.JsonWriter;
import io.mplste.platform.restconf.resource.BodyEncoding;
import io.mplste.platform.restconf.resource.ResourcePathCodec;
import io.mplste.platform.restconf.resource.SchemaResource;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.opendaylight.yangtools.yang.common.Empty;

/**
 * A reply that the protocol itself defines, such as an error.
 *
 * @param jsonName the name of the top node in JSON, which ends in its name in XML
 * @param content maps for containers, lists for lists, {@link Empty} for a leaf of that type, a
 *     {@link SchemaResource} for an instance-identifier, and else text
 */
public record ReplyDocument(String jsonName, String namespace, Map<String, Object> content) {
    public static final String RESTCONF_NAMESPACE = "urn:ietf:params:xml:ns:yang:ietf-restconf";
    private static final CharMatcher NOT_IN_XML =
        CharMatcher.inRange('\0', (char) 0x1f).and(CharMatcher.noneOf("\t\n"));

    public void send(final RestconfExchange exchange, final int status) throws IOException {
        try (var out = exchange.startReply(status)) {
            if (exchange.replyEncoding() == BodyEncoding.JSON) {
                final var json = new JsonWriter(out);
                json.setIndent("  ");
                writeJson(json, Map.of(jsonName, content));
                return;
            }
            final var xml = exchange.xmlWriter(out);
            xml.writeStartElement(jsonName.substring(jsonName.indexOf(':') + 1));
            xml.writeDefaultNamespace(namespace);
            writeXml(xml, content);
            xml.writeEndElement();
            xml.close();
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    private static void writeJson(final JsonWriter json, final Object value) throws IOException {
        if (value instanceof Map<?, ?> members) {
            json.beginObject();
            for (var member : members.entrySet()) {
                writeJson(json.name(member.getKey().toString()), member.getValue());
            }
            json.endObject();
        } else if (value instanceof List<?> items) {
            json.beginArray();
            for (var item : items) {
                writeJson(json, item);
            }
            json.endArray();
        } else if (value instanceof Empty) {
            json.jsonValue("[null]");
        } else {
            json.value(value instanceof SchemaResource resource
                ? ResourcePathCodec.toInstanceIdentifier(resource, BodyEncoding.JSON) : value.toString());
        }
    }

    private static void writeXml(final XMLStreamWriter xml, final Object value) throws XMLStreamException {
        if (value instanceof Map<?, ?> members) {
            for (var member : members.entrySet()) {
                for (var item : member.getValue() instanceof List<?> items ? items : List.of(member.getValue())) {
                    xml.writeStartElement(member.getKey().toString());
                    writeXml(xml, item);
                    xml.writeEndElement();
                }
            }
        } else if (value instanceof SchemaResource resource) {
            final var declared = new HashSet<String>();
            for (var step : resource.ancestry()) {
                if (declared.add(step.module())) {
                    xml.writeNamespace(step.module(), step.schema().getQName().getNamespace().toString());
                }
            }
            writeXml(xml, ResourcePathCodec.toInstanceIdentifier(resource, BodyEncoding.XML));
        } else if (!(value instanceof Empty)) {
            xml.writeCharacters(NOT_IN_XML.replaceFrom(value.toString(), ' '));
        }
    }
}
