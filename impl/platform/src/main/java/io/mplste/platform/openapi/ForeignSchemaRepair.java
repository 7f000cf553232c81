/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.platform.openapi;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import io.mplste.platform.openapi.NodeSchemaGenerator.Extent;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.opendaylight.yangtools.yang.model.api.DataNodeContainer;
import org.opendaylight.yangtools.yang.model.api.OperationDefinition;

/**
 * Makes the minimal repairs for other applications' modules: it adds the schemas that are referenced but missing, and
 * drops each default that its own schema rejects.
 */
final class ForeignSchemaRepair {
    private final JsonObject components;
    private final NodeSchemaGenerator schemas;
    private final Set<String> visited = new HashSet<>();

    ForeignSchemaRepair(final JsonObject components) {
        this.components = components;
        schemas = new NodeSchemaGenerator(components);
        components.asMap().values().forEach(schema -> dropInvalidDefaults(schema.getAsJsonObject()));
    }

    /** Follows the references of one path. Each kind of body has an XML form, which is a bare reference. */
    void completePath(final JsonObject item, final SchemaTreeNode node) {
        if (node.schema() instanceof OperationDefinition) {
            final var inputAndOutput = node.children().toList();
            complete(xmlSchema(item, "post", "requestBody"), inputAndOutput.get(0));
            complete(xmlSchema(item, "post", "responses", "200"), inputAndOutput.get(1));
        } else {
            // The reference of a POST is that of this path, or of a child's
            complete(xmlSchema(item, "get", "responses", "200"), node);
        }
    }

    private void complete(final Optional<JsonObject> schema, final SchemaTreeNode node) {
        schema.map(found -> OpenApiRepair.find(found, "items").orElse(found).get(NodeSchemaGenerator.REFERENCE))
            .map(reference -> reference.getAsString().substring(NodeSchemaGenerator.PREFIX.length()))
            .filter(visited::add)
            .ifPresent(name -> {
                schemas.define(name, node, Extent.WHOLE);
                node.children().filter(child -> child.schema() instanceof DataNodeContainer).forEach(child ->
                    complete(OpenApiRepair.find(components, name, "properties", child.localName()), child));
            });
    }

    private static Optional<JsonObject> xmlSchema(final JsonObject item, final String... body) {
        return OpenApiRepair.find(item, body)
            .flatMap(found -> OpenApiRepair.find(found, "content", "application/xml", "schema"));
    }

    private static void dropInvalidDefaults(final JsonObject schema) {
        if (schema.has("default") && !accepts(schema, schema.get("default"))) {
            schema.remove("default");
        }
        OpenApiRepair.find(schema, "items").ifPresent(ForeignSchemaRepair::dropInvalidDefaults);
        OpenApiRepair.find(schema, "properties").ifPresent(properties ->
            properties.asMap().values().forEach(property -> dropInvalidDefaults(property.getAsJsonObject())));
    }

    private static boolean accepts(final JsonObject schema, final JsonElement value) {
        if (!value.isJsonPrimitive() || schema.has("enum") && !schema.getAsJsonArray("enum").contains(value)) {
            return false;
        }
        final var primitive = value.getAsJsonPrimitive();
        return switch (schema.get("type").getAsString()) {
            case "integer", "number" -> primitive.isNumber();
            case "boolean" -> primitive.isBoolean();
            case "string" -> primitive.isString();
            default -> false;
        };
    }
}
