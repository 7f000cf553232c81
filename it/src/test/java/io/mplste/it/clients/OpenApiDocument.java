/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.clients;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import com.networknt.schema.ValidationMessage;
import com.networknt.schema.oas.OpenApi30;
import io.mplste.it.harness.RestconfClient;
import io.swagger.v3.parser.OpenAPIV3Parser;
import io.swagger.v3.parser.core.models.ParseOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** An OpenAPI document of a running controller, judged by Swagger's parser and by a JSON Schema validator. */
public final class OpenApiDocument {
    private static final JsonSchemaFactory SCHEMAS = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V4,
        factory -> factory.metaSchema(OpenApi30.getInstance()).defaultMetaSchemaIri(OpenApi30.getInstance().getIri()));

    private final String text;
    private final JsonNode json;

    private OpenApiDocument(final RestconfClient.Reply reply) {
        text = reply.text();
        json = reply.json();
        close(json.path("components").path("schemas"));
    }

    /** Reads {@code single}, or a module with its revision. */
    public static OpenApiDocument read(final RestconfClient restconf, final String name) {
        final var reply = restconf.send(restconf.request("/openapi/api/v3/" + name).build());
        assertThat(reply.status()).as("the status of %s", name).isEqualTo(200);
        return new OpenApiDocument(reply);
    }

    /** What the parser objects to, each reference that leads nowhere, and each default that its schema rejects. */
    public List<String> faults() {
        final var faults = new ArrayList<>(
            new OpenAPIV3Parser().readContents(text, null, new ParseOptions()).getMessages());
        json.findValuesAsText("$ref").stream().distinct()
            .filter(reference -> json.at(reference.substring(1)).isMissingNode())
            .forEach(reference -> faults.add(reference + " leads nowhere"));
        json.findParents("default").stream().filter(schema -> schema.path("type").isTextual()).distinct()
            .forEach(schema -> faults.addAll(mismatches(schema, schema.get("default"))));
        return faults;
    }

    public List<String> paths() {
        return json.path("paths").properties().stream().map(Map.Entry::getKey).toList();
    }

    List<String> requestMismatches(final String method, final String path, final JsonNode body) {
        return bodyMismatches(json.path("paths").path(path).path(method).path("requestBody"), body);
    }

    List<String> replyMismatches(final String method, final String path, final JsonNode body) {
        return bodyMismatches(json.path("paths").path(path).path(method).path("responses").path("200"), body);
    }

    private List<String> bodyMismatches(final JsonNode described, final JsonNode body) {
        final var schemas = described.path("content").properties().stream()
            .filter(media -> media.getKey().endsWith("json")).map(media -> media.getValue().get("schema")).toList();
        assertThat(schemas).as("the JSON schemas of the body").hasSize(1);
        final ObjectNode schema = schemas.get(0).deepCopy();
        return mismatches(schema.put("additionalProperties", false), body);
    }

    private List<String> mismatches(final JsonNode schema, final JsonNode value) {
        final ObjectNode root = schema.deepCopy();
        root.set("components", json.get("components"));
        return SCHEMAS.getSchema(root).validate(value).stream().map(ValidationMessage::getMessage).toList();
    }

    /** Forbids what is not described, since an empty schema would fit anything. */
    private static void close(final JsonNode schemas) {
        schemas.forEach(schema -> ((ObjectNode) schema).put("additionalProperties", false));
    }
}
